// Lets a path tell that it leads into two images, so that a failure can speak of pixels in any matcher.

import type { Step } from '../base'
import { type Image, imageOf } from '../values'
import { Path } from './path'

/** The path of a field named `data`. It keeps the two records, and only a failure asks whether they are images. */
class DataPath extends Path {
  constructor(
    parent: Path | undefined,
    readonly records: readonly [received: unknown, expected: unknown],
  ) {
    super(parent, 'data')
  }
}

/** The path of a field of two records. */
export function fieldPath(parent: Path | undefined, step: Step, received: unknown, expected: unknown): Path {
  return step === 'data' ? new DataPath(parent, [received, expected]) : new Path(parent, step)
}

/** The two images, if this is the path of their `data`. */
export function imagesAt(path: Path | undefined): [received: Image, expected: Image] | undefined {
  if (!(path instanceof DataPath)) return undefined
  const [received, expected] = path.records.map(imageOf)
  return received && expected && [received, expected]
}

/** Received, if both images have one size and one set of channels. Otherwise an index is no one pixel. */
export function imageAt(path: Path | undefined): Image | undefined {
  const [a, b] = imagesAt(path) ?? []
  return a && a.width === b?.width && a.height === b.height && a.channels === b.channels ? a : undefined
}

const CHANNEL_NAMES = [['grey'], ['grey', 'alpha'], ['red', 'green', 'blue'], ['red', 'green', 'blue', 'alpha']]

export const channelNames = ({ channels, indexed }: Image): readonly string[] =>
  indexed ? ['palette index'] : CHANNEL_NAMES[channels - 1]
