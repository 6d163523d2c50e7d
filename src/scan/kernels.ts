// The hot loops. Each sees one kind of array only: a loop shared by several kinds runs many times slower.
import { type Shortcut, surelyMatches } from '../tolerance'
import { dtypeOfData, type Flat, holdsBigints, isTypedArray, type TypedArray } from '../values'

/** Small enough for two chunks to stay in the processor's nearest cache. */
export const CHUNK = 1024

/** The first index from `from` on that the shortcut cannot vouch for. */
export function skipDoubles(a: Float64Array, b: Float64Array, from: number, to: number, shortcut: Shortcut): number {
  let i = from
  while (i < to) {
    i = skipFours(a, b, i, to, shortcut)
    // Four that fail together may each pass alone, and then the next ones are likely to be the same.
    const end = Math.min(i + 32, to)
    for (; i < end; i++) if (!surelyMatches(a[i], b[i], shortcut)) return i
  }
  return i
}

/** `surelyMatches` for four at once. A sum is no less than any of its terms, and is NaN if one is. */
function skipFours(a: Float64Array, b: Float64Array, from: number, to: number, shortcut: Shortcut): number {
  // The signs unbox these once, ahead of the loop.
  const rel = +shortcut.rel
  const abs = +shortcut.abs
  const differenceCap = +shortcut.differenceCap
  const sizeCap = +shortcut.sizeCap
  let i = from | 0
  for (const last = (to - 4) | 0; i <= last; i += 4) {
    const e0 = b[i]
    const e1 = b[i + 1]
    const e2 = b[i + 2]
    const e3 = b[i + 3]
    const d0 = Math.abs(a[i] - e0)
    const d1 = Math.abs(a[i + 1] - e1)
    const d2 = Math.abs(a[i + 2] - e2)
    const d3 = Math.abs(a[i + 3] - e3)
    const sum = d0 + d1 + (d2 + d3)
    const s0 = Math.abs(e0)
    const s1 = Math.abs(e1)
    const s2 = Math.abs(e2)
    const s3 = Math.abs(e3)
    if (d0 < rel * s0 && d1 < rel * s1 && d2 < rel * s2 && d3 < rel * s3) {
      if (sum < differenceCap && s0 + s1 + (s2 + s3) < sizeCap) continue
    }
    if (!(sum <= abs)) break
  }
  return i
}

/** As `skipDoubles`, for plain arrays, which may hold anything. */
export function skipNumbers(
  a: readonly unknown[],
  b: readonly unknown[],
  from: number,
  to: number,
  shortcut: Shortcut,
): number {
  let i = from
  for (; i < to; i++) {
    const received = a[i]
    const expected = b[i]
    if (typeof received !== 'number' || typeof expected !== 'number' || !surelyMatches(received, expected, shortcut))
      break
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

/** A Float64Array as this realm's own class, since a subclass or another realm's counts as another kind. */
export function asDoubles(data: Flat): Float64Array | undefined {
  if (dtypeOfData(data).storage !== (Float64Array as unknown)) return undefined
  const { buffer, byteOffset, length } = data as Float64Array
  return new Float64Array(buffer, byteOffset, length)
}

export function holdsOnlyNumbers(data: Flat | undefined): data is TypedArray {
  return isTypedArray(data) && !holdsBigints(dtypeOfData(data))
}

/** Copies up to `count` items into a chunk and says how many: it stops at the first that is not a number. */
export function load(chunk: Float64Array, data: Flat, from: number, count: number): number {
  if (holdsOnlyNumbers(data)) {
    chunk.set(data.subarray(from, from + count) as Float64Array)
    return count
  }
  return Array.isArray(data) ? loadNumbers(chunk, data, from, count) : 0
}

function loadNumbers(chunk: Float64Array, data: readonly unknown[], from: number, count: number): number {
  let i = 0
  try {
    for (; i < count; i++) {
      const value = data[from + i]
      if (typeof value !== 'number') break
      chunk[i] = value
    }
  } catch {
    // A getter threw. The caller reads that item again, where it can name the path.
  }
  return i
}

/** Fills `nearest` with the points of the range that lie nearest to the values; for NaN, its low end. */
export function clampInto(nearest: Float64Array, values: Float64Array, count: number, low: number, high: number): void {
  for (let i = 0; i < count; i++)
    nearest[i] = values[i] > high ? high : values[i] < low || Number.isNaN(values[i]) ? low : values[i]
}

const peakChunk = new Float64Array(CHUNK)

/** The largest finite magnitude, or NaN unless all items are numbers. `width` 2 reads pairs as complex numbers. */
export function largestIn(data: Flat, width: number): number {
  let largest = 0
  for (let from = 0; from < data.length; from += CHUNK) {
    const count = Math.min(CHUNK, data.length - from)
    if (load(peakChunk, data, from, count) < count) return NaN
    for (let i = 0; i < count; i += width) {
      const size = Math.abs(peakChunk[i])
      const couldWin = width === 2 && size + Math.abs(peakChunk[i + 1]) > largest
      const modulus = couldWin ? Math.hypot(size, peakChunk[i + 1]) : width === 1 ? size : 0
      if (modulus > largest && modulus < Infinity) largest = modulus
    }
  }
  return largest
}
