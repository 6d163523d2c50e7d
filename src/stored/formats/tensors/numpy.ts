// Reads NumPy's .npy files, versions 1 to 3, and .npz files, which are zip archives of those.
import { count, MAX_BINARY_BYTES, mention } from '../../../base'
import { DTYPES, type Dtype, type Flat, gather, sizeOfShape, Tensor } from '../../../values'
import { Damaged, Unsupported } from '../../faults'
import { compareWithStored } from '../../life-cycle'
import { latin1 } from '../../syntax/encoding'
import { checkDeclaredSize, dataViewOf, type FileFormat } from '../format'
import { archiveFormat, bytesPerElement, decodeElements, dtypeFor, MAX_AXES, toReferenceTensor } from './members'
import { zipEntries } from './zip'

const MAGIC = '\x93NUMPY'
// NumPy's own reader stops at 10,000 bytes.
const MAX_HEADER = 65_536

interface Header {
  readonly dtype: Dtype
  readonly littleEndian: boolean
  readonly fortran: boolean
  readonly shape: number[]
}

function splitNpy(bytes: Uint8Array): [string, Uint8Array] {
  const start = latin1(bytes.subarray(0, 7))
  if (start.startsWith('PK'))
    throw new Damaged('it is a zip archive, as numpy.savez writes. Name it .npz, or save one array with numpy.save')
  if (!start.startsWith(MAGIC))
    throw new Damaged(bytes.length === 0 ? 'it is empty' : 'it does not start as a .npy file does')
  const cutOff = new Damaged('it is cut off inside its header')
  if (bytes.length < 12) throw cutOff
  const version = bytes[6]
  if (version < 1 || version > 3 || bytes[7] !== 0)
    throw new Damaged(`it has format version ${version}.${bytes[7]}, and only 1.0 to 3.0 are known`)
  const view = dataViewOf(bytes)
  const [from, length] = version === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)]
  if (from + length > bytes.length) throw cutOff
  if (length > MAX_HEADER) throw new Damaged(`its header is past the limit of ${count(MAX_HEADER)} bytes`)
  return [latin1(bytes.subarray(from, from + length)), bytes.subarray(from + length)]
}

function parseHeader(text: string): Header {
  const field = (name: string, value: string): string | undefined =>
    new RegExp(`['"]${name}['"]\\s*:\\s*${value}`).exec(text)?.[1]
  if (field('descr', '(\\[)'))
    throw new Unsupported('it holds a structured array. Save each field as an array of numbers')
  const descr = field('descr', `['"]([^'"]*)['"]`)
  const order = field('fortran_order', '(True|False)')
  const extents = field('shape', '\\(([\\d,L ]*)\\)')
    ?.split(',')
    .map((extent) => extent.trim())
  if (extents?.at(-1) === '') extents.pop()
  // Python 2 wrote `3L`.
  const shape = extents?.map((extent) => (/^\d+L?$/.test(extent) ? parseInt(extent, 10) : NaN))
  if (!descr || !order || !shape?.every(Number.isSafeInteger) || shape.length > MAX_AXES) {
    throw new Damaged(`its header cannot be understood: ${mention(text.trim())}`)
  }
  const code = descr.replace(/^[<>|=]/, '')
  if (code.startsWith('O'))
    throw new Unsupported('it holds Python objects, which are never unpickled. Save an array of numbers')
  const dtype = code === 'b1' ? DTYPES.bool : dtypeFor(code, 8)
  if (!dtype)
    throw new Unsupported(
      `its dtype is ${mention(descr)}. Only float16/32/64, integers, bool and complex64/128 are read`,
    )
  return { dtype, shape, fortran: order === 'True', littleEndian: descr[0] !== '>' }
}

/** Fortran order is a strided view, in which the two parts of a complex number are a last, innermost axis. */
function fromFortran(data: Flat, shape: readonly number[], width: number): Flat {
  const strides = shape.map((_, axis) => sizeOfShape(shape.slice(0, axis)) * width)
  return width === 1 ? gather(data, shape, strides, 0) : gather(data, [...shape, width], [...strides, 1], 0)
}

function decodeNpy(bytes: Uint8Array): Tensor {
  const [header, body] = splitNpy(bytes)
  const { dtype, shape, fortran, littleEndian } = parseHeader(header)
  const claimed = sizeOfShape(shape) * bytesPerElement(dtype)
  checkDeclaredSize(claimed)
  if (claimed !== body.length) {
    const cause = claimed > body.length ? 'It is cut off' : 'It may hold several arrays'
    throw new Damaged(`its header claims ${count(claimed)} bytes of data, but it holds ${count(body.length)}. ${cause}`)
  }
  const data = decodeElements(body, dtype, littleEndian)
  return new Tensor(shape, dtype, fortran ? fromFortran(data, shape, dtype.width) : data)
}

export const NPY: FileFormat = {
  limit: MAX_BINARY_BYTES,
  keepsTypes: true,
  maker: 'numpy.save',
  read: (bytes) => toReferenceTensor(decodeNpy(bytes)),
  compare: (received, bytes, options) => compareWithStored(received, decodeNpy(bytes), options),
}

export const NPZ = archiveFormat('numpy.savez', (bytes) =>
  zipEntries(bytes).map(({ name, extract }) => [
    name.replace(/\.npy$/, ''),
    () => {
      if (!name.endsWith('.npy')) throw new Unsupported('it is not a .npy file')
      return decodeNpy(extract())
    },
  ]),
)
