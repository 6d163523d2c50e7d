// Failures that one option would mend: `strings`, `shape`, and `misplaced` for an option that was set beside its list.
import type { Comparison } from '../../compare'
import { pathText, ROOT, shortPath } from '../../findings'
import { sizeOfShape } from '../../values'
import { firstOf, type Offer, type Placed } from '../hint'
import { type Lists, listsAround, shapeText } from '../nodes'

/** The same place in every item of the lists above it. */
const patternOf = ({ path }: Lists): string => path.replace(/\[\d+\]/g, '[*]')

const IN_STRINGS: readonly Offer[] = [
  { condition: 'To compare them as numbers', options: { numbersInStrings: true } },
  { condition: 'To compare them as numbers, however they are padded', options: { numbersInStrings: 'words' } },
]

export function strings({ findings: { kept } }: Comparison): Placed | undefined {
  const hasNumber = (side: unknown): boolean => typeof side === 'string' && /\d|nan|inf/i.test(side)
  if (!kept.every(({ received, expected }) => hasNumber(received) && hasNumber(expected))) return undefined
  const text = 'the strings differ only in their numbers, and those are within tolerance.'
  return { kind: 'strings', text, offers: IN_STRINGS, needsOffer: true, paths: [''] }
}

export function shape(comparison: Comparison): Placed | undefined {
  const { failed, missed, kept } = comparison.findings
  return firstOf(failed > missed ? listsAround(comparison, kept[0].path) : [], (lists) => {
    const [a, b] = lists.shapes
    const [flat, nested] = a.length < b.length ? [a, b] : [b, a]
    // Such a matrix is flat column by column, so `flat` would pass only its transpose.
    if ([lists.node.received, lists.node.expected].some((side) => side.kind === 'tuple' && /Matrix/.test(side.label)))
      return false
    // A complex number counts as two.
    if (flat.length > 1 || !(nested.length > 1 ? [1, 2] : [2, 0.5]).includes(flat[0] / sizeOfShape(nested)))
      return false
    const text = `the numbers match, but received has the shape ${shapeText(a)} and expected ${shapeText(b)}.`
    const offers = [{ condition: 'If the shape does not matter', options: { flat: true } }]
    return { kind: 'shape', text, offers, needsOffer: true, paths: [patternOf(lists)] }
  })
}

export function misplaced(comparison: Comparison): Placed | undefined {
  const { idle, kept } = comparison.findings
  if (!idle) return undefined
  const below = kept.flatMap(({ path }) => listsAround(comparison, path).slice(0, 1).map(patternOf))
  const offers = below.length > 0 ? [{ condition: 'To set it on them', options: { [idle.option]: true }, below }] : []
  const text = `\`${idle.option}\` does nothing at ${shortPath(pathText(idle.path), 40) || ROOT}, which is no list. It does not reach the lists inside.`
  return { kind: 'misplaced', text, offers, paths: [''] }
}
