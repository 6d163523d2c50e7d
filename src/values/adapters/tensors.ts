import { decodeFloat16 } from '../../float'
import { DTYPES, typedArrayName } from '../dtype'
import { denseTensor, gather, sizeOfShape, Tensor } from '../tensor'
import { type Foreign, type LibraryAdapter, unavailable } from './library'

const DISPOSED = 'The tensor is disposed. Compare it before it is disposed.'

/** The dtypes that a tensor's array does not show. */
const DECLARED = new Map([
  ['complex64', DTYPES.complex64],
  ['bool', DTYPES.bool],
])

export const tensorflow: LibraryAdapter = {
  inherits: ['dataSync', 'arraySync'],
  test: (value) => Array.isArray(value.shape) && typeof value.dtype === 'string',
  read(value) {
    if (value.isDisposed) return unavailable(DISPOSED)
    return denseTensor(value.shape, value.dataSync(), DECLARED.get(value.dtype))
  },
}

/** Two to a byte, the low half first. */
function unpackNibbles(bytes: ArrayLike<number>, size: number, signed: boolean): Int8Array {
  return Int8Array.from({ length: size }, (_, i) => {
    const nibble = (bytes[i >> 1] >> (4 * (i & 1))) & 15
    return signed && nibble > 7 ? nibble - 16 : nibble
  })
}

function readOnnx(value: Foreign): unknown {
  const { dims, type, location = 'cpu' } = value
  if (location === 'none') return unavailable(DISPOSED)
  if (!location.startsWith('cpu'))
    return unavailable("The tensor's data is not on the CPU. Fetch it first: await tensor.getData()")
  if (type === 'int4' || type === 'uint4') {
    return denseTensor(dims, unpackNibbles(value.data, sizeOfShape(dims), type === 'int4') as Foreign)
  }
  // Where the engine has no Float16Array, the data is raw bits.
  const raw = type === 'float16' && typedArrayName(value.data) === 'Uint16Array'
  return raw
    ? denseTensor(dims, decodeFloat16(value.data), DTYPES.float16)
    : denseTensor(dims, value.data, DECLARED.get(type))
}

export const onnx: LibraryAdapter = {
  inherits: ['getData'],
  test: (value) => Array.isArray(value.dims) && typeof value.type === 'string' && typeof value.location === 'string',
  read: readOnnx,
}

/** The Tensor of transformers.js: a Proxy that wraps an ONNX tensor or, in version 2, has a copy of its fields. */
export const transformers: LibraryAdapter = {
  test: (value) =>
    'dims' in value &&
    'data' in value &&
    Array.isArray(value.dims) &&
    /^(b?float|u?int)\d+$|^(bool|string)$/.test(String(value.type)),
  read: readOnnx,
  owns: /^(ort_tensor|dims|type|data|size|cpuData|dataLocation|location)$/,
}

function throughGet(array: Foreign, index: number[]): unknown {
  const shape = array.shape.slice(index.length)
  if (index.length > 0 && shape.length === 0) return array.get(...index)
  return new Tensor(shape, DTYPES.any, (i) => (shape.length > 0 ? throughGet(array, [...index, i]) : array.get()))
}

export const ndarray: LibraryAdapter = {
  inherits: ['get', 'pick'],
  test: (value) => Array.isArray(value.shape) && Array.isArray(value.stride) && typeof value.dtype === 'string',
  read(value) {
    // The store of a generic array has `get` in place of indices.
    if (value.dtype === 'generic') return throughGet(value, [])
    return denseTensor(value.shape, gather(value.data, value.shape, value.stride, value.offset))
  },
}

export const stdlibComplex: LibraryAdapter = {
  inherits: ['get', 'BYTES_PER_ELEMENT'],
  test: (value) => /^Complex(64|128)Array$/.test(value.constructor?.name),
  read: ({ buffer, byteOffset, length, BYTES_PER_ELEMENT }) =>
    BYTES_PER_ELEMENT === 16
      ? denseTensor([length], new Float64Array(buffer, byteOffset, 2 * length), DTYPES.complex128)
      : denseTensor([length], new Float32Array(buffer, byteOffset, 2 * length), DTYPES.complex64),
}
