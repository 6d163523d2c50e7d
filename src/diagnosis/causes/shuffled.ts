// `reordered`: received holds expected's numbers in an order that has no name.
import { distinct, haveDigits } from '../digits'
import type { Clue, Detector } from '../hint'
import type { Numbers } from '../view/numbers'
import type { Side } from '../view/side'

/** Pairing more items than this, to confirm the offer, would cost far more than the comparison did. */
const MAX_PAIRED = 50_000
/** Sorting takes a copy of each side. */
const MAX_SORTED = 5_000_000

export const SHUFFLED: Clue = { kind: 'reordered', text: 'received holds the expected values in another order.' }
export const IN_ANY_ORDER = [{ condition: 'If order does not matter', options: { unordered: true } }]

const squareOf = (x: number): number => (Number.isFinite(x) ? x * x : 0)
const sorted = (side: Side): Float64Array => new Float64Array(side.length).map((_, i) => side.at(i)).sort()

/** A quick way out: a reordering changes single squares by much, and their sum by next to nothing. */
function keepsSquares({ received, expected, size }: Numbers): boolean {
  const [ours, theirs] = [received.window, expected.window]
  let sum = 0
  let spread = 0
  for (let from = 0; from < size; from = received.end) {
    received.cover(from)
    expected.cover(from)
    for (let i = 0, count = received.end - from; i < count; i++) {
      const change = squareOf(ours[i]) - squareOf(theirs[i])
      sum += change
      spread += change * change
    }
  }
  return !(Math.abs(sum) > Math.sqrt(spread) / 20)
}

export const shuffled: Detector = (numbers) => {
  const { size, misses, axes } = numbers
  const values = distinct(misses, 'expected')
  if (values.length < 3 || (values.length < 5 && !haveDigits(values, 5)) || size > MAX_SORTED) return undefined
  if (distinct(misses, 'received').length < 3 || !keepsSquares(numbers)) return undefined
  const [a, b] = [sorted(numbers.received), sorted(numbers.expected)]
  // Two unrelated samples of one distribution, once sorted, differ by about range / √n. A reordering does far better.
  const tight = (Math.max(...values) - Math.min(...values)) / (100 * Math.sqrt(size))
  if (!a.every((x, i) => numbers.fits(i, x, b[i]) && !(Math.abs(x - b[i]) > tight))) return undefined
  if (axes.length === 1 && isSortedAsText(numbers.received, a))
    return { ...SHUFFLED, advice: 'It is sorted as text: does a sort() lack its comparison?' }
  const length = axes[0] && !axes[0].label ? axes[0].length : 0
  return length > 4 && length <= MAX_PAIRED ? { ...SHUFFLED, offers: IN_ANY_ORDER } : SHUFFLED
}

const isSortedAsText = (side: Side, byValue: Float64Array): boolean =>
  byValue.some((x, i) => x !== side.at(i)) && byValue.every((_, i) => i === 0 || `${side.at(i - 1)}` <= `${side.at(i)}`)
