// The values of one argument, chosen where numerical code goes wrong.
import { FLOAT64, powerOfTen, powerOfTwo } from '../float'
import type { Argument } from './argument'
import { byMagnitude, byValue, highWord, type Spread } from './spreads'

const bothSigns = (values: readonly number[]): number[] => values.flatMap((x) => [x, -x])
/** Where formulas are singular, or change their branch. */
const MAIN = [0, ...bothSigns([1, 0.5, 2])]
/** Angles, and where integers overflow and floats lose their digits. */
const OTHERS = bothSigns([
  ...[0.5, 1, 2, 0.25, 1.5].map((halfTurns) => halfTurns * Math.PI),
  ...[0.1, 3, 10, 100, 90, 180, 360, 45, 270, 0.25, 0.75, 1.5, 2.5, Math.E, 255, 1000, 1e21],
  ...[8, 16, 24, 31, 32, 52, 53, 63, 64, -52, -1022].map(powerOfTwo),
])

/** One kind of value. `t` is spread evenly, and `n` counts the values of that kind. It may leave the domain. */
type Kind = (t: number, n: number) => number

const inTurn =
  (...kinds: Kind[]): Kind =>
  (t, n) =>
    kinds[n % kinds.length](t, Math.floor(n / kinds.length))

function kindsOf(argument: Argument, values: Values): Kind[] {
  const [along, everyday, small, large, turns] = [Infinity, 10, 200, 1000, 1080].map((reach) =>
    byValue(argument, reach),
  )
  const [modest, usual, any] = [32, 64, 1023].map((doublings) => byMagnitude(argument, doublings))
  const sign = (): number => values.pick([-1, 1])
  const multiples =
    (spread: Spread, unit: number): Kind =>
    (t) =>
      Math.round(spread(t) / unit) * unit
  const digits =
    (spread: Spread, most: number): Kind =>
    (t, n) =>
      Number(spread(t).toPrecision(1 + (n % most)))
  const decimals =
    (spread: Spread): Kind =>
    (t, n) =>
      Math.round(spread(t) * powerOfTen(1 + (n % 3))) / powerOfTen(1 + (n % 3))

  const outward: Kind = (_, n) => (argument.min >= 0 ? n : argument.max <= 0 ? -n : n % 2 ? (n + 1) / 2 : -n / 2)
  const counting: Kind = (t, n) => Math.round(argument.clamp(0)) + outward(t, n)
  const whole = inTurn(multiples(along, 1), multiples(small, 1))
  const wholeOrCounting = inTurn(whole, whole, counting)
  const half: Kind = (t, n) => wholeOrCounting(t, n) + 0.5
  const decimal = inTurn(decimals(along), decimals(along), decimals(along), decimals(everyday))
  const angle = inTurn(multiples(turns, 15), multiples(small, Math.PI / 2))
  const power = inTurn(
    (t) => Number(usual(t).toExponential(0).replace(/\d/, '1')),
    (t) => Math.sign(usual(t)) * powerOfTwo((highWord(Math.abs(usual(t))) >> 20) - 1023),
  )
  const round = inTurn(whole, half, decimal, power, counting)
  const beside: Kind = (t, n) => argument.beside(values.fitted(round(t, n)), sign())
  // Digits cancel at every distance from a singular point, not only at the next float.
  const near = (x: number, t: number): number =>
    x + sign() * (Math.abs(x) || 1) * powerOfTwo(-Math.ceil(t * argument.format.precision)) * (1 + values.random())
  const nearMain: Kind = (t) => near(values.pick(values.main), t)
  const nearRound: Kind = (t, n) => near(values.fitted(round(values.random(), n)), t)
  return [
    ...[usual, whole, decimal, beside, counting, half, digits(modest, 4), any, everyday, nearMain],
    ...[usual, whole, decimal, beside, angle, power, digits(along, 2), large, nearRound],
    // Even values of a vast domain are all of one size.
    ...Array(Math.max(-argument.min, argument.max) > 1e20 ? 6 : 0).fill(any),
  ]
}

