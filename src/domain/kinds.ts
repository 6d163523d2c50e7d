// The kinds of value at which numerical code goes wrong.
import { powerOfTen, powerOfTwo } from '../float'
import type { Argument } from './argument'
import { byMagnitude, byValue, highWord, type SpreadFunction } from './spreads'
import type { Values } from './values'

const bothSigns = (values: readonly number[]): number[] => values.flatMap((x) => [x, -x])
/** Where formulas are singular, or change their branch. */
export const MAIN = [0, ...bothSigns([1, 0.5, 2])]
/** Angles, and where integers overflow and floats lose their digits. */
export const OTHERS = bothSigns([
  ...[0.5, 1, 2, 0.25, 1.5].map((halfTurns) => halfTurns * Math.PI),
  ...[0.1, 3, 10, 100, 90, 180, 360, 45, 270, 0.25, 0.75, 1.5, 2.5, Math.E, 255, 1000, 1e21],
  ...[8, 16, 24, 31, 32, 52, 53, 63, 64, -52, -1022].map(powerOfTwo),
])

/** One kind of value. `t` is spread evenly, and `n` counts the values of that kind. It may leave the domain. */
export type ValueKind = (t: number, n: number) => number

const inTurn =
  (...kinds: ValueKind[]): ValueKind =>
  (t, n) =>
    kinds[n % kinds.length](t, Math.floor(n / kinds.length))

export function kindsOf(argument: Argument, values: Values): ValueKind[] {
  const [along, everyday, small, large, turns] = [Infinity, 10, 200, 1000, 1080].map((reach) =>
    byValue(argument, reach),
  )
  const [modest, usual, any] = [32, 64, 1023].map((doublings) => byMagnitude(argument, doublings))
  const sign = (): number => values.pick([-1, 1])
  const multiples =
    (spread: SpreadFunction, unit: number): ValueKind =>
    (t) =>
      Math.round(spread(t) / unit) * unit
  const digits =
    (spread: SpreadFunction, most: number): ValueKind =>
    (t, n) =>
      Number(spread(t).toPrecision(1 + (n % most)))
  const decimals =
    (spread: SpreadFunction): ValueKind =>
    (t, n) =>
      Math.round(spread(t) * powerOfTen(1 + (n % 3))) / powerOfTen(1 + (n % 3))
  /** Such as 1.005, whose float lies a hair to one side of a tie when it is rounded to cents. */
  const tie: ValueKind = (t, n) => {
    const scale = powerOfTen([2, 1, 2, 3, 2][n % 5])
    return (Math.floor((n % 2 ? everyday : along)(t) * scale) + 0.5) / scale
  }

  const outward: ValueKind = (_, n) => (argument.min >= 0 ? n : argument.max <= 0 ? -n : n % 2 ? (n + 1) / 2 : -n / 2)
  const counting: ValueKind = (t, n) => Math.round(argument.clamp(0)) + outward(t, n)
  const whole = inTurn(multiples(along, 1), multiples(small, 1))
  const wholeOrCounting = inTurn(whole, whole, counting)
  const half: ValueKind = (t, n) => wholeOrCounting(t, n) + 0.5
  const decimal = inTurn(decimals(along), decimals(along), decimals(along), decimals(everyday))
  const angle = inTurn(multiples(turns, 15), multiples(small, Math.PI / 2))
  const power = inTurn(
    (t) => Number(usual(t).toExponential(0).replace(/\d/, '1')),
    (t) => Math.sign(usual(t)) * powerOfTwo((highWord(Math.abs(usual(t))) >> 20) - 1023),
  )
  const round = inTurn(whole, half, decimal, power, counting)
  const beside: ValueKind = (t, n) => argument.beside(values.fitted(round(t, n)), sign())
  // Digits cancel at every distance from a singular point, not only at the next float.
  const near = (x: number, t: number): number =>
    x + sign() * (Math.abs(x) || 1) * powerOfTwo(-Math.ceil(t * argument.format.precision)) * (1 + values.random())
  const nearMain: ValueKind = (t) => near(values.pick(values.main), t)
  const nearRound: ValueKind = (t, n) => near(values.fitted(round(values.random(), n)), t)
  return [
    ...[usual, whole, decimal, beside, counting, half, digits(modest, 4), any, everyday, nearMain, tie],
    ...[usual, whole, decimal, beside, angle, power, digits(along, 2), large, nearRound, nearMain, tie],
    // Even values of a vast domain are all of one size.
    ...Array(Math.max(-argument.min, argument.max) > 1e20 ? 6 : 0).fill(any),
  ]
}
