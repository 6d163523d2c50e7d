// How far apart the numbers of a passing comparison are.
import { Findings, type Run } from '../findings'
import { CHUNK, Leaders, loadPairs, withChunks } from '../scan'
import { Gap, judge } from '../tolerance'
import type { Flat } from '../values'

// Below this many numbers, loading chunks costs more than it saves.
const WORTH_CHUNKS = 32

/**
 * The few indices at which a long run of plain numbers has its largest errors; undefined for any other run.
 * `visit` sees each chunk on the way, with both sides as the rule saw them.
 */
export function leadersIn(
  run: Run,
  visit?: (received: Float64Array, expected: Float64Array, count: number) => void,
): number[] | undefined {
  if (run.width !== 1 || run.length < WORTH_CHUNKS) return undefined
  return withChunks((chunks) => {
    const [received, expected] = chunks
    const leaders = new Leaders(run.rule, run.peak, false)
    for (let from = 0; from < run.length; from += CHUNK) {
      const count = Math.min(CHUNK, run.length - from)
      if (loadPairs(chunks, run.received as Flat, run.expected as Flat, from, count) < count) return undefined
      for (let i = 0; run.negated && i < count; i++) expected[i] = run.pairAt(from + i)[1] as number
      leaders.enter(received, expected, 0, count, from)
      visit?.(received, expected, count)
    }
    return leaders.indices
  })
}

/** Records the pairs that differ most as if they were misses. */
export function measure(runs: readonly Run[]): Findings {
  const findings = new Findings()
  const gap = new Gap()
  for (const run of runs) {
    const leaders = leadersIn(run)
    for (let i = 0; i < (leaders?.length ?? run.length / run.width); i++) {
      const index = leaders ? leaders[i] : i
      const [received, expected] = run.pairAt(index)
      if (received === expected) continue
      judge(received, expected, run.rule, run.peak, gap)
      if (run.shown?.received instanceof Date) gap.relative = Infinity
      else if (typeof received !== 'number' || typeof expected !== 'number') run.shown = { received, expected }
      if (gap.difference > 0) findings.miss(gap, run, index)
    }
  }
  return findings
}
