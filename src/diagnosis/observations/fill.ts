// `fill`: the misses are all NaN, all infinite or all 0.
import type { Clue, Detector } from '../hint'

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
  const different = new Set(misses.map(({ expected }) => expected)).size
  // One wrong 0 in a short list is plain from the table.
  const enough = first === 0 ? misses.length > 1 || size > 8 : different > 4 && Number.isFinite(first)
  if (!enough || !numbers.everyMiss((received, expected) => received === first && received !== expected))
    return undefined
  return first === 0
    ? clue('every miss is 0.', 'Were those numbers never written, or did they underflow?')
    : clue(`every miss is ${first}.`, 'Is that a default that was never overwritten?')
}
