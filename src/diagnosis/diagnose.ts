import { isDeliberate } from '../base'
import type { Comparison } from '../compare'
import { ReadError } from '../values'
import type { Hint } from './hint'
import { hintsFor, hintsOnResults } from './hints'
import { failingImages, type Pixels } from './image/pixels'
import { type Suggestion, suggest } from './suggestion'
import { type Plot, plotOf } from './view/plot'
import { viewOf } from './view/view'

export interface Diagnosis {
  readonly hints: readonly Hint[]
  readonly plot: Plot | undefined
  /** Those that have a miss. */
  readonly images?: readonly Pixels[]
}

/**
 * Comparing other pairs, or under other options, may be refused where the verdict was not, and a getter may throw
 * this time. Any other error is our own bug.
 */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (isDeliberate(error) || error instanceof ReadError) return undefined
    throw error
  }
}

export function diagnose(comparison: Comparison): Diagnosis {
  if (comparison.findings.verdict !== 'differ') return { hints: [], plot: undefined }
  const numbers = unlessRefused(() => viewOf(comparison))
  const images = failingImages(comparison.findings, numbers)
  const hints = unlessRefused(() => hintsFor(comparison, numbers, images)) ?? []
  return { hints, plot: numbers && plotOf(images[0]?.asGrid() ?? numbers), images }
}

/** For two lists of a function's results, in which a position means nothing. */
export function valueHints(comparison: Comparison): Hint[] {
  const { failed, missed } = comparison.findings
  const numbers = failed === missed ? unlessRefused(() => viewOf(comparison)) : undefined
  return (numbers && unlessRefused(() => hintsOnResults(comparison, numbers))) ?? []
}

export function suggestionFor(comparison: Comparison): Suggestion | undefined {
  return comparison.findings.verdict === 'differ' ? unlessRefused(() => suggest(comparison)) : undefined
}