export class Values {
  /** The ends, and those of the main values that lie between them. */
  readonly main: readonly number[]
  private readonly special: readonly number[]
  private readonly kinds: readonly Kind[]
  private readonly everyday: readonly Spread[]
  /** For each kind, how far it has got. The last is for `even`. */
  private readonly phases: Float64Array
  private turn = 0
  private drawn = 0

  /** Adding an irrational `step` again and again spreads a phase evenly, however soon one stops. */
  constructor(
    private readonly argument: Argument,
    private readonly step: number,
    readonly random: () => number,
    signedZero: boolean,
  ) {
    const inside = (values: readonly number[]): number[] =>
      [...new Set(values.map((x) => argument.round(x)))].filter((x) => argument.holds(x))
    const around = (values: readonly number[]): number[] =>
      inside(values).flatMap((x) => [argument.beside(x, -1), argument.beside(x, 1)])
    const minusZero = signedZero && !argument.integer && argument.min < 0 && argument.max >= 0 ? [-0] : []
    this.main = [...inside([argument.min, argument.max, ...MAIN]), ...minusZero]
    this.special = [...minusZero, ...inside([...this.main, ...around(this.main), ...OTHERS, ...around(OTHERS)])]
    this.kinds = kindsOf(argument, this)
    this.everyday = [10, 1000].map((reach) => byValue(argument, reach))
    this.phases = Float64Array.from({ length: this.kinds.length + 1 }, random)
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)]
  }

  /** The nearest value that the argument takes, or an even one for what lies outside. */
  fitted(x: number): number {
    const rounded = this.argument.round(x)
    return this.argument.holds(rounded) ? rounded : this.even()
  }

  private advance(kind: number): number {
    this.phases[kind] = (this.phases[kind] + this.step) % 1
    return this.phases[kind]
  }

  private even(): number {
    return this.argument.along(this.advance(this.kinds.length))
  }

  /** Nothing special. In a vast domain all even values are vast, so some are of everyday size. */
  ordinary(): number {
    return this.random() < 0.7 ? this.even() : this.fitted(this.pick(this.everyday)(this.random()))
  }

  /** A whole number or a short decimal, as people type them. */
  plain(): number {
    return this.fitted(Number(this.ordinary().toPrecision(this.pick([1, 2, 3]))))
  }

  /** Every kind in turn, and an even value after each two. */
  varied(): number {
    const drawn = this.drawn++
    if (drawn % 3 === 0) return this.even()
    const place = drawn - Math.ceil(drawn / 3)
    const kind = place % this.kinds.length
    return this.fitted(this.kinds[kind](this.advance(kind), Math.floor(place / this.kinds.length)))
  }

  /** The special values, with varied ones between and after them. */
  next(): number {
    const turn = this.turn++
    return turn % 2 === 0 && turn / 2 < this.special.length ? this.special[turn / 2] : this.varied()
  }

  /**
   * Writes at every `stride`-th place, and quickly: evenly in value, unless a `spread` is given.
   * In `rising` order a function's branches are easier to predict.
   */
  fill(part: Float64Array, stride: number, spread: Spread | undefined, rising: boolean): void {
    const { argument } = this
    // Unary plus makes V8 keep these as raw doubles in the loop.
    const min = +argument.min
    const max = +argument.max
    const isFitted = argument.integer || argument.format !== FLOAT64
    const step = rising ? 1 / Math.ceil(part.length / stride) : +this.step
    let t = this.random() * (rising ? step : 1)
    for (let place = 0; place < part.length; place += stride, t = t + step < 1 ? t + step : t + step - 1) {
      const x = spread ? +spread(t) : min * (1 - t) + max * t
      part[place] = isFitted || !(x >= min && x <= max) ? +this.fitted(x) : x
    }
  }
}
