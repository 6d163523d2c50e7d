// The right numbers in the wrong places. Each such fault is a map of indices, and most are an order along one axis.
import { isBorneOut } from '../evidence'
import { type Axis, isUsual, movedTo, positionOn } from '../view/axes'
import type { Numbers } from '../view/numbers'

/** For a place in expected, the place in received that should match it; -1 if that has fallen off an end. */
export type Source = (index: number) => number

/** The map of indices for a map of the positions on an axis. */
export const along =
  (axis: Axis, order: Source): Source =>
  (index) => {
    const position = order(positionOn(axis, index))
    return position >= 0 && position < axis.length ? movedTo(axis, index, position) : -1
  }

/** `cost` is in digits: about the logarithm of how many such moves are tried. A guessed axis is one of many. */
export function isMoved(numbers: Numbers, axis: Axis, order: Source, cost: number, plainly = 4): boolean {
  const { received, expected, size } = numbers
  // What has moved is wrong in two places.
  if (numbers.misses.length < 2) return false
  const [source, costs] = [along(axis, order), [cost, isUsual(axis) ? 0 : 1.5]]
  const undo = (_: number, wanted: number, i: number): number => (source(i) < 0 ? wanted : received.at(source(i)))
  if (!isBorneOut(numbers, { undo, isGiven: (i) => source(i) < 0, costs, plainly, jumps: true })) return false
  for (let i = 0; i < size; i++) {
    const from = source(i)
    if (from >= 0 && received.at(from) !== expected.at(i) && !numbers.fits(i, received.at(from), expected.at(i)))
      return false
  }
  return true
}
