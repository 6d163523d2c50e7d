// Finds the fault that turns expected into received.
import { imagesAt } from '../../findings'
import { DTYPES, dtypeOfData, type Image } from '../../values'
import { type Clue, firstOf } from '../hint'
import type { Numbers } from '../view/numbers'
import { channelOrders, type Fault, layouts, type Model, moved, recolourings, type Sampler, shift } from './faults'
import type { Pixels } from './pixels'

const PROBES = 48
const GOLDEN_RATIO = 0.618034
/** In pixels, along each axis. */
const MAX_SHIFT = 64
/**
 * The share of the error that a fault may leave. Some is left where a shape was drawn anew, since its edges are then
 * anti-aliased anew. Not much may be left, since under a loose bound a smooth image fits any small shift of itself.
 */
const LEFT = { atProbes: 1 / 2, inAll: 1 / 5 }

/** A few pixels that miss, from all over. On a flat background they lie on the edges of shapes. */
function probesOf({ missed, image: { width } }: Pixels): (readonly [x: number, y: number])[] {
  const [first, last] = [missed.indexOf(1), missed.lastIndexOf(1)]
  const nth = (_: unknown, n: number): number =>
    missed.indexOf(1, first + ((n * GOLDEN_RATIO) % 1) * (last + 1 - first))
  return [...new Set([last, ...Array.from({ length: PROBES }, nth)])].map((i) => [i % width, Math.floor(i / width)])
}

export function faultIn(pixels: Pixels, list: Numbers): Clue | undefined {
  // One or two numbers fit some fault by chance.
  if (pixels.missedSamples < 3) return undefined
  const { image } = pixels
  const { width, height, channels } = image
  const probes = probesOf(pixels)
  const [received, expected] = (imagesAt(pixels.path) as Image[]).map(
    ({ data }): Sampler =>
      (x, y, c) =>
        Number(data[(y * width + x) * channels + c]),
  )
  const values = list.sample.flatMap((point) => [point.received, point.expected])
  const inFractions = !list.ruleAt(0).integers && values.every((value) => value <= 1)
  const isWhole = !inFractions && values.every(Number.isInteger)
  const full = inFractions ? 1 : dtypeOfData(image.data) === DTYPES.uint16 ? 65_535 : 255

  /** How far a pixel lies from its prediction, if it has one. `tally` counts the samples that still miss. */
  function errorAt(
    { predict, backwards }: Model,
    x: number,
    y: number,
    tally?: { leaves: number },
  ): number | undefined {
    let error = 0
    for (let c = 0; c < channels; c++) {
      const predicted = predict(backwards ? received : expected, x, y, c)
      if (predicted === undefined) return undefined
      const sample = (backwards ? expected : received)(x, y, c)
      // The faulty code may round either way.
      if (Object.is(sample, predicted) || (isWhole && Math.abs(sample - predicted) < 0.999)) continue
      error += Math.abs(sample - predicted)
      const index = (y * width + x) * channels + c
      if (tally && !list.fits(index, sample, isWhole ? Math.round(predicted) : predicted)) tally.leaves++
    }
    return error
  }

  const atProbes = (model: Model): number => probes.reduce((sum, [x, y]) => sum + (errorAt(model, x, y) ?? 0), 0)
  const allowedAtProbes = LEFT.atProbes * atProbes({ predict: moved(image, 0, 0) })

  function fitOf(fault: Fault): (Clue & { leaves: number }) | undefined {
    if (!(atProbes(fault) < allowedAtProbes)) return undefined
    const clue = { ...fault, leaves: 0 }
    let room = LEFT.inAll * pixels.error
    for (let y = 0; y < height && room > 0; y++) for (let x = 0; x < width; x++) room -= errorAt(fault, x, y, clue) ?? 0
    return room > 0 ? clue : undefined
  }

  /** The shortest shift that leaves the least. Probes go both ways, or a missing shape would seem to have moved out. */
  function bestShift(): Fault[] {
    const [across, along] = [width, height].map((side) => Math.min(side >> 1, MAX_SHIFT))
    let best = { right: 0, down: 0, error: 2 * allowedAtProbes }
    for (let length = 1; length <= across + along && best.error > 0; length++) {
      for (let right = -Math.min(length, across); right <= Math.min(length, across); right++) {
        const rest = length - Math.abs(right)
        for (const down of rest > along ? [] : new Set([rest, -rest])) {
          const forth = { predict: moved(image, right, down), backwards: false }
          const back = { predict: moved(image, -right, -down), backwards: true }
          let [error, inside] = [0, 0]
          for (let n = 0; n < probes.length && error < best.error; n++) {
            const there = errorAt(forth, probes[n][0], probes[n][1])
            const here = errorAt(back, probes[n][0], probes[n][1])
            error += (there ?? 0) + (here ?? 0)
            if (there !== undefined && here !== undefined) inside++
          }
          if (error < best.error && inside >= probes.length / 4) best = { right, down, error }
        }
      }
    }
    return best.right || best.down ? [shift(image, best.right, best.down)] : []
  }

  const near: (Clue & { leaves: number })[] = []
  const mendsAll = (fault: Fault): Clue | false => {
    const fit = fitOf(fault)
    if (fit) near.push(fit)
    return fit?.leaves === 0 && fit
  }
  return (
    firstOf([...channelOrders(image), ...layouts(image), ...recolourings(image, full)], mendsAll) ??
    firstOf(bestShift(), mendsAll) ??
    near.sort((a, b) => a.leaves - b.leaves)[0]
  )
}
