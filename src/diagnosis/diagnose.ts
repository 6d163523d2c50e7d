// Gathers the clues of a failed comparison, and decides which tolerance a message may show.
import { isDeliberate } from '../base'
import type { Comparison } from '../compare'
import { Miss } from '../findings'
import { ReadError } from '../values'
import { causesIn, causesOfValues, observationsIn, observationsOfValues } from './clues'
import { Misses } from './gross'
import { type Clue, type Hint, isCause, type Offer, type Placed, placed } from './hint'
import { imageClues } from './image/clues'
import { failingImages, type PixelCounts, type Pixels, pixelCounts } from './image/pixels'
import { cluesInLists } from './lists'
import { conditionIn } from './observations/inputs'
import { misplaced, shape, strings } from './observations/options'
import { aboutRounding, boundary } from './observations/rounding'
import { type Plot, plotOf } from './plot'
import { type Suggestion, suggest } from './suggestion'
import { Numbers } from './view/numbers'
import { flatViewOf } from './view/view'
import { tried, worded } from './words'

const MAX_HINTS = 4
/** A larger difference is not worth a search for the data's peak. */
const MAX_NOISE = 1e-4
const ON_POSITION = ['region', 'drift', 'transient']

function cluesOf(misses: Misses): Placed[] {
  const { comparison, numbers } = misses
  const { failed, missed, kept, largestAbsolute } = comparison.findings
  if (failed > missed) return cluesInLists(comparison)
  // Misses that are all within rounding of the bound need no other cause.
  const onTheBound = boundary(comparison.findings)
  if (onTheBound) return placed('', [onTheBound])
  // A range or an order has no expected numbers that received could be made from.
  if (!kept.every((miss) => miss instanceof Miss && miss.run.kind === 'number')) return aboutRounding(misses) ?? []
  // Noise fits a sign, a factor or a clamp by chance.
  const noise = Number(largestAbsolute?.difference) < MAX_NOISE && misses.areNoise() && aboutRounding(misses)
  if (noise) return noise
  if (!numbers) return aboutRounding(misses) ?? []
  const causes = causesIn(numbers)
  const isSettled = causes?.every(({ leaves }) => !leaves)
  const observations = isSettled ? [] : (aboutRounding(misses) ?? observationsIn(numbers))
  const clues = [...(causes ?? []), ...observations]
  const condition = conditionIn(comparison, numbers)
  return condition ? [...clues.filter(({ kind }) => !ON_POSITION.includes(kind)), condition] : clues
}

/** What holds in several places is said once. */
function merged(clues: readonly Placed[]): Placed[] {
  const byText = new Map<string, Placed>()
  for (const clue of clues) {
    const earlier = byText.get(clue.text)?.paths ?? []
    byText.set(clue.text, { ...clue, paths: [...new Set([...earlier, ...clue.paths])] })
  }
  return [...byText.values()]
}

function cluesFor(misses: Misses, images: readonly Pixels[]): Placed[] {
  const aboutOptions = [misplaced, strings, shape].flatMap((detect) => detect(misses.comparison) ?? [])
  const given = tried(misses, aboutOptions)
  // Where an option that the user means to have would mend it all, no bug is left to name.
  if (given.some(({ offer }) => offer)) return given
  const clues = merged(imageClues(misses.comparison, images) ?? cluesOf(misses))
  return [...tried(misses, clues.slice(0, MAX_HINTS)), ...given]
}

/** For two lists that hold a result for each input of a function. Paths count from one result. */
function cluesForResults(comparison: Comparison): Placed[] {
  const view = comparison.findings.failed === comparison.findings.missed && flatViewOf(comparison)
  if (!view) return []
  const misses = new Misses(comparison, view)
  const [inputs, ...inner] = view.part.axes ?? [{ length: view.size }]
  // An axis with a label is not searched for rows or interleaved channels.
  const numbers = new Numbers(view.part.shaped([{ ...inputs, noun: 'item', label: String }, ...inner]))
  const clues = causesOfValues(numbers) ?? aboutRounding(misses) ?? observationsOfValues(numbers)
  // Options apply to each result alone, where a lone number would pass with either sign and be its own peak,
  // and a period would reach every field.
  const suits = ({ options }: Offer): boolean =>
    !options.relativeTo && !(inner.length > 0 ? options.period : options.upToSign)
  const inResult = ({ offers, paths, ...clue }: Placed): Placed => ({
    ...clue,
    offers: paths[0] === '' ? offers?.filter(suits) : [],
    paths: paths.map((path) => path.replace(/^\.\*/, '')),
  })
  return tried(misses, clues.map(inResult))
}

export interface Diagnosis {
  readonly hints: readonly Hint[]
  /** They name a cause that mends every miss. */
  readonly leads: boolean
  readonly plot?: Plot | undefined
  readonly pixels: PixelCounts
  /** The tightest bounds that pass, unless they would hide a bug. */
  readonly tolerance?: Suggestion | undefined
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

function isLikelyBug(misses: Misses, clues: readonly Clue[]): boolean {
  if (clues.some((clue) => isCause(clue) || clue.kind === 'fill')) return true
  // Real values that have lost digits are a bug too, however small the error.
  return clues.some(({ kind }) => kind === 'near-zero') ? !misses.areNoise() : misses.areGross
}

/** Finding bounds that pass costs further comparisons, so a caller that has them already may give them. */
export function diagnose(comparison: Comparison, suggestion = () => suggestionFor(comparison)): Diagnosis {
  if (comparison.findings.verdict !== 'differ') return { hints: [], leads: false, pixels: pixelCounts([]) }
  const numbers = unlessRefused(() => flatViewOf(comparison))
  const misses = new Misses(comparison, numbers)
  const images = failingImages(comparison.findings, numbers)
  const clues = unlessRefused(() => cluesFor(misses, images)) ?? []
  const bounds = isLikelyBug(misses, clues) ? undefined : suggestion()
  return {
    hints: clues.map(worded),
    leads: clues.some((clue) => isCause(clue) && !clue.leaves),
    plot: numbers && plotOf(images[0]?.asGrid() ?? numbers),
    pixels: pixelCounts(images),
    tolerance: bounds && misses.areSafeUnder({ bounds }) ? bounds : undefined,
  }
}

/** For two lists of a function's results, in which a position means nothing. */
export const valueHints = (comparison: Comparison): Hint[] =>
  unlessRefused(() => cluesForResults(comparison).map(worded)) ?? []

export const suggestionFor = (comparison: Comparison): Suggestion | undefined =>
  comparison.findings.verdict === 'differ' ? unlessRefused(() => suggest(comparison)) : undefined
