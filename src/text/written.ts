// Two numbers as they are written. Their doubles decide, unless what was lost in reading them could turn the verdict.
import {
  binaryValue,
  decimalExponent,
  Exact,
  FLOAT64,
  isWithin,
  minus,
  powerOfTen,
  roughDistance,
  spacing,
  toDouble,
} from '../float'
import {
  allowance,
  distance,
  type Gap,
  judge,
  matches,
  mustBeEqual,
  Rule,
  stepsApart,
  withinPreciseUlps,
} from '../tolerance'
import type { NumberedText } from './numbered-text'

/** Any decimal of this many digits survives the way through a double. A float that was computed has no fewer. */
export const SAFE_DIGITS = 15
/** So many digits tell any two doubles apart. */
export const DOUBLE_DIGITS = 17

/** Whether a double prints as this, as it does under `%.18e`. Not every printer finds the nearest 17 digits. */
export function isPrintOfDouble(numbered: NumberedText, index: number): boolean {
  if (numbered.digits(index) <= DOUBLE_DIGITS) return true
  const written = numbered.written(index)
  return isWithin(binaryValue(numbered.values[index]), written, new Exact(5n, 1n, written.exponent - 1))
}

const isShortest = (numbered: NumberedText, index: number): boolean =>
  numbered.spelling(index) === String(numbered.values[index])

/** Whether a figure is so far from its bound that its rounding cannot matter. */
const isClear = ({ excess, difference }: Gap): boolean => Math.abs(excess - 1) > 1e-9 && difference > 1e-280

/** A number just under a power of ten may have rounded up to it, and so gained a digit. */
const isPowerOfTen = (size: number): boolean => size === powerOfTen(decimalExponent(size))

/** Exact sums are slow, and a failure asks for each again, to try its hints. */
const measured = new WeakMap<NumberedText, { against: NumberedText; differences: number[]; steps: number[] }>()

export class WrittenPair {
  constructor(
    readonly received: NumberedText,
    readonly expected: NumberedText,
    readonly peak: number,
  ) {}

  /** Whether received's number `i` and expected's number `j` may get another verdict than their doubles. */
  inDoubt(i: number, j: number, rule: Rule): boolean {
    const { received, expected } = this
    const a = received.values[i]
    const b = expected.values[j]
    // Most pairs are far inside a relative bound.
    if (Math.abs(a - b) < (rule.rel / 2 - 2 * Number.EPSILON) * Math.abs(b)) return false
    const allowed = allowance(Math.abs(a), Math.abs(b), rule, this.peak)
    const rounding = (Math.abs(a) + Math.abs(b) + allowed) * Number.EPSILON + Number.MIN_VALUE
    const margin = distance(a, b, rule) - allowed
    const nearUlps = rule.ulps >= 0 && margin > 0 && stepsApart(a, b, rule) <= 2 * rule.ulps + 4
    if (!(rounding < Infinity && (Math.abs(margin) <= rounding || nearUlps))) return false
    if (received.spelledAlike(i, expected, j) || (a === b ? a === 0 : mustBeEqual(a, b, rule))) return false
    if (Math.max(received.digits(i), expected.digits(j)) <= SAFE_DIGITS) return a !== b && Math.abs(margin) <= rounding
    // A computed number, as JavaScript prints it, stands for its double. Exact sums on them all would be slow.
    return !isShortest(received, i) || !isShortest(expected, j)
  }

  /** Judges the two by their exact difference, and leaves that in `gap`. */
  judge(i: number, j: number, rule: Rule, gap: Gap): boolean {
    const [a, b] = [this.received.values[i], this.expected.values[j]]
    if (i !== j || rule.period > 0 || (rule.digits > 0 && isPowerOfTen(Math.abs(b))))
      return this.judgeExactly(i, j, rule, gap)
    const { differences, steps } = this.measured()
    differences[i] ??= toDouble(roughDistance(this.received.written(i), this.expected.written(i)))
    gap.received = a
    gap.expected = b
    gap.difference = differences[i]
    gap.weigh(Math.abs(a), Math.abs(b), rule, this.peak)
    if (rule.ulps >= 0 && gap.excess > 1 && isClear(gap)) {
      steps[i] ??= this.stepsAt(i)
      gap.setSteps(rule.format === FLOAT64 ? steps[i] : NaN, rule)
    }
    return isClear(gap) ? gap.excess < 1 : this.judgeExactly(i, j, rule, gap)
  }

  private measured(): { differences: number[]; steps: number[] } {
    const { received, expected } = this
    let known = measured.get(received)
    if (known?.against !== expected) {
      known = { against: expected, differences: new Array(received.count), steps: new Array(received.count) }
      measured.set(received, known)
    }
    return known
  }

  /** From received's double to a precise expected number, in ULPs. NaN where that takes more care. */
  private stepsAt(index: number): number {
    const [a, b] = [this.received.values[index], this.expected.values[index]]
    const written = this.expected.written(index)
    const rest = toDouble(minus(written, binaryValue(b)))
    const step = spacing(b, FLOAT64)
    const isPrecise = this.expected.digits(index) > DOUBLE_DIGITS && Math.abs(rest) > powerOfTen(written.exponent)
    return isPrecise && step === spacing(b * (1 - Number.EPSILON), FLOAT64) ? Math.abs(a - b - rest) / step : NaN
  }

  private judgeExactly(i: number, j: number, rule: Rule, gap: Gap): boolean {
    const { received, expected, peak } = this
    const [a, b] = [received.values[i], expected.values[j]]
    const [x, y] = [received.written(i), expected.written(j)]
    // Decimals are exact by default, but numbers in text are not.
    const abs = allowance(Math.abs(a), Math.abs(b), rule, peak)
    if (judge(x, y, rule.defaulted ? new Rule({ bounds: { abs } }) : rule, peak, gap)) return true
    if (rule.ulps < 0) return false
    if (!isPrintOfDouble(expected, j)) return withinPreciseUlps(a, y, rule, gap)
    return isPrintOfDouble(received, i) ? judge(a, b, rule, peak, gap) : withinPreciseUlps(b, x, rule, gap)
  }

  /** For a pair that matches as written: a double that does too, and keeps the error for the audit to measure. */
  nearestMatch(index: number, rule: Rule): number {
    const [a, b] = [this.received.values[index], this.expected.values[index]]
    return [a, b + (a - b) * 0.999].find((x) => matches(x, b, rule, this.peak)) ?? b
  }

  matches(i: number, j: number, rule: Rule, gap: Gap): boolean {
    if (this.inDoubt(i, j, rule)) return this.judge(i, j, rule, gap)
    return matches(this.received.values[i], this.expected.values[j], rule, this.peak)
  }
}
