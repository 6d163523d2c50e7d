// `channel`: the misses lie in one column, channel or field, or in a few.
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, isUsual, placesOn, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'

const MAX_FAILING = 3

/** The axes along which each position has a meaning of its own, innermost first: fields, columns and channels. */
export function channelAxes({ axes, possibleAxes }: Numbers): Axis[] {
  const guessed = possibleAxes.filter((axis) => axis.rowLength && isUsual(axis) && axis.length === axis.rowLength)
  return [...axes.filter(({ noun }) => noun !== 'item').reverse(), ...guessed]
}

export function onlyDiffers(places: string, count: number): Clue {
  return { kind: 'channel', text: `only ${places} ${count > 1 ? 'differ' : 'differs'}, and the rest is right.` }
}

function confinedOn(numbers: Numbers, axis: Axis): Clue | false {
  const failing = numbers.failingOn(axis)
  // Scattered misses keep to a few channels by chance, unless there are many of them.
  const chance = (failing.length / axis.length) ** (numbers.misses.length - failing.length)
  const isFew = failing.length <= (axis.label ? axis.length - 1 : axis.length <= 4 ? MAX_FAILING : 1)
  if (!isFew || chance > (axis.rowLength ? 1 / 12 : 1 / 2)) return false
  if (!numbers.everyMiss((_, __, index) => failing.includes(positionOn(axis, index)))) return false
  return onlyDiffers(placesOn(axis, failing), failing.length)
}

export const channel: Detector = (numbers) => firstOf(channelAxes(numbers), (axis) => confinedOn(numbers, axis))
