// The pass over a run's numbers that finds their sizes, and the errors that a suggestion must cover.
import { matches, type Rule } from '../../tolerance'

/** A suggestion leaves this many times the largest error. */
export const ROOM = 10
// From this relative error on, no valid `rel` leaves that room.
const NEAR_ZERO = 0.04

export class Numbers {
  outliers = 0
  zeros = 0
  largest = 0
  smallest = Infinity
  pastDefaults = 0
  nearZero = 0
  relative = 0
  /** The relative error that the defaults cover with room, whichever of the two numbers is the scale. */
  readonly covered: number

  constructor(defaultRel: number) {
    this.covered = defaultRel / (ROOM * 1.02)
  }

  addSize(size: number): void {
    if (size === 0) this.zeros++
    else if (size < this.smallest) this.smallest = size
    if (size > this.largest && size < Infinity) this.largest = size
  }

  addError(difference: number, size: number): void {
    if (!(difference > this.covered * size)) return
    if (difference > this.pastDefaults) this.pastDefaults = difference
    if (difference >= NEAR_ZERO * size) {
      if (difference > this.nearZero) this.nearZero = difference
    } else this.relative = Math.max(this.relative, difference / (size - difference))
  }

  /** `addSize` and `addError` for a chunk. Returns its smallest magnitude that is not 0. */
  addChunk(received: Float64Array, expected: Float64Array, count: number): number {
    // Unary plus makes V8 keep these as raw doubles in the loop.
    const covered = +this.covered
    let largest = +this.largest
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
      if (difference > covered * size) this.addError(difference, size)
    }
    this.zeros += zeros
    this.largest = largest
    this.smallest = Math.min(this.smallest, smallest)
    return smallest
  }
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
