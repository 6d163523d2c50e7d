// A float against a number that is known to more digits than its format has.
import { compareExact, Exact, magnitude, plus, toDouble } from './exact'
import type { Format } from './formats'
import { spacing } from './steps'

/** The value that a finite float holds, where `toExact` gives the one that it prints as. */
export function binaryValue(x: number): Exact {
  let scaled = x
  let shift = 0
  for (; !Number.isInteger(scaled); shift += 32) scaled *= 0x1_0000_0000
  return new Exact(BigInt(scaled), 1n << BigInt(shift))
}

/** Whether the number rounds to an infinity. */
export function overflows(x: Exact, format: Format): boolean {
  if (Math.abs(toDouble(x)) < format.max) return false
  return compareExact(magnitude(x), plus(binaryValue(format.max), binaryValue(spacing(format.max, format) / 2))) >= 0
}

/**
 * The gap between the two floats around x. A power of two has a gap of half the size below it, and there the one on the
 * side of `toward` counts. Otherwise the float below would be half a step away, and pass for correctly rounded.
 */
export function spacingAround(x: Exact, toward: number, format: Format): number {
  const nearest = toDouble(x)
  const size = Math.min(Math.abs(nearest), format.max)
  const side = compareExact(magnitude(x), binaryValue(size)) || toward * Math.sign(nearest) - size
  return spacing(side < 0 ? size * (1 - Number.EPSILON / 2) : size, format)
}
