// Settings and defaults, resolved for one kind of data into the figures that `closeness.ts` reads.

import { doubleAtMost, FLOAT64, FORMATS, type Format, type FormatName, halfUnit } from '../float'
import { type BoundGroup, EXACT, type NumberSettings, type Scale } from '../options'

export const DEFAULTS: Readonly<Record<FormatName, { rel: number; floor: number }>> = {
  float64: { rel: 1e-9, floor: 1e-12 },
  float32: { rel: 1e-5, floor: 1e-5 },
  float16: { rel: 2e-3, floor: 1e-3 },
  bfloat16: { rel: 1.6e-2, floor: 1e-2 },
}

/** What the two containers say about their numbers. */
export interface ElementType {
  readonly format: Format
  /** Both are integer arrays. */
  readonly integers: boolean
}

export const PLAIN_NUMBERS: ElementType = { format: FLOAT64, integers: false }

/** A bound that was not given is 0, and so holds for no two different numbers. Only `ulps` needs -1 for that. */
export class Rule {
  readonly bounds: BoundGroup
  /** No bound was given: `bounds` came from `configure` or from the defaults. */
  readonly defaulted: boolean
  readonly format: Format
  readonly integers: boolean
  /** The difference that `abs`, `decimals` or `atol` allows at any size. */
  readonly abs: number
  /** The same, without the rounding of a bigint. */
  readonly exactAbs: number | bigint
  readonly rel: number
  readonly rtol: number
  readonly percent: number
  readonly digits: number
  readonly ulps: number
  readonly period: number
  readonly relativeTo: Scale
  readonly nanEqual: boolean
  readonly signedZero: boolean
  /** The default allowance at an expected 0, or at every number if expected was `stored`. */
  readonly floor: number
  readonly stored: boolean
  /** Two different safe integers never match. */
  readonly wholeExact: boolean
  readonly usesPeak: boolean
  /** The share of the numbers' size that the widest bound allows at least, `ulps` aside. */
  readonly share: number
  /** The bounds are `rtol` and `atol`, which are added up and go with no other. */
  readonly adds: boolean

  constructor(settings: NumberSettings, elements: ElementType = PLAIN_NUMBERS, stored = false) {
    const format = settings.format ? FORMATS[settings.format] : elements.format
    const defaults = DEFAULTS[format.name]
    const bounds = settings.bounds ?? (elements.integers ? EXACT : (settings.configured ?? { rel: defaults.rel }))
    this.bounds = bounds
    this.defaulted = !settings.bounds
    this.format = format
    this.integers = elements.integers
    const { abs = -1, atol, decimals, significantDigits } = bounds
    // Below 0 if there is no absolute bound.
    const absolute = Math.max(doubleAtMost(abs), atol ?? -1, decimals === undefined ? -1 : halfUnit(-decimals))
    this.abs = Math.max(absolute, 0)
    this.exactAbs = typeof abs === 'bigint' && abs >= absolute ? abs : this.abs
    this.rel = bounds.rel ?? 0
    this.rtol = bounds.rtol ?? 0
    this.percent = bounds.percent ?? 0
    this.digits = significantDigits ?? 0
    const ofDigits = significantDigits === undefined ? 0 : halfUnit(-significantDigits)
    this.share = Math.max(this.rel, this.rtol, this.percent / 100, ofDigits)
    this.adds = bounds.rtol !== undefined || atol !== undefined
    this.ulps = Number(bounds.ulps ?? -1)
    this.period = bounds.period ?? 0
    this.relativeTo = this.adds ? 'expected' : (settings.relativeTo ?? 'larger')
    this.nanEqual = settings.nan !== 'reject'
    this.signedZero = settings.signedZero === true
    this.floor = this.defaulted && absolute < 0 ? defaults.floor : 0
    this.stored = stored
    this.wholeExact = settings.wholeNumbers ? settings.wholeNumbers === 'exact' : this.defaulted && format === FLOAT64
    this.usesPeak = this.relativeTo === 'peak' || (stored && this.floor > 0)
  }

  /** Some bound allows more for larger numbers, and so almost nothing near zero. */
  get growsWithSize(): boolean {
    return this.share > 0 || this.ulps > 0
  }

  /** No two different numbers match. Even 0 ULP lets some match, where they round to one float of a narrow format. */
  get isExact(): boolean {
    return this.abs === 0 && this.share === 0 && this.floor === 0 && this.ulps < 0
  }
}

/** Only an absolute bound means anything for a point in time. */
export function dateRule({ abs, defaulted }: Rule): Rule {
  return new Rule({ bounds: { abs: defaulted ? 0 : abs } })
}
