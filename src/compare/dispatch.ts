// Reads two values and hands them to the code for their kind.

import { badType, mustSurface } from '../base'
import { Findings, type Pair, type Path } from '../findings'
import { Complex } from '../float'
import { type Context, type HostMatcher, isHostMatcher, markerOf, optionsOf } from '../options'
import {
  ABSENT,
  Broadcast,
  isList,
  isObject,
  Known,
  type Reading,
  type ReadingOf,
  read,
  spelledComplex,
} from '../values'
import { admitNumeric, admitReadable, admitSameClass, mismatch } from './containers/admit'
import { compareMaps, compareSets } from './containers/collections'
import { compareIterables } from './containers/iterables'
import { compareLeaves } from './containers/leaves'
import { compareLists, compareListWithBroadcast } from './containers/lists'
import { countOutliers } from './containers/outliers'
import { compareRecords, compareSubset, compareVector } from './containers/records'
import { eitherSign } from './containers/signs'
import { checkStrictly, wantsStrictCheck } from './containers/strict-arrays'
import { checkNames } from './naming'
import { compareBroadcast, compareNumbers } from './numbers/numbers'
import { Walk } from './walk/walk'

function dispatch(walk: Walk, received: unknown, wrapped: unknown, outer: Context): void {
  let expected = wrapped
  let context = outer
  for (let marker = markerOf(expected); marker && !context.ignored; marker = markerOf(expected)) {
    const parsed = optionsOf(marker)
    context = context.enter(parsed)
    expected = marker.expected
    // A candidate for pairing is often the wrong one, and need not have the names.
    if (parsed.patterns && !context.paired) checkNames(parsed.patterns, [expected, received], context.settings.adapters)
  }
  if (context.ignored) return
  const pair = { received, expected, context }
  const { nodeOptions } = context
  if (received === ABSENT || expected === ABSENT) compareAbsent(walk, pair)
  else if (nodeOptions?.countsOutliers && context.outliers) countOutliers(walk, pair)
  else if (nodeOptions?.upToSign) eitherSign(walk, pair)
  else if (typeof received === 'number' && typeof expected === 'number')
    compareNumbers(walk, received, expected, context)
  else if (!context.numeric && isHostMatcher(expected) && !failedToRead(received)) {
    if (!ask(expected, received, context)) walk.report('value', received, expected, { is: 'matcher' })
  } else compareValues(walk, pair)
}

/** The stand-in for the value of a getter that threw. */
function failedToRead(value: unknown): value is Known & { reading: ReadingOf<'unreadable'> } {
  return value instanceof Known && value.reading.kind === 'unreadable'
}

function ask(matcher: HostMatcher, received: unknown, { mode: { host } }: Context): boolean {
  if (!matcher.asymmetricMatch && !host?.equals)
    throw badType("Bun's asymmetric matchers work only directly inside a matcher.")
  try {
    return Boolean(matcher.asymmetricMatch ? matcher.asymmetricMatch(received) : host?.equals?.(received, matcher))
  } catch (error) {
    // Bad arguments to a matcher must throw, under `.not` too.
    throw isObject(error) ? mustSurface(error) : error
  }
}

function compareAbsent(walk: Walk, { received, expected, context }: Pair): void {
  const present = received === ABSENT ? expected : received
  if (failedToRead(present)) {
    walk.report('unreadable', undefined, undefined, present.reading.value)
    return
  }
  const lenient = !context.settings.strictTypes && !context.mode.subset
  if (lenient && (present === undefined || (isHostMatcher(expected) && ask(expected, undefined, context)))) return
  if (received === ABSENT) walk.report('missing', undefined, expected)
  else walk.report('extra', received, undefined)
}

const isComplex = (reading: Reading): boolean => reading.value instanceof Complex

/** `{ re, im }` is a complex number only opposite a library's. */
function opposite(other: Reading, reading: Reading): Reading {
  const value = isComplex(other) ? spelledComplex(reading) : undefined
  return value ? { kind: 'number', value } : reading
}

function compareValues(walk: Walk, pair: Pair): void {
  const { received, expected, context } = pair
  const { adapters } = context.settings
  const broadcast = expected instanceof Broadcast ? expected : undefined
  const first = read(received, adapters)
  const b = broadcast ? broadcast.reading : opposite(first, read(expected, adapters))
  const a = opposite(b, first)

  if (context.mode.subset && b.kind === 'record' && compareSubset(walk, pair, a, b)) return
  if (context.numeric && !admitNumeric(walk, pair, a, b)) return
  if (!admitReadable(walk, pair, a, b)) return
  if (context.settings.strictTypes && !broadcast && !admitSameClass(walk, pair, a, b)) return

  if (broadcast && a.kind === 'number') compareBroadcast(walk, a.value, broadcast, context.withElements(a, b))
  else if (broadcast && isList(a)) compareListWithBroadcast(walk, pair, a, broadcast)
  else if (a.kind === 'number' && b.kind === 'number')
    compareNumbers(walk, a.value, b.value, context.withElements(a, b), pair)
  else if (a.kind === 'tuple' && b.kind === 'tuple' && a.label !== b.label) mismatch(walk, pair, 'type')
  else if (compareVector(walk, pair, a, b)) return
  else if (a.kind === 'list' && b.kind === 'list' && wantsStrictCheck(pair, a, b)) checkStrictly(walk, pair, a, b)
  else if (isList(a) && isList(b)) compareLists(walk, pair, a, b)
  else if (a.kind !== b.kind) mismatch(walk, pair, 'type')
  else compareAlike(walk, pair, a, b)
}

function compareAlike<R extends Reading>(walk: Walk, pair: Pair, a: R, other: R): void {
  const b = other as never
  if (a.kind === 'record' || a.kind === 'error') compareRecords(walk, pair, a, b)
  else if (a.kind === 'set') compareSets(walk, pair, a, b)
  else if (a.kind === 'map') compareMaps(walk, pair, a, b)
  else if (a.kind === 'iterable') compareIterables(walk, pair, a, b)
  else compareLeaves(walk, pair, a, b)
}

/** Whether the two match outright. Stops at the first difference. */
export function agree(received: unknown, expected: unknown, context: Context, mayWaste?: number): boolean {
  const trial = new Walk(dispatch)
  trial.mayWaste = mayWaste ?? trial.mayWaste
  trial.findings = new Findings(true)
  const { failed, excused } = trial.run(received, expected, context)
  return failed === 0 && !excused
}

export function walk(received: unknown, expected: unknown, context: Context, base?: Path): Findings {
  return new Walk(dispatch).run(received, expected, context, base)
}
