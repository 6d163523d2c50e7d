// `ulps` between a float and a decimal or fraction: the exact difference, in steps of the format at that number.
import {
  binaryValue,
  type Exact,
  isWithin,
  over,
  overflows,
  roughDistance,
  roundTo,
  spacingAround,
  times,
  toDouble,
  toExact,
} from '../float'
import type { Gap } from './gap'
import type { Rule } from './rule'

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
