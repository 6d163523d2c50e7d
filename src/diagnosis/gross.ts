// The rule for all advice on bounds: under it, no miss could be off by a tenth of itself, unless that miss is noise.
import type { Comparison } from '../compare'
import { Miss } from '../findings'
import { type Format, spacing } from '../float'
import { matches, type NumberSettings, Rule } from '../tolerance'
import type { Numbers } from './view/numbers'

/** Noise lies within so many steps of the data's peak. */
export const NOISE_STEPS = 4096
/** A larger whole number is an id or a timestamp, and no scale for the numbers beside it. */
const MAX_WHOLE_PEAK = 1e6

/** Rounding leaves a tail of digits, so a number without one was typed. */
export const isShort = (x: number): boolean =>
  x !== 0 && (Number(x.toPrecision(12)) === x || Math.fround(Number(x.toPrecision(4))) === x)

/** Where every expected number is 0, the computation is taken to have had terms near 1. */
export function isNoise(received: number, expected: number, peak: number, format: Format): boolean {
  const level = Math.min(NOISE_STEPS * spacing(peak || 1, format), (peak || 1) / 1000)
  if (!(Math.abs(received) <= level && Math.abs(expected) <= level)) return false
  return !isShort(expected) && !(Math.abs(received) > 1e-8 && isShort(received))
}

/** The misses of a comparison: all of them where there is a view, and otherwise those that the findings keep. */
export class Misses {
  private knownPeak: number | undefined = undefined

  constructor(
    readonly comparison: Comparison,
    readonly numbers?: Numbers,
  ) {}

  get peak(): number {
    this.knownPeak ??= this.numbers?.expected.largest() ?? this.comparison.findings.largestSize
    return Number.isSafeInteger(this.knownPeak) ? Math.min(this.knownPeak, MAX_WHOLE_PEAK) : this.knownPeak
  }

  areNoise(unless: (expected: number) => boolean = () => false): boolean {
    const { kept, worst, largestRelative } = this.comparison.findings
    const { format } = (worst as Miss).run.rule
    const holds = (received: number, expected: number): boolean =>
      unless(expected) || isNoise(received, expected, this.peak, format)
    const known = [...kept, worst, largestRelative].filter((miss) => miss instanceof Miss)
    return known.every((miss) => holds(miss.received, miss.expected)) && this.numbers?.everyMiss(holds) !== false
  }

  /** Whether these settings, on top of the user's, would still catch a gross error in each miss. */
  areSafeUnder(settings: NumberSettings): boolean {
    const { rule: given, peak } = (this.comparison.findings.worst as Miss).run
    const bounds = given.defaulted ? undefined : given.bounds
    const rule = new Rule(
      { bounds, relativeTo: given.relativeTo, ...settings, wholeNumbers: 'close' },
      given,
      given.stored,
    )
    const scale = rule.relativeTo === 'peak' ? peak || this.peak : peak
    const isCaught = (x: number): boolean => !matches(0.9 * x, x, rule, scale) && !matches(1.1 * x, x, rule, scale)
    // On a circle no number is small, and an error counts against half a turn.
    return this.areNoise((expected) => isCaught(rule.period / 2 || expected))
  }
}
