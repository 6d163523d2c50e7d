// The checks that two values must pass before their contents are compared. Each reports what it turns away.
import { badType } from '../../base/errors'
import { clip, mention } from '../../base/text'
import { notTaken, type Reason } from '../findings/findings'
import { type Pair, type Place, pathText } from '../findings/place'
import { largestIn } from '../kernels'
import { survey } from '../survey'
import { lineageOf, sameClass } from '../values/classes'
import { isObject } from '../values/read'
import { AXES, isList, ownKeys, type Reading, type ReadingOf } from '../values/reading'
import { flatData } from '../values/tensor'
import { Every } from './every'
import type { Walk } from './walk'

const isNumeric = (reading: Reading): boolean => reading.kind === 'number' || isList(reading)

function notNumeric(reading: Reading, place: Place | undefined): TypeError {
  const where = place ? ` at ${clip(pathText(place), 200)}` : ''
  const what = reading.kind === 'date' ? 'a Date' : mention(reading.value)
  return badType(
    `the expected value${where} must be a number, a bigint or an array of them, but was ${what}. ` +
      'For other values use toDeepEqualApprox.',
  )
}

/** A tensor that is disposed is the right kind of value, only unreadable. */
const couldBeNumeric = (reading: Reading): boolean =>
  isNumeric(reading) || (reading.kind === 'unreadable' && ['away', 'threw', 'blank'].includes(reading.value.is))

/** Checks a part of expected that the walk will not enter. The rest is checked on the way, at no extra cost. */
function demandNumeric(walk: Walk, { expected, context }: Pair): void {
  if (expected instanceof Every) return
  const base = walk.place()
  const spellsNumbers = ({ value }: ReadingOf<'record'>): boolean =>
    ownKeys(value).length > 1 && ownKeys(value).every((key) => [...AXES, 're', 'im'].includes(key as string))
  survey(
    expected,
    context,
    (reading, inner, place) => {
      if (inner.ignored || (reading.kind === 'date' && inner.state.here?.bounded)) return 'skip'
      if (!couldBeNumeric(reading) && !(reading.kind === 'record' && spellsNumbers(reading)))
        throw notNumeric(reading, place)
      if (reading.kind !== 'list') return 'skip'
      const data = flatData(reading.value)
      return data && largestIn(data, 1) >= 0 ? 'skip' : 'descend'
    },
    base,
  )
}

export function mismatch(
  walk: Walk,
  pair: Pair,
  kind: 'type' | 'length',
  reason?: Reason,
  shown?: [unknown, unknown],
): void {
  if (pair.context.numeric) demandNumeric(walk, pair)
  const [received, expected] = shown ?? [pair.received, pair.expected]
  walk.findings.add({
    kind,
    place: walk.place(),
    received,
    expected,
    reason,
    lists: kind === 'length' ? pair : undefined,
  })
}

export function admitNumeric(walk: Walk, pair: Pair, a: Reading, b: Reading): boolean {
  const dated = b.kind === 'date' && pair.context.state.here?.bounded
  const named = (side: Reading, other: Reading): boolean =>
    side.kind === 'record' && other.kind === 'tuple' && other.named
  const every = pair.expected instanceof Every
  if (!dated && !couldBeNumeric(b) && !named(b, a)) throw notNumeric(b, walk.place())
  if (dated ? a.kind === 'date' : isNumeric(a) || named(a, b)) return true
  demandNumeric(walk, pair)
  const reason = notTaken(a, dated ? 'a Date' : 'numeric data')
  walk.report('unreadable', pair.received, every ? b.value : pair.expected, reason)
  return false
}

export function admitReadable(walk: Walk, { received, expected, context }: Pair, a: Reading, b: Reading): boolean {
  let obstacle = a.kind === 'unreadable' ? a.value : b.kind === 'unreadable' ? b.value : undefined
  // Against a plain object the user has named what counts. A stored value has not: it would just lack that state.
  if ('sealed' in a && a.sealed && (('sealed' in b && b.sealed) || context.mode.stored)) {
    obstacle = { is: 'private', name: a.sealed }
  }
  if (obstacle && received !== expected) walk.report('unreadable', received, expected, obstacle)
  return !obstacle
}

export function admitSameClass(walk: Walk, pair: Pair, a: Reading, b: Reading): boolean {
  const { received, expected, context } = pair
  if (!isObject(received) && !isObject(expected)) return true
  const dtypeOf = (side: Reading): string => (side.kind === 'list' && side.dtype?.name) || 'any'
  // Array types are stored, but classes are not.
  const classesAgree =
    context.mode.stored || (isObject(received) && isObject(expected) && sameClass(received, expected))
  if (classesAgree && dtypeOf(a) === dtypeOf(b)) return true
  const name = (value: unknown, side: Reading): string => {
    if (classesAgree) return dtypeOf(side) === 'any' ? 'an untyped array' : dtypeOf(side)
    return isObject(value) ? lineageOf(value).name : value === null ? 'null' : typeof value
  }
  mismatch(walk, pair, 'type', { is: 'class', received: name(received, a), expected: name(expected, b) })
  return false
}
