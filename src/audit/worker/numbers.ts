// The pass over a run's numbers that finds their sizes, and the errors that a suggestion must cover.
import { matches, type Rule } from '../../tolerance'
import { ROOM, type Tally } from '../tally'

// From this relative error on, no valid `rel` leaves room.
const NEAR_ZERO = 0.04

/** The magnitudes of one run's expected numbers. */
export class Sizes {
  zeros = 0
  largest = 0
  smallest = Infinity

  add(size: number): void {
    if (size === 0) this.zeros++
    else if (size < this.smallest) this.smallest = size
    if (size > this.largest && size < Infinity) this.largest = size
  }
}

/** The relative error that the defaults cover with room, whichever of the two numbers is the scale. */
export const coveredBy = (defaultRel: number): number => defaultRel / (ROOM * 1.02)

/** For a difference that the defaults do not cover. */
export function addError(tally: Tally, difference: number, size: number): void {
  if (difference > tally.neededAbs) tally.neededAbs = difference
  if (difference < NEAR_ZERO * size) tally.neededRel = Math.max(tally.neededRel, difference / (size - difference))
  else if (difference > tally.neededAbsBesideRel) tally.neededAbsBesideRel = difference
}

/** Adds the sizes and the errors of a chunk. Returns its smallest magnitude that is not 0. */
export function addChunk(
  tally: Tally,
  sizes: Sizes,
  [received, expected]: readonly Float64Array[],
  count: number,
  defaultRel: number,
): number {
  // Unary plus makes V8 keep these as raw doubles in the loop.
  const covered = +coveredBy(defaultRel)
  let largest = +sizes.largest
  let smallest = Infinity
  let zeros = 0
  for (let i = 0, end = count | 0; i < end; i++) {
    const value = expected[i]
    const size = Math.abs(value)
    const difference = Math.abs(received[i] - value)
    if (size < smallest) {
      if (size === 0) zeros++
      else smallest = size
    }
    if (size > largest && size < Infinity) largest = size
    if (difference > covered * size) addError(tally, difference, size)
  }
  sizes.zeros += zeros
  sizes.largest = largest
  sizes.smallest = Math.min(sizes.smallest, smallest)
  return smallest
}

/** How many expected numbers of a chunk, zeros aside, a received 0 would match. */
export function countUnchecked(expected: Float64Array, count: number, rule: Rule, peak: number): number {
  let unchecked = 0
  // What 0 misses at one size it misses at every larger one.
  let missedFrom = Infinity
  for (let i = 0; i < count; i++) {
    const size = Math.abs(expected[i])
    if (size >= missedFrom || size === 0) continue
    if (matches(0, size, rule, peak)) unchecked++
    else if (size < missedFrom && !Number.isInteger(size)) missedFrom = size
  }
  return unchecked
}
