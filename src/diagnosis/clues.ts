// Which detectors are asked, in what order, and about which parts of the value.
import { clip, stepText } from '../base'
import { clamped } from './causes/clamped'
import { cumulative } from './causes/cumulative'
import { curve } from './causes/curve'
import { duplicated } from './causes/duplicated'
import { offsetInPart, partlyNegated } from './causes/in-part'
import { affine, negated, offset, scaled } from './causes/line'
import { stride, transposed } from './causes/moves'
import { perGroup } from './causes/per-group'
import { reordered, shuffled } from './causes/reordered'
import { float32, rounded, roundedApart } from './causes/rounded'
import { closedRing, shifted } from './causes/shifted'
import { stretched } from './causes/stretched'
import { wrappedAngle, wrappedHalfTurn, wrappedInteger } from './causes/wrapped'
import { isUnlikely } from './evidence'
import { type Clue, type Detector, firstOf, type Placed, placed } from './hint'
import { channelAxes, channelOn, confinedAxis, fill, onlyDiffers } from './observations/channel'
import { region, regionAlong } from './observations/region'
import { quantised, roundOff } from './observations/round-off'
import { drift, slightDrift, transient } from './observations/trend'
import { fieldAxes, placesOn } from './view/axes'
import { Numbers } from './view/numbers'
import { failingParts } from './view/view'

// Causes that act on each number, and those that may leave some numbers right.
const OF_EACH = [float32, wrappedAngle, negated, scaled, wrappedInteger, offset, curve]
const OF_SOME = [wrappedHalfTurn, clamped, perGroup, cumulative, duplicated, roundedApart, offsetInPart, rounded]

const OFFER_BOUNDS = ['wrapped', 'rounded', 'float32']

/** What is still worth saying once a cause is named, because it points to another likely bug. */
const ALONG_WITH: Readonly<Record<string, Detector>> = {
  scaled: slightDrift,
  affine: slightDrift,
  transposed: partlyNegated,
  rounded: roundOff,
  stride: stretched,
  stretched: drift,
}

/** With more failing parts than this, a cause for each would be a list of coincidences. */
const MAX_PARTS = 6

const detect = (detectors: readonly Detector[], numbers: Numbers): Clue | undefined =>
  firstOf(detectors, (detector) => detector(numbers))

/** Where the misses lie, said once. `what` is what they hold. */
function whereabouts(numbers: Numbers, what?: Clue): (Clue | undefined)[] {
  const axis = confinedAxis(numbers)
  const stretch = axis ? regionAlong(numbers, numbers.axes[0]) : region(numbers)
  return [channelOn(numbers, stretch && axis?.noun === 'row' ? undefined : axis, what), stretch]
}

/** A function of the failing fields or channels alone, the others being right. */
function inChannels(numbers: Numbers, detectors: readonly Detector[]): Placed[] | undefined {
  const { part } = numbers
  return firstOf(channelAxes(numbers), (axis) => {
    const positions = numbers.failingOn(axis)
    if (positions.length === axis.length || positions.length > MAX_PARTS) return undefined
    const clue = detect(detectors, numbers.only(axis, positions))
    if (!clue) return undefined
    // A guessed axis has no path.
    if (axis.rowLength) return placed(part.path, [{ ...clue, text: `in ${placesOn(axis, positions)}, ${clue.text}` }])
    return [{ ...clue, paths: positions.map((position) => part.path + part.patternOf(axis, position)) }]
  })
}

/** The patterns of the fields or columns that fail, unless that is all of them. */
function failingPatterns(numbers: Numbers): string[] | undefined {
  const { part } = numbers
  const axis = fieldAxes(numbers.axes).find((axis) => numbers.failingOn(axis).length < axis.length)
  if (axis) return numbers.failingOn(axis).map((position) => part.patternOf(axis, position))
  const children = part.axes ? [] : failingParts(numbers, MAX_PARTS)
  return children.length > 0 ? children.map(({ at }) => (at ? stepText(at.step) : '')) : undefined
}

function inWhole(numbers: Numbers, detectors: readonly Detector[]): Placed[] | undefined {
  const clue = detect(detectors, numbers)
  if (!clue) return undefined
  // A bound that is offered for some fields or columns is set on those alone.
  const below = OFFER_BOUNDS.includes(clue.kind) ? failingPatterns(numbers) : undefined
  const offers = clue.offers?.map((offer) => ({ below, ...offer }))
  return placed(numbers.part.path, [{ ...clue, offers }, ALONG_WITH[clue.kind]?.(numbers)])
}

