// What an image is: `ImageData`, a Jimp `bitmap`, what pngjs and jpeg-js give, or any record of that form.
import { isTypedArray, type TypedArray } from './dtype'
import { isObject } from './read'
import { fieldOf } from './reading'

export interface Image {
  readonly width: number
  readonly height: number
  /** Numbers for each pixel, from 1 to 4: grey, grey and alpha, RGB or RGBA. */
  readonly channels: number
  /** Its one number for each pixel is an index into a `palette`, as fast-png leaves it. */
  readonly indexed: boolean
  /** The value's own array, not a copy: rows from the top, with the channel fastest. */
  readonly data: TypedArray | readonly unknown[]
}

const isExtent = (value: unknown): value is number => Number.isInteger(value) && (value as number) > 0

/** The value as an image, if its `data` has one to four numbers for each pixel. The fields may be inherited getters. */
export function imageOf(value: unknown): Image | undefined {
  if (!isObject(value)) return undefined
  const width = fieldOf(value, 'width')
  if (!isExtent(width)) return undefined
  const height = fieldOf(value, 'height')
  const data = fieldOf(value, 'data')
  const holdsNumbers = isTypedArray(data) || (Array.isArray(data) && typeof fieldOf(data, 0) === 'number')
  if (!isExtent(height) || !holdsNumbers) return undefined
  const channels = data.length / (width * height)
  const indexed = channels === 1 && isObject(fieldOf(value, 'palette'))
  return isExtent(channels) && channels <= 4 ? { width, height, channels, indexed, data } : undefined
}
