// Of many pairs that differ, a report needs only the few that lead in some figure. This finds them in one tight loop.
import {
  allowance,
  distance,
  matches,
  measuresPercent,
  mustBeEqual,
  type Rule,
  scale,
  shortcutBelow,
  stepsApart,
  withinUlps,
} from '../tolerance'
import { leapMatching } from './simd'

/**
 * Where each figure is largest; of equals, the first. The figures are those of `Gap.measure`, but worked out in local
 * variables, which is several times faster.
 */
export class Leaders {
  /** How many misses took part. */
  entered = 0
  private readonly at = { excess: -1, difference: -1, relative: -1, steps: -1, size: -1, incurable: -1 }
  excess = -Infinity
  private extent = -Infinity
  difference = -Infinity
  relative = -Infinity
  private steps = -Infinity
  private size = -Infinity

  /**
   * With `onlyMisses`, the pairs that the rule refuses take part, and are counted. Otherwise those that are finite and
   * differ do, and the size of expected is not among the figures.
   */
  constructor(
    private readonly rule: Rule,
    private readonly peak: number,
    private readonly onlyMisses: boolean,
  ) {}

  /** Takes in the pairs of a chunk. `offset` is added to their indices. */
  enter(a: Float64Array, b: Float64Array, from: number, to: number, offset: number): void {
    const { rule, peak, onlyMisses, at } = this
    const ofExpected = measuresPercent(rule)
    const start = onlyMisses ? from : leapMatching(a, b, from, to, shortcutBelow(rule, this))
    for (let i = start; i < to; i++) {
      const received = a[i]
      const expected = b[i]
      const receivedSize = Math.abs(received)
      const size = Math.abs(expected)
      if (received === expected || !(receivedSize < Infinity && size < Infinity)) {
        if (onlyMisses && !matches(received, expected, rule, peak)) this.enterIncurable(offset + i)
        continue
      }
      const difference = distance(received, expected, rule)
      const whole = mustBeEqual(received, expected, rule)
      const allowed = whole ? 0 : allowance(receivedSize, size, rule, peak)
      const inSteps = rule.ulps >= 0 && !whole
      const extent = inSteps ? stepsApart(received, expected, rule) : difference
      if (onlyMisses) {
        // Counting steps is dear, so the rule is asked only about a count that is near its bound.
        const close =
          difference <= allowed || (inSteps && extent <= 2 * rule.ulps && withinUlps(received, expected, rule))
        if (close && !whole) continue
      } else if (difference === 0) continue
      this.entered++
      let excess = whole ? Infinity : difference / allowed
      if (inSteps) {
        excess = Math.min(excess, extent === 0 ? 0 : extent / rule.ulps)
        if (extent > this.steps) {
          this.steps = extent
          at.steps = offset + i
        }
      }
      if (excess >= this.excess && (excess > this.excess || extent > this.extent)) {
        this.excess = excess
        this.extent = extent
        at.excess = offset + i
      }
      if (difference > this.difference) {
        this.difference = difference
        at.difference = offset + i
      }
      const relative = difference / (ofExpected ? size : scale(receivedSize, size, rule, peak))
      if (relative > this.relative) {
        this.relative = relative
        at.relative = offset + i
      }
      if (onlyMisses && size > this.size) {
        this.size = size
        at.size = offset + i
      }
    }
  }

  private enterIncurable(index: number): void {
    this.entered++
    if (this.at.incurable < 0) this.at.incurable = index
  }

  /** In rising order. */
  get indices(): number[] {
    return [...new Set(Object.values(this.at))].filter((index) => index >= 0).sort((a, b) => a - b)
  }
}
