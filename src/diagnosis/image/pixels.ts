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
  missedSamples = 0
  /** The sum of the differences of all misses. */
  error = 0

  /** `path` is that of the images' `data`, and `part` is where that lies in `whole`. */
  constructor(
    readonly image: Image,
    readonly path: Path,
    private readonly part: Part,
    whole: Numbers,
  ) {
    const missed = new Uint8Array(image.width * image.height)
    const end = part.start + part.size
    for (let i = whole.nextMiss(part.start, end); i < end; i = whole.nextMiss(i + 1, end)) {
      const pixel = Math.floor((i - part.start) / image.channels)
      this.missedPixels += 1 - missed[pixel]
      missed[pixel] = 1
      this.missedSamples++
      this.error += Math.abs(whole.received.at(i) - whole.expected.at(i))
    }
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
