// Draws the values of one argument.
import { FLOAT64 } from '../float'
import type { Argument } from './argument'
import { kindsOf, MAIN, OTHERS, type ValueKind } from './kinds'
import { byValue, type SpreadFunction } from './spreads'

export class Values {
  /** The ends, and those of the main values that lie between them. */
  readonly main: readonly number[]
  private readonly special: readonly number[]
  private readonly kinds: readonly ValueKind[]
  private readonly everyday: readonly SpreadFunction[]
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

  small(unit: number): number {
    return this.fitted(Math.round(this.everyday[0](this.random()) / unit) * unit)
  }

  /** Every kind in turn, and an even value after each two. */
  varied(): number {
    const drawn = this.drawn++
    return drawn % 3 === 0 ? this.even() : this.ofKind(drawn - Math.ceil(drawn / 3))
  }

  /** The count `n` runs through the kinds again and again. */
  ofKind(n: number): number {
    const kind = n % this.kinds.length
    return this.fitted(this.kinds[kind](this.advance(kind), Math.floor(n / this.kinds.length)))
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
  fill(part: Float64Array, stride: number, spread: SpreadFunction | undefined, rising: boolean): void {
    const { argument } = this
    // Unary plus makes V8 keep these as raw doubles in the loop.
    const min = +argument.min
    const max = +argument.max
    const step = rising ? 1 / Math.ceil(part.length / stride) : +this.step
    let t = this.random() * (rising ? step : 1)
    // Loops without calls are several times quicker.
    for (let place = 0; place < part.length; place += stride, t += step) {
      if (t >= 1) t -= 1
      const x = min * (1 - t) + max * t
      part[place] = spread ? t : Math.min(Math.max(x, min), max)
    }
    if (spread) for (let place = 0; place < part.length; place += stride) part[place] = spread(part[place])
    if (!spread && !argument.integer && argument.format === FLOAT64) return
    for (let place = 0; place < part.length; place += stride) part[place] = this.fitted(part[place])
  }
}
