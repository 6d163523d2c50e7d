// Sets the bounds of a run beside the defaults for the same numbers.
import { spacing } from '../../float'
import { projectSettings } from '../../options'
import { allowance, DEFAULTS, Rule } from '../../tolerance'
import type { Tally } from '../tally'
import type { Sizes } from './numbers'

/** The defaults for one run: the table's, or the configured bounds where those are wider. */
export interface Defaults {
  readonly rel: number
  readonly abs: number
  readonly floor: number
}

const EXACTLY: Defaults = { rel: 0, abs: 0, floor: 0 }

export function defaultsFor(rule: Rule, floats: boolean): Defaults {
  if (!floats) return EXACTLY
  const { rel, floor } = DEFAULTS[rule.format.name]
  const { configured } = projectSettings()
  const project = configured && new Rule({ configured })
  return { rel: Math.max(rel, project?.share ?? 0), abs: project?.abs ?? 0, floor }
}

function widthAt(size: number, rule: Rule, peak: number, floats: boolean): number {
  const step = rule.ulps > 0 && floats ? spacing(size, rule.format) : 1
  return Math.max(allowance(size, size, rule, peak), rule.ulps * step)
}

export function addWidths(tally: Tally, rule: Rule, peak: number, defaults: Defaults, sizes: Sizes): void {
  const { largest } = sizes
  const hasZero = sizes.zeros > 0
  const floor = rule.stored && defaults.floor > 0 ? storedFloor(rule, Math.max(peak, largest)) : defaults.floor
  tally.defaultRel = Math.max(tally.defaultRel, defaults.rel)
  tally.defaultAbs = Math.max(tally.defaultAbs, defaults.abs)
  if (hasZero || rule.stored) tally.defaultAtZero = Math.max(tally.defaultAtZero, floor)

  const addWidth = (size: number, usual: number): void => {
    const given = widthAt(size, rule, peak, defaults.rel > 0)
    tally.allowedShare = Math.max(tally.allowedShare, rule.defaulted ? 0 : given / (size || 1))
    tally.defaultAllowed = Math.max(tally.defaultAllowed, Math.min(given, Math.max(usual, defaults.abs)))
    if (rule.defaulted || given <= tally.allowed) return
    tally.allowed = given
    tally.widest = rule.bounds
  }
  // An `abs` beside a relative bound is the user's own floor, so it is held against ours at any size.
  const floorApplies = rule.stored || (rule.abs > 0 && rule.growsWithSize)
  if (largest > 0) addWidth(largest, Math.max(defaults.rel * largest, floorApplies ? floor : 0))
  if (largest > 0) tally.allowedShare = Math.max(tally.allowedShare, rule.defaulted ? 0 : rule.abs / sizes.smallest)
  // A 0 says nothing of the scale, so a bound that suits a 1 is not called wide there: `toBeCloseTo(0, 10)`.
  if (hasZero) addWidth(0, Math.max(defaults.rel, floor))
}

/** Allowances grow with the number, but not faster, so the two ends of a run set the limits for all of it. */
export function addLimits(tally: Tally, rule: Rule, peak: number, { smallest, largest, zeros }: Sizes): void {
  const floats = !rule.integers
  // New bounds would end the exactness that the defaults give to whole numbers, unless they allow less than 1.
  const belowWhole = rule.defaulted && rule.wholeExact ? 0.5 : Infinity
  if (zeros > 0) tally.absLimit = Math.min(tally.absLimit, widthAt(0, rule, peak, floats), belowWhole)
  if (largest === 0) return
  tally.absLimit = Math.min(tally.absLimit, widthAt(smallest, rule, peak, floats), belowWhole)
  const byUlps = floats ? rule.ulps * 2 ** -rule.format.precision : rule.ulps / largest
  const share = Math.max(rule.share, rule.abs / largest + rule.rtol, byUlps)
  // `rel` is a share of the larger number, so it allows a little more above the expected one than below.
  const rel = Math.max(rule.rel, 1 / (1 + 1 / share))
  tally.relLimit = Math.min(tally.relLimit, rel, belowWhole / largest)
}

function storedFloor(rule: Rule, peak: number): number {
  return allowance(0, 0, new Rule({}, rule, true), peak)
}
