// Failures that come from how floats work, not from the code under test.
// They need only the misses that the findings keep, so they serve a range and an order too.
import { roughly, typed } from '../../base'
import type { Findings, Miss } from '../../findings'
import { roundUp, spacing, stepsBetween, toExact } from '../../float'
import { DEFAULTS, Gap, judgeExact, mustBeEqual } from '../../tolerance'
import { keptMisses, type Misses, NOISE_STEPS } from '../gross'
import { type Clue, type Placed, placed } from '../hint'

const everyMiss = (findings: Findings, holds: (miss: Miss) => boolean): boolean =>
  findings.failed === findings.missed && !findings.incurable && !!findings.worst && keptMisses(findings).every(holds)

const isFloat = ({ received, expected, shown, run: { rule } }: Miss): boolean =>
  !shown && !rule.integers && !mustBeEqual(received, expected, rule)
const spacingOf = ({ received, expected, run }: Miss): number =>
  spacing(Math.max(Math.abs(received), Math.abs(expected)), run.rule.format)

function nearZero(misses: Misses): Clue | undefined {
  const { findings } = misses.comparison
  const underRelativeBound = ({ received, expected, run: { rule } }: Miss): boolean =>
    rule.growsWithSize && rule.relativeTo !== 'peak' && !mustBeEqual(received, expected, rule)
  if (!everyMiss(findings, underRelativeBound)) return undefined
  const [{ difference, run }, smallest] = [findings.largestAbsolute, findings.largestRelative] as Miss[]
  const { format, defaulted, adds, rel } = run.rule
  const { floor } = DEFAULTS[format.name]
  const [size, step] = [findings.largestSize + difference, spacing(1, format)]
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

export function boundary(findings: Findings): Clue | undefined {
  const onTheBound = (miss: Miss): boolean => {
    const { received, expected, difference, allowed, run } = miss
    if (!isFloat(miss) || run.rule.defaulted || allowed === 0 || difference - allowed > 2 * spacingOf(miss))
      return false
    // Where the bound is only a few floats wide, landing just past it is chance, unless the decimals say so.
    if (allowed > 1000 * spacingOf(miss)) return true
    return judgeExact(toExact(received), toExact(expected), run.rule, 0, false, new Gap())
  }
  if (!everyMiss(findings, onTheBound)) return undefined
  const { difference } = findings.worst as Miss
  const text = `in decimal the difference equals the bound, and only binary rounding makes it ${typed(difference)}. Widen the bound a little.`
  return { kind: 'boundary', text }
}

function adjacentFloats({ comparison: { findings, again } }: Misses): Clue | undefined {
  const adjacent = (miss: Miss): boolean =>
    isFloat(miss) && stepsBetween(miss.received, miss.expected, miss.run.rule.format) <= 1
  if (!everyMiss(findings, adjacent)) return undefined
  const worst = findings.worst as Miss
  const { bounds, format, period, adds } = worst.run.rule
  const oneStep = adds ? { ulps: 1 } : { ...bounds, ulps: 1 }
  if (findings.missed > findings.kept.length && (period > 0 || again?.({ bounds: oneStep }).failed !== 0))
    return undefined
  const text = `these are adjacent floats. At this size ${format.name} has steps of ${roughly(spacingOf(worst))}, so the bound allows only equality; try \`rel\` or \`ulps\`.`
  return { kind: 'spacing', text }
}

export function aboutRounding(misses: Misses): Placed[] | undefined {
  const clue = adjacentFloats(misses) ?? nearZero(misses)
  return clue && placed('', [clue])
}
