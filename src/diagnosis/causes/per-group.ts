// `per-group`: each row or column is scaled, or moved, by a constant of its own.
import { median } from '../digits'
import { explains, mendsSample, type Theory } from '../evidence'
import { type Clue, type Detector, figure, firstOf } from '../hint'
import { type Axis, barePlacesOn, isUsual, listed, positionOn, readingOf } from '../view/axes'
import type { Numbers, StraightLine } from '../view/numbers'

/** So many members of a group are searched for those that its constants are read from. */
const SEARCHED = 32
const MAX_REMEMBERED = 4096

/** What each group has of its own, with the words and the question for it. */
const MODELS = {
  factor: ['times a factor', 'Is a normalisation missing, or done along another axis?'],
  constant: ['plus a constant', 'Is a mean, a bias or an origin left in on one side?'],
  both: ['scaled and moved by constants', 'Is a standardisation missing, or done with other means and deviations?'],
}

type Model = keyof typeof MODELS
/** `given` are the expected numbers that it was read from. Those, and any next to them, prove nothing. */
type Fit = StraightLine & { readonly given: readonly number[] }

/** A group is all the numbers at one position on the axis. */
function fitGroup({ received, expected, size }: Numbers, { length, stride }: Axis, group: number, model: Model): Fit {
  let [low, high] = [group * stride, group * stride]
  const count = Math.min(size / length, SEARCHED)
  for (let n = 1; n < count; n++) {
    const member = Math.floor((n * size) / length / count)
    const index = (Math.floor(member / stride) * length + group) * stride + (member % stride)
    if (expected.at(index) < expected.at(low)) low = index
    if (expected.at(index) > expected.at(high)) high = index
  }
  const largest = Math.abs(expected.at(low)) > Math.abs(expected.at(high)) ? low : high
  const [r, e] = [received.at(largest), expected.at(largest)]
  if (model === 'constant') return { factor: 1, constant: r - e, given: [e] }
  if (model === 'factor') return { factor: e === 0 ? 1 : r / e, constant: 0, given: [e] }
  const factor = low === high ? 1 : (received.at(high) - received.at(low)) / (expected.at(high) - expected.at(low))
  return { factor, constant: r - factor * e, given: [expected.at(low), expected.at(high)] }
}

function fitText({ factor, constant }: Fit, model: Model): string {
  const short = (x: number): string => figure(Number(x.toPrecision(Math.abs(x - 1) < 0.01 ? 7 : 5)))
  const sum = `${constant < 0 ? '-' : '+'}${short(Math.abs(constant))}`
  return model === 'constant' ? sum : `×${short(factor)}${model === 'both' ? ` ${sum}` : ''}`
}

/** Cut short enough, any smooth error is constant in each piece. Then the next piece's constant does nearly as well. */
function variesSmoothly({ misses, size }: Numbers, { noun, rowLength, stride }: Axis, { undo }: Theory): boolean {
  if (noun !== 'row' || !rowLength) return false
  const leftBy = (offset: number): number[] =>
    misses.map((p) => Math.abs(undo(p.received, p.expected, (p.index + offset) % size) - p.expected))
  return !(median(leftBy(stride)) > 30 * Math.max(...leftBy(0)))
}

function groupedOn(numbers: Numbers, axis: Axis, model: Model): Clue | undefined {
  if (numbers.size / axis.length < (model === 'both' ? 4 : 2)) return undefined
  const fits = new Map<number, Fit>()
  const fitAt = (index: number): Fit => {
    const group = positionOn(axis, index)
    if (fits.size > MAX_REMEMBERED) fits.clear()
    if (!fits.has(group)) fits.set(group, fitGroup(numbers, axis, group, model))
    return fits.get(group) as Fit
  }
  const theory: Theory = {
    undo: (received, _, index) => (received - fitAt(index).constant) / fitAt(index).factor,
    isGiven: (index) => fitAt(index).given.some((x) => Math.abs(x - numbers.expected.at(index)) <= 1e-6 * Math.abs(x)),
    costs: [isUsual(axis) ? 2 : 4],
  }
  if (!mendsSample(numbers, theory) || variesSmoothly(numbers, axis, theory)) return undefined
  const failing = numbers.failingOn(axis)
  // Groups that nearly all share one line are that line and a stray number, which a small group absorbs.
  const middle = failing[failing.length >> 1]
  const others = numbers.sample.filter(({ index }) => positionOn(axis, index) !== middle)
  const alike = others.filter((p) =>
    numbers.fits(p.index, theory.undo(p.received, 0, middle * axis.stride), p.expected),
  )
  if (alike.length > 0.75 * others.length) return undefined
  const examples = failing
    .slice(0, 3)
    .map((at) => `${fitText(fitAt(at * axis.stride), model)} in ${barePlacesOn(axis, at)}`)
  const values = failing.length > 3 ? `${examples.join(', ')} and so on` : listed(examples)
  const [change, advice] = MODELS[model]
  const text = `received is expected ${change} for each ${axis.noun}${readingOf(axis)}: ${values}.`
  return explains(numbers, theory, { kind: 'per-group', text, advice, located: true })
}

export const perGroup: Detector = (numbers) => {
  const { axes, possibleAxes, size } = numbers
  // With three axes or more, each vector along the last may be a group too, as a pixel is.
  const inner = axes.length > 2 ? axes.slice(-1) : []
  const vectors = inner.map(({ length }): Axis => ({ length: size / length, stride: length, noun: 'vector' }))
  // Large groups first: what holds for them holds for their parts too.
  const byRank = (a: Axis, b: Axis): number => Number(isUsual(b)) - Number(isUsual(a)) || a.length - b.length
  const tried = [...possibleAxes, ...vectors].sort(byRank)
  return firstOf(Object.keys(MODELS) as Model[], (model) => firstOf(tried, (axis) => groupedOn(numbers, axis, model)))
}
