// The values of one argument, chosen where numerical code goes wrong. Only arithmetic that every engine rounds alike
// goes into them: no `**`, `exp` or `log`.
import { powerOfTen, powerOfTwo } from '../float'
import type { Argument } from './argument'

const bits = new DataView(new ArrayBuffer(8))

function highWord(x: number): number {
  bits.setFloat64(0, x)
  return bits.getUint32(0)
}

/** Numbers from 0 up to 1, always the same ones. */
export function fixedRandom(): () => number {
  let state = 0x2545f491
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 0x100000000
  }
}

const bothSigns = (values: readonly number[]): number[] => values.flatMap((x) => [x, -x])
/** Where formulas are singular, or change their branch. */
const MAIN = [0, ...bothSigns([1, 0.5, 2])]
/** Angles, and where integers overflow and doubles lose their digits. */
const OTHERS = bothSigns([
  ...[0.5, 1, 2, 0.25, 1.5].map((turns) => turns * Math.PI),
  ...[0.1, 3, 10, 100, 90, 180, 360, 45, 270, 0.25, 0.75, 1.5, 2.5, Math.E, 255, 1000, 1e21],
  ...[8, 16, 24, 31, 32, 52, 53, 63, 64, -52, -1022].map(powerOfTwo),
])

type Stream = (t: number, drawn: number) => number

export class Values {
  /** The ends, and those of the main values that lie between them. */
  readonly main: readonly number[]
  private readonly special: readonly number[]
  private readonly streams: readonly Stream[]
  /** For each stream, how far it has got. The last is for `even`. */
  private readonly phases: Float64Array
  private turn = 0
  private drawn = 0

