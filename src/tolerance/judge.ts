// Sends each kind of number to the rule in its own arithmetic.
import { badType } from '../base'
import {
  approximate,
  Complex,
  type Exact,
  isSpecial,
  isWhole,
  type Numeric,
  orderOf,
  type Real,
  sizeOf,
  toExact,
} from '../float'
import { matches, stepsApart, withinUlps } from './closeness'
import { judgeExact } from './exact-closeness'
import type { Gap } from './gap'
import { withinPreciseUlps } from './precise-ulps'
import type { Rule } from './rule'

/** Whether the two match. Unless they are equal, `gap` is left saying how far apart they are. */
export function judge(received: Numeric, expected: Numeric, rule: Rule, peak: number, gap: Gap): boolean {
  if (typeof received === 'number' && typeof expected === 'number') {
    gap.received = received
    gap.expected = expected
    gap.measure(rule, peak)
    return !gap.isPlainMiss && matches(received, expected, rule, peak)
  }
  if (received instanceof Complex || expected instanceof Complex) {
    return judgeComplex(toComplex(received), toComplex(expected), rule, peak, gap)
  }
  gap.received = approximate(received)
  gap.expected = approximate(expected)
  if (isSpecial(received) || isSpecial(expected)) {
    gap.setIncurable()
    return false
  }
  const close = judgeReals(received, expected, rule, peak, gap)
  if (!rule.wholeExact || rule.defaulted || !isWhole(received) || !isWhole(expected)) return close
  if (orderOf(received, expected) === 0) return close
  gap.allowNothing()
  return false
}

function judgeReals(received: Real, expected: Real, rule: Rule, peak: number, gap: Gap): boolean {
  if (typeof received === 'bigint' && typeof expected === 'bigint')
    return judgeBigints(received, expected, rule, peak, gap)
  // A step is 1 only between integers on both sides, so `ulps` says nothing of a bigint and a float.
  const mixed = typeof received === 'bigint' || typeof expected === 'bigint'
  const close = judgeExact(exactly(received, mixed), exactly(expected, mixed), rule, peak, rule.integers, gap)
  const [float, precise] = typeof received === 'number' ? [received, expected] : [expected, received]
  // A float equals the decimal that it prints as, whatever its binary value.
  const inSteps = rule.ulps >= 0 && !rule.defaulted && !rule.integers && gap.difference >= 0
  if (!inSteps || typeof float !== 'number' || typeof precise !== 'object') return close
  return withinPreciseUlps(float, precise, rule, gap) || close
}

/** Beside a bigint, a large double is the integer that it holds, not its short print. */
function exactly(x: Real, besideBigint: boolean): Exact {
  return toExact(besideBigint && x !== 0 && Number.isInteger(x) ? BigInt(x as number) : x)
}

function judgeBigints(received: bigint, expected: bigint, rule: Rule, peak: number, gap: Gap): boolean {
  // Most bounds need no fractions, which keeps large 64-bit arrays quick.
  const needsFractions = !rule.defaulted && (rule.share > 0 || rule.period > 0)
  if (needsFractions) return judgeExact(toExact(received), toExact(expected), rule, peak, true, gap)
  const difference = received > expected ? received - expected : expected - received
  const [abs, ulps] = rule.defaulted ? [0, -1] : [rule.exactAbs, rule.bounds.ulps ?? -1]
  gap.difference = Number(difference)
  gap.weigh(Math.abs(gap.received), Math.abs(gap.expected), rule, peak)
  gap.allowed = Number(abs)
  gap.excess = gap.difference / gap.allowed
  if (ulps >= 0) gap.setSteps(gap.difference, rule)
  return difference <= abs || difference <= ulps
}

function toComplex(x: Numeric): Complex {
  return x instanceof Complex ? x : new Complex(approximate(x), 0)
}

// A modulus can overflow where the parts do not, and an infinite scale would accept anything.
const modulus = (z: Complex): number => Math.min(sizeOf(z), Number.MAX_VALUE)

function judgeComplex(received: Complex, expected: Complex, rule: Rule, peak: number, gap: Gap): boolean {
  if (rule.period > 0) throw badType('`period` has no meaning for a complex number. Compare its phase instead.')
  const parts = ['re', 'im'] as const
  const partMatches = (part: 're' | 'im'): boolean => matches(received[part], expected[part], rule, peak)
  const main = Math.abs(expected.im) > Math.abs(expected.re) ? 'im' : 're'
  gap.received = received[main]
  gap.expected = expected[main]
  gap.difference = Math.hypot(received.re - expected.re, received.im - expected.im)
  const finite = parts.every((part) => Number.isFinite(received[part]) && Number.isFinite(expected[part]))
  const wrongZero = rule.signedZero && parts.some((part) => received[part] === expected[part] && !partMatches(part))
  if (!finite || wrongZero || gap.difference === 0) {
    gap.setIncurable()
    return parts.every(partMatches)
  }
  if (received.im === 0 && expected.im === 0) return judge(received.re, expected.re, rule, peak, gap)
  gap.weigh(modulus(received), modulus(expected), rule, peak)
  if (rule.ulps < 0) return gap.difference <= gap.allowed
  gap.setSteps(Math.max(...parts.map((part) => stepsApart(received[part], expected[part], rule))), rule)
  return gap.difference <= gap.allowed || parts.every((part) => withinUlps(received[part], expected[part], rule))
}
