// Two images that differ in something else than their samples: in size, or in the fields around them.
import { count, plural } from '../../base'
import type { Comparison } from '../../compare'
import { imageAt, imagesAt, Miss, type Path, pathText } from '../../findings'
import { fieldOf, type Image, imageOf, isObject } from '../../values'
import type { Placed } from '../hint'
import { nodesOnTheWay } from '../nodes'

const OWN_FIELDS: unknown[] = ['width', 'height', 'data', 'bitmap']

/** Of the first two images that have a mismatch in their `data`. */
export const dataPathIn = ({ findings }: Comparison): Path | undefined =>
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

export function otherForm(comparison: Comparison): Placed | undefined {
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
