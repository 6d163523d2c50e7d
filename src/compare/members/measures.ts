// The ways to give a value a coordinate, each with how far from an expected value's coordinate a match can lie.

import type { Context } from '../../context'
import { approximate, Complex, FLOAT64, type Format, type Numeric, sizeOf } from '../../float'
import { allowance, dateRule, reach } from '../../tolerance'
import { peakOf } from '../numbers/peak'

/** The coordinate of a received value that can match nothing in a column, and of one that might match anything. */
export const NO_MATCH = Infinity
export const UNKNOWN = NaN

/** What is known once every member has been read. */
interface Extremes {
  /** The coarsest format of any container. */
  readonly coarsest: Format
  /** The largest magnitude in the column. */
  readonly largest: number
}

export interface Measure {
  /** Measures with the same name share a column. */
  readonly name: string
  /** Set where the coordinates go round a circle, from 0 up to this. */
  readonly period?: number
  coordinateOf(x: Numeric): number
  /** It may overshoot. */
  radius(expected: Numeric, context: Context, extremes: Extremes): number
}

const realPart = (x: Numeric): number => (x instanceof Complex ? x.re : approximate(x))

export function modulo(x: number, period: number): number {
  const rest = x % period
  return rest < 0 ? rest + period : rest
}

const POSITION: Measure = {
  name: 'position',
  coordinateOf: realPart,
  radius: (x, context, { coarsest }) => reach(sizeOf(x), context.rule, peakOf(context), coarsest),
}

/** For a value that may be negated. */
const MAGNITUDE: Measure = { ...POSITION, name: 'magnitude', coordinateOf: (x) => Math.abs(realPart(x)) }

const angle = (period: number): Measure => ({
  name: `angle ${period}`,
  period,
  coordinateOf: (x) => (x instanceof Complex ? UNKNOWN : modulo(approximate(x), period)),
  radius: (_, { rule }, { largest }) => rule.abs * 1.001 + (largest + period) * 1e-15 + Number.MIN_VALUE,
})

/** How far an angle is from 0, either way round. */
function unsignedAngle(period: number): Measure {
  const { coordinateOf, radius } = angle(period)
  const fold = (x: number): number => Math.min(x, period - x)
  return { name: `unsigned angle ${period}`, coordinateOf: (x) => fold(coordinateOf(x)), radius }
}

export const INSTANT: Measure = {
  name: 'time',
  coordinateOf: realPart,
  radius: (x, { rule }) => dateRule(rule).abs * 1.001 + sizeOf(x) * 1e-15,
}

const LOW_BITS = 48

/** Tells apart whole numbers that are neighbours as floats: ids past 2^53, and timestamps, which must be equal. */
const WHOLE: Measure = {
  name: 'low bits',
  period: 2 ** LOW_BITS,
  coordinateOf(x) {
    if (typeof x === 'bigint') return Number(BigInt.asUintN(LOW_BITS, x))
    return Number.isSafeInteger(x) ? modulo(x as number, 2 ** LOW_BITS) : UNKNOWN
  },
  radius(x, context, { coarsest }) {
    const { rule } = context
    // Under a narrower format's defaults, whole numbers get a tolerance too.
    if (typeof x === 'number') return rule.defaulted && coarsest !== FLOAT64 ? Infinity : 0
    if (rule.defaulted) return 0
    const size = sizeOf(x)
    return Math.max(allowance(size, size, rule, peakOf(context)) / (1 - rule.rel), rule.ulps) * 1.001
  },
}

/** Below this, no default bound reaches from one whole number to the next. */
const LARGE = 1e8

/** The measures that say something about the matches of a finite expected number. */
export function measuresFor(x: Numeric, { rule }: Context, signless: boolean): Measure[] {
  if (rule.period > 0) return x instanceof Complex ? [] : [signless ? unsignedAngle(rule.period) : angle(rule.period)]
  if (signless) return [MAGNITUDE]
  const mustBeEqual = rule.wholeExact && Number.isSafeInteger(x) && (!rule.defaulted || sizeOf(x) > LARGE)
  return mustBeEqual || typeof x === 'bigint' ? [POSITION, WHOLE] : [POSITION]
}
