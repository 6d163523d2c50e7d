// `reordered`: received is expected in an order that has a name.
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
import { along, isMoved, type Source } from './moves'

const MAX_NAMED = 8
const MAX_ELEMENTS = 128

const isInOrder = (numbers: Numbers, axis: Axis, order: Source, cost: number, plainly?: number): boolean =>
  isMoved(numbers, along(axis, order), cost + (isUsual(axis) ? 0 : 1.5), plainly)

const clue = (text: string, advice?: string): Clue => ({ kind: 'reordered', text, advice })

function reversed(numbers: Numbers, axis: Axis): Clue | false {
  const isList = axis.noun === 'item'
  if (axis.label || !isInOrder(numbers, axis, (at) => axis.length - 1 - at, 0.5, isList && axis.length > 2 ? 2 : 4))
    return false
  // Reversing two or three only exchanges the outer ones, and either word may be the one that the reader knows.
  const outer =
    axis.length <= 3 ? `: ${placesOn({ ...axis, rowLength: undefined }, [0, axis.length - 1])} are exchanged` : ''
  const what = isList ? 'in reverse order' : `with its ${axis.noun}s${readingOf(axis)} in reverse order`
  const advice = adviceOn(axis, isList ? 'Does a loop or a sort run the other way?' : 'Is an axis flipped?')
  return clue(`received is expected ${what}${outer}.`, advice)
}

function adviceOn({ length, noun }: Axis, otherwise: string): string {
  if (length === 2 && noun !== 'row') return 'Is it y, x for x, y, or latitude first for longitude first?'
  return length <= MAX_CHANNELS && noun !== 'row'
    ? 'Is it another order of components, as BGR for RGB, or wxyz for xyzw?'
    : otherwise
}

/** Finds where the numbers of each failing position went, from the misses of the sample. */
function exchanged(numbers: Numbers, axis: Axis): Clue | false {
  const failing = numbers.failingOn(axis)
  // Components and columns each mean something, so any order of a few is named. Of items, only two are.
  const isFew = axis.length <= (axis.noun === 'item' || axis.noun === 'row' ? MAX_CHANNELS : MAX_NAMED)
  if (failing.length < 2 || (failing.length > 2 && !isFew)) return false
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
  const advice = axis.length > 2 && axis.label ? undefined : adviceOn(axis, 'Are two indices or arguments mixed up?')
  return clue(`${placesOn(axis, failing)} are exchanged${order}.`, advice)
}

function reversedButOne(numbers: Numbers, axis: Axis): Clue | false {
  const { length } = axis
  if (axis.label || length < 8) return false
  const text = (end: string): string => `received is expected in reverse order, but for the ${end} item.`
  if (isInOrder(numbers, axis, (at) => (length - at) % length, 1))
    return clue(text('first'), 'Does a ring wind the other way, or a transform run backwards?')
  return isInOrder(numbers, axis, (at) => (at === length - 1 ? at : length - 2 - at), 1) && clue(text('last'))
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
      (axis) => exchanged(numbers, axis) || reversedButOne(numbers, axis),
    )
  )
}
