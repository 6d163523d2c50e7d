// Finds the fault that turns expected into received.
import { imagesAt } from '../../findings'
import { DTYPES, dtypeOfData, type Image } from '../../values'
import { sum } from '../digits'
import type { Clue } from '../hint'
import type { Numbers } from '../view/numbers'
import { type Fault, faultsFor, movedBy, type Prediction, type Sampler, shift } from './faults'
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

type Probe = readonly [x: number, y: number]

/** A few pixels that miss, from all over. On a flat background they lie on the edges of shapes. */
function probesOf({ missed, image: { width } }: Pixels): Probe[] {
  const [first, last] = [missed.indexOf(1), missed.lastIndexOf(1)]
  const nth = (_: unknown, n: number): number =>
    missed.indexOf(1, first + ((n * GOLDEN_RATIO) % 1) * (last + 1 - first))
  return [...new Set([last, ...Array.from({ length: PROBES }, nth)])].map((i) => [i % width, Math.floor(i / width)])
}

/** How far a pixel lies from its prediction; -1 if it has none. `onMiss` is called for each sample that still misses. */
type ErrorAt = (prediction: Prediction, x: number, y: number, onMiss?: () => void) => number

function errorsIn({ image: { width, channels }, path }: Pixels, list: Numbers, isWhole: boolean): ErrorAt {
  const [received, expected] = (imagesAt(path) as Image[]).map(
    ({ data }): Sampler =>
      (x, y, c) =>
        Number(data[(y * width + x) * channels + c]),
  )
  return ({ predict, backwards }, x, y, onMiss) => {
    let error = 0
    for (let c = 0; c < channels; c++) {
      const predicted = predict(backwards ? received : expected, x, y, c)
      if (predicted === undefined) return -1
      const sample = (backwards ? expected : received)(x, y, c)
      // The faulty code may round either way.
      if (Object.is(sample, predicted) || (isWhole && Math.abs(sample - predicted) < 0.999)) continue
      error += Math.abs(sample - predicted)
      const index = (y * width + x) * channels + c
      if (onMiss && !list.fits(index, sample, isWhole ? Math.round(predicted) : predicted)) onMiss()
    }
    return error
  }
}

/** The shortest shift that leaves the least. Probes go both ways, or a missing shape would seem to have moved out. */
function bestShift(image: Image, probes: readonly Probe[], errorAt: ErrorAt, allowed: number): Fault | undefined {
  const [across, along] = [image.width, image.height].map((side) => Math.min(side >> 1, MAX_SHIFT))
  let best = { right: 0, down: 0, error: 2 * allowed }
  for (let length = 1; length <= across + along && best.error > 0; length++) {
    for (let right = -Math.min(length, across); right <= Math.min(length, across); right++) {
      const rest = length - Math.abs(right)
      for (const down of rest > along ? [] : new Set([rest, -rest])) {
        const forth = { predict: movedBy(image, right, down), backwards: false }
        const back = { predict: movedBy(image, -right, -down), backwards: true }
        let [error, inside] = [0, 0]
        for (let n = 0; n < probes.length && error < best.error; n++) {
          const [there, here] = [errorAt(forth, ...probes[n]), errorAt(back, ...probes[n])]
          error += Math.max(there, 0) + Math.max(here, 0)
          if (there >= 0 && here >= 0) inside++
        }
        if (error < best.error && inside >= probes.length / 4) best = { right, down, error }
      }
    }
  }
  return best.right || best.down ? shift(image, best.right, best.down) : undefined
}

/** The first fault that leaves no miss, or else the one that leaves the fewest. */
export function faultIn(pixels: Pixels, list: Numbers): Clue | undefined {
  // One or two numbers fit some fault by chance.
  if (pixels.missedSamples < 3) return undefined
  const { image } = pixels
  const values = list.sample.flatMap((point) => [point.received, point.expected])
  const inFractions = !list.ruleAt(0).integers && values.every((value) => value <= 1)
  const full = inFractions ? 1 : dtypeOfData(image.data) === DTYPES.uint16 ? 65_535 : 255
  const errorAt = errorsIn(pixels, list, !inFractions && values.every(Number.isInteger))
  const probes = probesOf(pixels)
  const atProbes = (prediction: Prediction): number =>
    sum(probes.map(([x, y]) => Math.max(errorAt(prediction, x, y), 0)))
  const allowedAtProbes = LEFT.atProbes * atProbes({ predict: movedBy(image, 0, 0), backwards: false })

  let nearest: (Clue & { leaves: number }) | undefined
  function mendsAll(fault: Fault): boolean {
    let room = atProbes(fault) < allowedAtProbes ? LEFT.inAll * pixels.error : 0
    let leaves = 0
    const onMiss = (): number => leaves++
    for (let y = 0; y < image.height && room > 0; y++)
      for (let x = 0; x < image.width; x++) room -= Math.max(errorAt(fault, x, y, onMiss), 0)
    if (room > 0 && leaves < (nearest?.leaves ?? Infinity)) nearest = { ...fault, leaves }
    return nearest?.leaves === 0
  }
  // Bytes of 255 are near 257 times a mask of ones.
  const isPossible = ({ kind }: Fault): boolean => kind !== 'scaled' || values.some((value) => value > 255)
  if (faultsFor(image, full).filter(isPossible).some(mendsAll)) return nearest
  const shifted = bestShift(image, probes, errorAt, allowedAtProbes)
  if (shifted) mendsAll(shifted)
  return nearest
}
