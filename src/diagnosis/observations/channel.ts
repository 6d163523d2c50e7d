// `channel` and `fill`, which make one hint: the misses lie in a few columns or fields, and are all NaN or all 0.
import { distinctOn } from '../digits'
import { isUnlikely } from '../evidence'
import type { Clue, Detector } from '../hint'
import { type Axis, isUsual, LONG_ROW, MAX_CHANNELS, placesOn, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'

/** The axes along which each position has a meaning of its own, innermost first: fields, columns and channels. */
export function channelAxes({ axes, possibleAxes }: Numbers): Axis[] {
  const guessed = possibleAxes.filter((axis) => axis.rowLength && isUsual(axis) && axis.length === axis.rowLength)
  return [...axes.filter(({ noun }) => noun !== 'item').reverse(), ...guessed]
}

function isConfined(numbers: Numbers, axis: Axis): boolean {
  const { length, stride, label, rowLength } = axis
  const failing = numbers.failingOn(axis)
  if (failing.length > (label || length <= MAX_CHANNELS ? length - 1 : 1)) return false
  // A few numbers that belong together, as those of a point do, miss together.
  const isItem = stride > 1 && stride < Math.min(length, LONG_ROW)
  const [total, misses] = [numbers.size, numbers.missCount].map((n) => (isItem ? n / stride : n))
  let choices = rowLength ? 2 : 1
  for (let n = 0; n < Math.min(failing.length, length - failing.length); n++) choices *= (length - n) / (n + 1)
  if (!isUnlikely(total, (total * failing.length) / length, misses, choices)) return false
  return numbers.everyMiss((_, __, index) => failing.includes(positionOn(axis, index)))
}

/** The axis on which the misses keep to a few positions. */
export const confinedAxis = (numbers: Numbers): Axis | undefined =>
  channelAxes(numbers).find((axis) => isConfined(numbers, axis))

export const onlyDiffers = (places: string, count = 1, what?: Clue): Clue => ({
  kind: 'channel',
  ...what,
  text: `only ${places} ${count > 1 ? 'differ' : 'differs'}, and ${what?.text ?? 'the rest is right.'}`,
})

/** `what` is all that the misses hold, if they are alike. The two are then one hint. */
export const channelOn = (numbers: Numbers, axis: Axis | undefined, what?: Clue): Clue | undefined =>
  axis ? onlyDiffers(placesOn(axis, numbers.failingOn(axis)), numbers.failingOn(axis).length, what) : what

const clue = (text: string, advice: string): Clue => ({ kind: 'fill', text, advice })

export const fill: Detector = (numbers) => {
  const { misses, size } = numbers
  const [{ received: first }] = misses
  if (numbers.everyMiss((received) => Number.isNaN(received)) && !Number.isNaN(misses[0].expected))
    return clue('every miss is NaN.', 'Look for 0/0, the root of a negative, or a value that was never set.')
  if (numbers.everyMiss((received, expected) => !Number.isFinite(received) && Number.isFinite(expected)))
    return clue('every miss is infinite or NaN.', 'Look for an overflow, or a division by zero.')
  if (numbers.everyMiss((received, expected) => Number.isNaN(expected) && !Number.isNaN(received)))
    return clue('every miss is a number where NaN is expected.', 'Are missing values marked in another way?')
  const different = distinctOn(misses, 'expected').length
  // One wrong 0 in a short list is plain from the table.
  const enough = first === 0 ? misses.length > 1 || size > 8 : different > 4 && Number.isFinite(first)
  if (!enough || !numbers.everyMiss((r, e) => r === first && r !== e)) return undefined
  const advice = first === 0 ? 'Were those numbers never written, or did they underflow?' : 'Is that a default value?'
  return clue(`every miss is ${first}.`, advice)
}
