// `duplicated`: where received is wrong, it repeats another of its own rows, components or items.
import { plural } from '../../base'
import { digitCount, distinctOn, haveDigits } from '../digits'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, barePlacesOn, isUsual, placesOn, positionOn, readingOf } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { type IndexMap, mapAlong } from './moves'

const MAX_SEARCHED = 64
/** The digits that the repeated numbers must have between them. */
const NEEDED = 5

function copiedOn(numbers: Numbers, axis: Axis): Clue | undefined {
  const failing = numbers.failingOn(axis)
  const isFailing = (index: number): boolean => failing.includes(positionOn(axis, index))
  // A row is copied whole, so its numbers that happen to be right are copies too.
  const copies = numbers.sample.filter(({ index }) => isFailing(index))
  const repeats = (order: IndexMap): boolean => {
    const source = mapAlong(axis, order)
    const isCopy = (index: number): boolean =>
      source(index) >= 0 && numbers.received.at(source(index)) === numbers.received.at(index)
    return copies.every(({ index }) => isCopy(index)) && numbers.everyMiss((_, __, index) => isCopy(index))
  }
  // What is copied is right in its own place.
  const near = [failing[0] - 1, ...Array(Math.min(axis.length, MAX_SEARCHED)).keys(), axis.length - 1]
  const original = near.find((position) => !failing.includes(position) && repeats(() => position))
  const everyWrong = (copied: string): Clue => ({
    kind: 'duplicated',
    text: `in received, every wrong ${axis.noun}${readingOf(axis)} repeats ${copied}.`,
    advice: 'Is an object or a value reused, or an index stuck?',
  })
  if (original === undefined) {
    const back = [1, 2, 3, 4, failing[0]].find((by) => by > 0 && repeats((at) => at - by))
    return back ? everyWrong(`the one ${plural(back, 'place')} earlier`) : undefined
  }
  const copied = barePlacesOn(axis, original)
  if (failing.length > 3 || !numbers.everyMiss((_, __, index) => isFailing(index))) return everyWrong(copied)
  const text = `in received, ${placesOn(axis, failing)} ${failing.length > 1 ? 'repeat' : 'repeats'} ${copied}.`
  return { kind: 'duplicated', text, advice: 'Was a line pasted, and an index left unchanged?', located: true }
}

export const duplicated: Detector = (numbers) => {
  if (!haveDigits(distinctOn(numbers.misses, 'received'), NEEDED, (x) => digitCount(x) - 1)) return undefined
  // Rows before single items, so that a copied row of a flat matrix is named as one.
  const axes = numbers.possibleAxes.filter(isUsual).sort((a, b) => a.length - b.length)
  return firstOf(axes, (axis) => copiedOn(numbers, axis))
}
