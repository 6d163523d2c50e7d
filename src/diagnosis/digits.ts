// How much it means that numbers agree, counted in their digits.
import type { Point } from './view/numbers'
import type { SideName } from './view/side'

export const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0)

/** The upper of the two middle values, where there are two. */
export const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]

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
export function digitCount(...values: number[]): number {
  const size = Math.max(...values.map(Math.abs))
  return size > 0 && size < Infinity ? Math.log10(2 * size) + Math.max(...values.map(decimalsOf)) : 0
}

/** The different numbers on one side. */
export const distinctOn = (points: readonly Point[], side: SideName): number[] => [
  ...new Set(points.map((p) => p[side])),
]

/** Whether different numbers have the `needed` digits between them, each counting for as many as `digitsOf` gives. */
export function haveDigits(values: readonly number[], needed: number, digitsOf = digitCount): boolean {
  let total = 0
  for (let i = 0; i < values.length && total < needed; i++) total += Math.max(digitsOf(values[i]), 0)
  return !(total < needed)
}

/** `x` rounded to the fewest digits that serve, and how many those are. */
export function shortest(x: number, serves: (short: number) => boolean): [value: number, digits: number] {
  let digits = 1
  while (digits < 17 && !serves(Number(x.toPrecision(digits)))) digits++
  return [Number(x.toPrecision(digits)), digits]
}
