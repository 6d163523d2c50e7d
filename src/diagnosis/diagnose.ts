import { isPastLimit } from '../base'
import type { Comparison } from '../compare'
import type { Hint } from './hint'
import { hintsFor } from './hints'
import { type Suggestion, suggest } from './suggestion'
import { type Plot, plotOf } from './view/plot'
import { viewOf } from './view/view'

export interface Diagnosis {
  readonly hints: readonly Hint[]
  readonly plot: Plot | undefined
}

/** Comparing again under other options may pass a limit that the verdict did not. Any other error is our own bug. */
function withinLimits<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (isPastLimit(error)) return undefined
    throw error
  }
}

export function diagnose(comparison: Comparison): Diagnosis {
  if (comparison.findings.verdict !== 'differ') return { hints: [], plot: undefined }
  const numbers = withinLimits(() => viewOf(comparison))
  return { hints: withinLimits(() => hintsFor(comparison, numbers)) ?? [], plot: numbers && plotOf(numbers) }
}

export function suggestionFor(comparison: Comparison): Suggestion | undefined {
  return comparison.findings.verdict === 'differ' ? withinLimits(() => suggest(comparison)) : undefined
}
