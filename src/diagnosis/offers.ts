// Options that a hint offers. Each is spelled as it would be pasted, and shown only if the comparison passes with it
// and would still catch a gross error.
import { inert, quote, typed } from '../base'
import { type ApproxOptions, parseOptions } from '../options'
import { IDENTIFIER } from '../values'
import type { Misses } from './gross'
import { firstOf, type Offer, type Placed } from './hint'

const MAX_OFFER_LENGTH = 300
/** With more numbers outside arrays, comparing them again would cost more than the rest of the message. */
const MAX_SINGLES = 50_000

function spell(value: unknown): string {
  if (typeof value === 'number') return typed(value)
  if (typeof value === 'string')
    return /['\\]/.test(value) || inert(value, Infinity) !== value ? quote(value) : `'${value}'`
  if (typeof value !== 'object' || value === null) return String(value)
  const keyOf = (key: string): string => (IDENTIFIER.test(key) ? key : spell(key))
  const entries = Object.entries(value).map(([key, inner]) => `${keyOf(key)}: ${spell(inner)}`)
  return `{ ${entries.join(', ')} }`
}

/** A pattern cannot name a Map's entry by a key such as a symbol. */
const canBeNamed = (path: string): boolean =>
  path.length < MAX_OFFER_LENGTH && !/\.get\([^")]*\(/.test(path) && !/^\.?__proto__$/.test(path)

/** The sentence that offers the options for these places, if the whole comparison then passes. */
function confirmed(misses: Misses, offer: Offer, places: readonly string[]): string | undefined {
  const paths = places.flatMap((place) => (offer.below ?? ['']).map((pattern) => place + pattern))
  const { again } = misses.comparison
  if (!again || !paths.every(canBeNamed) || (misses.numbers?.part.listing.singles ?? 0) > MAX_SINGLES) return undefined
  const { settings } = parseOptions(offer.options, 'a hint')
  if ((settings.bounds || settings.relativeTo || settings.format) && !misses.areSafeUnder(settings, paths.includes('')))
    return undefined
  const options: ApproxOptions = paths.includes('')
    ? offer.options
    : { paths: Object.fromEntries(paths.map((path) => [path.replace(/^\./, ''), offer.options])) }
  const text = spell(options)
  if (text.length > MAX_OFFER_LENGTH || again({ adding: parseOptions(options, 'a hint') }).failed > 0) return undefined
  return `${offer.condition}, use ${text}.`
}

/** A clue with the sentence for the first of its offers that passes. */
export type Tried = Placed & { readonly offer: string | undefined }

export function tried(misses: Misses, clues: readonly Placed[]): Tried[] {
  return clues
    .map((clue) => ({ ...clue, offer: firstOf(clue.offers ?? [], (offer) => confirmed(misses, offer, clue.paths)) }))
    .filter(({ needsOffer, offer }) => offer || !needsOffer)
}
