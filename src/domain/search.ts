// After a failure: where the misses begin, and a worse or plainer one. It tries no more inputs than the sweep made.
import type { Sweep } from './sweep'

/** The steps of a climb, each half as long as the last. */
const HALVINGS = 16

export class Search {
  private left: number

  constructor(private readonly sweep: Sweep) {
    const { samples, at } = sweep.task.domain
    this.left = samples - at.length
  }

  /** Whether an input misses with argument `n` changed to `x`. Undefined outside the domain or past the budget. */
  private tryAt(args: readonly number[], n: number, x: number): boolean | undefined {
    if (!this.sweep.task.domain.args[n].holds(x) || this.left-- <= 0) return undefined
    return this.sweep.probe(args.map((old, place) => (place === n ? x : old)))
  }

  /** Moves argument `n` of a miss of the sample toward a match. Halving the count of floats takes at most 64 steps. */
  bisect(row: number, n: number, toward: number): [number, number] | undefined {
    const argument = this.sweep.task.domain.args[n]
    const args = this.sweep.sample.columns.map((column) => column[row])
    if (!argument.holds(args[n]) || this.tryAt(args, n, toward) !== false) return undefined
    let [miss, match] = [argument.indexOf(args[n]), argument.indexOf(toward)]
    for (let middle = (miss + match) / 2n; middle !== miss && middle !== match; middle = (miss + match) / 2n) {
      const missed = this.tryAt(args, n, argument.atIndex(middle))
      if (missed === undefined) break
      if (missed) miss = middle
      else match = middle
    }
    return [argument.atIndex(miss), argument.atIndex(match)]
  }

  /** Climbs from the worst input, then takes from the lead the digits that make no difference. */
  improveLead(): void {
    const { misses, task } = this.sweep
    for (let level = 0, share = 1 / 64; level < HALVINGS; level++, share /= 2) {
      for (const [n, argument] of task.domain.args.entries()) {
        for (const step of [share, -share].map((part) => argument.max * part - argument.min * part)) {
          const { worst } = misses
          if (worst && worst.gap.difference >= 0) this.tryAt(worst.args, n, argument.round(worst.args[n] + step))
        }
      }
    }
    for (const [n, argument] of task.domain.args.entries()) {
      const { lead } = misses
      for (let digits = 1; lead && lead === misses.lead && digits < 17; digits++) {
        const x = argument.round(Number(lead.args[n].toPrecision(digits)))
        if (x === lead.args[n]) break
        this.tryAt(lead.args, n, x)
      }
    }
  }
}
