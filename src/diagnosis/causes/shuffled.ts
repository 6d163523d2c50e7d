// `reordered`: received holds expected's numbers in an order that has no name.
import { digitsAmong, distinct } from '../digits'
import type { Clue, Detector } from '../hint'
import type { Numbers } from '../view/numbers'
import type { Side } from '../view/side'

/** Pairing more items than this, to confirm the offer, would cost far more than the comparison did. */
const MAX_PAIRED = 50_000
/** Sorting takes a copy of each side. */
const MAX_SORTED = 5_000_000

export const SHUFFLED: Clue = { kind: 'reordered', text: 'received holds the expected values in another order.' }
export const IN_ANY_ORDER = [{ condition: 'If order does not matter', options: { unordered: true } }]

/** A quick way out: a few expected numbers must be somewhere in received. */
function holdsSome(numbers: Numbers): boolean {
  const { received, size, misses } = numbers
  // A reordering keeps nearly every digit, so the rule is asked only about very near numbers.
  return [misses[0], misses[misses.length >> 1], misses[misses.length - 1]].every(({ index, expected, leeway }) => {
    const next = (from: number): number => received.nextNear(expected, 2 * leeway, from)
    for (let i = next(0); i < size; i = next(i + 1)) if (numbers.fits(index, received.at(i), expected)) return true
    return false
  })
}

const sorted = (side: Side): Float64Array => new Float64Array(side.length).map((_, i) => side.at(i)).sort()

/** No reordering changes the sum of the squares by more than rounding and the tolerance can. */
function sameSquares({ received, expected, size, misses }: Numbers): boolean {
  let [difference, total, sum, moved] = [0, 0, 0, 0]
  for (let i = 0; i < size; i++) {
    const [r, e] = [received.at(i) || 0, expected.at(i) || 0]
    if (r === e) continue
    difference += r * r - e * e
    total += e * e
    moved++
    sum += Math.abs(e)
  }
  const leeway = Math.max(...misses.map((point) => point.leeway))
  return !(Math.abs(difference) > (8 * leeway * sum) / Math.sqrt(moved) + total * 1e-6)
}

export const shuffled: Detector = (numbers) => {
  const { size, misses, axes } = numbers
  const values = distinct(misses, 'expected')
  if (values.length < 3 || (values.length < 5 && digitsAmong(values) < 5) || size > MAX_SORTED) return undefined
  if (distinct(misses, 'received').length < 3) return undefined
  if (!holdsSome(numbers) || !sameSquares(numbers)) return undefined
  const [a, b] = [sorted(numbers.received), sorted(numbers.expected)]
  // Two unrelated samples of one distribution, once sorted, differ by about range / √n. A reordering does far better.
  const tight = (Math.max(...values) - Math.min(...values)) / (100 * Math.sqrt(size))
  if (!a.every((x, i) => numbers.fits(i, x, b[i]) && !(Math.abs(x - b[i]) > tight))) return undefined
  if (axes.length === 1 && size <= MAX_PAIRED && isSortedAsText(numbers.received))
    return { ...SHUFFLED, advice: 'It is sorted as text: does a sort() lack its comparison?' }
  const [items] = axes
  const canPair = items && !items.label && items.length > 4 && items.length <= MAX_PAIRED
  return canPair ? { ...SHUFFLED, offers: IN_ANY_ORDER } : SHUFFLED
}

function isSortedAsText(side: Side): boolean {
  let byValue = true
  for (let i = 1; i < side.length; i++) {
    if (String(side.at(i - 1)) > String(side.at(i))) return false
    byValue &&= side.at(i - 1) <= side.at(i)
  }
  return !byValue
}
