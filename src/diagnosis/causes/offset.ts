// `offset`: received is expected plus one constant.
import { plural } from '../../base'
import { explains, mendsSample, type Theory } from '../evidence'
import { type Detector, plusOrMinus } from '../hint'
import { fitLine, plainest, undoing } from './fit'

const plus = (constant: number): Theory => undoing({ factor: 1, constant })

const HOURS = [
  [3_600_000, 'milliseconds'],
  [3600, 'seconds'],
] as const

function knownOffsets(fitted: number): Map<number, string> {
  const sign = Math.sign(fitted)
  const known = new Map([
    [sign * 273.15, 'Kelvin on one side and Celsius on the other?'],
    [sign * Math.PI, 'That is π, half a turn.'],
    [(sign * Math.PI) / 2, 'That is π/2: are the angles measured from different axes?'],
  ])
  for (const [hour, unit] of HOURS) {
    const hours = Math.round(Math.abs(fitted) / hour)
    if (hours >= 1 && hours <= 24)
      known.set(sign * hours * hour, `That is ${plural(hours, 'hour')} in ${unit}: a time zone, or daylight saving?`)
  }
  return known
}

export const offset: Detector = (numbers) => {
  const line = fitLine(numbers.sample, { factor: 1 })
  if (!line || !mendsSample(numbers, plus(line.constant))) return undefined
  const known = knownOffsets(line.constant)
  const { value, cost } = plainest(numbers, line.constant, plus, known.keys())
  if (!explains(numbers, { ...plus(value), costs: [cost], plainly: 3 })) return undefined
  return {
    kind: 'offset',
    text: `received is expected ${plusOrMinus(value)}.`,
    advice: known.get(value) ?? 'Do they start from different origins?',
  }
}
