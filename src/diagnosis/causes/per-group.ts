// `per-group`: each row or column is scaled, or moved, by a constant of its own.
import { explains, mendsSample, type Theory } from '../evidence'
import { type Clue, type Detector, figure, firstOf } from '../hint'
import { type Axis, isUsual, labelOn, listed, movedTo, positionOn, readingOf } from '../view/axes'
import type { Line, Numbers } from '../view/numbers'

/** So many members of a group are searched for those that its constants are read from. */
const SEARCHED = 32
const MAX_REMEMBERED = 4096

interface Grouping {
  readonly axis: Axis
  readonly noun: string
  readonly size: number
  /** The lowest index in the group of this one. */
  firstOf(index: number): number
  member(first: number, n: number): number
  nameOf(first: number): string
}

/** A group for each position on the axis. */
function slices(numbers: Numbers, axis: Axis): Grouping {
  const { length, stride } = axis
  return {
    axis,
    noun: axis.noun,
    size: numbers.size / length,
    firstOf: (index) => positionOn(axis, index) * stride,
    member: (first, n) => first + Math.floor(n / stride) * stride * length + (n % stride),
    nameOf: (first) => `${axis.label ? '' : `${axis.noun} `}${labelOn(axis, first / stride)}`,
  }
}

/** A group for each vector along the last axis of a value with three or more, such as a pixel. */
function vectors(axis: Axis): Grouping {
  return {
    axis,
    noun: 'innermost vector',
    size: axis.length,
    firstOf: (index) => movedTo(axis, index, 0),
    member: (first, n) => first + n * axis.stride,
    nameOf: (first) => `vector ${first / axis.length}`,
  }
}

/** `given` are the expected numbers that it was read from. Those, and any next to them, prove nothing. */
type Fit = Line & { readonly given: readonly number[] }
type Model = 'factor' | 'constant' | 'both'

function fitGroup({ received, expected }: Numbers, grouping: Grouping, first: number, model: Model): Fit {
  let [low, high] = [first, first]
  const count = Math.min(grouping.size, SEARCHED)
  for (let n = 1; n < count; n++) {
    const index = grouping.member(first, Math.floor((n * grouping.size) / count))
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

const WORDS = {
  factor: ['times a factor', 'Is a normalisation missing, or done along another axis?'],
  constant: ['plus a constant', 'Is a mean, a bias or an origin left in on one side?'],
  both: ['scaled and moved by constants', 'Is a standardisation missing, or done with other means and deviations?'],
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
    misses.map(({ received, expected, index }) =>
      Math.abs(undo(received, expected, (index + offset) % size) - expected),
    )
  const byNext = leftBy(stride).sort((a, b) => a - b)
  return !(byNext[byNext.length >> 1] > 30 * Math.max(...leftBy(0)))
}

function attempt(numbers: Numbers, grouping: Grouping, model: Model): Clue | undefined {
  if (grouping.size < (model === 'both' ? 4 : 2)) return undefined
  const fits = new Map<number, Fit>()
  const fitAt = (index: number): Fit => {
    const first = grouping.firstOf(index)
    if (fits.size > MAX_REMEMBERED) fits.clear()
    if (!fits.has(first)) fits.set(first, fitGroup(numbers, grouping, first, model))
    return fits.get(first) as Fit
  }
  const theory: Theory = {
    undo: (received, _, index) => (received - fitAt(index).constant) / fitAt(index).factor,
    isGiven: (index) => fitAt(index).given.some((x) => Math.abs(x - numbers.expected.at(index)) <= 1e-6 * Math.abs(x)),
    costs: [isUsual(grouping.axis) ? 2 : 4],
  }
  const fit =
    mendsSample(numbers, theory) && !variesSmoothly(numbers, grouping.axis, theory) && explains(numbers, theory)
  if (!fit) return undefined
  const failing = [...new Set(numbers.misses.map(({ index }) => grouping.firstOf(index)))].sort((a, b) => a - b)
  // Groups that nearly all share one line are that line and a stray number, which a small group absorbs.
  const others = numbers.sample.filter(({ index }) => grouping.firstOf(index) !== failing[failing.length >> 1])
  const alike = others.filter((p) =>
    numbers.fits(p.index, theory.undo(p.received, 0, failing[failing.length >> 1]), p.expected),
  )
  if (alike.length > 0.75 * others.length) return undefined
  const examples = failing.slice(0, 3).map((first) => `${fitText(fitAt(first), model)} in ${grouping.nameOf(first)}`)
  const [change, advice] = WORDS[model]
  const each = `each ${grouping.noun}${readingOf(grouping.axis)}`
  const values = failing.length > 3 ? `${examples.join(', ')} and so on` : listed(examples)
  const text = `received is expected ${change} for ${each}: ${values}.`
  return { ...fit, kind: 'per-group', text, advice, located: true }
}

export const perGroup: Detector = (numbers) => {
  const { axes, possibleAxes } = numbers
  const groupings = [
    ...possibleAxes.map((axis) => slices(numbers, axis)),
    ...(axes.length > 2 ? [vectors(axes[axes.length - 1])] : []),
  ]
  // Large groups first: what holds for them holds for their parts too.
  groupings.sort((a, b) => Number(isUsual(b.axis)) - Number(isUsual(a.axis)) || b.size - a.size)
  const models = ['factor', 'constant', 'both'] as const
  return firstOf(models, (model) => firstOf(groupings, (grouping) => attempt(numbers, grouping, model)))
}
