// Failures that one option would mend: `strings`, `shape`, and `misplaced` for an option that was set beside its list.
import type { Comparison } from '../../compare'
import { Miss, pathText, ROOT, shortPath } from '../../findings'
import { sizeOfShape } from '../../values'
import type { Placed } from '../hint'
import { shapeText } from '../lists/shapes'
import { listsAround } from '../view/lists'

/** The paths of the first mismatches, or of their lists, with every index as a wildcard. */
const patternsOf = (paths: readonly string[]): string[] => [
  ...new Set(paths.map((path) => path.replace(/\[\d+\]/g, '[*]'))),
]

export function strings({ findings: { kept } }: Comparison): Placed | undefined {
  const inText = kept.every(
    (entry) =>
      !(entry instanceof Miss) &&
      [entry.received, entry.expected].every((side) => typeof side === 'string' && /\d|nan|inf/i.test(side)),
  )
  if (!inText) return undefined
  return {
    kind: 'strings',
    text: 'the strings differ only in their numbers, and those are within tolerance.',
    offers: [
      { condition: 'To compare them as numbers', options: { numbersInStrings: true } },
      { condition: 'To compare them as numbers, however they are padded', options: { numbersInStrings: 'words' } },
    ],
    needsOffer: true,
    paths: [''],
  }
}

export function shape(comparison: Comparison): Placed | undefined {
  if (comparison.findings.failed === comparison.findings.missed) return undefined
  const lists = listsAround(comparison, comparison.findings.kept[0].path).filter((candidate) => {
    const [a, b] = [candidate.shapeOf(candidate.received), candidate.shapeOf(candidate.expected)]
    const [flat, nested] = a.length < b.length ? [a, b] : [b, a]
    // A complex number counts as two.
    return flat.length === 1 && (nested.length > 1 ? [1, 2] : [2, 0.5]).includes(flat[0] / sizeOfShape(nested))
  })[0]
  if (!lists) return undefined
  const [received, expected] = [lists.received, lists.expected].map((list) => shapeText(lists.shapeOf(list)))
  return {
    kind: 'shape',
    text: `the numbers match, but received has the shape ${received} and expected ${expected}.`,
    offers: [{ condition: 'If the shape does not matter', options: { flat: true } }],
    needsOffer: true,
    paths: patternsOf([lists.path]),
  }
}

export function misplaced(comparison: Comparison): Placed | undefined {
  const { idle, kept } = comparison.findings
  if (!idle) return undefined
  const lists = patternsOf(kept.flatMap(({ path }) => listsAround(comparison, path)[0]?.path ?? []))
  const options = { [idle.option]: true }
  return {
    kind: 'misplaced',
    text: `\`${idle.option}\` does nothing at ${shortPath(pathText(idle.path), 40) || ROOT}, which is no list. It does not reach the lists inside.`,
    offers: lists.length > 0 ? [{ condition: 'To set it on them', options, below: lists }] : [],
    paths: [''],
  }
}
