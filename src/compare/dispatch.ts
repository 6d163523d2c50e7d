// Deals with the options set on a pair of values, reads the two, and hands them to the code for their kind.

import { type Context, isHostMatcher, markerOf, optionsOf } from '../context'
import { Findings, type Pair, type Path } from '../findings'
import { movingOption } from '../options'
import { ABSENT, Broadcast, failedRead, isList, isObject, Known, type Reading, type ReadingOf } from '../values'
import { admitNumeric, admitReadable, admitSameClass, demandNumeric, otherType } from './kinds/admit'
import { compareMaps, compareSets } from './kinds/collections'
import { areConvertible, compareConvertible, compareWithOpposite } from './kinds/convertible'
import { askHostMatcher } from './kinds/host-matchers'
import { compareIterables } from './kinds/iterables'
import { compareLeaves } from './kinds/leaves'
import { compareLists, compareListWithBroadcast } from './kinds/lists'
import { compareByName, compareRecords, compareSubset, goByName } from './kinds/records'
import { checkStrictly, wantsStrictCheck } from './kinds/strict-arrays'
import { checkNames } from './naming'
import { eitherSignByColumn } from './node-options/column-signs'
import { compareFlattened } from './node-options/flat'
import { eitherSign } from './node-options/signs'
import { compareBroadcast, compareNumbers } from './numbers/numbers'
import { countOutliers } from './numbers/outliers'
import { readSides } from './sides'
import { Walk } from './walk/walk'

/** Even `instanceof` throws on a revoked Proxy, so such a value is replaced before anything else looks at it. */
function screened(value: unknown): unknown {
  try {
    if (isObject(value)) Object.getPrototypeOf(value)
    return value
  } catch (error) {
    return failedRead(error)
  }
}

function dispatch(walk: Walk, first: unknown, second: unknown, outer: Context): void {
  const received = screened(first)
  let expected = Object.is(first, second) ? received : screened(second)
  let context = outer
  for (let marker = markerOf(expected); marker && !context.ignored; marker = markerOf(expected)) {
    const parsed = optionsOf(marker)
    context = context.enter(parsed)
    expected = marker.expected
    // A candidate for pairing is often the wrong one, and need not have the names.
    if (parsed.patterns && !context.paired) checkNames(parsed.patterns, [expected, received], context)
  }
  if (context.ignored) return
  const pair = { received, expected, context }
  const { nodeOptions } = context
  if (received === ABSENT || expected === ABSENT) compareAbsent(walk, pair)
  // Each of these four visits the pair again, without its option.
  else if (nodeOptions?.flat) compareFlattened(walk, pair)
  else if (nodeOptions?.countsOutliers && context.outliers) countOutliers(walk, pair)
  else if (nodeOptions?.upToSign === 'columns') eitherSignByColumn(walk, pair)
  else if (nodeOptions?.upToSign) eitherSign(walk, pair)
  else if (typeof received === 'number' && typeof expected === 'number' && !nodeOptions)
    compareNumbers(walk, received, expected, context)
  else if (!context.numeric && isHostMatcher(expected) && !failedToRead(received)) {
    if (!askHostMatcher(expected, received, context))
      walk.report('value', received, expected, { is: context.negated ? 'negated' : 'matcher' })
  } else compareValues(walk, pair)
}

/** The stand-in for the value of a getter that threw. */
function failedToRead(value: unknown): value is Known & { reading: ReadingOf<'unreadable'> } {
  return value instanceof Known && value.reading.kind === 'unreadable'
}

function compareAbsent(walk: Walk, pair: Pair): void {
  const { received, expected, context } = pair
  const present = received === ABSENT ? expected : received
  if (failedToRead(present)) {
    walk.report('unreadable', undefined, undefined, present.reading.value)
    return
  }
  if (context.numeric && received === ABSENT) demandNumeric(walk, pair)
  const lenient = !context.settings.strictTypes && !context.mode.subset
  if (lenient && (present === undefined || (isHostMatcher(expected) && askHostMatcher(expected, undefined, context))))
    return
  if (received === ABSENT) walk.report('missing', undefined, expected)
  else walk.report('extra', received, undefined)
}

function compareValues(walk: Walk, pair: Pair): void {
  const { expected, context } = pair
  const moves = movingOption(context.nodeOptions)
  const [a, b] = readSides(pair)
  const broadcast = expected instanceof Broadcast
  if (moves && !isList(b) && b.kind !== 'set' && !broadcast) walk.noteIdle(moves)

  if (context.negated && compareWithOpposite(walk, pair, a, b)) return
  if (context.mode.subset && b.kind === 'record' && !areConvertible(a, b) && compareSubset(walk, pair, a, b)) return
  if (context.numeric && !admitNumeric(walk, pair, a, b)) return
  if (!admitReadable(walk, pair, a, b)) return
  if (context.settings.strictTypes && !broadcast && !admitSameClass(walk, pair, a, b)) return

  if (!broadcast) compareKinds(walk, pair, a, b)
  else if (a.kind === 'number') compareBroadcast(walk, a.value, expected, context.withElements(a, b))
  else if (isList(a)) compareListWithBroadcast(walk, pair, a, expected)
  else otherType(walk, pair)
}

function compareKinds(walk: Walk, pair: Pair, a: Reading, b: Reading): void {
  const moves = movingOption(pair.context.nodeOptions) && isList(a) && isList(b)
  if (a.kind === 'tuple' && b.kind === 'tuple' && a.label !== b.label) otherType(walk, pair)
  else if (goByName(a, b) && !moves) compareByName(walk, pair, a, b)
  else if (a.kind === 'list' && b.kind === 'list' && wantsStrictCheck(pair, a, b)) checkStrictly(walk, pair, a, b)
  else if (isList(a) && isList(b)) compareLists(walk, pair, a, b)
  else if (a.kind !== b.kind) otherType(walk, pair)
  // From here on, the two are of one kind.
  else if (a.kind === 'number') compareNumbers(walk, a.value, b.value as never, pair.context.withElements(a, b), pair)
  else if (areConvertible(a, b)) compareConvertible(walk, pair, a as never, b as never)
  else if (a.kind === 'record' || a.kind === 'error') compareRecords(walk, pair, a, b as never)
  else if (a.kind === 'set') compareSets(walk, pair, a, b as never)
  else if (a.kind === 'map') compareMaps(walk, pair, a, b as never)
  else if (a.kind === 'iterable') compareIterables(walk, pair, a, b as never)
  else compareLeaves(walk, pair, a, b)
}

/** Whether the two match outright. Stops at the first difference. */
export function agree(received: unknown, expected: unknown, context: Context): boolean {
  const trial = new Walk(dispatch)
  trial.findings = new Findings(true)
  return trial.run(received, expected, context).isPerfect
}

export function walk(received: unknown, expected: unknown, context: Context, base?: Path): Findings {
  return new Walk(dispatch).run(received, expected, context, base)
}