/** A cause that holds for some numbers goes with their whereabouts, unless it names them itself. */
function inSome(numbers: Numbers, detectors: readonly Detector[]): Placed[] | undefined {
  const found = inWhole(numbers, detectors)
  return found && !found[0].located ? [...found, ...placed(numbers.part.path, whereabouts(numbers))] : found
}

/**
 * The first cause that fits. Data with a symmetry fits several: the conjugate of a real signal's spectrum is also its
 * reversal, and a reversed ramp is also a line. The order puts the likelier bug first.
 */
const simplestCause = (numbers: Numbers): Placed[] | undefined =>
  inWhole(numbers, [closedRing, ...OF_EACH, transposed]) ??
  inChannels(numbers, OF_EACH) ??
  inSome(numbers, [partlyNegated]) ??
  inWhole(numbers, [shifted, reordered, affine]) ??
  inChannels(numbers, [affine]) ??
  inSome(numbers, OF_SOME) ??
  inWhole(numbers, [stride, stretched, shuffled])

/** Only the causes that are a function of each number, in the whole or in some channels. */
export function causesOfValues(numbers: Numbers): Placed[] | undefined {
  const clue = detect([...OF_EACH, affine, wrappedHalfTurn, clamped, rounded], numbers)
  return clue ? placed(numbers.part.path, [clue]) : inChannels(numbers, [...OF_EACH, affine])
}

/** Only the observations that say nothing of positions. */
export const observationsOfValues = (numbers: Numbers): Placed[] =>
  placed(numbers.part.path, [channelOn(numbers, confinedAxis(numbers), fill(numbers)), roundOff(numbers)])

const hasItems = ({ part: { axes } }: Numbers): boolean => !!axes?.[0] && !axes[0].label && axes[0].length > 1

function partsOf(numbers: Numbers): Numbers[] {
  const parts = failingParts(numbers, MAX_PARTS + 1)
  return parts.length > MAX_PARTS ? [] : parts.map((part) => new Numbers(part))
}

function causeInEach(parts: readonly Numbers[]): Placed[] | undefined {
  const causes = parts.map(causesIn)
  return parts.length > 0 && causes.every((found) => found !== undefined) ? causes.flat() : undefined
}

/** A cause for every miss, or undefined. */
export function causesIn(numbers: Numbers): Placed[] | undefined {
  // The items of a list are alike, but each of several matrices, such as the rings of a polygon, may have its own fault.
  if (hasItems(numbers))
    return simplestCause(numbers) ?? (numbers.axes.length > 2 ? causeInEach(partsOf(numbers)) : undefined)
  const parts = partsOf(numbers)
  if (parts.length !== 1 || parts[0].size === 1) return simplestCause(numbers) ?? causeInEach(parts)
  // One list holds every miss, so it is asked first.
  return causesIn(parts[0]) ?? (parts[0].size < numbers.size ? simplestCause(numbers) : undefined)
}

export function observationsIn(numbers: Numbers): Placed[] {
  if (numbers.isText) return placed(numbers.part.path, [roundOff(numbers)])
  const parts = hasItems(numbers) ? [] : partsOf(numbers)
  const lists = parts.filter(({ size }) => size > 1)
  const alone = parts.length === 1 ? lists[0] : undefined
  if (alone?.size === numbers.size) return observationsIn(alone)
  const trend = drift(numbers) ?? transient(numbers)
  // The region of a trend is only where its error crosses the bound.
  const places = whereabouts(numbers, fill(numbers)).filter((clue) => !trend || clue?.kind !== 'region')
  const own = placed(numbers.part.path, [...places, trend, roundOff(numbers), quantised(numbers)])
  const inner = lists.flatMap(observationsIn)
  // What holds for the one failing part is said with its path, which also says that the rest is right.
  if (alone && inner.length > 0) return inner
  if (alone && !numbers.part.axes && isUnlikely(numbers.size, alone.size, numbers.missCount, 2)) {
    const name = alone.part.path.slice(numbers.part.path.length).replace(/^\./, '')
    return [...placed(numbers.part.path, [onlyDiffers(clip(name, 40))]), ...own]
  }
  return [...own, ...inner.filter(({ kind }) => !own.some((clue) => clue.kind === kind))]
}
