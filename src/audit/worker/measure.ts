// Adds a run of compared numbers to a tally. Every verdict here is asked of the rule.
import { leadersIn } from '../../compare'
import type { Run } from '../../findings'
import { Complex, type Numeric, type Real, sizeOf } from '../../float'
import { distance, Gap, judge, matches, type Rule } from '../../tolerance'
import { Broadcast } from '../../values'
import { addNew, type Tally } from '../tally'
import { addLimits, addWidths, defaultsFor } from './defaults'
import { addChunk, addError, countUnchecked, coveredBy, Sizes } from './numbers'

/** Returns false if some numbers missed, which `outliers` forgave. Those are left out. */
export function measureRun(tally: Tally, run: Run): boolean {
  const { rule, peak } = run
  const dates = run.shown?.received instanceof Date
  const floats = !rule.integers && !dates && run.pairAt(0).every(isFloat)
  const defaults = defaultsFor(rule, floats)
  const sizes = new Sizes()
  const matched =
    addInBulk(tally, sizes, run, floats, defaults.rel) || addOneByOne(tally, sizes, run, floats, defaults.rel)

  tally.largest = Math.max(tally.largest, sizes.largest)
  tally.smallest = Math.min(tally.smallest, sizes.smallest)
  tally.notAllNaN ||= sizes.zeros > 0 || sizes.largest > 0 || !holdsOnlyNaN(run)
  addNew(tally.periods, [rule.period])
  tally.stored ||= rule.stored
  tally.gaveBounds ||= !rule.defaulted
  tally.gaveRelative ||= rule.growsWithSize
  tally.absoluteOnly ||= rule.period > 0 || rule.relativeTo === 'peak' || dates
  addWidths(tally, rule, peak, defaults, sizes)
  for (const size of unlistedSizes(run)) sizes.add(size)
  addLimits(tally, rule, peak, sizes)
  return matched
}

/** Where else the bounds apply: at both ends of a range, and at a sequence's other items, which may have any size. */
function unlistedSizes({ kind, expected }: Run): number[] {
  if (kind === 'order') return [0, Number.MAX_VALUE]
  return expected instanceof Broadcast && expected.high !== undefined ? [expected.value, expected.high].map(sizeOf) : []
}

function holdsOnlyNaN(run: Run): boolean {
  for (let i = 0; i < run.length / run.width; i++) if (!Number.isNaN(sizeOf(run.pairAt(i)[1]))) return false
  return true
}

const isFloat = (x: Numeric): boolean => typeof x === 'number' || x instanceof Complex
const isRange = (run: Run): boolean => run.expected instanceof Broadcast && run.expected.high !== undefined

/** Returns false, with nothing counted, unless the run is a long one of plain numbers that all match. */
function addInBulk(tally: Tally, sizes: Sizes, run: Run, floats: boolean, defaultRel: number): boolean {
  const { rule, peak } = run
  if (rule.period > 0 || isRange(run)) return false
  const { neededAbs, neededRel, neededAbsBesideRel } = tally
  let unchecked = 0
  const leaders = leadersIn(run, (received, expected, count) => {
    const smallest = addChunk(tally, sizes, [received, expected], count, defaultRel)
    // A whole number may have to be exact where a larger fraction does not.
    if (matches(0, smallest, rule, peak) || rule.abs > 1) unchecked += countUnchecked(expected, count, rule, peak)
  })
  if (!leaders?.every((index) => addPair(tally, run, index, floats, new Gap()))) {
    Object.assign(tally, { neededAbs, neededRel, neededAbsBesideRel })
    sizes.zeros = 0
    return false
  }
  tally.nonZero += run.length - sizes.zeros
  tally.unchecked += unchecked
  return true
}

/** Returns whether all match. */
function addOneByOne(tally: Tally, sizes: Sizes, run: Run, floats: boolean, defaultRel: number): boolean {
  const gap = new Gap()
  let matched = true
  for (let i = 0; i < run.length / run.width; i++) {
    const expected = run.pairAt(i)[1]
    const size = sizeOf(expected)
    sizes.add(size)
    if (!addPair(tally, run, i, floats, gap)) matched = false
    else if (gap.difference > coveredBy(defaultRel) * size) addError(tally, gap.difference, size)
    if (run.kind !== 'order') addZeroTrial(tally, run, expected, gap)
  }
  return matched
}

/** Returns whether the pair matches, and leaves its difference in `gap`. */
function addPair(tally: Tally, run: Run, index: number, floats: boolean, gap: Gap): boolean {
  const { rule } = run
  const [received, expected] = run.pairAt(index)
  if (!judge(received, expected, rule, run.peak, gap)) return false
  if (!(gap.difference > 0)) return true
  tally.difference = Math.max(tally.difference, gap.difference)
  tally.used = Math.max(tally.used, gap.excess)
  if (floats && gap.excess > tally.usedOnFloats && canBeTight(rule, gap)) {
    tally.usedOnFloats = gap.excess
    tally.tightest = rule.defaulted ? undefined : rule.bounds
  }
  return true
}

/** A rounded expected number may rightly use all of `decimals` or `significantDigits`, and steps are whole. */
function canBeTight(rule: Rule, gap: Gap): boolean {
  const byUlps = gap.excess < gap.difference / gap.allowed
  const whole = Number.isSafeInteger(gap.received) && Number.isSafeInteger(gap.expected) && rule.format.precision > 24
  return rule.bounds.decimals === undefined && rule.digits === 0 && !byUlps && !whole
}

/** Would a received 0 have matched? */
function addZeroTrial(tally: Tally, run: Run, paired: Numeric, gap: Gap): void {
  const { rule } = run
  const expected = isRange(run) ? (run.expected as Broadcast).nearest(0) : paired
  const isZero = typeof expected === 'number' ? distance(0, expected, rule) === 0 : sizeOf(expected) === 0
  if (isZero) return
  tally.nonZero++
  const zero: Real = typeof expected === 'bigint' ? 0n : 0
  if (judge(zero, expected, rule, run.peak, gap)) tally.unchecked++
}