  /** Adding an irrational `step` again and again spreads the phases evenly, however soon one stops. */
  constructor(
    private readonly argument: Argument,
    private readonly step: number,
    private readonly random: () => number,
    signedZero: boolean,
  ) {
    const inside = (values: readonly number[]): number[] =>
      [...new Set(values.map((x) => argument.round(x)))].filter((x) => argument.holds(x))
    const around = (values: readonly number[]): number[] =>
      inside(values).flatMap((x) => [x, argument.beside(x, -1), argument.beside(x, 1)])
    const minusZero = signedZero && !argument.integer && argument.min < 0 && argument.max >= 0 ? [-0] : []
    this.main = [...inside([argument.min, argument.max, ...MAIN]), ...minusZero]
    this.special = [...minusZero, ...inside([...this.main, ...around(this.main), ...OTHERS, ...around(OTHERS)])]
    this.streams = this.makeStreams()
    this.phases = Float64Array.from({ length: this.streams.length + 1 }, random)
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.random() * items.length)]
  }

  private advance(stream: number): number {
    const t = this.phases[stream] + this.step
    this.phases[stream] = t < 1 ? t : t - 1
    return this.phases[stream]
  }

  /** Spread evenly in value. */
  even(): number {
    return this.argument.along(this.advance(this.streams.length))
  }

  fillEvenly(block: Float64Array, from: number, stride: number): void {
    for (let place = from; place < block.length; place += stride) block[place] = this.even()
  }

  /** A value that is nothing special. In a vast domain all even ones are vast, so some are of everyday size. */
  ordinary(): number {
    return this.random() < 0.7 ? this.even() : this.fitted(this.within(this.random(), this.pick([10, 1000])))
  }

  /** A whole number or a short decimal, as people type them. */
  plain(): number {
    return this.fitted(Number(this.ordinary().toPrecision(this.pick([1, 2, 3]))))
  }

  /** The special values, with varied ones between and after them. */
  next(): number {
    const turn = this.turn++
    if (turn % 2 === 0 && turn / 2 < this.special.length) return this.special[turn / 2]
    return this.varied()
  }

  /** Every kind in turn, a third of them even. */
  varied(): number {
    const drawn = this.drawn++
    if (drawn % 3 === 0) return this.even()
    const place = drawn - Math.ceil(drawn / 3)
    const stream = place % this.streams.length
    return this.fitted(this.streams[stream](this.advance(stream), Math.floor(place / this.streams.length)))
  }

  private fitted(x: number): number {
    const rounded = this.argument.round(x)
    return this.argument.holds(rounded) ? rounded : this.even()
  }

  /** Even in value, over the part of the domain within `reach` of 0 or, if it lies further out, of its nearer end. */
  private within(t: number, reach: number): number {
    const centre = this.argument.clamp(0)
    return this.argument.clamp(centre - reach) * (1 - t) + this.argument.clamp(centre + reach) * t
  }

  /** Even in magnitude, from 2^-doublings to 2^doublings. */
  private magnitude(t: number, doublings: number): number {
    const { min, max, integer, format } = this.argument
    const twoSided = min < 0 && max > 0
    const negative = twoSided ? t < 0.5 : max <= 0
    const least = integer ? 1 : powerOfTwo(format.minExponent - format.precision + 1)
    const [near, far] = negative ? [Math.max(-max, least), -min] : [Math.max(min, least), max]
    const [from, to] = [Math.max(near, powerOfTwo(-doublings)), Math.min(far, powerOfTwo(doublings))]
    const [low, high] = (from < to ? [from, to] : [near, far]).map(highWord)
    bits.setUint32(0, low + (twoSided ? (2 * t) % 1 : t) * (high - low + 1))
    bits.setUint32(4, this.random() * 0x100000000)
    return negative ? -bits.getFloat64(0) : bits.getFloat64(0)
  }

  private makeStreams(): Stream[] {
    const { argument } = this
    const sign = (): number => this.pick([-1, 1])
    const along: Stream = (t) => argument.along(t)
    const small: Stream = (t) => this.within(t, 200)
    const usual: Stream = (t) => this.magnitude(t, 64)
    const counting: Stream = (_, n) =>
      Math.round(argument.clamp(0)) + (argument.min >= 0 ? n : argument.max <= 0 ? -n : n % 2 ? (n + 1) / 2 : -n / 2)
    const whole: Stream = (t, n) => Math.round((n % 2 ? along : small)(t, n))
    const half: Stream = (t, n) => Math.floor([along, small, counting][n % 3](t, Math.floor(n / 3))) + 0.5
    const decimal: Stream = (t, n) => {
      const scale = powerOfTen(1 + (n % 3))
      return Math.round((n % 4 ? along(t, n) : this.within(t, 10)) * scale) / scale
    }
    const short: Stream = (t, n) => Number(this.magnitude(t, 32).toPrecision(1 + (n % 4)))
    const power: Stream = (t, n) => {
      const x = this.magnitude(t, 64)
      if (n % 2) return Math.sign(x) * powerOfTwo((highWord(Math.abs(x)) >> 20) - 1023)
      return Number(x.toExponential(0).replace(/\d/, '1'))
    }
    const angle: Stream = (t, n) =>
      n % 2
        ? Math.round(this.within(t, 1080) / 15) * 15
        : (Math.round(this.within(t, 100) / (Math.PI / 2)) * Math.PI) / 2
    const round: Stream = (t, n) => this.fitted([whole, half, decimal, power, counting][n % 5](t, Math.floor(n / 5)))
    const beside: Stream = (t, n) => argument.beside(round(t, n), sign())
    // Digits cancel at every distance from a singular point, not only at the next float.
    const approaching = (x: number, t: number): number =>
      x + sign() * (Math.abs(x) || 1) * powerOfTwo(-Math.ceil(t * argument.format.precision)) * (1 + this.random())
    return [
      usual,
      whole,
      decimal,
      beside,
      counting,
      half,
      short,
      usual,
      decimal,
      beside,
      whole,
      angle,
      (t, n) => Number(along(t, n).toPrecision(1 + (n % 2))),
      (t) => this.magnitude(t, 1023),
      (t) => this.within(t, 10),
      (t) => this.within(t, 1000),
      (t) => approaching(this.pick(this.main), t),
      (t, n) => approaching(round(this.random(), n), t),
      power,
    ]
  }
}
