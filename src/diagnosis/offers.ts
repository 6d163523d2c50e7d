// Options that a hint offers. Each is spelled as it would be pasted, and shown only if the comparison passes with it.
import { inert, quote, typed } from '../base'
import type { Comparison } from '../compare'
import { type ApproxOptions, parseOptions } from '../options'
import { IDENTIFIER } from '../values'
import type { Offer } from './hint'

const MAX_OFFER_LENGTH = 300

function spell(value: unknown): string {
  if (typeof value === 'number') return typed(value)
  if (typeof value === 'string')
    return /['\\]/.test(value) || inert(value, Infinity) !== value ? quote(value) : `'${value}'`
  if (typeof value !== 'object' || value === null) return String(value)
  const entries = Object.entries(value).map(
    ([key, inner]) => `${IDENTIFIER.test(key) ? key : spell(key)}: ${spell(inner)}`,
  )
  return `{ ${entries.join(', ')} }`
}

/** A pattern cannot name a Map's entry by a key such as a symbol. */
const canBeNamed = (path: string): boolean =>
  path.length < MAX_OFFER_LENGTH && !/\.get\([^")]*\(/.test(path) && !/^\.?__proto__$/.test(path)

/** The sentence that offers the options for these places, if the whole comparison then passes. */
export function confirmedOffer({ again }: Comparison, offer: Offer, places: readonly string[]): string | undefined {
  const paths = places.flatMap((place) => (offer.below ?? ['']).map((pattern) => place + pattern))
  if (!again || !paths.every(canBeNamed)) return undefined
  const options: ApproxOptions = paths.includes('')
    ? offer.options
    : { paths: Object.fromEntries(paths.map((path) => [path.replace(/^\./, ''), offer.options])) }
  const text = spell(options)
  if (text.length > MAX_OFFER_LENGTH || again({ adding: parseOptions(options, 'a hint') }).failed > 0) return undefined
  return `${offer.condition}, use ${text}.`
}
