// `received = factor * expected + constant`. With parameters fixed, that is `negated`, `scaled` and `offset` too.
import { distinctOn, median, sum } from '../digits'
import { explains, FREE, ifMendsAll, mendsSample, plainest, type Theory } from '../evidence'
import { type Clue, type Detector, figure, plusOrMinus } from '../hint'
import { stepOn } from '../view/axes'
import type { Numbers, Point, StraightLine } from '../view/numbers'
import { asFraction, knownFactors, knownOffsets, nearKnown } from './known'

const undoing = (line: StraightLine): Theory => ({ line, undo: (received) => (received - line.constant) / line.factor })

/** Weighted least squares. A parameter that is `fixed` is not fitted. */
export function fitLine(sample: readonly Point[], fixed: Partial<StraightLine> = {}): StraightLine | undefined {
  const finite = sample.filter(({ received, expected }) => Number.isFinite(received - expected))
  // Where next to nothing is allowed, as at 0 under a relative bound, one point would outweigh all others.
  const least = median(finite.map(({ leeway }) => leeway))
  const weights = finite.map(({ leeway }) => (least / Math.max(leeway, least)) ** 2)
  const total = sum(weights)
  const mean = (of: (point: Point) => number): number => sum(finite.map((point, n) => weights[n] * of(point))) / total
  const [x, y] = fixed.constant === undefined ? [mean((p) => p.expected), mean((p) => p.received)] : [0, fixed.constant]
  const factor = fixed.factor ?? mean((p) => (p.expected - x) * (p.received - y)) / mean((p) => (p.expected - x) ** 2)
  const constant = fixed.constant ?? mean((p) => p.received - factor * p.expected)
  return Number.isFinite(factor) && Number.isFinite(constant) && factor !== 0 ? { factor, constant } : undefined
}

type Fitted = StraightLine & { readonly cost: number; readonly remark?: string | undefined }

/** The line that mends the sample, with each free parameter as plain as it can be. `known` has remarks on some values. */
function plainLine(numbers: Numbers, fixed: Partial<StraightLine>, known?: typeof knownFactors): Fitted | undefined {
  const line = fitLine(numbers.sample, fixed)
  if (!line || !mendsSample(numbers, undoing(line))) return undefined
  const key = fixed.factor === undefined ? 'factor' : 'constant'
  const withValue = (value: number): StraightLine => fitLine(numbers.sample, { ...fixed, [key]: value }) ?? line
  const remarks = known?.(line[key], numbers)
  const { value, cost } = plainest(numbers, line[key], (x) => undoing(withValue(x)), [...(remarks?.keys() ?? [])])
  // With both free, the factor is settled first.
  if (key === 'factor' && fixed.constant === undefined) return plainLine(numbers, { factor: value })
  return { ...withValue(value), cost, remark: remarks?.get(value) }
}

const NEGATED: Clue = {
  kind: 'negated',
  text: 'received is expected times -1.',
  advice: 'Look for a flipped sign, or for operands in the wrong order.',
  offers: [{ condition: 'If either sign is right', options: { upToSign: true } }],
}

export const negated: Detector = (numbers) => {
  const { scope, misses } = numbers
  // A quantity within a record is negated as a whole. Some components of a vector are only partly negated.
  if (scope?.positions.some((at) => /(\.([a-z]|re|im|real|imag)|\[\d+\])$/.test(stepOn(scope.axis, at))))
    return undefined
  const theory = { ...undoing({ factor: -1, constant: 0 }), plainly: 1 }
  // A sign flips by chance only among ones.
  if (misses.some(({ expected }) => Math.abs(expected) !== 1)) return explains(numbers, theory, NEGATED)
  return misses.length >= 8 ? ifMendsAll(numbers, theory, NEGATED) : undefined
}

export const scaled: Detector = (numbers) => {
  const line = plainLine(numbers, { constant: 0 }, knownFactors)
  // Large numbers that lie close together, such as timestamps, fit a factor very near 1 as well as a constant.
  if (!line || line.factor === -1 || (Math.abs(line.factor - 1) < 1e-6 && offset(numbers))) return undefined
  const mends = (factor: number): boolean => mendsSample(numbers, undoing({ factor, constant: 0 }))
  const like = line.remark ? undefined : (asFraction(line.factor, mends) ?? nearKnown(line.factor, numbers))
  const { cost, remark } = like ?? line
  const advice = remark && `That is ${remark}`
  const clue = { kind: 'scaled', text: `received is expected times ${figure(line.factor)}.`, advice }
  return explains(numbers, { ...undoing(line), costs: [Math.min(cost, line.cost)], plainly: 3 }, clue)
}

export const offset: Detector = (numbers) => {
  const line = plainLine(numbers, { factor: 1 }, knownOffsets)
  if (!line) return undefined
  const clue = { kind: 'offset', text: `received is expected ${plusOrMinus(line.constant)}.`, advice: line.remark }
  return explains(numbers, { ...undoing(line), costs: [line.cost], plainly: 3 }, clue)
}

export const lineText = ({ factor, constant }: StraightLine): string =>
  factor === -1 ? `${figure(constant)} minus expected` : `expected times ${figure(factor)}, ${plusOrMinus(constant)}`

export const affine: Detector = (numbers) => {
  const line = plainLine(numbers, {})
  if (!line || line.factor === 1 || line.constant === 0) return undefined
  // Any two numbers that change places are mirrored about their mean.
  const mirrored = line.factor === -1 && distinctOn(numbers.misses, 'expected').length > 2
  const advice = mirrored ? 'Is an axis flipped, or a complement taken?' : 'Is it another range, unit or normalisation?'
  const clue = { kind: 'affine', text: `received is ${lineText(line)}.`, advice }
  return explains(numbers, { ...undoing(line), costs: [FREE, mirrored ? 1 : FREE], plainly: 5 }, clue)
}
