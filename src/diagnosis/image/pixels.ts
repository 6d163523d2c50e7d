// The numbers of two images as pixels, and which of those miss.
import type { Comparison } from '../../compare'
import { Block, channelNames, type Findings, imageAt, type Path } from '../../findings'
import type { Image } from '../../values'
import { Numbers } from '../view/numbers'
import { type Extent, Part } from '../view/part'
import { viewOf } from '../view/view'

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
    private readonly part: Part,
    whole: Numbers,
  ) {
    const missed = new Uint8Array(image.width * image.height)
    const { channels } = image
    const { received, expected } = whole
    let [samples, error] = [0, 0]
    for (let pixel = 0, i = part.start; pixel < missed.length; pixel++) {
      for (const end = i + channels; i < end; i++) {
        const a = received.at(i)
        const b = expected.at(i)
        // Two zeros may differ in their sign.
        if ((a === b && a !== 0) || whole.fits(i, a, b)) continue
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
    const names = channelNames(this.image.channels)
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

/** Each pair of images that has a miss, and all of whose numbers were compared in place. */
export function failingImages({ worst }: Findings, whole: Numbers | undefined): Pixels[] {
  if (!whole) return []
  const found: Pixels[] = []
  const add = (path: Path | undefined, partOf: () => Part | undefined): void => {
    const image = imageAt(path)
    const part = image && partOf()
    if (path && image && part?.size === image.data.length) found.push(new Pixels(image, path, part, whole))
  }
  const { listing } = whole.part
  const { runs, starts } = listing.pieces
  for (const [n, { base, length }] of runs.entries())
    add(base, () => new Part(listing, new Block([length], false), starts[n], base))
  // Numbers with options of their own, and those of a short plain array, are listed one by one.
  const around = worst?.path?.parent
  if (found.length === 0) add(around, () => whole.part.find(around))
  return found.filter(({ missedPixels }) => missedPixels > 0)
}

/** For a comparison of two images: 1 for each pixel that has a miss. */
export function missedPixels(comparison: Comparison): Uint8Array | undefined {
  return failingImages(comparison.findings, viewOf(comparison))[0]?.missed
}
