// `channel`: the misses lie in one column, channel or field, or in a few.
import { isUnlikely } from '../chance'
import { type Clue, firstOf } from '../hint'
import { type Axis, isUsual, LONG_ROW, MAX_CHANNELS, placesOn, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'

/** The axes along which each position has a meaning of its own, innermost first: fields, columns and channels. */
export function channelAxes({ axes, possibleAxes }: Numbers): Axis[] {
  const guessed = possibleAxes.filter((axis) => axis.rowLength && isUsual(axis) && axis.length === axis.rowLength)
  return [...axes.filter(({ noun }) => noun !== 'item').reverse(), ...guessed]
}

/** `what` is all that the misses hold, if they are alike. The two are then one hint. */
export function onlyDiffers(places: string, count: number, what?: Clue): Clue {
  const only = `only ${places} ${count > 1 ? 'differ' : 'differs'}`
  return what
    ? { ...what, text: `${only}, and ${what.text}` }
    : { kind: 'channel', text: `${only}, and the rest is right.` }
}

function isConfined(numbers: Numbers, axis: Axis): boolean {
  const { length, stride, label, rowLength } = axis
  const failing = numbers.failingOn(axis)
  if (failing.length > (label || length <= MAX_CHANNELS ? length - 1 : 1)) return false
  // A few numbers that belong together, as those of a point do, miss together.
  const isItem = stride > 1 && stride < Math.min(length, LONG_ROW)
  const misses = numbers.missCount / (isItem ? stride : 1)
  const total = numbers.size / (isItem ? stride : 1)
  let choices = rowLength ? 2 : 1
  for (let n = 0; n < Math.min(failing.length, length - failing.length); n++) choices *= (length - n) / (n + 1)
  if (!isUnlikely(total, (total * failing.length) / length, misses, choices)) return false
  return numbers.everyMiss((_, __, index) => failing.includes(positionOn(axis, index)))
}

/** The axis on which the misses keep to a few positions. */
export const confinedAxis = (numbers: Numbers): Axis | undefined =>
  firstOf(channelAxes(numbers), (axis) => isConfined(numbers, axis) && axis)

export function channelOn(numbers: Numbers, axis: Axis | undefined, what?: Clue): Clue | undefined {
  return axis ? onlyDiffers(placesOn(axis, numbers.failingOn(axis)), numbers.failingOn(axis).length, what) : what
}
