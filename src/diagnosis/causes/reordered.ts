// `reordered`: received holds expected's numbers in another order, which is named if it has a name.
import { distinctOn, haveDigits } from '../digits'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, barePlacesOn, isUsual, MAX_CHANNELS, placesOn, positionOn, readingOf, stepOn } from '../view/axes'
import type { Numbers, Point } from '../view/numbers'
import type { Side } from '../view/side'
import { isMoved } from './moves'

const MAX_NAMED = 8
const MAX_ELEMENTS = 128
/** Pairing more items than this, to confirm the offer, would cost far more than the comparison did. */
const MAX_PAIRED = 50_000
/** Sorting takes a copy of each side. */
const MAX_SORTED = 5_000_000

const clue = (text: string, advice?: string): Clue => ({ kind: 'reordered', text, advice })

function adviceOn({ length, noun }: Axis, otherwise: string): string {
  if (noun === 'row' || length > MAX_CHANNELS) return otherwise
  if (length === 2) return 'Is it y, x for x, y, or latitude first for longitude first?'
  return 'Is it another order of components, as BGR for RGB, or wxyz for xyzw?'
}

function reversed(numbers: Numbers, axis: Axis): Clue | false {
  const { noun, length, label } = axis
  const isList = noun === 'item'
  if (label || !isMoved(numbers, axis, (at) => length - 1 - at, 0.5, isList && length > 2 ? 2 : 4)) return false
  // Reversing two or three only exchanges the outer ones, and either word may be the one that the reader knows.
  const outer = length <= 3 ? `: ${noun}s 0 and ${length - 1} are exchanged` : ''
  const what = isList ? 'in reverse order' : `with its ${noun}s${readingOf(axis)} in reverse order`
  const advice = adviceOn(axis, isList ? 'Does a loop or a sort run the other way?' : 'Is an axis flipped?')
  return clue(`received is expected ${what}${outer}.`, advice)
}

/** Finds where the numbers of each failing position went, from the misses of the sample. */
function exchanged(numbers: Numbers, axis: Axis): Clue | false {
  const failing = numbers.failingOn(axis)
  // Components and columns each mean something, so any order of a few is named. Of items, only two are.
  const isFew = axis.length <= (axis.noun === 'item' || axis.noun === 'row' ? MAX_CHANNELS : MAX_NAMED)
  if (failing.length < 2 || (failing.length > 2 && !isFew)) return false
  // For each failing position of expected, the position of received that holds its numbers.
  const places: number[] = []
  for (const position of failing) {
    const misses = numbers.misses.filter(({ index }) => positionOn(axis, index) === position)
    const isAt = (other: number, { index, expected }: Point): boolean =>
      numbers.fits(index, numbers.received.at(index + (other - position) * axis.stride), expected)
    const place = failing.find((other) => !places.includes(other) && misses.every((miss) => isAt(other, miss)))
    if (place === undefined) return false
    places.push(place)
  }
  if (!isMoved(numbers, axis, (at) => places[failing.indexOf(at)] ?? at, 1.5)) return false
  const held = failing.map((position) => failing[places.indexOf(position)])
  const order = failing.length > 2 ? `: they hold expected's ${barePlacesOn(axis, ...held)}` : ''
  const advice = axis.length > 2 && axis.label ? undefined : adviceOn(axis, 'Are two indices or arguments mixed up?')
  return clue(`${placesOn(axis, failing)} are exchanged${order}.`, advice)
}

function reversedButFirst(numbers: Numbers, axis: Axis): Clue | false {
  const holds = !axis.label && axis.length >= 8 && isMoved(numbers, axis, (at) => (axis.length - at) % axis.length, 1)
  const advice = 'Does a ring wind the other way, or a transform run backwards?'
  return holds && clue('received is expected in reverse order, but for the first item.', advice)
}

/** The pixels of a flat image, as an axis: mirroring one reverses them and keeps each pixel's channels in order. */
function pixelAxes({ possibleAxes }: Numbers): Axis[] {
  const rows = possibleAxes.filter(({ noun, rowLength }) => noun === 'column' && rowLength)
  const pixels = rows.flatMap((row) => [3, 4].map((depth) => ({ ...row, length: row.length / depth, stride: depth })))
  return pixels.filter(({ length }) => Number.isInteger(length) && length > 1)
}

/** All the numbers of a matrix as one axis. Those of a small one are named by their paths. */
function elementAxes({ axes, size }: Numbers): Axis[] {
  if (axes.length < 2) return []
  const label = (index: number): string => axes.map((axis) => stepOn(axis, positionOn(axis, index))).join('')
  const whole: Axis = { length: size, stride: 1, noun: 'item' }
  return size <= MAX_ELEMENTS ? [whole, { ...whole, label }] : [whole]
}

export const reordered: Detector = (numbers) => {
  const { possibleAxes } = numbers
  const elements = elementAxes(numbers)
  const mirrored = firstOf([...possibleAxes, ...elements, ...pixelAxes(numbers)], (axis) => reversed(numbers, axis))
  const usual = [...possibleAxes.filter(isUsual), ...elements.reverse()]
  return mirrored ?? firstOf(usual, (axis) => exchanged(numbers, axis) || reversedButFirst(numbers, axis))
}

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
  const values = distinctOn(misses, 'expected')
  if (values.length < 3 || (values.length < 5 && !haveDigits(values, 5)) || size > MAX_SORTED) return undefined
  if (distinctOn(misses, 'received').length < 3 || !keepsSquares(numbers)) return undefined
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
