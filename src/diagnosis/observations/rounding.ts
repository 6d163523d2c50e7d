// Failures that come from how floats work, not from the code under test.
import { roughly, typed } from '../../base'
import type { Comparison } from '../../compare'
import type { Findings, Miss } from '../../findings'
import { roundUp, spacing as spacingAt, stepsBetween, toExact } from '../../float'
import { DEFAULTS, Gap, judgeExact, mustBeEqual } from '../../tolerance'
import { keptMisses, Misses, NOISE_STEPS } from '../gross'
import type { Clue } from '../hint'
import type { Numbers } from '../view/numbers'

/** These need only the misses that the findings keep, so they serve a range and an order too. */
type Detector = (comparison: Comparison) => Clue | undefined

const everyMiss = (findings: Findings, holds: (miss: Miss) => boolean): boolean =>
  findings.failed === findings.missed && !findings.incurable && !!findings.worst && keptMisses(findings).every(holds)

const isFloat = ({ received, expected, shown, run: { rule } }: Miss): boolean =>
  !shown && !rule.integers && !mustBeEqual(received, expected, rule)
const stepAt = ({ received, expected, run }: Miss): number =>
  spacingAt(Math.max(Math.abs(received), Math.abs(expected)), run.rule.format)

export function nearZero(comparison: Comparison, numbers?: Numbers): Clue | undefined {
  const { findings } = comparison
  const underRelativeBound = ({ received, expected, run: { rule } }: Miss): boolean =>
    rule.growsWithSize && rule.relativeTo !== 'peak' && !mustBeEqual(received, expected, rule)
  if (!everyMiss(findings, underRelativeBound)) return undefined
  const misses = new Misses(comparison, numbers)
  const [{ difference, run }, smallest] = [findings.largestAbsolute, findings.largestRelative] as Miss[]
  const { format, defaulted, adds, rel } = run.rule
  const [size, step, { floor }] = [findings.largestSize + difference, spacingAt(1, format), DEFAULTS[format.name]]
  // Terms near 1 may have cancelled, though no result is so large.
  const scale = difference <= 4 * step ? Math.max(misses.peak, 1) : misses.peak
  const isRounding = difference <= floor * scale && difference > 1e-7 * floor * scale
  const onlySmall = size <= misses.peak / 1000
  const lostDigits = Math.abs(smallest.expected) <= scale / 1000 && smallest.relative > NOISE_STEPS * step
  const againstZero = findings.largestSize === 0 && size <= Math.max(1e-6, floor) && (onlySmall || misses.peak === 0)
  if (!againstZero && !(isRounding && (onlySmall || lostDigits))) return undefined

  // Against 0 there are no digits to lose, and the default bound was not chosen to keep any.
  const harmless = againstZero || (defaulted && misses.areNoise())
  const text = harmless
    ? 'only values near zero fail, where cancellation leaves noise and a relative or ULP bound allows almost nothing.'
    : `${size <= scale / 1000 ? 'only values near zero fail' : 'values near zero fail worst'}. They may have lost digits to cancellation, as exp(x) - 1 does.`
  const abs = roundUp(difference, 2)
  const add = `${harmless ? 'Add' : 'If those digits do not matter, add'} \`${adds ? 'atol' : 'abs'}\`: ${typed(abs)} is enough.`
  const offers = [{ condition: 'To measure against the largest number', options: { relativeTo: 'peak' } } as const]
  const advice = misses.areSafeUnder({ bounds: { abs } }) ? add : undefined
  return { kind: 'near-zero', text, advice, offers: advice && rel > 0 ? offers : [] }
}

export const boundary: Detector = ({ findings }) => {
  const onTheBound = (miss: Miss): boolean => {
    const { received, expected, difference, allowed, run } = miss
    if (!isFloat(miss) || run.rule.defaulted || allowed === 0 || difference - allowed > 2 * stepAt(miss)) return false
    // Where the bound is only a few floats wide, landing just past it is chance, unless the decimals say so.
    if (allowed > 1000 * stepAt(miss)) return true
    return judgeExact(toExact(received), toExact(expected), run.rule, 0, false, new Gap())
  }
  if (!everyMiss(findings, onTheBound)) return undefined
  const { difference } = findings.worst as Miss
  const text = `in decimal the difference equals the bound, and only binary rounding makes it ${typed(difference)}. Widen the bound a little.`
  return { kind: 'boundary', text }
}

export const floatSpacing: Detector = ({ findings, again }) => {
  const adjacent = (miss: Miss): boolean =>
    isFloat(miss) && stepsBetween(miss.received, miss.expected, miss.run.rule.format) <= 1
  if (!everyMiss(findings, adjacent)) return undefined
  const worst = findings.worst as Miss
  const { bounds, format, period, adds } = worst.run.rule
  const oneStep = adds ? { ulps: 1 } : { ...bounds, ulps: 1 }
  if (findings.missed > findings.kept.length && (period > 0 || again?.({ bounds: oneStep }).failed !== 0))
    return undefined
  const text = `these are adjacent floats. At this size ${format.name} has steps of ${roughly(stepAt(worst))}, so the bound allows only equality; try \`rel\` or \`ulps\`.`
  return { kind: 'spacing', text }
}
