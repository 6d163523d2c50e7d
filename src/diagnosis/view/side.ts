// Reads the numbers of a part by one index, wherever they lie.
import type { Run } from '../../findings'
import { approximate, Complex } from '../../float'
import { CHUNK, largestIn, load } from '../../scan'
import { Broadcast } from '../../values'
import type { ValuePart } from './part'

/** Up to this many numbers are copied whole. More are read through a window, so that memory stays constant. */
const MAX_COPIED = 16_384

export type SideName = 'received' | 'expected'

/** Finds the run that holds a number. Indices count from the part's first number. */
export class RunCursor {
  /** The run that `seek` found last, the indices that lie in it, and what they lack to be its own. */
  run!: Run
  start = 0
  end = 0
  shift = 0
  complex = false
  private piece = -1

  constructor(readonly part: ValuePart) {}

  seek(index: number): Run {
    if (index < this.start || index >= this.end) this.search(index)
    return this.run
  }

  private search(index: number): void {
    const { listing, start: origin } = this.part
    const { runs, starts, offsets } = listing.pieces
    // Most reads are in order, and need no search.
    const isNext = index === this.end && this.piece >= 0
    let high = isNext ? Math.min(this.piece + 1, runs.length - 1) : runs.length - 1
    let low = isNext ? high : 0
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (starts[middle] <= origin + index) low = middle
      else high = middle - 1
    }
    this.piece = high
    this.run = runs[high]
    this.start = starts[high] - origin
    this.end = (high + 1 < runs.length ? starts[high + 1] : listing.size) - origin
    this.shift = offsets[high] - this.start
    this.complex = this.run.isComplex
  }
}

/** Anything that gives numbers by index. */
export interface Series {
  readonly length: number
  at(index: number): number
}

/** The received or the expected numbers, as doubles. */
export class Side implements Series {
  readonly length: number
  /** Holds the numbers from `start` to `end`. Hot loops read it directly, after `cover`. */
  readonly window: Float64Array
  start = 0
  end = 0
  private lastRead = -CHUNK

  constructor(
    private readonly cursor: RunCursor,
    private readonly side: SideName,
  ) {
    this.length = cursor.part.size
    this.window = new Float64Array(this.length <= MAX_COPIED ? this.length : CHUNK)
    this.moveTo(0)
  }

  at(index: number): number {
    return index >= this.start && index < this.end ? this.window[index - this.start] : this.fetch(index)
  }

  cover(index: number): void {
    if (index < this.start || index >= this.end) this.moveTo(index - (index % CHUNK))
  }

  /** The largest finite magnitude. */
  largest(): number {
    let largest = 0
    for (let i = 0; i < this.length; i = this.end) {
      this.cover(i)
      largest = Math.max(largest, largestIn(this.window, 1))
    }
    return largest
  }

  /** Only reading in order moves the window: a single probe is not worth a chunk. */
  private fetch(index: number): number {
    const inOrder = Math.abs(index - this.lastRead) <= 16 && index !== this.lastRead
    this.lastRead = index
    if (!inOrder) return this.read(index)
    this.cover(index)
    return this.window[index - this.start]
  }

  private moveTo(start: number): void {
    const { cursor, window } = this
    this.start = start
    this.end = Math.min(start + window.length, this.length)
    for (let i = start; i < this.end; ) {
      const run = cursor.seek(i)
      const data = run[this.side]
      const count = Math.min(cursor.end, this.end) - i
      const inPlace = count > 8 && !(data instanceof Broadcast) && !run.negated
      const loaded = inPlace ? load(window.subarray(i - start), data as number[], i + cursor.shift, count) : 0
      for (let k = loaded; k < count; k++) window[i - start + k] = this.read(i + k)
      i += count
    }
  }

  private read(index: number): number {
    const { cursor, side } = this
    const run = cursor.seek(index)
    const offset = index + cursor.shift
    const stored = cursor.complex || run.negated ? undefined : (run[side] as ArrayLike<unknown>)[offset]
    if (typeof stored === 'number') return stored
    const value = run.pairAt(cursor.complex ? offset >> 1 : offset)[side === 'received' ? 0 : 1]
    if (cursor.complex && offset % 2 === 1) return value instanceof Complex ? value.im : 0
    return value instanceof Complex ? value.re : approximate(value)
  }
}
