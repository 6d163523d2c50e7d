// `round-off`: every miss is as small as the rounding of a long computation.
import { roughly } from '../../base'
import { FLOAT64, FORMATS, type Format, roundTo, spacing } from '../../float'
import { DEFAULTS } from '../../tolerance'
import { distinctOn } from '../digits'
import { isNoise, isShort } from '../gross'
import { type Detector, firstOf } from '../hint'
import type { Point } from '../view/numbers'

/** Half precision has so few digits that hundreds of its steps are a gross error. */
const STEPS = { float64: 512, float32: 512, float16: 4, bfloat16: 2 }

/** The format of the containers, then narrower ones that all the wrong numbers of a side fit. */
function formatsOf(misses: readonly Point[], own: Format): Format[] {
  const holds = (format: Format, values: number[]): boolean =>
    values.every((x) => roundTo(x, format) === x) && values.some((x) => Number(x.toPrecision(5)) !== x)
  const sides = [distinctOn(misses, 'received'), distinctOn(misses, 'expected')]
  const narrower = Object.values(FORMATS).filter((format) => format.precision < own.precision)
  return [own, ...narrower.filter((format) => sides.some((values) => holds(format, values)))]
}

export const roundOff: Detector = (numbers) => {
  const { misses, sample, axes } = numbers
  // Two short decimals, or two counts, differ for another reason.
  const { format: own, integers } = numbers.ruleAt(misses[0].index)
  const isTyped = (x: number): boolean =>
    Number.isSafeInteger(x) ? own === FLOAT64 : isShort(x) && Math.fround(x) !== x
  if (integers || misses.every(({ received, expected }) => isTyped(received) && isTyped(expected))) return undefined
  // In a list, the small numbers come from sums of the large ones, and have their rounding.
  const isList = axes.length > 0 && axes.every(({ label }) => !label || label(0) === '.re')
  const peak = isList ? Math.max(0, ...sample.map(({ expected }) => Math.abs(expected)).filter(Number.isFinite)) : 0
  return firstOf(formatsOf(misses, own), (format) => {
    let most = 0
    const isTiny = (received: number, expected: number): boolean => {
      const size = Math.max(Math.abs(expected), peak)
      const difference = Math.abs(received - expected)
      // A double has so many digits that its default tolerance still counts as rounding.
      const limit = Math.max(STEPS[format.name] * spacing(size, format), DEFAULTS.float64.rel * size)
      if (!(difference > 0 && difference <= limit && size < Infinity)) return false
      if (difference > Math.abs(expected) / 10 && !isNoise(received, expected, peak, format)) return false
      most = Math.max(most, difference / size)
      return true
    }
    if (!numbers.everyMiss(isTiny)) return undefined
    const text = `every miss is within ${roughly(most)} of the size of the numbers, which is round-off in ${format.name}.`
    return { kind: 'round-off', text, advice: 'If that is accurate enough, widen the bound.' }
  })
}

/** The steps of bytes and of 16-bit samples, as whole numbers or scaled to 1. */
const LEVELS = [1, 127, 128, 255, 256, 32767, 32768]

/** Errors of a step or two, up and down, in data that was stored in integers. */
export const quantised: Detector = (numbers) => {
  const { misses } = numbers
  const rises = misses.filter(({ received, expected }) => received > expected).length
  if (distinctOn(misses, 'expected').length < 8 || rises === 0 || rises === misses.length) return undefined
  const error = Math.max(...misses.map((point) => point.error))
  const size = Math.max(...misses.map(({ expected }) => Math.abs(expected)))
  return firstOf(LEVELS, (levels) => {
    const isDither = (r: number, e: number): boolean =>
      Math.abs(r - e) * levels <= 2.01 && Math.abs(r * levels - Math.round(r * levels)) < 0.01
    const text = `every miss is within two steps of ${levels === 1 ? '1' : `1/${levels}`}, up or down, which is quantisation noise.`
    return error * levels > 0.25 && size * levels > 50 && numbers.everyMiss(isDither) && { kind: 'round-off', text }
  })
}
