// Copies numbers of any kind of array into small Float64Arrays. A loop that meets many kinds runs many times slower.
import { Broadcast, dtypeOfData, type Flat, holdsBigints, isTypedArray, type TypedArray } from '../values'

/** Small enough for two chunks to stay in the processor's nearest cache. */
export const CHUNK = 1024

type Chunks = readonly [received: Float64Array, expected: Float64Array]

// Taken out while in use, because a getter may start another comparison.
let spare: Chunks | undefined

export function withChunks<T>(use: (chunks: Chunks) => T): T {
  const chunks = spare ?? [new Float64Array(CHUNK), new Float64Array(CHUNK)]
  spare = undefined
  const result = use(chunks)
  spare = chunks
  return result
}

export function holdsOnlyNumbers(data: unknown): data is TypedArray {
  return isTypedArray(data) && !holdsBigints(dtypeOfData(data))
}

/** Like `subarray`, which would call the constructor of a user's subclass with arguments that it may not expect. */
export function partOf(data: TypedArray, from: number, count: number): Float64Array {
  const { name, storage } = dtypeOfData(data)
  if (name === 'float16') return data.subarray(from, from + count) as Float64Array
  const View = storage as unknown as Float64ArrayConstructor
  return new View(data.buffer as ArrayBuffer, data.byteOffset + from * View.BYTES_PER_ELEMENT, count)
}

/** Copies up to `count` items into a chunk and says how many: it stops at the first that is not a number. */
export function load(chunk: Float64Array, data: Flat, from: number, count: number): number {
  if (!holdsOnlyNumbers(data)) return Array.isArray(data) ? loadNumbers(chunk, data, from, count) : 0
  // A getter on the other side may have shrunk or detached the buffer.
  const left = Math.max(Math.min(count, data.length - from), 0)
  if (left > 0) chunk.set(partOf(data, from, left))
  return left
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

/** Loads both sides, and says how many pairs. For a range, expected is its nearest point; for NaN, its low end. */
export function loadPairs(
  [a, b]: Chunks,
  received: Flat,
  expected: Flat | Broadcast,
  from: number,
  wanted: number,
): number {
  const count = load(a, received, from, wanted)
  if (!(expected instanceof Broadcast)) return load(b, expected, from, count)
  const { value: low, high } = expected
  if (typeof low !== 'number') return 0
  if (high === undefined) b.fill(low, 0, count)
  else if (typeof high !== 'number') return 0
  else for (let i = 0; i < count; i++) b[i] = a[i] > high ? high : a[i] < low || Number.isNaN(a[i]) ? low : a[i]
  return count
}
