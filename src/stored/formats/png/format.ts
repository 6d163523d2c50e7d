// PNG files: both sides as RGBA, compared sample by sample.
import { MAX_PIXELS } from '../../../base'
import { type Comparison, refusal } from '../../../compare'
import { bareContext } from '../../../context'
import { missedPixels } from '../../../diagnosis'
import { Findings, Path } from '../../../findings'
import { Unstorable } from '../../faults'
import { compareWithStored, type StoredComparison } from '../../life-cycle'
import type { FileFormat } from '../format'
import { decodePng, encodePng, type Rgba } from './codec'
import { differencePicture } from './difference'
import { bytesIn, rgbaOf } from './received'

/** Not left to the walk, where a bound meant for the samples would reach the sizes too. */
function compareSizes(...images: [received: Rgba, expected: Rgba]): StoredComparison | undefined {
  const findings = new Findings()
  const sizes = images.map(({ width, height, data }) => ({ width, height, bitDepth: 8 * data.BYTES_PER_ELEMENT }))
  for (const key of ['width', 'height', 'bitDepth'] as const) {
    const [received, expected] = sizes.map((size) => size[key])
    if (received !== expected) findings.add({ kind: 'value', path: new Path(undefined, key), received, expected })
  }
  const [a, b] = sizes.map(({ width, height, bitDepth }) => `${width} by ${height} pixels of ${bitDepth} bits`)
  const remark = (): string => `Received has ${a}, and the file ${b}.`
  return findings.failed > 0 ? { findings, context: bareContext({}), remark } : undefined
}

/** Blackens each pixel that is fully transparent on both sides, since encoders and canvases drop its colour at will. */
function hideInvisible(a: Rgba['data'], b: Rgba['data']): void {
  for (let at = 0; at < a.length; at += 4) {
    if (a[at + 3] !== 0 || b[at + 3] !== 0) continue
    for (let c = 0; c < 3; c++) a[at + c] = b[at + c] = 0
  }
}

/** For options that keep the numbers from being listed in place, such as `'exact'`. */
function unequalPixels(a: Rgba['data'], b: Rgba['data']): Uint8Array {
  const unequal = new Uint8Array(a.length / 4)
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) unequal[i >> 2] = 1
  return unequal
}

function pictureOf(received: Rgba, expected: Rgba, comparison: Comparison): Uint8Array {
  const missed = missedPixels(comparison) ?? unequalPixels(received.data, expected.data)
  const sample = comparison.findings.worst?.path?.step
  const worst = typeof sample === 'number' ? sample >> 2 : Math.max(missed.indexOf(1), 0)
  return encodePng(differencePicture(received, expected, missed, worst))
}

export const PNG: FileFormat = {
  // Eight bytes for each pixel, with room for data that does not compress.
  limit: 10 * MAX_PIXELS,
  read: decodePng,

  compare(value, bytes, options) {
    const received = rgbaOf(value, options)
    if (typeof received === 'string') return refusal(value, { is: 'unavailable', cure: received })
    const expected = decodePng(bytes)
    const sizes = compareSizes(received, expected)
    if (sizes) return sizes
    hideInvisible(received.data, expected.data)
    const comparison = compareWithStored(received, expected, options)
    return { ...comparison, picture: () => pictureOf(received, expected, comparison) }
  },

  encode(value, options) {
    const pixels = rgbaOf(value, options)
    if (typeof pixels === 'string') throw new Unstorable({ is: 'unavailable', cure: pixels })
    return bytesIn(value, options) ?? encodePng(pixels)
  },
}
