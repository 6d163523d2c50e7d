// What goes wrong with images. Each fault predicts every sample of one side from the other side.
// The detectors for lists want many different numbers as evidence, and a drawing has few colours.
import { plural } from '../../base'
import { channelNames } from '../../findings'
import type { Image } from '../../values'
import { toLinear, toSrgb } from '../causes/curve'
import type { Clue } from '../hint'
import { listed } from '../view/axes'

export type Sampler = (x: number, y: number, channel: number) => number
/** Undefined where the sample would come from beyond an edge. */
type Predict = (from: Sampler, x: number, y: number, channel: number) => number | undefined
/** If `backwards`, it predicts expected from received. */
export type Prediction = { readonly predict: Predict; readonly backwards: boolean }
export type Fault = Clue & Prediction

const faultsOf =
  (kind: string, advice: string) =>
  (text: string, predict: Predict, backwards = false): Fault => ({ kind, text, advice, predict, backwards })

const byShift = faultsOf('shifted', 'Is an origin, a margin or the centre of a kernel off?')
const byOrder = faultsOf('reordered', 'Is it another order of channels, as BGRA or ARGB for RGBA?')
const byFlip = faultsOf('reordered', 'Does an axis point the other way, as y does in WebGL?')
const byLayout = faultsOf('transposed', 'Do the two sides index their data in different ways, as HWC and CHW do?')
const byAlpha = faultsOf('premultiplied', "WebGL and compositors premultiply; ImageData and PNG files don't.")
const byDepth = faultsOf('scaled', 'Bring both to one depth: 255 in 8 bits is 65,535 in 16.')
const byCurve = faultsOf('curve', 'Is a conversion missing, or applied twice?')

export function movedBy({ width, height }: Image, right: number, down: number): Predict {
  return (from, x, y, c) =>
    x >= right && x < width + right && y >= down && y < height + down ? from(x - right, y - down, c) : undefined
}

export function shift(image: Image, right: number, down: number): Fault {
  const way = (by: number, more: string, less: string): string[] =>
    by === 0 ? [] : [`${plural(Math.abs(by), 'pixel')} ${by > 0 ? more : less}`]
  const ways = listed([...way(right, 'right', 'left'), ...way(down, 'down', 'up')])
  return byShift(`received is expected moved ${ways}.`, movedBy(image, right, down))
}

/** For each channel of received, that of expected which it holds: BGR and the other swaps, ARGB both ways, ABGR. */
const ORDERS = ['2103', '1023', '0213', '3012', '1230', '3210']

function reordering(order: readonly number[], names: readonly string[]): Fault {
  const astray = names.filter((_, c) => order[c] !== c)
  const held = `each pixel holds expected's ${listed(order.map((c) => names[c]))}, in that order.`
  const text = astray.length === 2 ? `${listed(astray)} are exchanged.` : held
  return byOrder(text, (from, x, y, c) => from(x, y, order[c]))
}

/** All but the shifts, the likeliest first. `full` is the sample for white, and for opaque. */
export function faultsFor(image: Image, full: number): Fault[] {
  const { width, height, channels } = image
  const [lastX, lastY, area] = [width - 1, height - 1, width * height]
  const alpha = channels % 2 === 0 ? channels - 1 : -1
  const orders = ORDERS.map((digits) => [...digits.slice(0, channels)].map(Number))
  const turned: Predict = (from, x, y, c) => from(lastX - x, lastY - y, c)
  const byColumns: Predict = (from, x, y, c) => from(Math.floor((y * width + x) / height), (y * width + x) % height, c)
  const planar: Predict = (from, x, y, c) => {
    const index = (y * width + x) * channels + c
    return from(index % width, Math.floor((index % area) / width), Math.floor(index / area))
  }
  const premultiplied: Predict = (from, x, y, c) =>
    from(x, y, c) * (c === alpha || alpha < 0 ? 1 : from(x, y, alpha) / full)
  const widened: Predict = (from, x, y, c) => 257 * from(x, y, c)
  const [linear, srgb] = [toLinear, toSrgb].map((curve): Predict => {
    const known = Float64Array.from({ length: full + 1 }, (_, sample) => full * curve(sample / full))
    return (from, x, y, c) => {
      const sample = from(x, y, c)
      return c === alpha ? sample : sample === (sample & full) ? known[sample] : full * curve(sample / full)
    }
  })
  const darker = 'received is expected taken from sRGB to linear light.'
  const lighter = 'received is expected taken from linear light to sRGB.'
  return [
    ...orders.filter((order) => Math.max(...order) < channels).map((order) => reordering(order, channelNames(image))),
    byFlip('received is expected flipped upside down.', (from, x, y, c) => from(x, lastY - y, c)),
    byFlip('received is expected flipped left to right.', (from, x, y, c) => from(lastX - x, y, c)),
    byFlip('received is expected flipped both ways, or turned by 180°.', turned),
    byLayout('received is expected transposed: it holds its pixels column by column.', byColumns),
    byLayout('received holds one whole channel after another, and not pixels.', planar),
    byLayout('expected holds one whole channel after another, and not pixels.', planar, true),
    byAlpha('received is expected with premultiplied alpha.', premultiplied),
    byAlpha('expected is received with premultiplied alpha.', premultiplied, true),
    byDepth(`received is expected in ${full > 255 ? '16 bits, not 8' : '8 bits, not 16'}.`, widened, full <= 255),
    // Rounding to whole numbers cannot be undone, so each conversion is tried from both sides.
    ...[byCurve(darker, linear), byCurve(darker, srgb, true), byCurve(lighter, srgb), byCurve(lighter, linear, true)],
  ]
}
