// `reordered`: received is expected in an order that has a name.
import { count } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import {
  type Axis,
  isUsual,
  labelOn,
  listed,
  MAX_CHANNELS,
  movedTo,
  placesOn,
  positionOn,
  readingOf,
  stepOn,
} from '../view/axes'
import type { Numbers } from '../view/numbers'
import { isMoved } from './moves'

/** For a position in expected, the position in received that holds its numbers. */
type Order = (position: number) => number

const MAX_NAMED = 8
const MAX_ELEMENTS = 128

function isInOrder(numbers: Numbers, axis: Axis, order: Order, cost: number, plainly?: number): boolean {
  const source = (index: number): number => movedTo(axis, index, order(positionOn(axis, index)))
  return isMoved(numbers, source, cost + (isUsual(axis) ? 0 : 1.5), plainly)
}

const clue = (text: string, advice?: string): Clue => ({ kind: 'reordered', text, advice })

function reversed(numbers: Numbers, axis: Axis): Clue | false {
  const isList = axis.noun === 'item'
  if (axis.label || !isInOrder(numbers, axis, (at) => axis.length - 1 - at, 0.5, isList && axis.length > 2 ? 2 : 4))
    return false
  // Reversing two or three only exchanges the outer ones, and either word may be the one that the reader knows.
  const outer = axis.length <= 3 ? `: ${placesOn(axis, [0, axis.length - 1])} are exchanged` : ''
  const what = isList ? 'in reverse order' : `with its ${axis.noun}s${readingOf(axis)} in reverse order`
  return clue(
    `received is expected ${what}${outer}.`,
    adviceOn(axis, isList ? 'Does a loop or a sort run the other way?' : 'Is an axis flipped?'),
  )
}

function adviceOn({ length, noun }: Axis, otherwise: string): string {
  if (length === 2 && noun !== 'row') return 'Is it y, x for x, y, or latitude first for longitude first?'
  return length <= MAX_CHANNELS && noun !== 'row'
    ? 'Is it another order of components, as BGR for RGB, or wxyz for xyzw?'
    : otherwise
}

/** Components and columns each mean something, so any order of a few is named. Of items, only two are. */
function mostNamedOn({ length, noun }: Axis): number {
  return length <= (noun === 'item' || noun === 'row' ? MAX_CHANNELS : MAX_NAMED) ? length : 2
}

/** Finds where the numbers of each failing position went, from the misses of the sample. */
function exchanged(numbers: Numbers, axis: Axis): Clue | false {
  const failing = numbers.failingOn(axis)
  if (failing.length < 2 || failing.length > mostNamedOn(axis)) return false
  const places = new Map<number, number>()
  for (const position of failing) {
    const misses = numbers.misses.filter(({ index }) => positionOn(axis, index) === position)
    const holdsThem = (other: number): boolean =>
      misses.every(({ index, expected }) =>
        numbers.fits(index, numbers.received.at(movedTo(axis, index, other)), expected),
      )
    const place = failing.find((other) => ![...places.values()].includes(other) && holdsThem(other))
    if (place === undefined) return false
    places.set(position, place)
  }
  if (!isInOrder(numbers, axis, (at) => places.get(at) ?? at, 1.5)) return false
  const held = failing.map((position) => failing.find((other) => places.get(other) === position) as number)
  const order = failing.length > 2 ? `: they hold expected's ${listed(held.map((at) => labelOn(axis, at)))}` : ''
  const advice = adviceOn(axis, 'Are two indices or arguments mixed up?')
  return clue(
    `${placesOn(axis, failing)}${readingOf(axis)} are exchanged${order}.`,
    axis.length > 2 && axis.label ? undefined : advice,
  )
}

function otherNamed(numbers: Numbers, axis: Axis): Clue | false {
  const { length } = axis
  if (axis.label || length < 8) return false
  if (isInOrder(numbers, axis, (at) => (length - at) % length, 1))
    return clue(
      'received is expected in reverse order, but for the first item.',
      'Does a ring wind the other way, or a transform run backwards?',
    )
  if (isInOrder(numbers, axis, (at) => (at === length - 1 ? at : length - 2 - at), 1))
    return clue('received is expected in reverse order, but for the last item.')
  const bits = Math.log2(length)
  const bitReversed = (at: number): number => {
    let mirrored = 0
    for (let bit = 0; bit < bits; bit++) mirrored = 2 * mirrored + ((at >> bit) & 1)
    return mirrored
  }
  return (
    Number.isInteger(bits) &&
    isInOrder(numbers, axis, bitReversed, 1) &&
    clue(`the ${count(length)} items are exchanged into bit-reversed order.`, "Is an FFT's last permutation missing?")
  )
}

/** The pixels of a flat image, as an axis: mirroring one reverses them and keeps each pixel's channels in order. */
function pixelAxes({ possibleAxes }: Numbers): Axis[] {
  const rows = possibleAxes.filter(({ noun, rowLength }) => noun === 'column' && rowLength)
  return rows.flatMap((row) =>
    [3, 4]
      .filter((depth) => row.length % depth === 0 && row.length > depth)
      .map((depth) => ({ ...row, length: row.length / depth, stride: depth })),
  )
}

/** All the numbers of a matrix as one axis. Those of a small one are named by their paths. */
function elementAxes({ axes, size }: Numbers): Axis[] {
  const pathOf = (index: number): string => axes.map((axis) => stepOn(axis, positionOn(axis, index))).join('')
  const whole: Axis = { length: size, stride: 1, noun: 'item' }
  if (axes.length < 2) return []
  return size <= MAX_ELEMENTS ? [whole, { ...whole, label: pathOf }] : [whole]
}

export const reordered: Detector = (numbers) => {
  const { possibleAxes } = numbers
  const elements = elementAxes(numbers)
  return (
    firstOf([...possibleAxes, ...elements, ...pixelAxes(numbers)], (axis) => reversed(numbers, axis)) ??
    firstOf(
      [...possibleAxes.filter(isUsual), ...elements.reverse()],
      (axis) => exchanged(numbers, axis) || otherNamed(numbers, axis),
    )
  )
}
