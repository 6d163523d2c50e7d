// Turns the runs of a passing comparison into a tally. Every verdict here is asked of the rule.
import { type Comparison, leadersIn } from '../../compare'
import { type Findings, MAX_RUNS, Run } from '../../findings'
import { Complex, type Numeric, type Real, sizeOf } from '../../float'
import { distance, Gap, judge, matches, Rule } from '../../tolerance'
import { Broadcast } from '../../values'
import { addPeriod, type Tally } from '../tally'
import { addWidths, defaultsFor } from './defaults'
import { countUnchecked, Numbers } from './numbers'

export function measureComparison(tally: Tally, { findings, context }: Comparison): void {
  const runs = findings.runs ?? []
  tally.numbers += findings.compared
  tally.nested ||= context.mode.mixedBounds === true && !context.outliers
  tally.incomplete ||= !context.mode.listing || runs.length >= MAX_RUNS
  const { usedOnFloats, tightest } = tally
  let outliers = false
  for (const run of runs.length > 0 ? runs : unusedSlack(findings, context.rule)) {
    outliers = !measureRun(tally, run) || outliers
  }
  // Where some numbers may miss, others are bound to come close.
  if (outliers) Object.assign(tally, { usedOnFloats, tightest })
}

/** A sequence that never steps back lists no pair, so one equal pair stands for its unused bound. */
function unusedSlack({ compared }: Findings, rule: Rule): Run[] {
  return compared > 0 ? [new Run('order', rule, undefined).over([1], [1], 1, 0)] : []
}

/** The host's `toBeCloseTo` and `expect.closeTo`, once they have passed. */
export function measureCloseTo(tally: Tally, received: unknown, expected: unknown, digits: unknown = 2): void {
  if (typeof received !== 'number' || typeof expected !== 'number' || typeof digits !== 'number') return
  const abs = Math.min(10 ** -digits / 2, Number.MAX_VALUE)
  const { usedOnFloats, tightest } = tally
  tally.numbers++
  measureRun(tally, new Run('number', new Rule({ bounds: { abs } }), undefined).over([received], [expected], 1, 0))
  // Like `decimals`, it is never tight.
  Object.assign(tally, { usedOnFloats, tightest })
}

/** Returns false if some numbers missed, which `outliers` forgave. Those are left out. */
function measureRun(tally: Tally, run: Run): boolean {
  const { rule, peak } = run
  const dates = run.shown?.received instanceof Date
  const floats = !rule.integers && !dates && run.pairAt(0).every(isFloat)
  const defaults = defaultsFor(rule, floats)
  const numbers = addInBulk(tally, run, floats, defaults.rel) ?? addOneByOne(tally, run, floats, defaults.rel)

  tally.pastDefaults = Math.max(tally.pastDefaults, numbers.pastDefaults)
  tally.nearZero = Math.max(tally.nearZero, numbers.nearZero)
  tally.relative = Math.max(tally.relative, numbers.relative)
  tally.largest = Math.max(tally.largest, numbers.largest)
  tally.smallest = Math.min(tally.smallest, numbers.smallest)
  addPeriod(tally, rule.period)
  tally.stored ||= rule.stored
  tally.gaveBounds ||= !rule.defaulted
  tally.gaveRelative ||= rule.growsWithSize
  tally.absoluteOnly ||= rule.period > 0 || rule.relativeTo === 'peak' || dates
  addWidths(tally, rule, peak, defaults, { largest: numbers.largest, hasZero: numbers.zeros > 0 })
  return numbers.outliers === 0
}

const isFloat = (x: Numeric): boolean => typeof x === 'number' || x instanceof Complex
const isRange = (run: Run): boolean => run.expected instanceof Broadcast && run.expected.high !== undefined

/** Undefined, with nothing counted, unless the run is a long one of plain numbers that all match. */
function addInBulk(tally: Tally, run: Run, floats: boolean, defaultRel: number): Numbers | undefined {
  const { rule, peak } = run
  if (rule.period > 0 || isRange(run)) return undefined
  const numbers = new Numbers(defaultRel)
  let unchecked = 0
  const leaders = leadersIn(run, (received, expected, count) => {
    const smallest = numbers.addChunk(received, expected, count)
    // A whole number may have to be exact where a larger fraction does not.
    if (matches(0, smallest, rule, peak) || rule.abs > 1) unchecked += countUnchecked(expected, count, rule, peak)
  })
  if (!leaders?.every((index) => addPair(tally, run, index, floats, new Gap()))) return undefined
  tally.nonZero += run.length - numbers.zeros
  tally.unchecked += unchecked
  return numbers
}

function addOneByOne(tally: Tally, run: Run, floats: boolean, defaultRel: number): Numbers {
  const numbers = new Numbers(defaultRel)
  const gap = new Gap()
  for (let i = 0; i < run.length / run.width; i++) {
    const expected = run.pairAt(i)[1]
    const size = sizeOf(expected)
    numbers.addSize(size)
    if (addPair(tally, run, i, floats, gap)) numbers.addError(gap.difference, size)
    else numbers.outliers++
    if (run.kind !== 'order') addZeroTrial(tally, run, expected, gap)
  }
  return numbers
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
