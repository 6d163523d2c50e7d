// `partly-negated`: the magnitudes agree, and some columns, rows or bins have the other sign.
import { explains } from '../evidence'
import { type Clue, type Detector, firstOf, type Offer } from '../hint'
import { type Axis, isUsual, labelOn, MAX_CHANNELS, placesOn, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'

const MAX_POSITIONS = 4096

/** The positions that are negated throughout, if all others are right. */
function negatedOn(numbers: Numbers, axis: Axis): number[] | undefined {
  const isLongList = axis.length === numbers.size && axis.length > MAX_CHANNELS && !axis.label
  if (axis.length > MAX_POSITIONS || isLongList) return undefined
  const flipped = new Set<number>()
  const kept = new Set<number>()
  for (let i = 0; i < numbers.size; i++) {
    const position = positionOn(axis, i)
    if (numbers.isMiss(i)) flipped.add(position)
    else if (!numbers.fits(i, -numbers.received.at(i), numbers.expected.at(i))) kept.add(position)
    if (flipped.has(position) && kept.has(position)) return undefined
  }
  return [...flipped].sort((a, b) => a - b)
}

function offersFor(numbers: Numbers, axis: Axis): Offer[] {
  const axes = numbers.part.axes ?? []
  const condition = `If each ${axis.noun} may have either sign`
  const isMatrix = axes.length === 2 && axes.every(({ label }) => !label)
  // Many rows of two or three are points or bins, whose signs are no matter of choice.
  if (isMatrix && axis === axes[1] && (axis.length > 3 || axes[0].length <= 4))
    return [{ condition, options: { upToSign: 'columns' } }]
  return axis === axes[0] && axes.length > 1 && !axis.label
    ? [{ condition, options: { upToSign: true }, below: ['[*]'] }]
    : []
}

function along(numbers: Numbers, axis: Axis): Clue | undefined {
  const positions = negatedOn(numbers, axis)
  if (!positions) return undefined
  const kind = 'partly-negated'
  const second = positions.length === 1 && positions[0] === 1 && axis.length === 2 && numbers.size > 2

  const direction = 'Is the sign of an exponent wrong, or the transform the inverse one?'
  if (positions.length === 1 && /^im(ag)?$/.test(labelOn(axis, positions[0])))
    return { kind, text: 'received is the complex conjugate of expected.', advice: direction, located: true }
  return {
    kind,
    text: `received is expected with ${placesOn(axis, positions)} negated.`,
    advice:
      second && !axis.label
        ? 'If the pairs are re and im, that is the conjugate. If they are x and y, the y axis points the other way.'
        : 'Do the two follow different conventions for a sign or an axis?',
    offers: offersFor(numbers, axis),
    located: true,
  }
}

export const partlyNegated: Detector = (numbers) => {
  const undo = (received: number, expected: number): number => (received < 0 === expected < 0 ? received : -received)
  if (!explains(numbers, { undo, plainly: 2, jumps: true })) return undefined
  const lostSigns = numbers.sample.every(({ received }) => !(received < 0)) && numbers.misses.length > 2
  return (
    firstOf(numbers.possibleAxes.filter(isUsual), (axis) => along(numbers, axis)) ?? {
      kind: 'partly-negated',
      text: 'every miss has the right magnitude and the wrong sign.',
      advice: lostSigns ? 'No received number is negative: is there an abs, or a square root of a square?' : undefined,
    }
  )
}
