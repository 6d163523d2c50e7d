// Images for the tests: a real drawing, and the means to spoil it.
import { createCanvas } from '@napi-rs/canvas'

/** Flat colours with anti-aliased edges. A `background` of null leaves it transparent. */
export function canvasOf({
  right = 0,
  down = 0,
  flipped = false,
  background = '#fff',
  disc = '#d33',
  width = 64,
  height = 48,
} = {}) {
  const canvas = createCanvas(width, height)
  const context = canvas.getContext('2d')
  context.fillStyle = background ?? 'transparent'
  context.fillRect(0, 0, width, height)
  context.translate(right, down)
  if (flipped) context.transform(1, 0, 0, -1, 0, height)
  context.fillStyle = disc
  context.arc(22, 18, 10, 0, 2 * Math.PI)
  context.fill()
  context.fillStyle = 'rgba(30, 90, 200, 0.6)'
  context.fillRect(26, 20, 24, 15)
  return canvas
}

export function drawing(options) {
  const canvas = canvasOf(options)
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
}

/** `at(x, y)` gives the channels of a pixel. */
export function image(width, height, at, Type = Uint8ClampedArray) {
  const pixels = Array.from({ length: width * height }, (_, i) => at(i % width, Math.floor(i / width)))
  return { width, height, data: Type.from(pixels.flat()) }
}

export function pixelOf({ width, height, data }, x, y) {
  const channels = data.length / (width * height)
  return [...data.slice((y * width + x) * channels, (y * width + x + 1) * channels)]
}

/** `change(pixel, x, y)` gives the new channels. */
export const mapped = (source, change, Type) =>
  image(source.width, source.height, (x, y) => change(pixelOf(source, x, y), x, y), Type)

export const withPixel = (source, atX, atY, colour) =>
  mapped(source, (pixel, x, y) => (x === atX && y === atY ? colour : pixel))
