// The values that one argument may take: the floats of a format between two ends, or the whole numbers among them.
import { atIndex, type Format, indexOf, roundTo, spacing } from '../float'

export class Argument {
  readonly min: number
  readonly max: number

  /** The ends move inward to values that it may take, and cross if there is none. */
  constructor(
    readonly name: string,
    min: number,
    max: number,
    readonly integer: boolean,
    readonly format: Format,
  ) {
    const [low, high] = [Math.max(min, -format.max), Math.min(max, format.max)]
    this.min = this.round(low) < low ? this.beside(this.round(low), 1) : this.round(low)
    this.max = this.round(high) > high ? this.beside(this.round(high), -1) : this.round(high)
  }

  /** Adding 0 turns -0 into 0. */
  round(x: number): number {
    return roundTo(this.integer ? Math.round(x) : x, this.format) + 0
  }

  holds(x: number): boolean {
    return x >= this.min && x <= this.max
  }

  clamp(x: number): number {
    return Math.min(Math.max(x, this.min), this.max)
  }

  /** The value a share `t` of the way along. `max - min` could overflow. */
  along(t: number): number {
    // Whole numbers at the ends get as wide a share as the others.
    const margin = this.integer ? 0.5 : 0
    return this.clamp(this.round((this.min - margin) * (1 - t) + (this.max + margin) * t))
  }

  /** The next value above or below. */
  beside(x: number, direction: number): number {
    if (this.integer && spacing(x, this.format) <= 1) return x + direction
    return atIndex(indexOf(x, this.format) + BigInt(direction), this.format) + 0
  }

  /** Numbers the values in order. */
  indexOf(x: number): bigint {
    return this.countsByOne ? BigInt(Math.round(x)) : indexOf(x, this.format)
  }

  atIndex(index: bigint): number {
    return this.round(this.countsByOne ? Number(index) : atIndex(index, this.format))
  }

  get size(): number {
    return Number(this.indexOf(this.max) - this.indexOf(this.min)) + 1
  }

  private get countsByOne(): boolean {
    return this.integer && spacing(Math.min(Math.abs(this.min), Math.abs(this.max)), this.format) <= 1
  }
}
