// Received as the pixels that a PNG file would hold.
import { mention } from '../../../base'
import { rootContext } from '../../../context'
import type { ParsedOptions } from '../../../options'
import { DTYPES, dtypeOfData, fieldOf, type Image, imageOf, isObject, read } from '../../../values'
import { catching, Damaged } from '../../faults'
import { checkImageSize, pictureKind } from './chunks'
import { decodePng, type Rgba } from './codec'

export const WHAT_PNG_TAKES =
  'A .png file takes the bytes of a PNG, or an image: { width, height, data } with 1 to 4 numbers for each pixel, ' +
  'such as getImageData() gives.'

const isByte = (sample: unknown): boolean => typeof sample === 'number' && sample === (sample & 255)

function withFourChannels({ width, height, channels, data }: Image, bits: number): Rgba {
  const samples = data as ArrayLike<number>
  const rgba = new (bits === 16 ? Uint16Array : Uint8ClampedArray)(4 * width * height)
  if (channels === 4) rgba.set(samples)
  else {
    const [colourStep, opaque] = [channels === 3 ? 1 : 0, 2 ** bits - 1]
    for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
      for (let c = 0; c < 3; c++) rgba[to + c] = samples[from + c * colourStep]
      rgba[to + 3] = channels === 2 ? samples[from + 1] : opaque
    }
  }
  return { width, height, data: rgba }
}

function fromImage(image: Image): Rgba | string {
  checkImageSize(image.width, image.height)
  const { data } = image
  const dtype = dtypeOfData(data)
  if (dtype === DTYPES.uint16) return withFourChannels(image, 16)
  const wrong = Array.isArray(data) ? data.findIndex((sample) => !isByte(sample)) : undefined
  if (dtype === DTYPES.uint8 || wrong === -1) return withFourChannels(image, 8)
  const cause =
    wrong === undefined
      ? `the samples are ${dtype.name}, but a PNG holds unsigned integers of 8 or 16 bits`
      : `data[${wrong}] is ${mention(data[wrong])}, but a plain array must hold whole numbers from 0 to 255`
  return (
    `${cause}. Convert the samples to a Uint8ClampedArray or a Uint16Array, ` +
    'or keep them as they are with toMatchSnapshotApprox.'
  )
}

/** A decoder such as fast-png leaves these for its caller to apply. pngjs keeps the fields, but gives RGBA. */
function leftUndecoded(value: object, channels = 1): string | undefined {
  if (channels === 1 && isObject(fieldOf(value, 'palette'))) return 'holds indices into a `palette`'
  if (channels === 1 && [1, 2, 4].includes(fieldOf(value, 'depth') as number)) return 'has a `depth` below 8'
  const isKeyed = channels % 2 === 1 && isObject(fieldOf(value, 'transparency'))
  return isKeyed ? 'names a `transparency` colour in place of alpha' : undefined
}

/** The bytes of a Buffer, a Uint8Array or an ArrayBuffer. */
export function bytesIn(received: unknown, options: ParsedOptions): Uint8Array | undefined {
  const { kind, value } = read(received, rootContext(options, {}).settings.adapters)
  return kind === 'bytes' || dtypeOfData(value) === DTYPES.uint8 ? (value as Uint8Array) : undefined
}

/** A copy of received's pixels, or why it has none that a PNG could hold. */
export function rgbaOf(received: unknown, options: ParsedOptions): Rgba | string {
  const bytes = bytesIn(received, options)
  if (bytes) {
    const pixels = catching(Damaged, () => decodePng(bytes))
    return pixels instanceof Damaged
      ? `the received bytes cannot be read as a PNG: ${pixels.message}. ${WHAT_PNG_TAKES}`
      : pixels
  }
  const reading = read(received, rootContext(options, {}).settings.adapters)
  // Jimp keeps its image under `bitmap`.
  const image =
    imageOf(reading.value) ?? imageOf(received) ?? imageOf(isObject(received) && fieldOf(received, 'bitmap'))
  const undecoded = reading.kind === 'record' && leftUndecoded(reading.value, image?.channels)
  if (undecoded) return `received ${undecoded}, so its numbers are not yet colours. Pass RGBA, or the bytes of the PNG.`
  if (image) return fromImage(image)
  const data = reading.kind === 'record' && fieldOf(reading.value, 'data')
  const encoded = dtypeOfData(data) === DTYPES.uint8 && pictureKind(data as Uint8Array)
  if (encoded) return `the \`data\` of received is a ${encoded} file, and not pixels. ${WHAT_PNG_TAKES}`
  const isPromise = reading.kind === 'unreadable' && reading.value.is === 'promise'
  return `received is ${isPromise ? 'a Promise. Did you forget to await it?' : `no image. ${WHAT_PNG_TAKES}`}`
}
