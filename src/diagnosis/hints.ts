// Gathers the clues of a failed comparison, and confirms what they offer.
import { Miss } from '../findings'
import { causesIn, causesOfValues, observationsIn, observationsOfValues } from './clues'
import type { Misses } from './gross'
import type { Clue, Offer, Placed } from './hint'
import { imageClues } from './image/clues'
import type { Pixels } from './image/pixels'
import { cluesInLists } from './lists/clues'
import { conditionIn } from './observations/inputs'
import { misplaced, shape, strings } from './observations/options'
import { boundary, floatSpacing, nearZero } from './observations/rounding'
import { type Tried, tried } from './offers'
import { Numbers } from './view/numbers'

const MAX_HINTS = 4
/** A larger difference is not worth a search for the data's peak. */
const MAX_NOISE = 1e-4
const ON_POSITION = ['region', 'drift', 'transient']

const anywhere = (clue: Clue | undefined): Placed[] | undefined => clue && [{ ...clue, paths: [''] }]
const aboutRounding = ({ comparison, numbers }: Misses): Placed[] | undefined =>
  anywhere(floatSpacing(comparison) ?? nearZero(comparison, numbers))

function cluesOf(misses: Misses): Placed[] {
  const { comparison, numbers } = misses
  const { failed, missed, kept, largestAbsolute } = comparison.findings
  if (failed > missed) return cluesInLists(comparison)
  // Misses that are all within rounding of the bound need no other cause.
  const onTheBound = anywhere(boundary(comparison))
  // A range or an order has no expected numbers that received could be made from.
  if (onTheBound || !kept.every((miss) => miss instanceof Miss && miss.run.kind === 'number'))
    return onTheBound ?? aboutRounding(misses) ?? []
  // Noise fits a sign, a factor or a clamp by chance.
  const noise = Number(largestAbsolute?.difference) < MAX_NOISE && misses.areNoise() && aboutRounding(misses)
  if (noise) return noise
  const causes = numbers && causesIn(numbers)
  const isSettled = causes?.every(({ leaves }) => !leaves)
  const observations = isSettled ? [] : (aboutRounding(misses) ?? (numbers ? observationsIn(numbers) : []))
  const clues = [...(causes ?? []), ...observations]
  const condition = numbers && conditionIn(comparison, numbers)
  return condition ? [...clues.filter(({ kind }) => !ON_POSITION.includes(kind)), condition] : clues
}

/** What holds in several places is said once. */
function merged(clues: readonly Placed[]): Placed[] {
  const byText = new Map<string, Placed>()
  for (const clue of clues)
    byText.set(clue.text, { ...clue, paths: [...new Set([...(byText.get(clue.text)?.paths ?? []), ...clue.paths])] })
  return [...byText.values()]
}

export function cluesFor(misses: Misses, images: readonly Pixels[]): Tried[] {
  const aboutOptions = [misplaced, strings, shape].flatMap((detect) => detect(misses.comparison) ?? [])
  const given = tried(misses, aboutOptions)
  // Where an option that the user means to have would mend it all, no bug is left to name.
  if (given.some(({ offer }) => offer)) return given
  const clues = merged(imageClues(misses.comparison, images) ?? cluesOf(misses))
  return [...tried(misses, clues.slice(0, MAX_HINTS)), ...given]
}

/** For two lists that hold a result for each input of a function. Paths count from one result. */
export function cluesForResults(misses: Misses, { part }: Numbers): Tried[] {
  const [inputs, ...inner] = part.axes ?? [{ length: part.size }]
  // An axis with a label is not searched for rows or interleaved channels.
  const numbers = new Numbers(part.shaped([{ ...inputs, noun: 'item', label: String }, ...inner]))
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
