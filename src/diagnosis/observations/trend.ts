// `drift` and `transient`: the error grows along the data from nothing, or does so when it is read backwards.
import { roughly } from '../../base'
import { sum } from '../digits'
import { type Detector, firstOf } from '../hint'
import { type Axis, movedTo, positionOn } from '../view/axes'
import type { Numbers, Point } from '../view/numbers'

const MIN_LENGTH = 8
const BINS = 8
const PROBES = 1024

const finiteSize = (error: number): number => (Number.isFinite(error) ? Math.abs(error) : 0)
const errorOf = ({ error }: Point): number => finiteSize(error)
const largest = (errors: readonly number[]): number => Math.max(0, ...errors)
const longAxes = ({ axes }: Numbers): Axis[] => axes.filter(({ length, label }) => length >= MIN_LENGTH && !label)

/** Indices between two positions, at even steps, on the line through the largest error of the sample. */
function lineOn({ misses }: Numbers, axis: Axis, from: number, to: number): number[] {
  const { index } = misses.reduce((a, b) => (errorOf(b) > errorOf(a) ? b : a))
  const [first, probes] = [movedTo(axis, index, from), Math.min(to - from, PROBES)]
  const line: number[] = []
  for (let n = 0; n < probes; n++) line.push(first + Math.floor((n * (to - from)) / probes) * axis.stride)
  return line
}

const errorsAlong = (numbers: Numbers, axis: Axis, from: number, to: number): number[] =>
  lineOn(numbers, axis, from, to).map((i) => finiteSize(numbers.received.at(i) - numbers.expected.at(i)))

/** Two random walks part as well, but there the error is as rough as the data. */
function startsSmoothly(numbers: Numbers, axis: Axis): boolean {
  const line = lineOn(numbers, axis, 0, Math.min(Math.max(Math.floor(axis.length / BINS), MIN_LENGTH), 128))
  const stepsOf = (values: number[]): number[] => values.slice(1).map((x, n) => x - values[n])
  const ofError = stepsOf(line.map((i) => numbers.received.at(i) - numbers.expected.at(i)))
  const ofData = stepsOf(line.map((i) => numbers.expected.at(i)))
  const [bends, steps, dataSteps] = [stepsOf(ofError), ofError.slice(1), ofData.slice(1)].map((x) =>
    sum(x.map(finiteSize)),
  )
  return bends < 0.6 * steps || steps < 0.4 * dataSteps
}

/** The sample's errors between two positions. The other lines must follow the trend too. */
const errorsBeside = ({ sample }: Numbers, axis: Axis, from: number, to: number): number[] =>
  sample.filter(({ index }) => positionOn(axis, index) >= from && positionOn(axis, index) < to).map(errorOf)

/** It ends far above where it starts, gets there by degrees, and never falls far back. */
function rises(errors: readonly number[], factor: number): boolean {
  const bins = Math.min(BINS, errors.length)
  const edge = (bin: number): number => Math.floor((bin * errors.length) / bins)
  const envelope = Array.from({ length: bins }, (_, bin) => largest(errors.slice(edge(bin), edge(bin + 1))))
  const peak = largest(envelope)
  const before = (bin: number): number => largest(envelope.slice(0, bin))
  const holds = envelope.every((error, n) => error >= 0.3 * before(n) || before(n) < peak / 10)
  const isGradual = envelope.some((error) => error > peak * 1e-6 && error < 0.7 * peak && error > envelope[0])
  const [early, late] = [envelope.slice(0, bins >> 1), envelope.slice(-(bins >> 1))].map(sum)
  return holds && isGradual && late > 1.6 * early && envelope[0] * factor < peak
}

/** A trend leaves no number in between quite right, as scattered misses do. */
function isUnbroken(errors: readonly number[]): boolean {
  const wrong = errors.slice(errors.findIndex(Boolean))
  return wrong.length >= 5 && wrong.filter((error) => error === 0).length <= wrong.length / 8
}

export const drift: Detector = (numbers) =>
  firstOf(longAxes(numbers), (axis) => {
    const errors = errorsAlong(numbers, axis, 0, axis.length)
    const peak = largest(errors)
    // An error that sets in part way, and all at once, is a region.
    const onset = errors.findIndex((error) => error > peak * 1e-4)
    const isSudden = onset > Math.max(errors.length / BINS, 1) && errors[onset] > 1000 * largest(errors.slice(0, onset))
    const start = largest([errors[0], ...errorsBeside(numbers, axis, 0, 1)])
    const lasts = largest(errors.slice(errors.length >> 1)) > peak / 2
    // An error that grows to the size of the data levels off, so the first half and the first quarter are tried too.
    const parts = [1, 2, 4].map((n) => errors.slice(0, errors.length / n)).filter(({ length }) => length >= MIN_LENGTH)
    if (isSudden || start > peak / 20 || !lasts || !isUnbroken(errors)) return undefined
    const text = `the error grows along the data, from ${roughly(errors[0])} at the start to ${roughly(peak)}.`
    return parts.some((part) => rises(part, 2.5)) && startsSmoothly(numbers, axis) && { kind: 'drift', text }
  })

/** A step that is slightly off gives an error that is a line, and so also one that accumulates. */
export const slightDrift: Detector = (numbers) => {
  const size = largest(numbers.sample.map(({ expected }) => Math.abs(expected)))
  return largest(numbers.misses.map(errorOf)) < size / 20 ? drift(numbers) : undefined
}

export const transient: Detector = (numbers) =>
  firstOf(longAxes(numbers), (axis) => {
    const failing = numbers.failingOn(axis)
    const [first, last] = [failing[0], failing[failing.length - 1]]
    // The sample shows the last miss only to within a sixteenth of the data.
    const end = Math.min(axis.length, last + 2 + Math.min(axis.length >> 4, 4 * last + 32))
    const errors = errorsAlong(numbers, axis, first, end).reverse()
    const peak = largest(errors)
    // An error that stops all at once is a region.
    const ending = largest([errors.find(Boolean) ?? 0, ...errorsBeside(numbers, axis, 0.75 * axis.length, Infinity)])
    const fades = first <= axis.length / 4 && ending <= peak / 5 && isUnbroken(errors) && rises(errors, 5)
    const text = `the error is ${roughly(peak)} at [${first}] or soon after, and dies away.`
    return fades && { kind: 'transient', text }
  })
