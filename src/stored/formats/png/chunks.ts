// Checks a PNG file before pngjs sees it. That library trusts the size in a header, gives one message for most faults,
// and fills with uninitialised memory what short or corrupt compressed data leaves out.
import { count, MAX_PIXELS, mention, nodeModule, pastLimit } from '../../../base'
import { Damaged } from '../../faults'
import { latin1 } from '../../syntax/encoding'
import { dataViewOf } from '../format'

const SIGNATURE = '\x89PNG\r\n\x1a\n'
/** That of libpng. pngjs keeps an object for each row. */
const MAX_SIDE = 1_000_000
/** By the header's colour type. */
const SAMPLES_PER_PIXEL = [1, 0, 3, 1, 2, 0, 4]

export function checkImageSize(width: number, height: number): void {
  const subject = `an image of ${count(width)} by ${count(height)}`
  if (width * height > MAX_PIXELS) throw pastLimit(subject, MAX_PIXELS, 'pixels')
  if (Math.max(width, height) > MAX_SIDE) throw pastLimit(subject, MAX_SIDE, 'pixels on a side')
}

/** By its first bytes, whatever its name. */
export function pictureKind(bytes: Uint8Array): 'PNG' | 'JPEG' | undefined {
  const start = latin1(bytes.subarray(0, SIGNATURE.length))
  return start === SIGNATURE ? 'PNG' : start.startsWith('\xff\xd8\xff') ? 'JPEG' : undefined
}

function checkSignature(bytes: Uint8Array): void {
  const start = latin1(bytes.subarray(0, SIGNATURE.length))
  if (start === SIGNATURE) return
  if (SIGNATURE.startsWith(start)) throw new Damaged(start === '' ? 'it is empty' : 'it is cut off')
  if (start.includes('PNG')) throw new Damaged('it was changed as if it were text, in its line ends or its encoding')
  throw new Damaged(pictureKind(bytes) ? 'it is a JPEG file' : 'it does not start as a PNG file does')
}

/** The header, the compressed samples, and where the last chunk ends. */
function readChunks(bytes: Uint8Array): { header: Uint8Array; packed: Uint8Array[]; end: number } {
  const { crc32 } = nodeModule('zlib')
  const view = dataViewOf(bytes)
  const packed: Uint8Array[] = []
  for (let at = SIGNATURE.length; at + 12 <= bytes.length; ) {
    const end = at + 12 + view.getUint32(at)
    if (end > bytes.length) break
    const [type, data] = [latin1(bytes.subarray(at + 4, at + 8)), bytes.subarray(at + 8, end - 4)]
    if (crc32(bytes.subarray(at + 4, end - 4)) !== view.getUint32(end - 4))
      throw new Damaged(`the checksum of its chunk ${mention(type)} is wrong`)
    if (at === SIGNATURE.length ? type !== 'IHDR' || data.length !== 13 : type === 'IHDR')
      throw new Damaged('it does not have one header, at its start')
    // pngjs would give the first frame alone.
    if (type === 'acTL') throw new Damaged('it is animated', 'Save each frame as a PNG of its own.')
    // A capital first letter marks a chunk that a reader must understand.
    if (!/^([a-z]|IHDR|PLTE|IDAT|IEND)/.test(type)) throw new Damaged(`its chunk ${mention(type)} is of no known kind`)
    if (type === 'IDAT') packed.push(data)
    if (type === 'IEND') return { header: bytes.subarray(16, 29), packed, end }
    at = end
  }
  throw new Damaged('it is cut off')
}

function unpackedLength(packed: Uint8Array[], maxOutputLength: number): number {
  const { inflateSync } = nodeModule('zlib')
  const joined = nodeModule('buffer').Buffer.concat(packed)
  try {
    return inflateSync(joined, { maxOutputLength, chunkSize: Math.max(maxOutputLength + 1, 64) }).length
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') return Infinity
    throw new Damaged('its compressed data is corrupt')
  }
}

/** Throws Damaged. `end` leaves out what follows the last chunk, which viewers ignore and pngjs refuses. */
export function checkPng(bytes: Uint8Array): { depth: number; end: number } {
  checkSignature(bytes)
  const { header, packed, end } = readChunks(bytes)
  const [width, height] = [0, 4].map((at) => dataViewOf(header).getUint32(at))
  checkImageSize(width, height)
  const [depth, colourType, , , interlaced] = header.subarray(8)
  const bits = width * depth * SAMPLES_PER_PIXEL[colourType]
  if (!(bits * height > 0) || depth > 16) throw new Damaged('its header gives no valid size, depth and colour type')
  const least = height * (1 + Math.ceil(bits / 8))
  // Interlacing about doubles the rows, each with a byte for its filter and up to one of padding. pngjs counts these.
  const most = interlaced ? least + 4 * height + 14 : least
  const length = unpackedLength(packed, most)
  if (length < least || length > most)
    throw new Damaged(`it holds ${length < least ? 'fewer' : 'more'} pixels than its header says`)
  return { depth, end }
}
