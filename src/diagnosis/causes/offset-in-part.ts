// `offset-in-part`: some numbers are right, and the others are off by one or two constants.
import { shortest } from '../digits'
import { explains, FREE } from '../evidence'
import { type Detector, plusOrMinus } from '../hint'

const MAX_CONSTANTS = 2

export const offsetInPart: Detector = (numbers) => {
  const constants: number[] = []
  for (const { received, expected, error, leeway } of numbers.misses) {
    const difference = received - expected
    if (constants.some((constant) => Math.abs(difference - constant) <= leeway)) continue
    if (!Number.isFinite(difference) || constants.length === MAX_CONSTANTS) return undefined
    const room = Math.min(leeway, error * 1e-4) / 4
    constants.push(shortest(difference, (short) => Math.abs(short - difference) <= room)[0])
  }
  const nearest = (gap: number): number =>
    constants.reduce((a, b) => (Math.abs(gap - b) < Math.abs(gap - a) ? b : a), 0)
  const undo = (received: number, expected: number): number => received - nearest(received - expected)
  // Among small whole numbers, many differences are alike by chance.
  const costs = [...constants.map(() => FREE), 1 + constants.length]
  const text = `every miss is expected ${constants.map(plusOrMinus).join(', or ')}.`
  const advice = 'Look for a term that only some cases get.'
  return explains(numbers, { undo, costs }, { kind: 'offset-in-part', text, advice })
}
