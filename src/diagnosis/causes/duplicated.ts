// `duplicated`: where received is wrong, it repeats another of its own rows, components or items.
import { plural } from '../../base'
import { digitsAmong, distinct } from '../digits'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, isUsual, movedTo, placesOn, positionOn, readingOf } from '../view/axes'
import type { Numbers } from '../view/numbers'

const MAX_SEARCHED = 64
/** The digits that the repeated numbers must have between them. */
const NEEDED = 5

function repeats(numbers: Numbers, axis: Axis, source: (position: number) => number): boolean {
  const { received, sample, misses } = numbers
  const isCopy = (value: number, _: number, index: number): boolean => {
    const position = positionOn(axis, index)
    const from = source(position)
    return from >= 0 && from < axis.length && from !== position && value === received.at(movedTo(axis, index, from))
  }
  if (!misses.every(({ received, expected, index }) => isCopy(received, expected, index))) return false
  // A row is copied whole, so its numbers that happen to be right are copies too.
  const failing = new Set(numbers.failingOn(axis))
  if (!sample.every(({ received, index }) => !failing.has(positionOn(axis, index)) || isCopy(received, 0, index)))
    return false
  return digitsAmong(distinct(misses, 'received'), 1) >= NEEDED && numbers.everyMiss(isCopy)
}

function along(numbers: Numbers, axis: Axis): Clue | undefined {
  const failing = numbers.failingOn(axis)
  const [first] = failing
  const near = Array.from({ length: Math.min(axis.length, MAX_SEARCHED) }, (_, position) => position)
  // What is copied is right in its own place.
  const sources = [...new Set([first - 1, ...near, axis.length - 1])].filter((position) => !failing.includes(position))
  const source = sources.find((position) => repeats(numbers, axis, () => position))
  if (source !== undefined) {
    const few = failing.length <= 3 && numbers.everyMiss((_, __, index) => failing.includes(positionOn(axis, index)))
    const copies = few ? placesOn(axis, failing) : `every wrong ${axis.noun}${readingOf(axis)}`
    return {
      kind: 'duplicated',
      text: `in received, ${copies} ${few && failing.length > 1 ? 'repeat' : 'repeats'} ${placesOn({ ...axis, rowLength: undefined }, [source])}.`,
      advice: few
        ? 'Was a line pasted, and an index left unchanged?'
        : 'Is one object shared or reused, or an index stuck?',
      located: few,
    }
  }
  const distance = [...new Set([1, 2, 3, 4, first])].find((back) =>
    repeats(numbers, axis, (position) => position - back),
  )
  if (distance === undefined) return undefined
  const earlier = distance === 1 ? 'the one before it' : `the one ${plural(distance, 'place')} before it`
  return {
    kind: 'duplicated',
    text: `in received, every wrong ${axis.noun}${readingOf(axis)} repeats ${earlier}.`,
    advice: 'Is a stale value kept, or does an index wrap round?',
  }
}

export const duplicated: Detector = (numbers) => {
  // Rows before single items, so that a copied row of a flat matrix is named as one.
  const axes = numbers.possibleAxes.filter(isUsual).sort((a, b) => a.length - b.length)
  return firstOf(axes, (axis) => along(numbers, axis))
}
