// Tries ways of comparing a part, such as its two signs, without recording anything until one is chosen.
import { isLower } from '../../base'
import type { Findings } from '../../findings'
import type { Job, WalkTask } from './frame'
import type { Walk } from './walk'

/** A `quick` attempt ends at its first definite difference. Only a `guess` can turn out to be wasted work. */
export function* attempt(walk: Walk, jobs: Iterable<Job>, quick: boolean, guess = true): WalkTask<Findings> {
  const trial = walk.beginTrial(quick, guess)
  try {
    for (const job of jobs) {
      yield job
      if (walk.findings.shouldStop) break
    }
    return walk.findings
  } finally {
    walk.endTrial(trial)
  }
}

export function better(a: Findings | undefined, b: Findings): Findings {
  // An attempt with no definite difference must win, or `.not` would pass on what was never compared.
  const score = (findings: Findings): number[] => [
    Math.sign(findings.failed - findings.undecided),
    findings.failed + (findings.failed > 0 ? findings.excusedCount : 0),
    findings.excusedCount,
    findings.largestAbsolute?.difference ?? 0,
  ]
  return !a || isLower(score(b), score(a)) ? b : a
}
