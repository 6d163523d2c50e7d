// The numbers of two images as pixels, and which of those miss.
import type { Comparison } from '../../compare'
import { Block, channelNames, type Findings, imageAt, type Path } from '../../findings'
import type { Image } from '../../values'
import { Numbers } from '../view/numbers'
import { type Extent, Part } from '../view/part'
import { viewOf } from '../view/view'

const BYTE_PAIRS = 256 * 256

export class Pixels {
  /** 1 for each pixel that has a miss. */
  readonly missed: Uint8Array
  missedPixels = 0
  readonly missedSamples: number
  /** The sum of the differences of all misses. */
  readonly error: number

  /** `path` is that of the images' `data`, and `part` is where that lies in `whole`. */
  constructor(
    readonly image: Image,
    readonly path: Path,
    readonly part: Part,
    readonly whole: Numbers,
    isOneRun: boolean,
  ) {
    const missed = new Uint8Array(image.width * image.height)
    const { channels } = image
    const { received, expected } = whole
    // Two bytes make few pairs, so that under one rule each pair is judged once: 1 fits, and 2 misses.
    const verdicts = isOneRun && missed.length > BYTE_PAIRS ? new Uint8Array(BYTE_PAIRS) : undefined
    let [samples, error] = [0, 0]
    for (let pixel = 0, i = part.start; pixel < missed.length; pixel++) {
      for (const end = i + channels; i < end; i++) {
        const a = received.at(i)
        const b = expected.at(i)
        // Two zeros may differ in their sign.
        if (a === b && a !== 0) continue
        if (verdicts && a !== b && a === (a & 255) && b === (b & 255)) {
          verdicts[(a << 8) | b] ||= whole.fits(i, a, b) ? 1 : 2
          if (verdicts[(a << 8) | b] === 1) continue
        } else if (whole.fits(i, a, b)) continue
        missed[pixel] = 1
        samples++
        error += Math.abs(a - b)
      }
      this.missedPixels += missed[pixel]
    }
    this.missedSamples = samples
    this.error = error
    this.missed = missed
  }

  private shaped(...extents: Extent[]): Numbers {
    const names = channelNames(this.image)
    return new Numbers(
      this.part.shaped([...extents, { length: names.length, noun: 'channel', label: (c) => names[c] }]),
    )
  }

  asGrid(): Numbers {
    return this.shaped({ length: this.image.height, noun: 'row' }, { length: this.image.width, noun: 'column' })
  }

  /** The label keeps detectors from guessing at rows. */
  asList(): Numbers {
    return this.shaped({ length: this.missed.length, noun: 'item', label: String })
  }
}

/** The picture of a difference and its message both ask. */
const KNOWN = new WeakMap<Findings, Pixels[]>()

/** Each pair of images that has a miss, and all of whose numbers were compared in place. */
export function failingImages(findings: Findings, whole: Numbers | undefined): Pixels[] {
  if (!whole || KNOWN.has(findings)) return KNOWN.get(findings) ?? []
  const found: Pixels[] = []
  const add = (path: Path | undefined, isOneRun: boolean, partOf: () => Part | undefined): void => {
    const image = imageAt(path)
    const part = image && partOf()
    if (path && image && part?.size === image.data.length) found.push(new Pixels(image, path, part, whole, isOneRun))
  }
  const { listing } = whole.part
  const { runs, starts } = listing.pieces
  for (const [n, { base, length }] of runs.entries())
    add(base, true, () => new Part(listing, new Block([length], false), starts[n], base))
  // Numbers with options of their own, and those of a short plain array, are listed one by one.
  const around = findings.worst?.path?.parent
  if (found.length === 0) add(around, false, () => whole.part.find(around))
  const failing = found.filter(({ missedPixels }) => missedPixels > 0)
  KNOWN.set(findings, failing)
  return failing
}

/** For a comparison of two images: 1 for each pixel that has a miss. */
export function missedPixels(comparison: Comparison): Uint8Array | undefined {
  return failingImages(comparison.findings, viewOf(comparison))[0]?.missed
}
