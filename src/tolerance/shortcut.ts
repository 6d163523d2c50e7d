// Cheap figures derived from a rule. They save work, and never decide against `closeness.ts`.
import { FLOAT64, type Format, narrower, powerOfTwo, spacing } from '../float'
import { allowance } from './closeness'
import type { Gap } from './gap'
import { DEFAULTS, type Rule } from './rule'

/** Two numbers surely match if `d < rel * |expected|`, within both caps, or if `d <= abs`. */
export interface Shortcut {
  readonly rel: number
  readonly abs: number
  readonly differenceCap: number
  readonly sizeCap: number
}

export const NO_SHORTCUT: Shortcut = { rel: 0, abs: -1, differenceCap: 0, sizeCap: 0 }

// Covers the rounding in the derivations below.
const MARGIN = 1 - 1e-9

/** The share of expected that keeps the difference within `share` of the smaller number too. */
const ofSmaller = (share: number): number => (share / (1 + share)) * MARGIN

function ulpShare({ ulps, format, integers }: Rule): number {
  if (ulps < 0 || integers) return 0
  // A step is at least 2^-precision of the smaller number. Rounding both to a narrower format can add a step.
  const steps = Math.floor(ulps) + (format === FLOAT64 ? 1 : 0)
  return ofSmaller(Math.min(steps * powerOfTwo(-format.precision), 0.25))
}

/** The share of expected that keeps the difference within `share` of the rule's scale. */
const ofScale = (share: number, rule: Rule): number =>
  rule.relativeTo === 'smaller' ? ofSmaller(share) : share * MARGIN

// Different whole numbers are at least 1 apart.
const differenceCapOf = (rule: Rule): number => (rule.wholeExact ? 0.99 : Number.MAX_VALUE)

export function shortcutFor(rule: Rule, peak: number): Shortcut {
  const byUlps = ulpShare(rule)
  const rel = Math.max(ofScale(rule.share, rule), byUlps)
  const abs = Math.max(rule.abs, rule.relativeTo === 'peak' ? rule.rel * peak : 0, rule.integers ? rule.ulps : 0)
  const differenceCap = differenceCapOf(rule)
  // A number too large for the format meets no `ulps` bound.
  const sizeCap = byUlps > 0 ? rule.format.max / 2 : Infinity
  return { rel, abs: rule.signedZero ? -1 : Math.min(abs, differenceCap), differenceCap, sizeCap }
}

/** Vouches only for pairs that would set no new record for these figures. */
export function shortcutBelow(
  rule: Rule,
  { excess, difference, relative }: Pick<Gap, 'excess' | 'difference' | 'relative'>,
): Shortcut {
  // Where `abs` alone keeps every smaller difference below that excess, the relative bound need not.
  const share = difference / rule.abs <= excess ? relative : Math.min(relative, excess * rule.share)
  return {
    rel: rule.ulps < 0 ? ofScale(share, rule) : 0,
    abs: 0,
    differenceCap: Math.min(difference + spacing(difference, FLOAT64), differenceCapOf(rule)),
    sizeCap: Infinity,
  }
}

/** The strict `<` keeps out infinities and zeros; NaN fails every comparison. */
export function surelyMatches(received: number, expected: number, shortcut: Shortcut): boolean {
  const d = Math.abs(received - expected)
  const size = Math.abs(expected)
  return (d < shortcut.rel * size && d < shortcut.differenceCap && size < shortcut.sizeCap) || d <= shortcut.abs
}

/**
 * How far from a finite number of this size a match can lie, if its container is no coarser than `coarsest`.
 * It may overshoot: pairing uses it only to rule candidates out.
 */
export function reach(size: number, rule: Rule, peak: number, coarsest: Format): number {
  if (rule.period > 0) return Infinity
  const format = narrower(rule.format, coarsest)
  const defaults = rule.defaulted ? DEFAULTS[format.name] : { rel: 0, floor: 0 }
  const rel = Math.max(rule.rel, defaults.rel)
  const level = Math.max(size, peak)
  const floor = size === 0 || rule.stored ? defaults.floor : 0
  const byBounds = Math.max(allowance(size, size, rule, peak), (rel * level) / (1 - rel), floor)
  const padded = byBounds * 1.001 + size * 1e-15 + (2 * Number.MIN_VALUE) / (1 - rel)
  if (rule.ulps < 0) return padded
  if (rule.ulps > powerOfTwo(format.precision - 3)) return Infinity
  // float16 is finer than bfloat16 except near zero, and between integer arrays or bigints a step is 1.
  const gap = Math.max(spacing(size, format), format.precision < 24 ? 2 ** -24 : 0, Number.isInteger(size) ? 1 : 0)
  return Math.max(padded, 4 * (rule.ulps + 2) * gap)
}
