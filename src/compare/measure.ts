// How far apart the numbers of a passing comparison are.
import { Findings, type Run } from '../findings'
import { CHUNK, load } from '../scan'
import { Gap, judge } from '../tolerance'
import { Broadcast, type Flat } from '../values'

export * from './audited'

export interface Chunk {
  readonly received: Float64Array
  /** As the rule saw it: negated, or the nearest point of a range, where that applies. */
  readonly expected: Float64Array
  readonly count: number
  /** The few indices of the run at which this chunk's errors are largest, by each measure. */
  readonly leaders: readonly number[]
}

export function isPlain(run: Run): boolean {
  return run.width === 1 && run.pairAt(0).every((x) => typeof x === 'number')
}

/** For a plain run. The arrays of one chunk are reused for the next. */
export function* chunksOf(run: Run): Generator<Chunk> {
  const size = Math.min(CHUNK, run.length)
  const [received, expected] = [new Float64Array(size), new Float64Array(size)]
  for (let offset = 0; offset < run.length; offset += size) {
    const count = load(received, run.received as Flat, offset, Math.min(size, run.length - offset))
    if (run.negated || run.expected instanceof Broadcast) {
      for (let i = 0; i < count; i++) expected[i] = run.pairAt(offset + i)[1] as number
    } else load(expected, run.expected as Flat, offset, count)
    const leaders = Array.from({ length: count }, (_, i) => offset + i)
    yield { received, expected, count, leaders }
  }
}

/** Records every pair that differs at all as if it were a miss. */
export function measure(runs: readonly Run[]): Findings {
  const findings = new Findings()
  const gap = new Gap()
  for (const run of runs) {
    for (let i = 0; i < run.length / run.width; i++) {
      const [received, expected] = run.pairAt(i)
      if (received === expected) continue
      judge(received, expected, run.rule, run.peak, gap)
      if (run.shown?.received instanceof Date) gap.relative = Infinity
      else if (typeof received !== 'number' || typeof expected !== 'number') run.shown = { received, expected }
      if (gap.difference > 0) findings.miss(gap, run, i)
    }
  }
  return findings
}
