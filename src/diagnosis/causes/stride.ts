// `stride`, between lists of one length: one side steps through the other, and has run out early.
import { count } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import { MAX_CHANNELS } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { along, isMoved, type Source } from './moves'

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
  return {
    kind: 'stride',
    text: `${thinned} holds only ${kept} of every ${count(period)} items of ${full}.`,
    advice: 'Is a stride, a count of channels or the size of an element wrong?',
  }
}

const STRIDES: Stride[] = []
for (let period = 2; period <= 2 * MAX_CHANNELS; period++)
  for (const kept of new Set([1, period - 1])) for (const phase of [0, 1]) STRIDES.push({ period, kept, phase })

/** The stride by which expected is a thinned copy of received. */
function thinning(numbers: Numbers): Stride | undefined {
  const axes = numbers.axes.filter(({ label, length }) => !label && length >= 6)
  return firstOf(axes, (axis) => {
    // The first miss is where the first item was dropped.
    const [kept] = numbers.failingOn(axis)
    const rare = kept > 1 && 2 * kept < axis.length ? [{ period: kept + 1, kept, phase: 0 }] : []
    const sourceFor = (candidate: Stride): Source => along(axis, (position) => positionIn(candidate, position))
    return [...STRIDES, ...rare].find((candidate) => isMoved(numbers, sourceFor(candidate), 2.5, Infinity))
  })
}

export const stride: Detector = (numbers) => {
  const ofReceived = thinning(numbers.swapped())
  if (ofReceived) return strideClue(ofReceived, 'received', 'expected')
  const ofExpected = thinning(numbers)
  return ofExpected && strideClue(ofExpected, 'expected', 'received')
}
