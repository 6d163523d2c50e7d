// `scaled`: received is expected times one factor.
import { explains, mendsSample, type Theory } from '../evidence'
import { type Detector, figure } from '../hint'
import { knownFactors } from './factors'
import { fitLine, plainest, undoing } from './fit'
import { offset } from './offset'

const times = (factor: number): Theory => undoing({ factor, constant: 0 })

export const scaled: Detector = (numbers) => {
  const line = fitLine(numbers.sample, { constant: 0 })
  if (!line || !mendsSample(numbers, times(line.factor))) return undefined
  // Large numbers that lie close together, such as timestamps, fit a factor very near 1 as well as a constant.
  if (Math.abs(line.factor - 1) < 1e-6 && offset(numbers)) return undefined
  const known = knownFactors(numbers, line.factor)
  const { value, cost } = plainest(numbers, line.factor, times, known.keys())
  if (value === -1 || !explains(numbers, { ...times(value), costs: [cost], plainly: 3 })) return undefined
  return { kind: 'scaled', text: `received is expected times ${figure(value)}.`, advice: known.get(value) }
}
