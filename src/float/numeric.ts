// The kinds of number that can be compared, and the little arithmetic that they share.
import { compareExact, Exact, negate, toDouble, toExact } from './exact'
import { FLOAT64 } from './formats'
import { atIndex, indexOf } from './steps'

export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}
}

export type Real = number | bigint | Exact
export type Numeric = Real | Complex

export function approximate(x: Real): number {
  return x instanceof Exact ? toDouble(x) : Number(x)
}

/** The largest double that is no more than x, which is at least 0. */
export function doubleAtMost(x: number | bigint): number {
  const nearest = Number(x)
  return nearest > x ? atIndex(indexOf(nearest, FLOAT64) - 1n, FLOAT64) : nearest
}

/** A bigint, or a whole number up to 2^53. Past that, a number may be whole only through rounding. */
export function isWhole(x: Real): boolean {
  if (typeof x === 'bigint') return true
  const nearest = approximate(x)
  return Number.isSafeInteger(nearest) && orderOf(x, nearest) === 0
}

/** The absolute value or modulus, as a double. */
export function sizeOf(x: Numeric): number {
  return x instanceof Complex ? Math.hypot(x.re, x.im) : Math.abs(approximate(x))
}

export function opposite(x: Numeric): Numeric {
  if (x instanceof Complex) return new Complex(-x.re, -x.im)
  return x instanceof Exact ? negate(x) : -x
}

/** Whether this is NaN or an infinity, which only plain numbers can be. */
export function isSpecial(x: Real): x is number {
  return typeof x === 'number' && !Number.isFinite(x)
}

/** -1, 0 or 1 without rounding; NaN if either is. */
export function orderOf(a: Real, b: Real): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return NaN
  if (typeof a !== 'object' && typeof b !== 'object') return a < b ? -1 : a > b ? 1 : 0
  if (isSpecial(a)) return Math.sign(a)
  return isSpecial(b) ? -Math.sign(b) : compareExact(toExact(a), toExact(b))
}
