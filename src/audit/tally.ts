// What was measured at one line. Tallies of calls, tests, workers and runs add up in any order, and travel as JSON.
import type { BoundGroup } from '../options'

/** A suggestion leaves this many times the largest error. */
export const ROOM = 10
/** A line that uses more of its allowance is tight. */
export const TIGHT_SHARE = 0.8

export class Tally {
  calls = 0
  numbers = 0
  /** Expected numbers that are not 0, and those of them that a received 0 would match. */
  nonZero = 0
  unchecked = 0

  /** The largest share of an allowance, and the same for the bounds that can be `tight`. */
  used = 0
  usedOnFloats = 0
  /** The largest difference. */
  difference = 0
  /** What a bound must allow beyond the default `rel`: as an `abs`, or as a `rel` with an `abs` for numbers near 0. */
  neededAbs = 0
  neededRel = 0
  neededAbsBesideRel = 0
  /** The magnitudes of the expected numbers, 0 aside. */
  largest = 0
  smallest = Number.MAX_VALUE

  /** The widest allowance that was given, the widest as a share of its number, and the widest within the defaults. */
  allowed = 0
  allowedShare = 0
  defaultAllowed = 0
  /** A larger `abs` or `rel` would widen the allowance of some number. */
  absLimit = Number.MAX_VALUE
  relLimit = 1
  /** The defaults, which no suggestion goes below. */
  defaultRel = 0
  defaultAbs = 0
  defaultAtZero = 0
  /** Each `period` that was met, 0 for none. */
  periods: number[] = []
  /** The columns of calls whose bounds also served where nothing was measured, as under `.not`. */
  unmeasuredAt: number[] = []

  /** The bounds behind `allowed` and `usedOnFloats`, to print. Undefined for the defaults. */
  widest: BoundGroup | undefined = undefined
  tightest: BoundGroup | undefined = undefined
  argumentCount = 0

  gaveBounds = false
  gaveRelative = false
  /** Some numbers were held to digits, as by `toBeCloseTo`, and some to our options. */
  gaveDigits = false
  gaveOptions = false
  /** No `rel` can be suggested: Dates, angles, or a scale set by the peak. */
  absoluteOnly = false
  stored = false
  /** Some bounds stand in `paths` or `approx()`. */
  nested = false
  /** Zeros would pass only because of `outliers`. */
  forgivesZeros = false
  notAllNaN = false
  /** The numbers of some call were not all listed, so nothing can be suggested. */
  incomplete = false
}

function withoutBigints(bounds: BoundGroup): BoundGroup {
  return Object.fromEntries(Object.entries(bounds).map(([key, x]) => [key, typeof x === 'bigint' ? Number(x) : x]))
}

/** JSON has no Infinity and no bigint. A replacer would be slow, since it is called for every field of every line. */
export function prepareForJson(tally: Tally): void {
  for (const key in tally) if (tally[key as keyof Tally] === Infinity) Object.assign(tally, { [key]: Number.MAX_VALUE })
  tally.widest &&= withoutBigints(tally.widest)
  tally.tightest &&= withoutBigints(tally.tightest)
}

export function addNew<T>(list: T[], more: readonly T[]): void {
  for (const item of more) if (!list.includes(item)) list.push(item)
}

/** Another try or run of the same calls adds its errors, which a suggestion must cover too, but not its counts. */
export function dropCounts(tally: Tally): void {
  tally.calls = tally.numbers = tally.nonZero = tally.unchecked = 0
}

// Field by field, because a loop over their names takes longer than measuring a small call.
export function addTally(total: Tally, more: Tally): void {
  const { max, min } = Math
  if (more.allowed > total.allowed) total.widest = more.widest
  if (more.usedOnFloats > total.usedOnFloats) total.tightest = more.tightest
  total.calls += more.calls
  total.numbers += more.numbers
  total.nonZero += more.nonZero
  total.unchecked += more.unchecked
  total.used = max(total.used, more.used)
  total.usedOnFloats = max(total.usedOnFloats, more.usedOnFloats)
  total.difference = max(total.difference, more.difference)
  total.neededAbs = max(total.neededAbs, more.neededAbs)
  total.neededRel = max(total.neededRel, more.neededRel)
  total.neededAbsBesideRel = max(total.neededAbsBesideRel, more.neededAbsBesideRel)
  total.largest = max(total.largest, more.largest)
  total.smallest = min(total.smallest, more.smallest)
  total.allowed = max(total.allowed, more.allowed)
  total.allowedShare = max(total.allowedShare, more.allowedShare)
  total.defaultAllowed = max(total.defaultAllowed, more.defaultAllowed)
  total.absLimit = min(total.absLimit, more.absLimit)
  total.relLimit = min(total.relLimit, more.relLimit)
  total.defaultRel = max(total.defaultRel, more.defaultRel)
  total.defaultAbs = max(total.defaultAbs, more.defaultAbs)
  total.defaultAtZero = max(total.defaultAtZero, more.defaultAtZero)
  total.argumentCount = max(total.argumentCount, more.argumentCount)
  total.gaveBounds ||= more.gaveBounds
  total.gaveRelative ||= more.gaveRelative
  total.gaveDigits ||= more.gaveDigits
  total.gaveOptions ||= more.gaveOptions
  total.absoluteOnly ||= more.absoluteOnly
  total.stored ||= more.stored
  total.nested ||= more.nested
  total.forgivesZeros ||= more.forgivesZeros
  total.notAllNaN ||= more.notAllNaN
  total.incomplete ||= more.incomplete
  addNew(total.periods, more.periods)
  addNew(total.unmeasuredAt, more.unmeasuredAt)
}
