import { badRange, badType, mention } from '../base'
import { atIndex, FLOAT64, indexOf } from '../float'
import { checkKeys, checkTolerance, demandBound, refusePeak, TOLERANCE_KEYS, type Tolerance } from '../options'
import { matches } from './closeness'
import { Rule } from './rule'
import { demandNumber } from './ulp'

/** Comparisons under one tolerance. The second argument plays the part of expected. Those that order throw on NaN. */
export interface Comparator {
  /** Whether the two are close. */
  equal(a: number, b: number): boolean
  /** 0 if they are close, else -1 or 1. Not transitive, so not for sorting. */
  compare(a: number, b: number): -1 | 0 | 1
  /** Less, and not close. */
  lt(a: number, b: number): boolean
  /** Less, or close. */
  le(a: number, b: number): boolean
  /** Greater, and not close. */
  gt(a: number, b: number): boolean
  /** Greater, or close. */
  ge(a: number, b: number): boolean
  /** Between the two ends, given in either order, or close to one. */
  between(x: number, a: number, b: number): boolean
  /** 0 if `between`, -1 if x lies beyond a, 1 if beyond b. */
  outside(x: number, a: number, b: number): -1 | 0 | 1
  /** Whether x is close to 0, which takes an absolute bound. */
  isZero(x: number): boolean
  /** Whether both are positive, both negative or both zero within tolerance. */
  sameSign(a: number, b: number): boolean
  /** Whether each value is close to the first. */
  allEqual(values: Iterable<number>): boolean
  /** The target if x is close to it, else x. */
  snap(x: number, target: number): number
  /** The lowest and the highest number that are close to expected. */
  range(expected: number): [number, number]
  /** `a / b`, or `limit` where both are zero within tolerance. */
  divide(a: number, b: number, limit: number): number
}

/** The last float accepted on the way from expected towards one infinity. */
function edge(expected: number, direction: 1 | -1, rule: Rule): number {
  const accepts = (index: bigint): boolean => matches(atIndex(index, FLOAT64), expected, rule, 0)
  const start = indexOf(expected, FLOAT64)
  const step = BigInt(direction)
  let inside = start
  let outside = indexOf(direction * Infinity, FLOAT64)
  while ((outside - inside) * step > 1n) {
    const middle = (inside + outside) / 2n
    // A whole number may be refused among accepted neighbours.
    if (accepts(middle) || (rule.wholeExact && accepts(middle + step))) inside = middle
    else outside = middle
  }
  // Where the scale grows with the difference, rounding makes the edge ragged for about 1 / (1 - rel) floats.
  const ragged = Math.min(Math.ceil(4 / (1 - rule.rel)), 100_000)
  for (let i = 0; i < ragged; i++, outside += step) if (accepts(outside)) inside = outside
  return inside === start ? expected : atIndex(inside, FLOAT64)
}

/** Tolerant comparisons for code outside tests. It needs a bound, and ignores `configure`. */
export function comparator(options: Tolerance): Comparator {
  const settings = checkTolerance(checkKeys(options, TOLERANCE_KEYS, 'comparator'))
  demandBound(settings, 'comparator')
  refusePeak(settings, 'comparator', 'it sees two numbers at a time')
  const rule = new Rule(settings)

  const number = (x: unknown): number => demandNumber('a comparator', x)
  const ordered = (x: unknown): number => {
    if (Number.isNaN(number(x))) throw badRange('a comparator cannot put NaN in order.')
    return x as number
  }
  const equal = (a: number, b: number): boolean => matches(number(a), number(b), rule, 0)
  const compare = (a: number, b: number): -1 | 0 | 1 => {
    if (equal(ordered(a), ordered(b))) return 0
    return a < b || (a === b && Object.is(a, -0)) ? -1 : 1
  }
  const outside = (x: number, a: number, b: number): -1 | 0 | 1 => {
    const side = compare(x, a)
    if (side !== compare(x, b) || side === 0) return 0
    return side < 0 === a <= b ? -1 : 1
  }
  const isZero = (x: number): boolean => equal(Math.abs(number(x)), 0)
  const sign = (x: number): number => (isZero(ordered(x)) ? 0 : Math.sign(x))

  return {
    equal,
    compare,
    outside,
    isZero,
    lt: (a, b) => compare(a, b) < 0,
    le: (a, b) => compare(a, b) <= 0,
    gt: (a, b) => compare(a, b) > 0,
    ge: (a, b) => compare(a, b) >= 0,
    between: (x, a, b) => outside(x, a, b) === 0,
    sameSign: (a, b) => sign(a) === sign(b),
    snap: (x, target) => (equal(x, target) ? target : x),
    divide: (a, b, limit) => {
      const [zeroA, zeroB, fallback] = [isZero(a), isZero(b), number(limit)] as const
      return zeroA && zeroB ? fallback : a / b
    },
    range: (expected) =>
      Number.isFinite(ordered(expected)) ? [edge(expected, -1, rule), edge(expected, 1, rule)] : [expected, expected],
    allEqual: (values) => {
      if (typeof values?.[Symbol.iterator] !== 'function')
        throw badType(`allEqual takes an iterable, but got ${mention(values)}.`)
      let first: number | undefined
      for (const value of values) {
        first ??= value
        if (!equal(value, first)) return false
      }
      return true
    },
  }
}
