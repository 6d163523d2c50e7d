import { allowance, distance, mustBeEqual, scale, stepsApart } from './closeness'
import type { Rule } from './rule'

/** How far apart two numbers are. Reused and filled in place, so that a million misses allocate nothing. */
export class Gap {
  received = NaN
  expected = NaN
  /** NaN where no tolerance can help. */
  difference = NaN
  allowed = NaN
  relative = NaN
  /** In ULPs; NaN unless the rule has such a bound. */
  steps = NaN
  /** How many times its allowance the difference is. */
  excess = NaN

  copy(other: Gap): void {
    this.received = other.received
    this.expected = other.expected
    this.difference = other.difference
    this.allowed = other.allowed
    this.relative = other.relative
    this.steps = other.steps
    this.excess = other.excess
  }

  /** Fills in the rest from `received` and `expected`. */
  measure(rule: Rule, peak: number): void {
    const { received, expected } = this
    if (received === expected || !Number.isFinite(received) || !Number.isFinite(expected)) {
      this.setIncurable()
      return
    }
    this.difference = distance(received, expected, rule)
    this.weigh(Math.abs(received), Math.abs(expected), rule, peak)
    if (mustBeEqual(received, expected, rule)) {
      // A whole turn apart is a difference too.
      this.difference = Math.abs(received - expected)
      this.allowNothing()
    } else if (rule.ulps >= 0) this.setSteps(stepsApart(received, expected, rule), rule)
  }

  /** Sets `difference` against the two magnitudes. */
  weigh(received: number, expected: number, rule: Rule, peak: number): void {
    this.allowed = allowance(received, expected, rule, peak)
    this.relative = this.difference / (measuresPercent(rule) ? expected : scale(received, expected, rule, peak))
    this.steps = NaN
    this.excess = this.difference / this.allowed
  }

  setSteps(steps: number, rule: Rule): void {
    this.steps = steps
    this.excess = Math.min(this.excess, steps === 0 ? 0 : steps / rule.ulps)
  }

  /** For two whole numbers that must be equal. */
  allowNothing(): void {
    this.allowed = 0
    this.steps = NaN
    this.excess = Infinity
  }

  setIncurable(): void {
    this.difference = this.allowed = this.relative = this.steps = NaN
    this.excess = Infinity
  }

  isWorseThan(other: Gap): boolean {
    if (this.excess !== other.excess) return this.excess > other.excess
    // Where nothing is allowed every excess is infinite. Then NaN comes first, and size decides the rest.
    if (Number.isNaN(this.difference)) return !Number.isNaN(other.difference)
    return this.extent > other.extent
  }

  /** Past every bound by the rule's own sums, so there is no need to ask it again. From 2^53 on, `steps` is rounded. */
  get isPlainMiss(): boolean {
    return this.difference > 0 && this.excess > 1 && !(this.steps >= 2 ** 53)
  }

  /** The difference in the unit of the bound. */
  get extent(): number {
    return this.steps >= 0 ? this.steps : this.difference
  }
}

export function measuresPercent(rule: Rule): boolean {
  return rule.rel === 0 && rule.bounds.percent !== undefined
}
