import { mention } from '../../base'
import { decodeBfloat16, decodeFloat16 } from '../../float'
import { DTYPES, dtypeNamed, dtypeOfData, typedArrayName } from '../dtype'
import { Known } from '../reading'
import { denseTensor, type Flat, gather, sizeOfShape, Tensor } from '../tensor'
import { type Foreign, type LibraryAdapter, unavailable } from './library'

const DISPOSED = 'The tensor is disposed. Compare it before it is disposed.'

/** A tensor has the dtype that it declares, whatever array holds it: tfjs keeps an Int32Array after a cast to float32. */
function declared(shape: readonly number[], data: Flat, name: string): unknown {
  const dtype = name === 'string' ? DTYPES.any : dtypeNamed(name)
  if (dtype) return denseTensor(shape, data, dtype)
  return unavailable(`Its dtype ${mention(name)} is unknown to expect-approx. Convert it, or give an adapter.`)
}

const tensorflow: LibraryAdapter = {
  inherits: ['dataSync', 'arraySync'],
  test: (value) => Array.isArray(value.shape) && typeof value.dtype === 'string',
  read(value) {
    if (value.isDisposed) return unavailable(DISPOSED)
    return declared(value.shape, value.dataSync(), value.dtype)
  },
}

/** What `tf.buffer` gives. A tolerance meant for its values must not reach their layout. */
const tensorflowBuffer: LibraryAdapter = {
  inherits: ['locToIndex', 'toTensor'],
  read: (value) => new Known({ kind: 'record', value, exactKeys: ['shape', 'size', 'strides'] }),
}

/** Two to a byte, the low half first. */
function unpackNibbles(bytes: ArrayLike<number>, size: number, signed: boolean): Int8Array {
  return Int8Array.from({ length: size }, (_, i) => {
    const nibble = (bytes[i >> 1] >> (4 * (i & 1))) & 15
    return signed && nibble > 7 ? nibble - 16 : nibble
  })
}

const DECODERS = new Map([
  ['float16', decodeFloat16],
  ['bfloat16', decodeBfloat16],
])

function readOnnx(value: Foreign): unknown {
  const { dims, type, location = 'cpu' } = value
  if (location === 'none') return unavailable(DISPOSED)
  if (!location.startsWith('cpu'))
    return unavailable("The tensor's data is not on the CPU. Fetch it first: await tensor.getData()")
  if (type === 'int4' || type === 'uint4') {
    return denseTensor(dims, unpackNibbles(value.data, sizeOfShape(dims), type === 'int4') as Foreign)
  }
  // Where the engine has no Float16Array, the data is raw bits.
  const decode = typedArrayName(value.data) === 'Uint16Array' ? DECODERS.get(type) : undefined
  return declared(dims, decode?.(value.data) ?? value.data, type)
}

const onnx: LibraryAdapter = {
  inherits: ['getData'],
  test: (value) => Array.isArray(value.dims) && typeof value.type === 'string' && typeof value.location === 'string',
  read: readOnnx,
}

/** The Tensor of transformers.js: a Proxy that wraps an ONNX tensor or, in version 2, has a copy of its fields. */
const transformers: LibraryAdapter = {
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

const ndarray: LibraryAdapter = {
  inherits: ['get', 'pick'],
  test: (value) => Array.isArray(value.shape) && Array.isArray(value.stride) && typeof value.dtype === 'string',
  read(value) {
    // The store of a generic array has `get` in place of indices.
    if (value.dtype === 'generic') return throughGet(value, [])
    const { data, shape, stride, offset } = value
    return denseTensor(shape, gather(data, shape, stride, offset), dtypeOfData(data))
  },
}

const stdlibComplex: LibraryAdapter = {
  inherits: ['get', 'BYTES_PER_ELEMENT'],
  test: (value) => /^Complex(64|128)Array$/.test(value.constructor?.name),
  read: ({ buffer, byteOffset, length, BYTES_PER_ELEMENT }) =>
    BYTES_PER_ELEMENT === 16
      ? denseTensor([length], new Float64Array(buffer, byteOffset, 2 * length), DTYPES.complex128)
      : denseTensor([length], new Float32Array(buffer, byteOffset, 2 * length), DTYPES.complex64),
}

export const TENSORS = [tensorflow, tensorflowBuffer, onnx, transformers, ndarray, stdlibComplex]
