// The one place that calls pngjs.
import type { PNG } from 'pngjs'
import { inert, nodeModule } from '../../../base'
import { Damaged } from '../../faults'
import { checkPng } from './chunks'

/** Four samples for each pixel, of 8 or 16 bits. */
export interface Rgba {
  readonly width: number
  readonly height: number
  readonly data: Uint8ClampedArray | Uint16Array
}

type Decoded = Pick<PNG, 'width' | 'height' | 'data'> & { readonly transColor?: number[] }

/** PNG's "up" filter. Letting pngjs try all five on each row takes several times as long. */
const FILTER = 2

/** Required at first use, so that only a test file with a PNG pays for it. */
function library(): typeof PNG.sync {
  nodeModule('zlib')
  return (require('pngjs') as typeof import('pngjs')).PNG.sync
}

/** pngjs blackens the pixels that have the file's one transparent colour, which is a grey or an RGB. */
function restoreKey(data: Uint8Array, key: readonly number[], depth: number): void {
  const scale = depth < 8 ? 255 / (2 ** depth - 1) : 1
  for (let at = 0; at < data.length; at += 4)
    if (data[at + 3] === 0) for (let c = 0; c < 3; c++) data[at + c] = scale * key[c % key.length]
}

/** Throws Damaged. */
export function decodePng(bytes: Uint8Array): Rgba {
  const { depth, end } = checkPng(bytes)
  const file = nodeModule('buffer').Buffer.from(bytes.buffer, bytes.byteOffset, end)
  const { read } = library()
  try {
    const { width, height, data, transColor }: Decoded = read(file, { skipRescale: depth === 16 })
    if (transColor) restoreKey(data, transColor, depth)
    return { width, height, data: depth === 16 ? new Uint16Array(data) : new Uint8ClampedArray(data) }
  } catch (error) {
    throw new Damaged(`it is no valid PNG: ${inert((error as Error).message)}`)
  }
}

/** `data` must fill its buffer, since pngjs takes 16-bit samples from the buffer's start. */
export function encodePng(image: Rgba): Uint8Array {
  const bitDepth = image.data.BYTES_PER_ELEMENT === 2 ? 16 : 8
  return library().write(image as unknown as PNG, { bitDepth, filterType: FILTER })
}
