// `cumulative`: one side is the running sum of the other.
import { explains, type Undo } from '../evidence'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, isUsual, positionOn, readingOf } from '../view/axes'
import type { Numbers } from '../view/numbers'

const WAYS = [
  ['received', 'expected', -1, 'Is an accumulator never reset, or are these totals where steps are expected?'],
  ['expected', 'received', 1, 'Are these steps where totals are expected?'],
] as const

function summedOn(numbers: Numbers, axis: Axis): Clue | undefined {
  const isGiven = (index: number): boolean => positionOn(axis, index) === 0
  const over = axis.noun === 'item' ? '' : `, ${axis.noun} after ${axis.noun}${readingOf(axis)}`
  return firstOf(WAYS, ([sums, terms, sign, advice]) => {
    const undo: Undo = (received, _, i) => (isGiven(i) ? received : received + sign * numbers[sums].at(i - axis.stride))
    const text = `${sums} is the running sum of ${terms}${over}.`
    const clue = { kind: 'cumulative', text, advice, located: true }
    return explains(numbers, { undo, isGiven, costs: [1], plainly: 4 }, clue)
  })
}

export const cumulative: Detector = (numbers) =>
  firstOf(numbers.possibleAxes, (axis) => (isUsual(axis) || axis.noun === 'row') && summedOn(numbers, axis))
