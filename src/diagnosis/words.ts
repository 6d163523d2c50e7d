// A clue as the lines of a hint. An option is spelled as it would be pasted, and offered only if the comparison
// passes with it and would still catch a gross error.
import { count, IDENTIFIER, inert, quote, typed } from '../base'
import { shortPath } from '../findings'
import { type ApproxOptions, parseOptions } from '../options'
import type { Misses } from './gross'
import { firstOf, type Hint, type Offer, type Placed } from './hint'
import { listed } from './view/axes'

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

/** Each clue with the sentence for the first of its offers that passes. */
export function tried(misses: Misses, clues: readonly Placed[]): Placed[] {
  return clues
    .map((clue) => ({ ...clue, offer: firstOf(clue.offers ?? [], (offer) => confirmed(misses, offer, clue.paths)) }))
    .filter(({ needsOffer, offer }) => offer || !needsOffer)
}

/** Jest indents a message by four. */
const WIDTH = 76
/** The message puts "Hint: " before the first line. */
const INDENT = '      '

/** A shape or an index in brackets counts as one word. So do options, so that they can be copied from a single line. */
const WORD = /(?<=, use )\{.*|(?:\([\d, ]+\)|\[[^\]]{0,20}\]|\S)+/g

function inLines(sentence: string): string[] {
  const lines: string[] = []
  for (const word of sentence.match(WORD) ?? []) {
    const fits = lines.length > 0 && `${INDENT}${lines.at(-1)} ${word}`.length <= WIDTH
    lines.push(fits ? `${lines.pop()} ${word}` : word)
  }
  return lines
}

export function worded({ kind, text, leaves, advice, offer, paths }: Placed): Hint {
  const places = paths.filter(Boolean).map((path) => shortPath(path.replace(/^\./, ''), 40))
  const first = places.length > 0 ? `at ${listed(places)}, ${text}` : text
  const left = leaves ? `Undoing that leaves ${count(leaves)} ${leaves === 1 ? 'miss' : 'misses'}.` : undefined
  const lines = [first, left, advice, offer].flatMap((sentence) => inLines(sentence ?? ''))
  return { kind, text: lines.join(`\n${INDENT}`) }
}
