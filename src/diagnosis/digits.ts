// How much it means that numbers agree, counted in their digits.
import type { Point } from './view/numbers'
import type { SideName } from './view/side'

export const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0)

/** How many digits stand after the point, as a person would have written the number in its format. */
export function decimalsOf(x: number): number {
  if (Number.isInteger(x)) return 0
  const asFloat32 =
    Math.fround(x) === x ? [6, 7].find((digits) => Math.fround(Number(x.toPrecision(digits))) === x) : undefined
  const text = Number(x.toPrecision(asFloat32 ?? 15)).toExponential()
  const [mantissa, exponent] = text.split('e')
  return Math.max((mantissa.split('.')[1] ?? '').length - Number(exponent), 0)
}

/** Small whole numbers agree by chance whatever the tolerance, so numbers count for no more digits than they have. */
export function digitsIn(...values: number[]): number {
  const size = Math.max(...values.map(Math.abs))
  return size > 0 && size < Infinity ? Math.log10(2 * size) + Math.max(...values.map(decimalsOf)) : 0
}

/** The different numbers on one side. */
export const distinct = (points: readonly Point[], side: SideName): number[] => [...new Set(points.map((p) => p[side]))]

/** The evidence in numbers that agree exactly: the digits of each, `less` some, and no finer than `stepAt` gives. */
export function digitsAmong(values: Iterable<number>, less = 0, stepAt?: (x: number) => number): number {
  const digitsOf = (x: number): number => Math.min(digitsIn(x), stepAt ? Math.log10(Math.abs(x) / stepAt(x)) : Infinity)
  return sum([...new Set(values)].map((x) => Math.max(digitsOf(x) - less, 0)))
}

/** `x` rounded to the fewest digits that serve, and how many those are. */
export function shortest(x: number, serves: (short: number) => boolean): [value: number, digits: number] {
  let digits = 1
  while (digits < 17 && !serves(Number(x.toPrecision(digits)))) digits++
  return [Number(x.toPrecision(digits)), digits]
}
