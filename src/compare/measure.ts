// How far apart the numbers of a passing comparison are.
import { Findings, type Run } from '../findings'
import { Gap, judge } from '../tolerance'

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
