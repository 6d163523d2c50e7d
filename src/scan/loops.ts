// The plain loops. Each sees one kind of array only: a loop shared by several kinds runs many times slower.
import { type Shortcut, surelyMatches } from '../tolerance'
import { dtypeOfData, type Flat, holdsBigints } from '../values'
import { CHUNK, holdsOnlyNumbers, load, withChunks } from './chunks'
import { leapLargest } from './simd'

/** The first index from `from` on that the shortcut cannot vouch for. Plain arrays may hold anything. */
export function skipNumbers(a: readonly unknown[], b: readonly unknown[], from: number, shortcut: Shortcut): number {
  // Unary plus makes V8 keep these as raw doubles in the loop.
  const limits = {
    rel: +shortcut.rel,
    abs: +shortcut.abs,
    differenceCap: +shortcut.differenceCap,
    sizeCap: +shortcut.sizeCap,
  }
  let i = from | 0
  try {
    for (const end = a.length; i < end; i++) {
      const received = a[i]
      const expected = b[i]
      if (typeof received !== 'number' || typeof expected !== 'number') break
      if (!surelyMatches(received, expected, limits)) break
    }
  } catch {
    // A getter threw. The caller reads that item again, where it can name the path.
  }
  return i
}

/** For short arrays of one length. Apart from `skipNumbers`, which must not meet every kind of array that there is. */
export function allSurelyMatch(a: readonly unknown[], b: readonly unknown[], shortcut: Shortcut): boolean {
  try {
    for (let i = 0; i < b.length; i++) {
      const received = a[i]
      const expected = b[i]
      if (typeof received !== 'number' || typeof expected !== 'number') return false
      if (!surelyMatches(received, expected, shortcut)) return false
    }
    return true
  } catch {
    return false
  }
}

/** How many leading elements are equal, if both sides are arrays of 64-bit integers. */
export function skipEqualBigints(a: Flat, b: unknown): number {
  if (!holdsBigints(dtypeOfData(a)) || !holdsBigints(dtypeOfData(b))) return 0
  let i = 0
  while (i < a.length && a[i] === (b as Flat)[i]) i++
  return i
}

/** The first index from `from` on whose value, times `sign`, is not above the one before (or equal, if `level`). */
export function skipRising(values: Float64Array, from: number, to: number, sign: number, level: boolean): number {
  let i = from
  let last = values[i - 1] * sign
  for (; i < to; i++) {
    const value = values[i] * sign
    if (!(value > last || (level && value === last))) break
    last = value
  }
  return i
}

function largestInChunk(chunk: Float64Array, count: number, width: number, atLeast: number): number {
  let largest = atLeast
  for (let i = 0; i < count; i += width) {
    let size = Math.abs(chunk[i])
    // `hypot` is slow, and a modulus is at most the sum of the parts.
    if (width === 2) size = size + Math.abs(chunk[i + 1]) > largest ? Math.hypot(size, chunk[i + 1]) : 0
    if (size > largest && size < Infinity) largest = size
  }
  return largest
}

/** The largest finite magnitude, or NaN unless all items are numbers. `width` 2 reads pairs as complex numbers. */
export function largestIn(data: Flat, width: number): number {
  let { largest, end } = width === 1 && holdsOnlyNumbers(data) ? leapLargest(data) : { largest: 0, end: 0 }
  return withChunks(([chunk]) => {
    for (; end < data.length; end += CHUNK) {
      const count = Math.min(CHUNK, data.length - end)
      if (load(chunk, data, end, count) < count) return NaN
      largest = largestInChunk(chunk, count, width, largest)
    }
    return largest
  })
}
