// Element types of typed arrays and tensors.
import { FLOAT64, FORMATS, type Format } from '../float'

export type TypedArray = (Float64Array | Float32Array | Int32Array | Uint8Array | BigInt64Array) &
  ArrayLike<number | bigint>

export interface TypedArrayClass {
  new (length: number): TypedArray
  new (buffer: ArrayBufferLike): TypedArray
  readonly BYTES_PER_ELEMENT: number
}

export interface Dtype {
  readonly name: string
  readonly format: Format
  readonly integer: boolean
  /** Numbers per element: 2 where `re` and `im` are interleaved. */
  readonly width: 1 | 2
  /** What we keep such data in. Absent where the elements may be anything. */
  readonly storage?: TypedArrayClass
}

function row(name: string, storage: unknown, format?: Format, width: 1 | 2 = 1): Dtype {
  return { name, storage: storage as TypedArrayClass, format: format ?? FLOAT64, integer: !format, width }
}

export const DTYPES = {
  any: row('any', undefined, FLOAT64),
  float64: row('float64', Float64Array, FLOAT64),
  float32: row('float32', Float32Array, FORMATS.float32),
  float16: row('float16', Float32Array, FORMATS.float16),
  bfloat16: row('bfloat16', Float32Array, FORMATS.bfloat16),
  complex128: row('complex128', Float64Array, FLOAT64, 2),
  complex64: row('complex64', Float32Array, FORMATS.float32, 2),
  // Stored, and named under `strictTypes`, as the bytes that it is.
  bool: row('uint8', Uint8Array),
  int8: row('int8', Int8Array),
  uint8: row('uint8', Uint8Array),
  int16: row('int16', Int16Array),
  uint16: row('uint16', Uint16Array),
  int32: row('int32', Int32Array),
  uint32: row('uint32', Uint32Array),
  int64: row('int64', BigInt64Array),
  uint64: row('uint64', BigUint64Array),
} as const

export const TYPED_ARRAYS: ReadonlyMap<string | undefined, Dtype> = new Map(
  'Float64 Float32 Float16 Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 BigInt64 BigUint64'
    .split(' ')
    .map((kind) => [`${kind}Array`, dtypeNamed(kind.replace(/Big|Clamped/, '').toLowerCase()) as Dtype]),
)

// This getter asks the engine, so it works across realms and subclasses and cannot be fooled.
const tagOf = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)?.get

export function typedArrayName(value: unknown): string | undefined {
  return tagOf?.call(value)
}

export function isTypedArray(value: unknown): value is TypedArray {
  return typedArrayName(value) !== undefined
}

/** Whether this is a typed array whose buffer is gone, or has shrunk past it. It then looks empty. */
export function isDetached(value: unknown): boolean {
  if (!isTypedArray(value) || value.length > 0) return false
  try {
    Uint8Array.prototype.at.call(value, 0)
    return false
  } catch {
    return true
  }
}

export function dtypeOfData(data: unknown): Dtype {
  return TYPED_ARRAYS.get(typedArrayName(data)) ?? DTYPES.any
}

export function dtypeNamed(name: string): Dtype | undefined {
  return Object.hasOwn(DTYPES, name) ? DTYPES[name as keyof typeof DTYPES] : undefined
}

export function holdsBigints(dtype: Dtype | undefined): boolean {
  return dtype === DTYPES.int64 || dtype === DTYPES.uint64
}
