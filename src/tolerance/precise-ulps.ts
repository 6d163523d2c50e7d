// `ulps` between a float and a decimal or fraction: the exact difference, in steps of the format at that number.
import {
  binaryValue,
  compareExact,
  type Exact,
  type Format,
  isWithin,
  magnitude,
  over,
  plus,
  roughDistance,
  roundTo,
  spacing,
  times,
  toDouble,
  toExact,
} from '../float'
import type { Gap } from './gap'
import type { Rule } from './rule'

/** Whether the number rounds to an infinity. */
function overflows(x: Exact, format: Format): boolean {
  if (Math.abs(toDouble(x)) < format.max) return false
  return compareExact(magnitude(x), plus(binaryValue(format.max), binaryValue(spacing(format.max, format) / 2))) >= 0
}

/**
 * The gap between the two floats around x. A power of two has a gap of half the size below it, and there the one on the
 * side of `toward` counts. Otherwise the float below would be half a step away, and pass for correctly rounded.
 */
function spacingAround(x: Exact, toward: number, format: Format): number {
  const nearest = toDouble(x)
  const size = Math.min(Math.abs(nearest), format.max)
  const side = compareExact(magnitude(x), binaryValue(size)) || toward * Math.sign(nearest) - size
  return spacing(side < 0 ? size * (1 - Number.EPSILON / 2) : size, format)
}

/** Whether the float is within the rule's `ulps` of the precise number. It adds the steps to `gap`. */
export function withinPreciseUlps(float: number, precise: Exact, rule: Rule, gap: Gap): boolean {
  const { format, bounds } = rule
  const rounded = roundTo(float, format)
  if (!Number.isFinite(rounded) || overflows(precise, format)) {
    gap.setSteps(Infinity, rule)
    return false
  }
  const value = binaryValue(rounded)
  const step = binaryValue(spacingAround(precise, rounded, format))
  const error = roughDistance(value, precise)
  // An error too small for a double is still more than `ulps: 0` allows.
  gap.setSteps(error.n === 0n ? 0 : toDouble(over(error, step)) || Number.MIN_VALUE, rule)
  return isWithin(value, precise, times(toExact(bounds.ulps ?? 0), step))
}
