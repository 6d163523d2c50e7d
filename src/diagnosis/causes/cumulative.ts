// `cumulative`: one side is the running sum of the other.
import { explains, type Undo } from '../evidence'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, isUsual, positionOn, readingOf } from '../view/axes'
import type { Numbers } from '../view/numbers'

function along(numbers: Numbers, axis: Axis): Clue | false {
  const isFirst = (index: number): boolean => positionOn(axis, index) === 0
  const holds = (undo: Undo): boolean => explains(numbers, { undo, isGiven: isFirst, costs: [1], plainly: 4 })
  const over = axis.noun === 'item' ? '' : `, ${axis.noun} after ${axis.noun}${readingOf(axis)}`
  if (holds((received, _, i) => (isFirst(i) ? received : received - numbers.received.at(i - axis.stride)))) {
    const advice = 'Is an accumulator never reset, or are these totals where steps are expected?'
    return { kind: 'cumulative', text: `received is the running sum of expected${over}.`, advice }
  }
  return (
    holds((received, _, i) => (isFirst(i) ? received : received + numbers.expected.at(i - axis.stride))) && {
      kind: 'cumulative',
      text: `expected is the running sum of received${over}.`,
      advice: 'Are these steps where totals are expected?',
    }
  )
}

export const cumulative: Detector = (numbers) =>
  firstOf(
    numbers.possibleAxes.filter((axis) => isUsual(axis) || axis.noun === 'row'),
    (axis) => along(numbers, axis),
  )
