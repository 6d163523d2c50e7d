// The rule for all advice on bounds: under it, no number could be off by a tenth of itself, unless it is noise.
import type { Comparison } from '../compare'
import { type Findings, Miss } from '../findings'
import { type Format, spacing } from '../float'
import type { NumberSettings } from '../options'
import { matches, mustBeEqual, Rule } from '../tolerance'
import { type Axis, fieldAxes, positionOn, stepOn } from './view/axes'
import { Numbers } from './view/numbers'
import { failingParts } from './view/view'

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

/** The sample's expected numbers that are level with a number on these axes. */
function columnOf({ sample }: Numbers, axes: readonly Axis[], index: number): number[] {
  const level = sample.filter((point) =>
    axes.every((axis) => positionOn(axis, point.index) === positionOn(axis, index)),
  )
  return level.map(({ expected }) => expected).filter(Number.isFinite)
}

/** Each column or list of a record is a quantity with a peak of its own. The components of a vector share one. */
function peakAround(numbers: Numbers): number {
  const isComponent = (axis: Axis): boolean => /(\.(re|im|real|imag|[xyz])|\[\d\])$/.test(stepOn(axis, 1))
  const fields = numbers.axes.filter((a) => a.noun === 'field' && a.length < numbers.size && !isComponent(a))
  const lists = numbers.part.axes ? [] : failingParts(numbers, 8).filter(({ size }) => size > 1)
  if (lists.length > 0) return Math.min(...lists.map((part) => peakAround(new Numbers(part))))
  if (fields.length === 0) return numbers.expected.largest()
  return Math.min(...numbers.misses.map(({ index }) => Math.max(0, ...columnOf(numbers, fields, index).map(Math.abs))))
}

export const keptMisses = ({ kept, worst, largestAbsolute, largestRelative }: Findings): Miss[] =>
  [...kept, worst, largestAbsolute, largestRelative].filter((miss) => miss instanceof Miss)

/** The misses of a comparison: all of them where there is a view, and otherwise those that the findings keep. */
export class Misses {
  private knownPeak: number | undefined = undefined

  constructor(
    readonly comparison: Comparison,
    readonly numbers?: Numbers,
  ) {}

  get peak(): number {
    this.knownPeak ??= this.numbers ? peakAround(this.numbers) : this.comparison.findings.largestSize
    return Number.isSafeInteger(this.knownPeak) ? Math.min(this.knownPeak, MAX_WHOLE_PEAK) : this.knownPeak
  }

  areNoise(unless: (expected: number) => boolean = () => false): boolean {
    const { findings } = this.comparison
    const { format } = (findings.worst as Miss).run.rule
    const holds = (r: number, e: number): boolean => unless(e) || isNoise(r, e, this.peak, format)
    return keptMisses(findings).every((x) => holds(x.received, x.expected)) && this.numbers?.everyMiss(holds) !== false
  }

  /** Far past the bound, and a visible share of the numbers or of their spread; or a wrong id or count. */
  get areGross(): boolean {
    const { largestAbsolute: miss, largestSize } = this.comparison.findings
    if (miss?.run.kind !== 'number') return false
    // Decimals that differ only past a double's digits may both look like one whole number.
    const unequal = keptMisses(this.comparison.findings).filter((x) => x.received !== x.expected)
    if (unequal.some((x) => mustBeEqual(x.received, x.expected, x.run.rule))) return true
    const share = miss.difference / (miss.run.rule.period || largestSize || 1)
    if (share > 0.01) return share * miss.excess > 2
    const { numbers } = this
    const axes = fieldAxes(numbers?.axes ?? [])
    // Timestamps and latitudes are large beside what they say.
    return !!numbers?.misses.some(({ index, received, expected }) => {
      const column = columnOf(numbers, axes, index)
      const spread = Math.max(...column) - Math.min(...column)
      const varies = column.length > 4 && spread > NOISE_STEPS * numbers.stepAt(index, expected)
      return varies && Math.abs(received - expected) > spread / 10
    })
  }

  /**
   * Whether these settings, on top of the user's, would still catch a gross error in each miss. Set `everywhere`, they
   * must also catch one in each other number where the user's own bound does.
   */
  areSafeUnder(settings: NumberSettings, everywhere = true): boolean {
    const { rule: given, peak } = (this.comparison.findings.worst as Miss).run
    const bounds = given.defaulted ? undefined : given.bounds
    const advised: NumberSettings = { bounds, relativeTo: given.relativeTo, ...settings, wholeNumbers: 'close' }
    const rule = new Rule(advised, given, given.stored)
    const scale = rule.relativeTo === 'peak' ? peak || this.peak : peak
    const catches = (by: Rule, x: number): boolean => !matches(0.9 * x, x, by, scale) && !matches(1.1 * x, x, by, scale)
    // On a circle no number is small, and an error counts against half a turn.
    const isCaught = (expected: number): boolean => catches(rule, rule.period / 2 || expected)
    if (!this.areNoise(isCaught)) return false
    const { numbers } = this
    for (let i = 0; everywhere && numbers && i < numbers.size; i++) {
      const x = numbers.expected.at(i)
      if (!isCaught(x) && catches(numbers.ruleAt(i), x) && !isNoise(x, x, this.peak, given.format)) return false
    }
    return true
  }
}
