// `cyclic`: a list that may start at any item, as a polygon's ring may.

import { type Context, isHostMatcher } from '../../context'
import { type Findings, Path } from '../../findings'
import { FINAL_OPTIONS } from '../../options'
import { itemAt, type List } from '../../values'
import { allowedOf, mostAllowed, refuseInImage } from '../numbers/outliers'
import type { Job, WalkTask } from '../walk/frame'
import { SHORT } from '../walk/plain'
import { hasPart } from '../walk/survey'
import { attempt, better } from '../walk/trials'
import type { Walk } from '../walk/walk'
import { Shifts } from './shifts'

/** A wrong shift nearly always fails at once. Shifts are rated only after so many have taken this many steps. */
const COSTLY = { shifts: 2, steps: 32 }

class Rings {
  private readonly last: number

  constructor(
    private readonly walk: Walk,
    private readonly received: List,
    private readonly expected: List,
    private readonly inner: Context,
    private readonly path: Path | undefined,
  ) {
    this.last = received.length - 1
  }

  private readonly job = (i: number, j: number): Job => ({
    received: itemAt(this.received, i),
    expected: itemAt(this.expected, j),
    context: this.inner.child(j),
    path: new Path(this.path, i),
  })

  private *jobs(length: number, shift: number): Generator<Job> {
    const { walk } = this
    for (let j = 0; j < length; j++) {
      const job = this.job((j + shift) % length, j)
      if (j > 0 && walk.passesAtOnce(job.received, job.expected, job.context)) walk.work++
      else yield job
    }
  }

  /** Compares the last item of a list with its first. */
  private ends(list: List, context: Context): WalkTask<Findings> {
    const job = { received: itemAt(list, this.last), expected: itemAt(list, 0), context, path: this.path }
    return attempt(this.walk, [job], true)
  }

  /** Two matchers cannot be compared with each other. */
  private endsHoldMatcher(list: List): boolean {
    return hasPart([itemAt(list, 0), itemAt(list, this.last)], this.inner, (_, part) => isHostMatcher(part))
  }

  /** Whether both end by repeating their first item. This excuses no item: it only lets the repeat move. */
  private *areClosed(): WalkTask<boolean> {
    const { received, expected, last } = this
    const unsigned = this.inner.with({ negated: false, paired: true })
    for (const context of new Set([unsigned.child(0), unsigned.child(last)])) {
      if ((yield* this.ends(received, context)).shouldStop) continue
      if (this.endsHoldMatcher(expected) || !(yield* this.ends(expected, context)).shouldStop) return true
    }
    return false
  }

  private *repeatExactly(lists: readonly List[]): WalkTask<boolean> {
    const context = this.inner.enter(FINAL_OPTIONS.exact)
    for (const list of lists)
      if (this.endsHoldMatcher(list) || !(yield* this.ends(list, context)).isPerfect) return false
    return true
  }

  /** Received moved back by `shift`. `length` leaves out the closing items, which then meet what their twins met. */
  private *compare(length: number, shift: number, quick: boolean): WalkTask<Findings> {
    const { walk, received, expected, inner, last } = this
    const findings = yield* attempt(walk, this.jobs(length, shift), quick)
    if (length > last || findings.shouldStop) return findings

    const twins = shift > 0 ? [expected] : [received, expected]
    const closings = [
      { job: this.job(shift || last, last), repeating: twins, alike: inner.child(0) === inner.child(last) },
    ]
    if (shift > 0) closings.push({ job: this.job(last, length - shift), repeating: [received], alike: true })
    for (const [n, { job, repeating, alike }] of closings.entries()) {
      const closing = yield* attempt(walk, [job], quick)
      // Each item of expected counts once, and a miss that a closing item only repeats is one miss.
      if (n > 0) closing.eligible = 0
      if (!closing.isPerfect && alike && (yield* this.repeatExactly(repeating))) {
        if (findings.failed > 0) continue
        closing.excused = undefined
      }
      if (n === 0 || !closing.isPerfect) findings.merge(closing)
    }
    return findings
  }

  /** Betters `best` with every shift that has at most so many outliers. */
  private *search(rings: readonly Shifts[], limit: number, start: Findings): WalkTask<Findings> {
    let best = start
    let costly = this.inner.outliers ? COSTLY.shifts : 0
    for (const ring of rings) {
      for (let shift = 0; shift < ring.length && !best.isPerfect; shift++) {
        const most = Math.min(limit, best.failed === 0 ? best.excusedCount - 1 : Number.MAX_VALUE)
        if (costly >= COSTLY.shifts && (yield* ring.rate(shift, most, Infinity)).misses > most) continue
        const { work } = this.walk
        const findings = yield* this.compare(ring.length, shift, true)
        if (this.walk.work - work > COSTLY.steps) costly++
        if (!findings.shouldStop) best = better(best, findings)
      }
    }
    return best
  }

  *best(): WalkTask<Findings> {
    const { walk, last } = this
    const { outliers, nodeOptions } = this.inner
    let best = yield* this.compare(last + 1, 0, true)
    if (best.isPerfect) return best
    const lengths = last > 0 && (yield* this.areClosed()) ? [last, last + 1] : [last + 1]
    const rings = lengths.map((length) => new Shifts(walk, length, this.job))
    best = yield* this.search(rings, 0, best)
    if (best.isPerfect || (!outliers && (walk.findings.quick || !best.shouldStop))) return best

    let meant: Findings | undefined
    for (const ring of rings) meant = better(meant, yield* this.compare(ring.length, yield* ring.likeliest(), false))
    best = better(best.shouldStop ? undefined : best, meant as Findings)
    if (!outliers) return best
    // Where the ring is all that `outliers` covers, no shift need be better than good enough.
    const alone = nodeOptions?.countsOutliers === false
    if (alone && best.failed === 0 && best.excusedCount <= allowedOf(outliers, best.eligible)) return best
    const other = yield* this.search(rings, last < SHORT ? Infinity : yield* mostAllowed(walk, outliers), best)
    return other.shouldStop ? best : other
  }
}

export function* compareRings(walk: Walk, a: List, b: List, inner: Context, path: Path | undefined): WalkTask {
  refuseInImage('cyclic', inner)
  walk.findings.merge(yield* new Rings(walk, a, b, inner, path).best())
}
