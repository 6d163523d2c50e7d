// `stride`, between lists of one length: one side steps through the other, and has run out early.
import { count } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import type { Numbers } from '../view/numbers'
import { isMoved } from './moves'

/** Of every `period` items, `kept` in a row stay, starting at `phase`. */
export interface Stride {
  readonly period: number
  readonly kept: number
  readonly phase: number
}

/** The position in the full list of an item of the thinned one. */
export const positionIn = ({ period, kept, phase }: Stride, position: number): number =>
  Math.floor(position / kept) * period + (position % kept) + phase

export function strideClue({ period, kept }: Stride, thinned: string, full: string): Clue {
  const text = `${thinned} holds only ${kept} of every ${count(period)} items of ${full}.`
  return { kind: 'stride', text, advice: 'Is a stride, a count of channels or the size of an element wrong?' }
}

/** One item of each period is kept, or one is dropped; or the first half is kept. */
export const stridesOf = (period: number): Stride[] => [
  ...[...new Set([0, 1, 2, period - 1])].map((phase) => ({ period, kept: 1, phase })),
  ...[0, 1].map((phase) => ({ period, kept: period - 1, phase })),
  { period: 2 * period, kept: period, phase: 0 },
]

/** Whether expected is a thinned copy of received. The two are named as the user knows them. */
const thinning = (numbers: Numbers, thinned: string, full: string): Clue | undefined =>
  firstOf(numbers.axes, (axis) => {
    if (axis.label || axis.length < 6) return undefined
    // The first miss is where the first item was dropped.
    const periods = [2, 3, 4, 5, 6, 7, 8, numbers.failingOn(axis)[0] + 1].filter((n) => n > 1 && n <= axis.length / 2)
    const holds = (stride: Stride): boolean => isMoved(numbers, axis, (at) => positionIn(stride, at), 2.5, Infinity)
    const found = periods.flatMap(stridesOf).find(holds)
    return found && strideClue(found, thinned, full)
  })

export const stride: Detector = (numbers) =>
  thinning(numbers.swapped(), 'received', 'expected') ?? thinning(numbers, 'expected', 'received')
