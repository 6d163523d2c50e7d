// Words for mismatches that lie in images.
import { channelNames, imageAt, type Path, pathLabel } from '../findings'

/** Names the place of a mismatch: by its path or, in an image, as `x 3, y 7, red`. */
export function placeLabel(path: Path | undefined, width?: number): string {
  const image = imageAt(path?.parent)
  if (!image || typeof path?.step !== 'number') return pathLabel(path, width)
  const pixel = Math.floor(path.step / image.channels)
  const channel = channelNames(image)[path.step % image.channels]
  const holder = path.parent?.parent
  return `${holder ? `${pathLabel(holder, 30)}, ` : ''}x ${pixel % image.width}, y ${Math.floor(pixel / image.width)}, ${channel}`
}

type Counted = { missed: Uint8Array; missedPixels: number; missedSamples: number }

/** Of the images that have a miss: their pixels, and the pixels and the samples that miss. */
export function pixelCounts(images: readonly Counted[]): Record<'all' | 'missed' | 'samples', number> {
  const counts = { all: 0, missed: 0, samples: 0 }
  for (const { missed, missedPixels, missedSamples } of images) {
    counts.all += missed.length
    counts.missed += missedPixels
    counts.samples += missedSamples
  }
  return counts
}
