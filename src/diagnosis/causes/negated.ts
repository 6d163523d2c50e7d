// `negated`: received is expected times -1.
import { explains, mendsAll, mendsSample } from '../evidence'
import type { Detector } from '../hint'
import { stepOn } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { undoing } from './fit'

/** A quantity within a record is negated as a whole. Some components of a vector are not. */
function isWhole({ scope }: Numbers): boolean {
  if (!scope) return true
  const { axis, positions } = scope
  const isComponent = (label: string): boolean => /(\.([a-z]|re|im|real|imag)|\[\d+\])$/.test(label)
  const quantities =
    axis.label &&
    Array.from({ length: axis.length }, (_, n) => stepOn(axis, n)).map((label) =>
      isComponent(label) ? label.replace(/[.[][^.[]*$/, '') : label,
    )
  const failing = new Set(positions.map((position) => quantities?.[position]))
  return quantities?.filter((quantity) => failing.has(quantity)).length === positions.length
}

export const negated: Detector = (numbers) => {
  const theory = { ...undoing({ factor: -1, constant: 0 }), plainly: 1 }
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
