// Which detectors are asked, in what order, and about which parts of the value.
import { clip } from '../base'
import { clamped } from './causes/clamped'
import { cumulative } from './causes/cumulative'
import { curve } from './causes/curve'
import { duplicated } from './causes/duplicated'
import { float32 } from './causes/float32'
import { affine, negated, offset, scaled } from './causes/line'
import { offsetInPart } from './causes/offset-in-part'
import { partlyNegated } from './causes/partly-negated'
import { perGroup } from './causes/per-group'
import { reordered } from './causes/reordered'
import { rounded, roundedApart } from './causes/rounded'
import { shifted } from './causes/shifted'
import { shuffled } from './causes/shuffled'
import { stretched } from './causes/stretched'
import { stride } from './causes/stride'
import { transposed } from './causes/transposed'
import { wrappedAngle, wrappedHalfTurn, wrappedInteger } from './causes/wrapped'
import { type Clue, type Detector, firstOf, type Placed } from './hint'
import { channel, channelAxes, onlyDiffers } from './observations/channel'
import { fill } from './observations/fill'
import { region } from './observations/region'
import { quantised, roundOff } from './observations/round-off'
import { drift, slightDrift, transient } from './observations/trend'
import { placesOn } from './view/axes'
import { Numbers } from './view/numbers'
import { failingParts } from './view/view'

/** One function of every number. */
const OF_EACH_NUMBER = [float32, wrappedAngle, negated, scaled, wrappedInteger, offset, curve]
const OF_SOME_NUMBERS = [
  wrappedHalfTurn,
  clamped,
  perGroup,
  cumulative,
  duplicated,
  offsetInPart,
  rounded,
  roundedApart,
]
const OBSERVATIONS = [fill, channel, region, drift, transient, roundOff, quantised]

/** What is still worth saying once a cause is named, because it points to another likely bug. */
const ALONG_WITH: Readonly<Record<string, readonly Detector[]>> = {
  scaled: [slightDrift],
  affine: [slightDrift],
  transposed: [partlyNegated],
  'offset-in-part': [roundedApart, quantised],
  rounded: [roundOff, quantised],
  stride: [stretched],
  stretched: [drift],
}

/** With more failing parts than this, a cause for each would be a list of coincidences. */
const MAX_PARTS = 6

const detect = (detectors: readonly Detector[], numbers: Numbers): Clue | undefined =>
  firstOf(detectors, (detector) => detector(numbers))

function placed(numbers: Numbers, clues: readonly (Clue | undefined)[]): Placed[] {
  return clues.flatMap((clue) => (clue ? [{ ...clue, paths: [numbers.part.path] }] : []))
}

/** A function of the failing fields or channels alone, the others being right. */
function inChannels(numbers: Numbers, detectors: readonly Detector[]): Placed[] | undefined {
  const { part } = numbers
  return firstOf(channelAxes(numbers), (axis) => {
    const positions = numbers.failingOn(axis)
    if (positions.length === axis.length || positions.length > MAX_PARTS) return undefined
    const clue = detect(detectors, numbers.only(axis, positions))
    if (!clue) return undefined
    const where = axis.rowLength
      ? { text: `in ${placesOn(axis, positions)}, ${clue.text}`, paths: [part.path] }
      : { paths: positions.map((position) => part.path + part.patternOf(axis, position)) }
    return [{ ...clue, ...where }, ...placed(numbers, [channel(numbers)])]
  })
}

function wholeCause(
  numbers: Numbers,
  detectors: readonly Detector[],
  further: readonly Detector[] = [],
): Placed[] | undefined {
  const clue = detect(detectors, numbers)
  return (
    clue &&
    placed(numbers, [clue, ...[...(ALONG_WITH[clue.kind] ?? []), ...further].map((detector) => detector(numbers))])
  )
}

/**
 * The first cause that fits. Data with a symmetry fits several: the conjugate of a real signal's spectrum is also its
 * reversal, and a reversed ramp is also a line. The order puts the likelier bug first.
 */
function simplestCause(numbers: Numbers): Placed[] | undefined {
  return (
    wholeCause(numbers, [...OF_EACH_NUMBER, transposed]) ??
    inChannels(numbers, OF_EACH_NUMBER) ??
    wholeCause(numbers, [partlyNegated], [channel, region]) ??
    wholeCause(numbers, [shifted, reordered, affine]) ??
    inChannels(numbers, [affine]) ??
    wholeCause(numbers, OF_SOME_NUMBERS, [channel, region]) ??
    wholeCause(numbers, [stride, stretched, shuffled])
  )
}

/** Only the causes that are a function of each number, in the whole or in some channels. */
export function causesOfValues(numbers: Numbers): Placed[] | undefined {
  const detectors = [...OF_EACH_NUMBER, affine, wrappedHalfTurn, clamped, rounded]
  const clue = detect(detectors, numbers)
  return clue ? placed(numbers, [clue]) : inChannels(numbers, [...OF_EACH_NUMBER, affine])
}

/** Only the observations that say nothing of positions. */
export function observationsOfValues(numbers: Numbers): Placed[] {
  return placed(numbers, [fill(numbers), channel(numbers), roundOff(numbers)])
}

/** The parts that fail, where they may be unlike things: fields of a record, or lists of different lengths. */
function separateParts(numbers: Numbers): Numbers[] {
  const [first] = numbers.part.axes ?? []
  if (first && !first.label && first.length > 1) return []
  const parts = failingParts(numbers, MAX_PARTS + 1)
  return parts.length > MAX_PARTS ? [] : parts.map((part) => new Numbers(part))
}

/** A cause for every miss, or undefined. */
export function causesIn(numbers: Numbers): Placed[] | undefined {
  const parts = separateParts(numbers)
  const byParts = (): Placed[] | undefined => {
    const causes = parts.map(causesIn)
    return parts.length > 0 && causes.every((found) => found !== undefined) ? causes.flat() : undefined
  }
  const alone = parts.length === 1 && parts[0].size > 1
  if (alone && parts[0].size === numbers.size) return byParts()
  const asWhole = (): Placed[] | undefined => simplestCause(numbers)
  return firstOf(alone ? [byParts, asWhole] : [asWhole, byParts], (attempt) => attempt())
}

export function observationsIn(numbers: Numbers): Placed[] {
  if (numbers.isText) return placed(numbers, [roundOff(numbers)])
  const parts = separateParts(numbers)
  const lists = parts.filter(({ size }) => size > 1)
  if (parts.length === 1 && lists[0]?.size === numbers.size) return observationsIn(lists[0])
  const own = placed(
    numbers,
    OBSERVATIONS.map((detector) => detector(numbers)),
  )
  const inner = lists.flatMap(observationsIn)
  const isAlone =
    !numbers.part.axes && parts.length === 1 && lists[0]?.misses.length > 1 && lists[0].size < 0.8 * numbers.size
  const name = isAlone && lists[0].part.path.slice(numbers.part.path.length).replace(/^\./, '')
  const only =
    name && !inner.some(({ kind }) => kind === 'channel') ? placed(numbers, [onlyDiffers(clip(name, 40), 1)]) : []
  // What holds for the one failing part is said with its path, and what holds for several is said once.
  const [first, second] = parts.length === 1 ? [inner, own] : [own, inner]
  return [...only, ...first, ...second.filter(({ kind }) => !first.some((clue) => clue.kind === kind))]
}
