// `negated`: received is expected times -1.
import { explains, mendsAll, mendsSample } from '../evidence'
import type { Detector } from '../hint'
import type { Numbers } from '../view/numbers'

/** A vector within a record, or all but its ids, is negated as a whole. Some of its components are not. */
function isWhole({ scope }: Numbers): boolean {
  if (!scope) return true
  const { axis, positions, whole } = scope
  const labels = axis.labels ?? []
  const parents = new Set(positions.map((position) => labels[position]?.replace(/(\.\w+|\[\d+\])$/, '')))
  const [parent] = parents
  const isSubtree =
    parents.size === 1 && labels.filter((label) => parent && label.startsWith(parent)).length === positions.length
  const others = whole.sample.filter(({ index }) => !positions.includes(Math.floor(index / axis.stride) % axis.length))
  const areIds = others.every(({ expected }) => Number.isInteger(expected)) && positions.length > 1
  return labels.length > 0 && (isSubtree || areIds)
}

export const negated: Detector = (numbers) => {
  const theory = { undo: (received: number) => -received, plainly: 1 }
  if (!isWhole(numbers) || !mendsSample(numbers, theory)) return undefined
  // A sign flips by chance only among ones.
  const amongOnes = numbers.misses.every(({ expected }) => Math.abs(expected) === 1)
  if (!(amongOnes ? numbers.misses.length >= 8 && mendsAll(numbers, theory) : explains(numbers, theory)))
    return undefined
  return {
    kind: 'negated',
    text: 'received is expected times -1.',
    advice: 'Look for a flipped sign, or for operands in the wrong order.',
    offers: [{ condition: 'If either sign is right', options: { upToSign: true } }],
  }
}
