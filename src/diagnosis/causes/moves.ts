// What the detectors of the right numbers in the wrong places share.
import { isBorneOut } from '../evidence'
import type { Numbers } from '../view/numbers'

/** For an expected number, the index of the received one that should match it; -1 if that has fallen off an end. */
export type Source = (index: number) => number

/** `cost` is in digits: about the logarithm of how many such moves are tried. */
export function isMoved(numbers: Numbers, source: Source, cost: number, plainly = 4): boolean {
  const undo = (_: number, expected: number, index: number): number => {
    const from = source(index)
    return from < 0 ? expected : numbers.received.at(from)
  }
  const theory = { undo, isGiven: (index: number) => source(index) < 0, costs: [cost], plainly, jumps: true }
  if (!isBorneOut(numbers, theory)) return false
  const { received, expected, size } = numbers
  for (let i = 0; i < size; i++) {
    const from = source(i)
    if (from >= 0 && received.at(from) !== expected.at(i) && !numbers.fits(i, received.at(from), expected.at(i)))
      return false
  }
  return true
}
