// What goes wrong with images. Each fault predicts every sample of one side from the other side.
// The detectors for lists want many different numbers as evidence, and a drawing has few colours.
import { plural } from '../../base'
import { channelNames } from '../../findings'
import type { Image } from '../../values'
import { toLinear, toSrgb } from '../causes/curve'
import type { Clue } from '../hint'
import { listed } from '../view/axes'

export type Sampler = (x: number, y: number, channel: number) => number

export interface Model {
  /** Undefined where the sample would come from beyond an edge. */
  predict(from: Sampler, x: number, y: number, channel: number): number | undefined
  /** It predicts expected from received. */
  readonly backwards?: boolean
}

export type Fault = Model & Clue

const faultsOf =
  (kind: string, advice: string) =>
  (text: string, predict: Model['predict'], backwards = false): Fault => ({ kind, text, advice, predict, backwards })

export function moved({ width, height }: Image, right: number, down: number): Model['predict'] {
  return (from, x, y, c) =>
    x >= right && x < width + right && y >= down && y < height + down ? from(x - right, y - down, c) : undefined
}

export function shift(image: Image, right: number, down: number): Fault {
  const way = (by: number, more: string, less: string): string[] =>
    by === 0 ? [] : [`${plural(Math.abs(by), 'pixel')} ${by > 0 ? more : less}`]
  const text = `received is expected moved ${listed([...way(right, 'right', 'left'), ...way(down, 'down', 'up')])}.`
  return faultsOf('shifted', 'Is an origin, a margin or the centre of a kernel off?')(text, moved(image, right, down))
}

export function layouts({ width, height, channels }: Image): Fault[] {
  const flip = faultsOf('reordered', 'Does an axis point the other way, as y does in WebGL?')
  const layout = faultsOf('transposed', 'Do the two sides index their data in different ways, as HWC and CHW do?')
  const [lastX, lastY, area] = [width - 1, height - 1, width * height]
  const byColumns: Model['predict'] = (from, x, y, c) =>
    from(Math.floor((y * width + x) / height), (y * width + x) % height, c)
  const planar: Model['predict'] = (from, x, y, c) => {
    const index = (y * width + x) * channels + c
    return from(index % width, Math.floor((index % area) / width), Math.floor(index / area))
  }
  return [
    flip('received is expected flipped upside down.', (from, x, y, c) => from(x, lastY - y, c)),
    flip('received is expected flipped left to right.', (from, x, y, c) => from(lastX - x, y, c)),
    flip('received is expected flipped both ways, or turned by 180°.', (from, x, y, c) =>
      from(lastX - x, lastY - y, c),
    ),
    layout('received is expected transposed: it holds its pixels column by column.', byColumns),
    layout('received holds one whole channel after another, and not pixels.', planar),
    layout('expected holds one whole channel after another, and not pixels.', planar, true),
  ]
}

/** For each channel of received, that of expected which it holds: BGR and the other swaps, ARGB both ways, ABGR. */
const ORDERS = ['2103', '1023', '0213', '3012', '1230', '3210']

export function channelOrders(image: Image): Fault[] {
  const { channels } = image
  const names = channelNames(image)
  const reorder = faultsOf('reordered', 'Is it another order of channels, as BGRA or ARGB for RGBA?')
  return ORDERS.flatMap((digits) => {
    const order = [...digits.slice(0, channels)].map(Number)
    if (order.some((c) => c >= channels)) return []
    const astray = names.filter((_, c) => order[c] !== c)
    const held = `each pixel holds expected's ${listed(order.map((c) => names[c]))}, in that order.`
    return reorder(astray.length === 2 ? `${listed(astray)} are exchanged.` : held, (from, x, y, c) =>
      from(x, y, order[c]),
    )
  })
}

/** `full` is the sample for white, and for opaque. */
export function recolourings({ channels }: Image, full: number): Fault[] {
  const alpha = channels % 2 === 0 ? channels - 1 : -1
  const premultiplied: Model['predict'] = (from, x, y, c) =>
    from(x, y, c) * (c === alpha || alpha < 0 ? 1 : from(x, y, alpha) / full)
  const [linear, srgb] = [toLinear, toSrgb].map((curve): Model['predict'] => {
    const ofBytes = Float64Array.from({ length: 256 }, (_, sample) => full * curve(sample / full))
    return (from, x, y, c) => {
      const sample = from(x, y, c)
      return c === alpha ? sample : sample === (sample & 255) ? ofBytes[sample] : full * curve(sample / full)
    }
  })
  const byAlpha = faultsOf('premultiplied', "WebGL and compositors premultiply; ImageData and PNG files don't.")
  const byCurve = faultsOf('curve', 'Is a conversion missing, or applied twice?')
  const byDepth = faultsOf('scaled', 'Bring both to one depth: 255 in 8 bits is 65,535 in 16.')
  const widened: Model['predict'] = (from, x, y, c) => 257 * from(x, y, c)
  const darker = 'received is expected taken from sRGB to linear light.'
  const lighter = 'received is expected taken from linear light to sRGB.'
  return [
    byAlpha('received is expected with premultiplied alpha.', premultiplied),
    byAlpha('expected is received with premultiplied alpha.', premultiplied, true),
    byDepth(`received is expected in ${full > 255 ? '16 bits, not 8' : '8 bits, not 16'}.`, widened, full <= 255),
    // Rounding to whole numbers cannot be undone, so each conversion is tried from both sides.
    ...[byCurve(darker, linear), byCurve(darker, srgb, true), byCurve(lighter, srgb), byCurve(lighter, linear, true)],
  ]
}
