// Runs the loops of `simd.wat` over typed arrays. Each may stop early, and does nothing where WebAssembly is refused:
// the plain loops take over from the index that it returns.
import { FORMATS } from '../float'
import type { Shortcut } from '../tolerance'
import { DTYPES, dtypeOfData, type TypedArray } from '../values'
import { partOf } from './chunks'
import { SIMD_CODE } from './simd-code'

/** In bytes. Expected lies one block after received. */
const BLOCK_BYTES = 32_768
/** The most bytes that a loop takes at once. */
const STRIDE = 32
/** Fewer numbers than this are not worth copying, nor starting WebAssembly for. */
const MIN_LENGTH = 128

interface Loops {
  readonly memory: { readonly buffer: ArrayBuffer }
  skipDoubles(end: number, rel: number, abs: number, differenceCap: number, sizeCap: number): number
  skipSingles(end: number, rel: number, abs: number, differenceCap: number, sizeCap: number): number
  skipBytes(end: number, abs: number): number
  skipRising(end: number, sign: number, level: number): number
  largest(end: number): number
}

/** The memory is filled and read with none of the user's code in between, so all comparisons can share it. */
interface Simd {
  readonly loops: Loops
  readonly doubles: Float64Array
  readonly singles: Float32Array
  readonly bytes: Uint8Array
}

declare const WebAssembly: {
  Module: new (code: Uint8Array) => object
  Instance: new (module: object) => { exports: Loops }
}

let started: Simd | false | undefined

function start(): Simd | false {
  // WebAssembly is little-endian on every machine, and typed arrays are not.
  if (new Uint8Array(Uint16Array.of(1).buffer)[0] !== 1) return false
  const code = Uint8Array.from(SIMD_CODE.join('').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))
  let loops: Loops
  try {
    loops = new WebAssembly.Instance(new WebAssembly.Module(code)).exports
  } catch {
    // `node --jitless`, a content security policy, an engine without SIMD, or too little address space.
    return false
  }
  const { buffer } = loops.memory
  return { loops, doubles: new Float64Array(buffer), singles: new Float32Array(buffer), bytes: new Uint8Array(buffer) }
}

function simdFor(length: number): Simd | false {
  if (length < MIN_LENGTH) return false
  started ??= start()
  return started
}

/** Calls `skip` on blocks of whole strides, until it stops inside one. Returns the index that it reached. */
function overBlocks(from: number, to: number, size: number, skip: (at: number, count: number) => number): number {
  const lanes = STRIDE / size
  let at = from
  while (to - at >= lanes) {
    const count = Math.min(BLOCK_BYTES / size, to - at - ((to - at) % lanes))
    const skipped = skip(at, count) / size
    at += skipped
    if (skipped < count) break
  }
  return at
}

/** A limit for arithmetic in float32: lowered by more than rounding it, and then a difference, can take back. */
function forSingles(limit: number): number {
  return limit < 2 ** -126 ? Math.min(limit, 0) : Math.min(limit * (1 - 2 ** -22), FORMATS.float32.max)
}

/** The narrowest lanes that hold both sides, and the loop for them. */
function lanesFor(
  simd: Simd,
  a: TypedArray,
  b: TypedArray,
  shortcut: Shortcut,
): [Float64Array | Float32Array | Uint8Array, (end: number) => number] {
  const { loops } = simd
  const { rel, abs, differenceCap, sizeCap } = shortcut
  const bothIn = (storage: unknown): boolean => dtypeOfData(a).storage === storage && dtypeOfData(b).storage === storage
  if (bothIn(DTYPES.uint8.storage) && rel === 0 && abs >= 0) {
    return [simd.bytes, (end) => loops.skipBytes(end, Math.min(Math.floor(abs), 255))]
  }
  if (bothIn(DTYPES.float32.storage)) {
    const limits = [forSingles(rel), forSingles(abs), forSingles(differenceCap), forSingles(sizeCap)] as const
    return [simd.singles, (end) => loops.skipSingles(end, ...limits)]
  }
  return [simd.doubles, (end) => loops.skipDoubles(end, rel, abs, differenceCap, sizeCap)]
}

/** An index up to which all pairs from `from` on surely match. */
export function leapMatching(a: TypedArray, b: TypedArray, from: number, to: number, shortcut: Shortcut): number {
  const simd = simdFor(to - from)
  if (!simd) return from
  const [memory, skip] = lanesFor(simd, a, b, shortcut)
  const size = memory.BYTES_PER_ELEMENT
  return overBlocks(from, to, size, (at, count) => {
    memory.set(partOf(a, at, count))
    memory.set(partOf(b, at, count), BLOCK_BYTES / size)
    return skip(count * size)
  })
}

/** The last index of a stretch from `from` on whose values, times `sign`, rise (or stay level, if `level`). */
export function leapRising(values: TypedArray, from: number, sign: number, level: boolean): number {
  const simd = simdFor(values.length - from)
  if (!simd) return from
  return overBlocks(from, values.length - 1, 8, (at, count) => {
    simd.doubles.set(partOf(values, at, count + 1))
    return simd.loops.skipRising(count * 8, sign, level ? -1 : 0)
  })
}

/** The largest finite magnitude before the index `end`. */
export function leapLargest(values: TypedArray): { largest: number; end: number } {
  const simd = simdFor(values.length)
  let largest = 0
  if (!simd) return { largest, end: 0 }
  const end = overBlocks(0, values.length, 8, (at, count) => {
    simd.doubles.set(partOf(values, at, count))
    largest = Math.max(largest, simd.loops.largest(count * 8))
    return count * 8
  })
  return { largest, end }
}
