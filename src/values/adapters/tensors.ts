import { decodeFloat16 } from '../../float'
import { DTYPES, typedArrayName } from '../dtype'
import { Known, unreadable } from '../reading'
import { denseTensor, gather, sizeOfShape, Tensor } from '../tensor'
import { type Foreign, hasMethods, type LibraryAdapter } from './shape'

const unavailable = (cure: string): Known => new Known(unreadable({ is: 'unavailable', cure }))
const DISPOSED = 'The tensor is disposed. Compare it before it is disposed.'

export const tensorflow: LibraryAdapter = {
  test: (value) =>
    hasMethods(value, 'dataSync', 'arraySync') && Array.isArray(value.shape) && typeof value.dtype === 'string',
  read(value) {
    if (value.isDisposed) return unavailable(DISPOSED)
    return denseTensor(value.shape, value.dataSync(), value.dtype === 'complex64' ? DTYPES.complex64 : undefined)
  },
}

/** Two to a byte, the low half first. */
function unpackNibbles(bytes: ArrayLike<number>, size: number, signed: boolean): Int8Array {
  return Int8Array.from({ length: size }, (_, i) => {
    const nibble = (bytes[i >> 1] >> (4 * (i & 1))) & 15
    return signed && nibble > 7 ? nibble - 16 : nibble
  })
}

export const onnx: LibraryAdapter = {
  test: (value) =>
    hasMethods(value, 'getData') &&
    Array.isArray(value.dims) &&
    typeof value.type === 'string' &&
    typeof value.location === 'string',
  read(value) {
    const { dims, type, location } = value
    if (location === 'none') return unavailable(DISPOSED)
    if (!location.startsWith('cpu'))
      return unavailable("The tensor's data is not on the CPU. Fetch it first: await tensor.getData()")
    if (type === 'int4' || type === 'uint4') {
      return denseTensor(dims, unpackNibbles(value.data, sizeOfShape(dims), type === 'int4') as Foreign)
    }
    // Where the engine has no Float16Array, the data is raw bits.
    const raw = type === 'float16' && typedArrayName(value.data) === 'Uint16Array'
    return raw ? denseTensor(dims, decodeFloat16(value.data), DTYPES.float16) : denseTensor(dims, value.data)
  },
}

function throughGet(array: Foreign, index: number[]): unknown {
  const shape = array.shape.slice(index.length)
  if (index.length > 0 && shape.length === 0) return array.get(...index)
  return new Tensor(shape, DTYPES.any, (i) => (shape.length > 0 ? throughGet(array, [...index, i]) : array.get()))
}

export const ndarray: LibraryAdapter = {
  test: (value) =>
    hasMethods(value, 'get', 'pick') &&
    Array.isArray(value.shape) &&
    Array.isArray(value.stride) &&
    typeof value.dtype === 'string',
  read(value) {
    // The store of a generic array has `get` in place of indices.
    if (value.dtype === 'generic') return throughGet(value, [])
    return denseTensor(value.shape, gather(value.data, value.shape, value.stride, value.offset))
  },
}

export const stdlibComplex: LibraryAdapter = {
  test: (value) =>
    hasMethods(value, 'get') && value.BYTES_PER_ELEMENT === 16 && value.constructor?.name === 'Complex128Array',
  read: ({ buffer, byteOffset, length }) =>
    denseTensor([length], new Float64Array(buffer, byteOffset, 2 * length), DTYPES.complex128),
}
