// The clues of a failure that lies in images. None offers an option that would let pixels change places.
import { count, plural } from '../../base'
import type { Comparison } from '../../compare'
import { type Findings, imageAt, imagesAt, Miss, type Path, pathText } from '../../findings'
import { fieldOf, type Image, imageOf, isObject } from '../../values'
import { causesOfValues, observationsOfValues } from '../clues'
import { Misses } from '../gross'
import { type Clue, isCause, type Placed, placed } from '../hint'
import { nodesOnTheWay } from '../nodes'
import { aboutRounding } from '../observations/rounding'
import { placesOn } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { faultIn } from './causes'
import type { Pixels } from './pixels'

const OWN_FIELDS: unknown[] = ['width', 'height', 'data', 'bitmap']
const MAX_IMAGES = 6
/** Fewer may lie close together by chance. */
const MIN_FOR_REGION = 8

/** Of the first two images that have a mismatch in their `data`. */
const dataPathIn = ({ findings }: Comparison): Path | undefined =>
  findings.kept.flatMap(({ path }) => [path, path?.parent]).find(imagesAt)

const clue = (text: string, path: Path | undefined): Placed => ({ kind: 'shape', text, paths: [pathText(path)] })

function otherSize([a, b]: readonly Image[], path: Path | undefined): Placed | undefined {
  const [received, expected] = [a, b].map(({ width, height, channels }) => {
    const size = `${count(width)} by ${count(height)} pixels`
    return a.channels === b.channels ? size : `${size} of ${plural(channels, 'channel')}`
  })
  return received === expected ? undefined : clue(`received is ${received}, and expected ${expected}.`, path)
}

/** Jimp keeps its image there. */
const bitmapOf = (value: unknown): Image | undefined => imageOf(isObject(value) && fieldOf(value, 'bitmap'))

/** Two images that differ in something else than their samples: in size, or in the fields around them. */
function otherForm(comparison: Comparison): Placed | undefined {
  const data = dataPathIn(comparison)
  if (data && !imageAt(data)) return otherSize(imagesAt(data) as Image[], data.parent)
  const { kept } = comparison.findings
  const first = kept.find((entry) => !(entry instanceof Miss) || OWN_FIELDS.includes(entry.path?.step))
  const nodes = first ? nodesOnTheWay(comparison, first.path) : []
  for (const [n, { received, expected, path, isRearranged }] of nodes.entries()) {
    if (isRearranged) break
    const sides = [received.value, expected.value]
    const images = sides.flatMap((side) => imageOf(side) ?? bitmapOf(side) ?? [])
    if (images.length < 2) continue
    const pixels = sides.some(bitmapOf) ? "a Jimp object's `bitmap`" : '{ width, height, data } of each'
    const text = `both are images, but their other fields are compared too. If only the pixels matter, pass ${pixels}.`
    const isOwn = OWN_FIELDS.includes(nodes[n + 1]?.path?.step ?? 'data')
    return otherSize(images, path) ?? (isOwn ? undefined : clue(text, path))
  }
  return undefined
}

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
