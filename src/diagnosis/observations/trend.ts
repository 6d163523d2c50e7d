// `drift` and `transient`: the error grows along the data from nothing, or dies away.
import { roughly } from '../../base'
import { type Detector, firstOf } from '../hint'
import { type Axis, movedTo, positionOn } from '../view/axes'
import type { Numbers, Point } from '../view/numbers'

const MIN_LENGTH = 8
const BINS = 8
const PROBES = 128

const errorOf = ({ received, expected }: Point): number => Math.abs(received - expected) || 0

/** One line through the data along an axis: that of the largest error in the sample. */
class Line {
  private readonly through: number

  constructor(
    private readonly numbers: Numbers,
    readonly axis: Axis,
  ) {
    this.through = numbers.misses.reduce((worst, point) => (errorOf(point) > errorOf(worst) ? point : worst)).index
  }

  expected(position: number): number {
    return this.numbers.expected.at(movedTo(this.axis, this.through, position))
  }

  error(position: number): number {
    const error = this.numbers.received.at(movedTo(this.axis, this.through, position)) - this.expected(position)
    return Number.isFinite(error) ? error : 0
  }

  /** The largest error in each eighth of a range. */
  envelope(from: number, to: number): number[] {
    const bins = Math.min(BINS, to - from)
    return Array.from({ length: bins }, (_, bin) => {
      const [start, end] = [bin, bin + 1].map((n) => from + Math.floor((n * (to - from)) / bins))
      const probes = Math.min(end - start, PROBES)
      let largest = 0
      for (let n = 0; n < probes; n++)
        largest = Math.max(largest, Math.abs(this.error(start + Math.floor((n * (end - start)) / probes))))
      return largest
    })
  }

  /** The largest error of the sample between two positions. The other lines must follow the trend too. */
  largestBeside(from: number, to: number): number {
    const within = this.numbers.misses.filter(
      ({ index }) => positionOn(this.axis, index) >= from && positionOn(this.axis, index) < to,
    )
    return Math.max(0, ...within.map(errorOf))
  }

  /** A trend leaves no number in between quite right, as scattered misses do. */
  isUnbroken(from: number, to: number): boolean {
    const probes = Math.min(to - from, PROBES)
    const errors = Array.from({ length: probes }, (_, n) => this.error(from + Math.floor((n * (to - from)) / probes)))
    return probes >= 5 && errors.filter((error) => error === 0).length <= probes / 8
  }

  /** Two random walks part as well, but there the error is as rough as the data. */
  startsSmoothly(): boolean {
    let [bends, steps, dataSteps] = [0, 0, 0]
    for (let i = 2; i < Math.min(Math.max(this.axis.length / BINS, MIN_LENGTH), PROBES); i++) {
      bends += Math.abs(this.error(i) - 2 * this.error(i - 1) + this.error(i - 2))
      steps += Math.abs(this.error(i) - this.error(i - 1))
      dataSteps += Math.abs(this.expected(i) - this.expected(i - 1))
    }
    return bends < 0.6 * steps || steps < 0.4 * dataSteps
  }
}

/** It ends far above where it starts, gets there by degrees, and never falls far back. */
function rises(envelope: readonly number[], factor: number): boolean {
  const peak = Math.max(...envelope)
  const holds = envelope.every(
    (error, n) =>
      error >= 0.3 * Math.max(...envelope.slice(0, n)) ||
      (error < peak / 50 && Math.max(...envelope.slice(0, n)) < peak / 10),
  )
  const isGradual = envelope.some((error) => error > peak * 1e-6 && error < 0.7 * peak && error > envelope[0])
  const [early, late] = [envelope.slice(0, envelope.length >> 1), envelope.slice(-(envelope.length >> 1))].map((half) =>
    half.reduce((sum, error) => sum + error, 0),
  )
  return holds && isGradual && late > 1.6 * early && envelope[0] * factor < peak
}

const linesOf = (numbers: Numbers): Line[] =>
  numbers.axes.filter(({ length, label }) => length >= MIN_LENGTH && !label).map((axis) => new Line(numbers, axis))

export const drift: Detector = (numbers) =>
  firstOf(linesOf(numbers), (line) => {
    const { length } = line.axis
    const first = numbers.failingOn(line.axis)[0]
    const largest = Math.max(...line.envelope(0, length))
    // An error that sets in all at once is a region.
    const sudden =
      first > 1 &&
      Math.abs(line.error(first - 1)) < Math.abs(line.error(first)) * 1e-6 &&
      Math.abs(line.error(first)) > largest / 20
    // An error that grows to the size of the data levels off, so the first half and the first quarter are tried too.
    const ends = [length, length >> 1, length >> 2].filter((end) => end >= MIN_LENGTH && end > first)
    const lasts = line.envelope(length >> 1, length).some((error) => error > largest / 2)
    if (
      sudden ||
      !lasts ||
      Math.max(Math.abs(line.error(0)), line.largestBeside(0, 1)) > largest / 20 ||
      !line.isUnbroken(first, length)
    )
      return undefined
    if (!ends.some((end) => rises(line.envelope(0, end), 2.5)) || !line.startsSmoothly()) return undefined
    const text = `the error grows along the data, from ${roughly(Math.abs(line.error(0)))} at the start to ${roughly(largest)}.`
    return { kind: 'drift', text }
  })

/** A step that is slightly off gives an error that is a line, and so also one that accumulates. */
export const slightDrift: Detector = (numbers) => {
  const size = Math.max(...numbers.sample.map(({ expected }) => Math.abs(expected)))
  const isSlight = numbers.misses.every(({ received, expected }) => Math.abs(received - expected) < size / 20)
  return isSlight ? drift(numbers) : undefined
}

export const transient: Detector = (numbers) =>
  firstOf(linesOf(numbers), (line) => {
    const { length } = line.axis
    const failing = numbers.misses.map(({ index }) => positionOn(line.axis, index))
    const [first, last] = [Math.min(...failing), Math.max(...failing)]
    // The sample shows the last miss only to within a sixteenth of the data.
    const end = Math.min(length, last + 2 + Math.min(length >> 4, 4 * last + 32))
    const envelope = line.envelope(first, end)
    const peak = Math.max(...envelope)
    const late = Math.max(
      ...line.envelope(length - (length >> 2), length),
      line.largestBeside(length - (length >> 2), length),
    )
    // An error that stops all at once is a region.
    const fades = Math.abs(line.error(last)) < peak / 5 || line.error(last + 1) !== 0
    if (first > length / 4 || late > peak / 5 || !fades || !line.isUnbroken(first, Math.max(last + 1, first + 5)))
      return undefined
    if (!rises(envelope.reverse(), 5)) return undefined
    return { kind: 'transient', text: `the error is ${roughly(peak)} at [${first}] or soon after, and dies away.` }
  })
