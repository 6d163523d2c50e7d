// The bounds of `closeness.ts` for bigints, decimals and fractions, with no rounding anywhere.
import {
  compareExact,
  Exact,
  exactExponent,
  isWithin,
  magnitude,
  minus,
  over,
  plus,
  remainder,
  roughDistance,
  times,
  toDouble,
  toExact,
} from '../float'
import { type Gap, measuresPercent } from './gap'
import type { Rule } from './rule'

const ZERO = new Exact(0n)
const larger = (a: Exact, b: Exact): Exact => (compareExact(a, b) >= 0 ? a : b)
const smaller = (a: Exact, b: Exact): Exact => (compareExact(a, b) <= 0 ? a : b)

function exactScale(received: Exact, expected: Exact, rule: Rule, peak: number): Exact {
  const size = magnitude(expected)
  if (rule.relativeTo === 'expected') return size
  const other = rule.relativeTo === 'peak' ? toExact(peak) : magnitude(received)
  return rule.relativeTo === 'smaller' ? smaller(size, other) : larger(size, other)
}

/** `whole` is for two integers: a step is 1, and a large `abs` is the integer that it holds, not its short print. */
function exactAllowance(received: Exact, expected: Exact, rule: Rule, peak: number, whole: boolean): Exact {
  if (rule.defaulted) return ZERO
  const abs = toExact(whole && Number.isInteger(rule.exactAbs) ? BigInt(rule.exactAbs) : rule.exactAbs)
  const bounds = [abs]
  if (rule.rtol > 0) bounds.push(plus(abs, times(toExact(rule.rtol), magnitude(expected))))
  if (rule.rel > 0) bounds.push(times(toExact(rule.rel), exactScale(received, expected, rule, peak)))
  if (rule.percent > 0) bounds.push(over(times(toExact(rule.percent), magnitude(expected)), new Exact(100n)))
  if (rule.digits > 0 && expected.n !== 0n) bounds.push(new Exact(5n, 1n, exactExponent(expected) - rule.digits))
  const { ulps } = rule.bounds
  if (whole && ulps !== undefined) bounds.push(new Exact(BigInt(typeof ulps === 'number' ? Math.floor(ulps) : ulps)))
  return bounds.reduce(larger)
}

function exactAroundCircle(received: Exact, expected: Exact, rule: Rule): Exact {
  const period = toExact(rule.period)
  const turned = remainder(magnitude(minus(received, expected)), period)
  return smaller(turned, minus(period, turned))
}

/** Whether the two match. If they are not equal, `gap` says how far apart they are. */
export function judgeExact(
  received: Exact,
  expected: Exact,
  rule: Rule,
  peak: number,
  whole: boolean,
  gap: Gap,
): boolean {
  if (compareExact(received, expected) === 0) {
    gap.setIncurable()
    const isNegative = (x: Exact): boolean => x.text?.startsWith('-') === true
    return !rule.signedZero || received.n !== 0n || isNegative(received) === isNegative(expected)
  }
  const allowed = exactAllowance(received, expected, rule, peak, whole)
  const turned = rule.period > 0 ? exactAroundCircle(received, expected, rule) : undefined
  const difference = turned ?? roughDistance(received, expected)
  const share = (of: Exact): number => (of.n === 0n ? Infinity : toDouble(over(difference, of)))
  gap.difference = toDouble(difference)
  gap.allowed = toDouble(allowed)
  gap.relative = share(measuresPercent(rule) ? magnitude(expected) : exactScale(received, expected, rule, peak))
  gap.steps = whole && rule.ulps >= 0 ? gap.difference : NaN
  gap.excess = share(allowed)
  return turned ? compareExact(turned, allowed) <= 0 : isWithin(received, expected, allowed)
}
