import { isDeliberate } from '../base'
import type { Comparison } from '../compare'
import { ReadError } from '../values'
import { Misses } from './gross'
import { type Hint, isCause } from './hint'
import { cluesFor, cluesForResults } from './hints'
import { failingImages, type Pixels } from './image/pixels'
import { type Suggestion, suggest } from './suggestion'
import { type Plot, plotOf } from './view/plot'
import { viewOf } from './view/view'
import { worded } from './words'

export interface Diagnosis {
  readonly hints: readonly Hint[]
  /** They name a cause that mends every miss. */
  readonly leads: boolean
  readonly plot?: Plot | undefined
  /** Those that have a miss. */
  readonly images?: readonly Pixels[]
  /** The tightest bounds that pass, unless they would hide a bug. Finding them costs further comparisons. */
  tolerance(suggest?: () => Suggestion | undefined): Suggestion | undefined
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
  const { findings } = comparison
  if (findings.verdict !== 'differ') return { hints: [], leads: false, tolerance: () => undefined }
  const numbers = unlessRefused(() => viewOf(comparison))
  const misses = new Misses(comparison, numbers)
  const images = failingImages(findings, numbers)
  const clues = unlessRefused(() => cluesFor(misses, images)) ?? []
  return {
    hints: clues.map(worded),
    leads: clues.some((clue) => isCause(clue) && !clue.leaves),
    plot: numbers && plotOf(images[0]?.asGrid() ?? numbers),
    images,
    tolerance(suggest = () => suggestionFor(comparison)) {
      // Real values that have lost digits are a bug too, however small the error.
      const nearZero = clues.some(({ kind }) => kind === 'near-zero')
      const isBug = clues.some((clue) => isCause(clue) || clue.kind === 'fill')
      const bounds = isBug || (nearZero ? !misses.areNoise() : misses.areGross) ? undefined : suggest()
      return bounds && misses.areSafeUnder({ bounds }) ? bounds : undefined
    },
  }
}

/** For two lists of a function's results, in which a position means nothing. */
export function valueHints(comparison: Comparison): Hint[] {
  const { failed, missed } = comparison.findings
  const numbers = failed === missed ? unlessRefused(() => viewOf(comparison)) : undefined
  return (numbers && unlessRefused(() => cluesForResults(new Misses(comparison, numbers), numbers).map(worded))) ?? []
}

export function suggestionFor(comparison: Comparison): Suggestion | undefined {
  return comparison.findings.verdict === 'differ' ? unlessRefused(() => suggest(comparison)) : undefined
}
