// The checks that two values must pass before their contents are compared. Each reports what it turns away.

import { badType, clip, mention } from '../../base'
import type { Context } from '../../context'
import { notTaken, type Pair, type Path, pathText, type Reason } from '../../findings'
import { largestIn } from '../../scan'
import {
  Broadcast,
  classOf,
  flatData,
  isList,
  isObject,
  namesOfItems,
  originalOf,
  type Reading,
  type ReadingOf,
  sameClass,
  Tensor,
  timeOf,
} from '../../values'
import { survey } from '../walk/survey'
import type { Walk } from '../walk/walk'

const isNumeric = (reading: Reading): boolean => reading.kind === 'number' || isList(reading)
const privateClassOf = (reading: Reading): string | undefined => (reading as ReadingOf<'record'>).privateClassName
const isRecord = (reading: Reading): boolean => reading.kind === 'record' && !reading.printed

/** Whether this is a point in time for which the absolute bound counts milliseconds. */
export function takesAbs(reading: Reading, { nodeOptions, mode }: Context): boolean {
  return timeOf(reading) !== undefined && Boolean(mode.dates || nodeOptions?.bounded)
}

function notNumeric(reading: Reading, path: Path | undefined): TypeError {
  const where = path ? ` at ${clip(pathText(path), 200)}` : ''
  const what = reading.kind === 'date' ? 'a Date' : mention(reading.value)
  return badType(
    `the expected value${where} must be a number, a bigint, or an array or record of them, but was ${what}. ` +
      'For other values use toDeepEqualApprox.',
  )
}

/** A tensor that is disposed is the right kind of value, only unreadable. */
const couldBeNumeric = (reading: Reading): boolean =>
  isNumeric(reading) ||
  isRecord(reading) ||
  (reading.kind === 'unreadable' && ['unavailable', 'threw', 'blank'].includes(reading.value.is))

/** Checks a part of expected that the walk will not enter. The rest is checked on the way, at no extra cost. */
export function demandNumeric(walk: Walk, { expected, context }: Pair): void {
  if (expected instanceof Broadcast) return
  const base = walk.path()
  survey(
    expected,
    context,
    (reading, inner, path) => {
      if (inner.ignored || takesAbs(reading, inner) || reading.holdsText) return 'skip'
      if (!couldBeNumeric(reading)) throw notNumeric(reading, path)
      if (reading.kind !== 'list') return isRecord(reading) ? 'descend' : 'skip'
      const data = flatData(reading.value)
      return data && largestIn(data, 1) >= 0 ? 'skip' : 'descend'
    },
    base,
  )
}

export function otherType(walk: Walk, pair: Pair, reason?: Reason): void {
  if (pair.context.numeric) demandNumeric(walk, pair)
  walk.report('type', pair.received, pair.expected, reason)
}

export function otherLength(walk: Walk, pair: Pair, [received, expected]: readonly unknown[], reason?: Reason): void {
  if (pair.context.numeric) demandNumeric(walk, pair)
  walk.findings.add({ kind: 'length', path: walk.path(), received, expected, reason, lists: pair })
}

export function admitNumeric(walk: Walk, pair: Pair, a: Reading, b: Reading): boolean {
  const dated = takesAbs(b, pair.context)
  const broadcast = pair.expected instanceof Broadcast
  if (!dated && !couldBeNumeric(b)) throw notNumeric(b, walk.path())
  // A record is taken only opposite something whose parts have names.
  const named = isRecord(a) && (isRecord(b) || namesOfItems(b) !== undefined)
  if (dated ? timeOf(a) !== undefined : isNumeric(a) || named) return true
  demandNumeric(walk, pair)
  const opposite = `a record only opposite a record, and expected is ${isList(b) ? 'a list' : 'a number'}`
  const reason = notTaken(a, dated ? 'a Date' : isRecord(a) && isNumeric(b) ? opposite : 'numeric data')
  walk.report('unreadable', pair.received, broadcast ? b.value : pair.expected, reason)
  return false
}

export function admitReadable(walk: Walk, { received, expected, context }: Pair, a: Reading, b: Reading): boolean {
  let obstacle = a.kind === 'unreadable' ? a.value : b.kind === 'unreadable' ? b.value : undefined
  const name = privateClassOf(a)
  // Against a plain object the user has named what counts. A stored value has not: it would just lack that state.
  if (name && (privateClassOf(b) || context.mode.stored)) obstacle = { is: 'private', name }
  // An object is not known to be its own opposite.
  const same = originalOf(received) === originalOf(expected) && !context.negated
  if (obstacle && !same) walk.report('unreadable', received, expected, obstacle)
  return !obstacle
}

export function admitSameClass(walk: Walk, pair: Pair, a: Reading, b: Reading): boolean {
  const { context } = pair
  const [received, expected] = [originalOf(pair.received), originalOf(pair.expected)]
  if (!isObject(received) && !isObject(expected)) return true
  const dtypeOf = (side: Reading): string =>
    ((side.kind === 'list' || (side.tensor && !context.mode.stored)) && side.dtype?.name) || 'any'
  // Array types are stored, but classes are not.
  const classesAgree =
    context.mode.stored || (isObject(received) && isObject(expected) && sameClass(received, expected))
  if (classesAgree && dtypeOf(a) === dtypeOf(b)) return true
  const name = (value: unknown, side: Reading): string => {
    if (classesAgree) return dtypeOf(side) === 'any' ? 'an untyped array' : dtypeOf(side)
    if (value instanceof Tensor) return 'a tensor'
    return isObject(value) ? classOf(value).name : value === null ? 'null' : typeof value
  }
  otherType(walk, pair, { is: 'class', received: name(received, a), expected: name(expected, b) })
  return false
}
