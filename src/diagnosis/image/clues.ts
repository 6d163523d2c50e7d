// The clues of a failure that lies in images. None offers an option that would let pixels change places.
import { plural } from '../../base'
import type { Comparison } from '../../compare'
import { type Findings, pathText } from '../../findings'
import { causesOfValues, observationsOfValues } from '../clues'
import { Misses } from '../gross'
import { type Clue, isCause, type Placed, placed } from '../hint'
import { aboutRounding } from '../observations/rounding'
import { placesOn } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { faultIn } from './causes'
import { dataPathIn, otherForm } from './form'
import type { Pixels } from './pixels'

const MAX_IMAGES = 6
/** Fewer may lie close together by chance. */
const MIN_FOR_REGION = 8

function blank({ received, size }: Numbers, channels: number): Clue | undefined {
  const first = Array.from({ length: channels }, (_, c) => received.at(c))
  for (let i = 0; i < size; i++) if (received.at(i) !== first[i % channels]) return undefined
  const text = `every pixel of received is [${first.join(', ')}].`
  return size > channels ? { kind: 'fill', text } : undefined
}

/** The misses keep to a small box, or to a narrow frame along the edges. */
function boxOrFrame({ missed, missedPixels, image: { width, height } }: Pixels): Clue | undefined {
  if (missedPixels < MIN_FOR_REGION) return undefined
  const [top, bottom] = [missed.indexOf(1), missed.lastIndexOf(1)].map((i) => Math.floor(i / width))
  let [left, right, depth] = [width, 0, 0]
  for (let y = top; y <= bottom; y++) {
    for (let x = 0; x < width; x++) {
      if (!missed[y * width + x]) continue
      left = Math.min(left, x)
      right = Math.max(right, x)
      depth = Math.max(depth, 1 + Math.min(x, y, width - 1 - x, height - 1 - y))
    }
  }
  const span = (from: number, to: number): string => (from === to ? `${from}` : `${from} to ${to}`)
  if ((right + 1 - left) * (bottom + 1 - top) <= (width * height) / 4)
    return { kind: 'region', text: `the misses lie within x ${span(left, right)}, y ${span(top, bottom)}.` }
  const text = `the misses lie within ${plural(depth, 'pixel')} of the edges.`
  return depth <= Math.min(width, height) / 8 ? { kind: 'region', text } : undefined
}

function cluesIn(pixels: Pixels): (Clue | undefined)[] {
  const list = pixels.asList()
  const fault = faultIn(pixels, list)
  if (fault && !fault.leaves) return [fault]
  const channel = list.axes.at(-1)
  const [cause] = causesOfValues(list) ?? []
  // A few whole numbers that are one step off often look rounded.
  if (cause && !(cause.kind === 'rounded' && list.ruleAt(0).integers)) {
    if (!channel || cause.paths[0] === list.part.path) return [cause]
    return [{ ...cause, text: `in ${placesOn(channel, list.failingOn(channel))}, ${cause.text}`, offers: [] }]
  }
  const other = fault ?? blank(list, pixels.image.channels)
  if (other) return [other]
  // That the colours differ and alpha does not is the usual case.
  const isTelling = ({ kind }: Clue): boolean => kind !== 'channel' || (!!channel && list.failingOn(channel).length < 3)
  return [...observationsOfValues(list).filter(isTelling), boxOrFrame(pixels)]
}

/** The mismatches outside these images. `findings` cannot tell, since it leaves out what `outliers` forgave. */
function besides(mended: readonly Pixels[], images: readonly Pixels[], { failed, missed }: Findings): number {
  const { whole } = images[0]
  let [left, from] = [failed - missed, 0]
  for (const image of [...images, undefined]) {
    const to = image?.part.start ?? whole.size
    for (let i = whole.nextMiss(from, to); i < to; i = whole.nextMiss(i + 1, to)) left++
    if (image && !mended.includes(image)) left += image.missedSamples
    from = to + (image?.part.size ?? 0)
  }
  return left
}

function cluesOfPixels(comparison: Comparison, images: readonly Pixels[]): Placed[] {
  const found = images.slice(0, MAX_IMAGES).map((image) => placed(pathText(image.path.parent), cluesIn(image)))
  const mended = images.filter((_, n) => found[n]?.some(isCause))
  if (mended.length === 0) return aboutRounding(new Misses(comparison, images[0].asList())) ?? found.flat()
  const left = besides(mended, images, comparison.findings)
  return found.flat().map((clue) => (isCause(clue) ? { ...clue, leaves: left + (clue.leaves ?? 0) } : clue))
}

/** Undefined if no mismatch lies in an image. */
export function imageClues(comparison: Comparison, images: readonly Pixels[]): Placed[] | undefined {
  const form = otherForm(comparison)
  if (images.length > 0) return [...cluesOfPixels(comparison, images), ...(form ? [form] : [])]
  if (form) return [form]
  return dataPathIn(comparison) ? [] : undefined
}
