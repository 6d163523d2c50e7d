// Finds the fault that turns expected into received.
import { DTYPES, dtypeOfData } from '../../values'
import type { Clue } from '../hint'
import type { Numbers } from '../view/numbers'
import { channelOrders, type Fault, layouts, type Model, moved, recolourings, type Sampler, shift } from './faults'
import type { Pixels } from './pixels'

const PROBES = 48
const GOLDEN_RATIO = 0.618034
/** In pixels, along each axis. */
const MAX_SHIFT = 64
/** So many of the shifts that fit the probes are tried on the whole image. */
const MAX_SHIFTS_TRIED = 3

/** A few pixels that miss, from all over. On a flat background they lie on the edges of shapes. */
function probesOf({ missed, image: { width } }: Pixels): (readonly [x: number, y: number])[] {
  const [first, last] = [missed.indexOf(1), missed.lastIndexOf(1)]
  const nth = (_: unknown, n: number): number =>
    missed.indexOf(1, first + ((n * GOLDEN_RATIO) % 1) * (last + 1 - first))
  return [...new Set(Array.from({ length: PROBES }, nth))].map((i) => [i % width, Math.floor(i / width)])
}

export function faultIn(pixels: Pixels, list: Numbers): Clue | undefined {
  // One or two numbers fit some fault by chance.
  if (pixels.missedSamples < 3) return undefined
  const { image } = pixels
  const { width, height, channels } = image
  const probes = probesOf(pixels)
  const [received, expected] = [list.received, list.expected].map(
    (side): Sampler =>
      (x, y, c) =>
        side.at((y * width + x) * channels + c),
  )
  const values = list.sample.flatMap((point) => [point.received, point.expected])
  const inFractions = !list.ruleAt(0).integers && values.every((value) => value <= 1)
  const isWhole = !inFractions && values.every(Number.isInteger)
  const full = inFractions ? 1 : dtypeOfData(image.data) === DTYPES.uint16 ? 65_535 : 255

  /** How far a pixel lies from its prediction: Infinity if that is out of tolerance, and undefined if there is none. */
  function errorAt({ predict, backwards }: Model, x: number, y: number): number | undefined {
    let error = 0
    for (let c = 0; c < channels; c++) {
      const predicted = predict(backwards ? received : expected, x, y, c)
      if (predicted === undefined) return undefined
      const sample = (backwards ? expected : received)(x, y, c)
      // The faulty code may round either way.
      if (Object.is(sample, predicted) || (isWhole && Math.abs(sample - predicted) < 0.999)) continue
      if (!list.fits((y * width + x) * channels + c, sample, isWhole ? Math.round(predicted) : predicted))
        return Infinity
      error += Math.abs(sample - predicted)
    }
    return error
  }

  /** Under a loose bound a smooth image fits a small shift of itself, so a fault must also remove most of the error. */
  function explains(fault: Fault): boolean {
    if (probes.some(([x, y]) => errorAt(fault, x, y) === Infinity)) return false
    let error = 0
    for (let y = 0; y < height && error < Infinity; y++)
      for (let x = 0; x < width; x++) error += errorAt(fault, x, y) ?? 0
    return error < pixels.error / 4
  }

  /** Probes are followed both ways, or a shape that is missing would seem to have moved out of the image. */
  function fitsShift(right: number, down: number): boolean {
    const forth = { predict: moved(image, right, down), backwards: false }
    const back = { predict: moved(image, -right, -down), backwards: true }
    let inside = 0
    for (const [x, y] of probes) {
      const there = errorAt(forth, x, y)
      const here = there === Infinity ? there : errorAt(back, x, y)
      if (here === Infinity) return false
      if (there !== undefined && here !== undefined) inside++
    }
    return inside >= probes.length / 4
  }

  /** The shortest first. */
  function shifts(): Fault[] {
    const [across, along] = [width, height].map((side) => Math.min(side >> 1, MAX_SHIFT))
    const found: Fault[] = []
    for (let length = 1; length <= across + along && found.length < MAX_SHIFTS_TRIED; length++) {
      for (let right = -Math.min(length, across); right <= Math.min(length, across); right++) {
        const rest = length - Math.abs(right)
        for (const down of rest > along ? [] : new Set([rest, -rest]))
          if (fitsShift(right, down)) found.push(shift(image, right, down))
      }
    }
    return found.slice(0, MAX_SHIFTS_TRIED)
  }

  return (
    [...channelOrders(image), ...layouts(image), ...recolourings(image, full)].find(explains) ?? shifts().find(explains)
  )
}
