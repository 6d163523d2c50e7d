// `affine`: received is `k * expected + c`.
import { explains, FREE, mendsSample } from '../evidence'
import { type Detector, figure, plusOrMinus } from '../hint'
import type { Line, Numbers } from '../view/numbers'
import { fitLine, plainest, undoing } from './fit'

function plainLine(numbers: Numbers, fitted: Line): Line {
  const withFactor = (factor: number): Line => fitLine(numbers.sample, { factor }) ?? fitted
  const { value: factor } = plainest(numbers, fitted.factor, (value) => undoing(withFactor(value)))
  const { value } = plainest(numbers, withFactor(factor).constant, (constant) => undoing({ factor, constant }))
  return { factor, constant: value }
}

export function lineText({ factor, constant }: Line): string {
  return factor === -1
    ? `${figure(constant)} minus expected`
    : `expected times ${figure(factor)}, ${plusOrMinus(constant)}`
}

export const affine: Detector = (numbers) => {
  const fitted = fitLine(numbers.sample)
  if (!fitted || !mendsSample(numbers, undoing(fitted))) return undefined
  const line = plainLine(numbers, fitted)
  // Any two numbers that change places are mirrored about their mean.
  const mirrored = line.factor === -1 && new Set(numbers.misses.map(({ expected }) => expected)).size > 2
  if (line.factor === 1 || line.constant === 0) return undefined
  if (!explains(numbers, { ...undoing(line), costs: [FREE, mirrored ? 1 : FREE], plainly: 5 })) return undefined
  return {
    kind: 'affine',
    text: `received is ${lineText(line)}.`,
    advice: mirrored
      ? 'Is an axis flipped, or a complement taken?'
      : 'Do the two use different ranges, units or normalisations?',
  }
}
