// `offset-in-part`: some numbers are right, and the others are off by one or two constants.
import { explains, FREE, type Theory } from '../evidence'
import { type Detector, plusOrMinus } from '../hint'
import type { Point } from '../view/numbers'

const MAX_CONSTANTS = 2

/** The shortest decimal that is as good a difference as the computed one. */
function differenceOf({ received, expected, leeway }: Point): number {
  const difference = received - expected
  for (let digits = 1; digits < 17; digits++) {
    const short = Number(difference.toPrecision(digits))
    if (Math.abs(short - difference) <= Math.min(leeway, Math.abs(difference) * 1e-4) / 4) return short
  }
  return difference
}

export const offsetInPart: Detector = (numbers) => {
  const constants: number[] = []
  for (const point of numbers.misses) {
    const { received, expected, leeway } = point
    if (!Number.isFinite(received - expected)) return undefined
    if (constants.some((constant) => Math.abs(received - constant - expected) <= leeway)) continue
    if (constants.push(differenceOf(point)) > MAX_CONSTANTS) return undefined
  }
  const undo: Theory['undo'] = (received, expected) => {
    let nearest = received
    for (const constant of constants)
      if (Math.abs(received - constant - expected) < Math.abs(nearest - expected)) nearest = received - constant
    return nearest
  }
  // Among small whole numbers, many differences are alike by chance.
  const fit = explains(numbers, { undo, costs: [...constants.map(() => FREE), 1 + constants.length] })
  const text = `every miss is expected ${constants.map(plusOrMinus).join(', or ')}.`
  return fit && { ...fit, kind: 'offset-in-part', text, advice: 'Look for a term that only some cases get.' }
}
