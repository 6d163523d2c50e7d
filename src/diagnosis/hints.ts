// Gathers the clues of a failed comparison, and words them as hints.
import type { Comparison } from '../compare'
import { Miss, shortPath } from '../findings'
import { causesIn, causesOfValues, observationsIn, observationsOfValues } from './clues'
import { type Clue, firstOf, type Hint, type Placed } from './hint'
import { imageClues } from './image/clues'
import type { Pixels } from './image/pixels'
import { cluesInLists } from './lists/clues'
import { misplaced, shape, strings } from './observations/options'
import { boundary, floatSpacing, nearZero } from './observations/rounding'
import { confirmedOffer } from './offers'
import { listed } from './view/axes'
import { Numbers } from './view/numbers'
import { wrap } from './wrap'

const MAX_HINTS = 4

const anywhere = (clue: Clue | undefined): Placed[] | undefined => clue && [{ ...clue, paths: [''] }]

function cluesOf(comparison: Comparison, numbers: Numbers | undefined): Placed[] {
  const { failed, missed, kept } = comparison.findings
  if (failed > missed) return cluesInLists(comparison)
  // A range or an order has no expected numbers that received could be made from.
  const pairs = kept.every((miss) => miss instanceof Miss && miss.run.kind === 'number') ? numbers : undefined
  return (
    // Misses that are all within rounding of the bound need no other cause.
    anywhere(boundary(comparison)) ??
    (pairs && causesIn(pairs)) ??
    anywhere(floatSpacing(comparison) ?? nearZero(comparison)) ??
    (pairs ? observationsIn(pairs) : [])
  )
}

/** What holds in several places is said once. */
function merged(clues: readonly Placed[]): Placed[] {
  const byText = new Map<string, Placed>()
  for (const clue of clues)
    byText.set(clue.text, { ...clue, paths: [...(byText.get(clue.text)?.paths ?? []), ...clue.paths] })
  return [...byText.values()]
}

/** A clue with the sentence for the first of its offers that passes. */
type Tried = Placed & { readonly offer: string | undefined }

function tried(comparison: Comparison, clues: readonly Placed[]): Tried[] {
  return clues
    .map((clue) => ({
      ...clue,
      offer: firstOf(clue.offers ?? [], (offer) => confirmedOffer(comparison, offer, clue.paths)),
    }))
    .filter(({ needsOffer, offer }) => offer || !needsOffer)
}

function worded({ kind, text, advice, offer, paths }: Tried): Hint {
  const places = paths.filter(Boolean).map((path) => shortPath(path.replace(/^\./, ''), 40))
  const first = places.length > 0 ? `at ${listed(places)}, ${text}` : text
  return { kind, text: wrap([first, advice, offer].filter((line) => line !== undefined)) }
}

export function hintsFor(comparison: Comparison, numbers: Numbers | undefined, images: readonly Pixels[]): Hint[] {
  const aboutOptions = [misplaced, strings, shape].flatMap((detect) => detect(comparison) ?? [])
  const given = tried(comparison, aboutOptions)
  // Where an option that the user means to have would mend it all, no bug is left to name.
  if (given.some(({ offer }) => offer)) return given.map(worded)
  const clues = merged(imageClues(comparison, images) ?? cluesOf(comparison, numbers)).slice(0, MAX_HINTS)
  return [...tried(comparison, clues), ...given].map(worded)
}

/** For two lists that hold a result for each input of a function. Paths count from one result. */
export function hintsOnResults(comparison: Comparison, { part }: Numbers): Hint[] {
  const [inputs, ...inner] = part.axes ?? [{ length: part.size }]
  // An axis with a label is not searched for rows or interleaved channels.
  const numbers = new Numbers(part.shaped([{ ...inputs, noun: 'item', label: String }, ...inner]))
  const clues =
    causesOfValues(numbers) ??
    anywhere(floatSpacing(comparison) ?? nearZero(comparison)) ??
    observationsOfValues(numbers)
  const inResult = (clue: Placed): Placed =>
    clue.paths[0] === '' ? clue : { ...clue, offers: [], paths: clue.paths.map((path) => path.replace(/^\.\*/, '')) }
  return tried(comparison, clues.map(inResult)).map(worded)
}
