// `partly-negated` and `offset-in-part`: some numbers are right, and the others have the wrong sign or an extra term.
import { shortest } from '../digits'
import { explains, FREE } from '../evidence'
import { type Clue, type Detector, firstOf, type Offer, plusOrMinus } from '../hint'
import { type Axis, isUsual, labelOn, MAX_CHANNELS, placesOn, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'

const MAX_POSITIONS = 4096
const MAX_CONSTANTS = 2

/** The positions that are negated throughout, if all others are right. */
function negatedOn(numbers: Numbers, axis: Axis): number[] | undefined {
  const isLongList = axis.length === numbers.size && axis.length > MAX_CHANNELS && !axis.label
  if (axis.length > MAX_POSITIONS || isLongList) return undefined
  const [flipped, kept] = [new Set<number>(), new Set<number>()]
  for (let i = 0; i < numbers.size; i++) {
    const position = positionOn(axis, i)
    if (numbers.isMiss(i)) flipped.add(position)
    else if (!numbers.fits(i, -numbers.received.at(i), numbers.expected.at(i))) kept.add(position)
    if (flipped.has(position) && kept.has(position)) return undefined
  }
  return [...flipped].sort((a, b) => a - b)
}

function offersFor({ part: { axes = [] } }: Numbers, axis: Axis): Offer[] {
  const condition = `If each ${axis.noun} may have either sign`
  if (axis.label || axes.length < 2) return []
  if (axis === axes[0]) return [{ condition, options: { upToSign: true }, below: ['[*]'] }]
  // Many rows of two or three are points or bins, whose signs are no matter of choice.
  const isBasis = axes.length === 2 && axis === axes[1] && !axes[0].label && (axis.length > 3 || axes[0].length <= 4)
  return isBasis ? [{ condition, options: { upToSign: 'columns' } }] : []
}

function clueOn(numbers: Numbers, axis: Axis): Omit<Clue, 'kind'> | undefined {
  const positions = negatedOn(numbers, axis)
  if (!positions) return undefined
  const direction = 'Is the sign of an exponent wrong, or the transform the inverse one?'
  if (positions.length === 1 && /^im(ag)?$/.test(labelOn(axis, positions[0])))
    return { text: 'received is the complex conjugate of expected.', advice: direction }
  const inPairs = axis.length === 2 && !axis.label && numbers.size > 2 && !positions.includes(0)
  const advice = inPairs
    ? 'If the pairs are re and im, that is the conjugate. If they are x and y, the y axis points the other way.'
    : 'Do the two follow different conventions for a sign or an axis?'
  const text = `received is expected with ${placesOn(axis, positions)} negated.`
  return { text, advice, offers: offersFor(numbers, axis) }
}

export const partlyNegated: Detector = (numbers) => {
  const undo = (received: number, expected: number): number => (received < 0 === expected < 0 ? received : -received)
  const lostSigns = numbers.sample.every(({ received }) => !(received < 0)) && numbers.misses.length > 2
  const advice = lostSigns
    ? 'No received number is negative: is there an abs, or a square root of a square?'
    : undefined
  const clue = { kind: 'partly-negated', text: 'every miss has the right magnitude and the wrong sign.', advice }
  if (!explains(numbers, { undo, plainly: 2, jumps: true }, clue)) return undefined
  const closer = firstOf(numbers.possibleAxes.filter(isUsual), (axis) => clueOn(numbers, axis))
  return { ...clue, ...closer, located: closer !== undefined }
}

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
