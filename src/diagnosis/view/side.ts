// Reads the numbers of many runs by one index, where they lie.
import type { Run } from '../../findings'
import { approximate, Complex } from '../../float'
import { CHUNK, load } from '../../scan'
import { Broadcast } from '../../values'

/** Up to this many numbers are copied whole. More are read through a window, so that memory stays constant. */
const MAX_COPIED = 16_384

export function isComplex(run: Run): boolean {
  const isPair = (side: Run['expected']): boolean =>
    (side instanceof Broadcast ? side.value : side[0]) instanceof Complex
  return run.width === 2 || isPair(run.received) || isPair(run.expected)
}

/** A complex number counts as two: `re`, then `im`. */
export const sizeOfRun = (run: Run): number => (run.width === 1 && isComplex(run) ? 2 * run.length : run.length)

/** Runs laid end to end. */
export class RunList {
  readonly size: number
  /** The run that `seek` found last, and the indices that it covers. */
  run: Run
  start = 0
  end = 0
  complex = false
  private readonly starts = [0]

  constructor(readonly runs: readonly Run[]) {
    for (const [n, run] of runs.entries()) this.starts.push(this.starts[n] + sizeOfRun(run))
    this.size = this.starts[runs.length]
    this.run = runs[0]
  }

  seek(index: number): Run {
    if (index < this.start || index >= this.end) this.search(index)
    return this.run
  }

  private search(index: number): void {
    let [low, high] = [0, this.runs.length - 1]
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.starts[middle] <= index) low = middle
      else high = middle - 1
    }
    this.run = this.runs[low]
    this.start = this.starts[low]
    this.end = this.starts[low + 1]
    this.complex = isComplex(this.run)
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
    private readonly list: RunList,
    private readonly side: 'received' | 'expected',
  ) {
    this.length = list.size
    // Records have a run for each number, which already takes far more memory than a copy.
    const copied = list.size <= Math.max(MAX_COPIED, 64 * list.runs.length)
    this.window = new Float64Array(copied ? list.size : CHUNK)
    if (copied) this.moveTo(0)
  }

  at(index: number): number {
    return index >= this.start && index < this.end ? this.window[index - this.start] : this.fetch(index)
  }

  cover(index: number): void {
    if (index < this.start || index >= this.end) this.moveTo(index - (index % CHUNK))
  }

  /** The first index from `from` on whose number is not further than `reach` from `x`; or the length. */
  nextNear(x: number, reach: number, from: number): number {
    for (let i = from; i < this.length; i = this.end) {
      this.cover(i)
      const { window, start, end } = this
      for (let k = i - start; k < end - start; k++) if (!(Math.abs(window[k] - x) > reach)) return start + k
    }
    return this.length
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
    const { list, window } = this
    this.start = start
    this.end = Math.min(start + window.length, list.size)
    for (let i = start; i < this.end; ) {
      const run = list.seek(i)
      const data = run[this.side]
      const count = Math.min(list.end, this.end) - i
      const inPlace = count > 2 && !(data instanceof Broadcast) && !run.negated
      const loaded = inPlace ? load(window.subarray(i - start), data as number[], i - list.start, count) : 0
      for (let k = loaded; k < count; k++) window[i - start + k] = this.read(i + k)
      i += count
    }
  }

  private read(index: number): number {
    const { list } = this
    const run = list.seek(index)
    const offset = index - list.start
    const value = run.pairAt(list.complex ? offset >> 1 : offset)[this.side === 'received' ? 0 : 1]
    if (list.complex && offset % 2 === 1) return value instanceof Complex ? value.im : 0
    return value instanceof Complex ? value.re : approximate(value)
  }
}
