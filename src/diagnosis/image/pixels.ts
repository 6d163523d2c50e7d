// The numbers of two images as pixels, and which of those miss.
import type { Comparison } from '../../compare'
import { Block, channelNames, type Findings, imageAt, type Path } from '../../findings'
import type { Image } from '../../values'
import { sum } from '../digits'
import { Numbers } from '../view/numbers'
import { type Extent, ValuePart } from '../view/part'
import { flatViewOf } from '../view/view'

export class Pixels {
  /** 1 for each pixel that has a miss. */
  readonly missed: Uint8Array
  readonly missedPixels: number = 0
  readonly missedSamples: number = 0
  /** The sum of the differences of all misses. */
  readonly error: number = 0

  /** `path` is that of the images' `data`, and `part` is where that lies in `whole`. */
  constructor(
    readonly image: Image,
    readonly path: Path,
    readonly part: ValuePart,
    readonly whole: Numbers,
  ) {
    this.missed = new Uint8Array(image.width * image.height)
    for (let pixel = 0, i = part.start; pixel < this.missed.length; pixel++) {
      for (const end = i + image.channels; i < end; i++) {
        const a = whole.received.at(i)
        const b = whole.expected.at(i)
        // Two zeros may differ in their sign.
        if ((a === b && a !== 0) || whole.fits(i, a, b)) continue
        this.missed[pixel] = 1
        this.missedSamples++
        this.error += Math.abs(a - b)
      }
      this.missedPixels += this.missed[pixel]
    }
  }

  private shaped(...extents: Extent[]): Numbers {
    const names = channelNames(this.image)
    const channels: Extent = { length: names.length, noun: 'channel', label: (c) => names[c] }
    return new Numbers(this.part.shaped([...extents, channels]))
  }

  asGrid(): Numbers {
    return this.shaped({ length: this.image.height, noun: 'row' }, { length: this.image.width, noun: 'column' })
  }

  /** The label keeps detectors from guessing at rows. */
  asList(): Numbers {
    return this.shaped({ length: this.missed.length, noun: 'item', label: String })
  }
}

/** Over some images: their pixels, and the pixels and the samples that miss. */
export type PixelCounts = Record<'all' | 'missed' | 'missedSamples', number>

export const pixelCounts = (images: readonly Pixels[]): PixelCounts => ({
  all: sum(images.map(({ missed }) => missed.length)),
  missed: sum(images.map(({ missedPixels }) => missedPixels)),
  missedSamples: sum(images.map(({ missedSamples }) => missedSamples)),
})

/** The picture of a difference and its message both ask. */
const KNOWN = new WeakMap<Findings, Pixels[]>()

/** Each pair of images that has a miss, and all of whose numbers were compared in place. */
export function failingImages(findings: Findings, whole: Numbers | undefined): Pixels[] {
  if (!whole || KNOWN.has(findings)) return KNOWN.get(findings) ?? []
  const pixelsAt = (path: Path | undefined, partOf: () => ValuePart | undefined): Pixels[] => {
    const image = imageAt(path)
    const part = image && partOf()
    return path && image && part?.size === image.data.length ? [new Pixels(image, path, part, whole)] : []
  }
  const { listing } = whole.part
  const { runs, starts } = listing.pieces
  const found = runs.flatMap(({ base, length }, n) =>
    pixelsAt(base, () => new ValuePart(listing, new Block([length], false), starts[n], base)),
  )
  // Numbers with options of their own, and those of a short plain array, are listed one by one.
  const around = findings.worst?.path?.parent
  if (found.length === 0) found.push(...pixelsAt(around, () => whole.part.find(around)))
  const failing = found.filter(({ missedPixels }) => missedPixels > 0)
  KNOWN.set(findings, failing)
  return failing
}

/** For a comparison of two images: 1 for each pixel that has a miss. */
export const missedPixels = (comparison: Comparison): Uint8Array | undefined =>
  failingImages(comparison.findings, flatViewOf(comparison))[0]?.missed
