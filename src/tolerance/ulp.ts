// The public face of `float/steps.ts`: the same sums, with their arguments checked.
import { badRange, badType, mention } from '../base'
import {
  atIndex,
  exactSteps,
  FORMAT_NAMES,
  FORMATS,
  type Format,
  type FormatName,
  indexOf,
  roundTo,
  spacing,
} from '../float'
import { checkChoice } from '../options'

export function demandNumber(owner: string, value: unknown): number {
  if (typeof value !== 'number') throw badType(`${owner} takes numbers, but got ${mention(value)}.`)
  return value
}

const formatNamed = (name: unknown): Format => FORMATS[checkChoice('format', name, FORMAT_NAMES)]

/** How many floats of the format lie from one number to the other. The two zeros are one point; NaN throws. */
export function ulpDistance(a: number, b: number, format: FormatName = 'float64'): bigint {
  const row = formatNamed(format)
  for (const x of [a, b]) {
    if (Number.isNaN(demandNumber('ulpDistance', x)))
      throw badRange('ulpDistance got NaN, which is no distance from anything.')
    if (Number.isFinite(x) && !Number.isFinite(roundTo(x, row)))
      throw badRange(`ulpDistance got ${x}, which is too large for ${format}.`)
  }
  return exactSteps(a, b, row)
}

/** The gap between the floats of the format at the size of x. */
export function ulp(x: number, format: FormatName = 'float64'): number {
  const row = formatNamed(format)
  const size = Math.abs(roundTo(demandNumber('ulp', x), row))
  return Number.isFinite(size) ? spacing(size, row) : size
}

/** The float after x, once x is rounded to the format. */
export function nextUp(x: number, format: FormatName = 'float64'): number {
  const row = formatNamed(format)
  if (Number.isNaN(demandNumber('nextUp', x))) return x
  const index = indexOf(x, row) + 1n
  return index === 0n ? -0 : atIndex(index, row)
}

/** The float before x, once x is rounded to the format. */
export function nextDown(x: number, format: FormatName = 'float64'): number {
  return -nextUp(-demandNumber('nextDown', x), format)
}
