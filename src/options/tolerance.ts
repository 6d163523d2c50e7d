import type { FormatName } from '../float'

/** How far two numbers may differ. They match when any given bound holds, and every bound is inclusive. */
export interface Bounds {
  /** The largest difference, in the units of the data. */
  abs?: number | bigint | undefined
  /** The largest difference as a share of the scale (see `relativeTo`): at least 0, below 1. */
  rel?: number | undefined
  /** The largest difference in percent of the expected number: at least 0, below 100. */
  percent?: number | undefined
  /** How many floats apart the two may be, in `format`. Against a decimal or fraction, 0.5 means correctly rounded. */
  ulps?: number | bigint | undefined
  /** Digits after the point, as in `toBeCloseTo`: short for `abs: 0.5 * 10^-n`. */
  decimals?: number | undefined
  /** At most half a unit in the nth digit of the expected number, from 1 to 17. Never holds against 0. */
  significantDigits?: number | undefined
  /** NumPy's and PyTorch's rule: the difference is at most `atol + rtol * |expected|`. Goes only with `atol`. */
  rtol?: number | undefined
  /** The absolute term of that rule. Goes only with `rtol`. */
  atol?: number | undefined
}

/** The bounds of an options type. The compiler infers `Declared` from those that an argument's type has. */
export type DeclaredBounds<Declared> = { [Key in keyof Bounds]?: Declared | Exclude<Bounds[Key], number> }

interface BigintAbs {
  abs: bigint
}
interface BigintUlps {
  ulps: bigint
}
/** Refuses options whose type has no bound, such as `{}`. A bigint is a bound that declares no number. */
export type SomeBoundUnless<Declared> = [Declared] extends [never] ? SomeBound : unknown
type SomeBound = BigintAbs | BigintUlps

/** Bounds, and the options that say how two numbers are held against them. */
export interface Tolerance extends Bounds {
  /** The magnitude that `rel` multiplies. Default: `'larger'`, of the two numbers. */
  relativeTo?: 'larger' | 'smaller' | 'expected' | undefined
  /** Whether NaN matches NaN, or nothing at all. Default: `'equal'`. */
  nan?: 'equal' | 'reject' | undefined
  /** Makes `0` against `-0` fail, whatever the bounds. Default: `false`. */
  signedZero?: boolean | undefined
  /** With `'exact'`, two different whole numbers never match. Default: `'exact'` only in float64 with no bound. */
  wholeNumbers?: 'exact' | 'close' | undefined
  /** Picks the default bounds and the size of a ULP. Default: the narrower of the two containers' formats. */
  format?: FormatName | undefined
}

/** A tolerance that may go round a circle. */
export interface PeriodicTolerance extends Tolerance {
  /** For angles: the difference is the shorter way round. Needs `abs` or `decimals`, and takes no other bound. */
  period?: number | undefined
}

/** What travels as one group: the nearest place that gives any bound replaces all of these. */
export type BoundGroup = Readonly<Bounds & Pick<PeriodicTolerance, 'period'>>

export type Scale = NonNullable<Tolerance['relativeTo']> | 'peak'

/** Checked options. A key is present only if it was given, so nearer ones can be spread over farther ones. */
export interface NumberSettings {
  bounds?: BoundGroup
  /** Bounds from `configure`, which stand in for the default `rel`. */
  configured?: BoundGroup
  relativeTo?: Scale
  nan?: 'equal' | 'reject'
  signedZero?: boolean
  wholeNumbers?: 'exact' | 'close'
  format?: FormatName
}
