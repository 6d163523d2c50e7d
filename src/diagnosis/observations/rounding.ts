// Failures that come from how floats work, not from the code under test.

import { roughly, typed } from '../../base'
import { type Comparison, largestMagnitude } from '../../compare'
import { type Findings, Miss } from '../../findings'
import { spacing as spacingAt, stepsBetween, toExact } from '../../float'
import { DEFAULTS, Gap, judgeExact, mustBeEqual } from '../../tolerance'
import type { Clue } from '../hint'

/** These need only the misses that the findings keep, so they serve a range and an order too. */
type Detector = (comparison: Comparison) => Clue | undefined

function everyMiss(findings: Findings, holds: (miss: Miss) => boolean): boolean {
  const { failed, missed, incurable, kept, worst, largestAbsolute, largestRelative } = findings
  if (failed > missed || incurable || !worst) return false
  return [...kept, worst, largestAbsolute, largestRelative].every((entry) => entry instanceof Miss && holds(entry))
}

const isFloat = ({ received, expected, shown, run: { rule } }: Miss): boolean =>
  !shown && !rule.integers && !mustBeEqual(received, expected, rule)
const stepAt = ({ received, expected, run }: Miss): number =>
  spacingAt(Math.max(Math.abs(received), Math.abs(expected)), run.rule.format)

export const nearZero: Detector = ({ findings, sides, context }) => {
  const underRelativeBound = ({ received, expected, run: { rule } }: Miss): boolean =>
    rule.growsWithSize && rule.relativeTo !== 'peak' && !mustBeEqual(received, expected, rule)
  if (!everyMiss(findings, underRelativeBound)) return undefined
  const { difference, run } = findings.largestAbsolute as Miss
  const size = findings.largestSize + difference
  const peak = sides ? largestMagnitude(sides.expected, context, true) : 0
  const { floor } = DEFAULTS[run.rule.format.name]
  const tiny = size <= Math.max(1e-6, floor)
  const noise = tiny ? Math.max(run.rule.share, floor) : floor / 10
  const besideLarge = size <= peak / 1000 && difference <= noise * peak
  const againstZero = findings.largestSize === 0 && tiny && (peak === 0 || size <= peak / 1000)
  // A lone number has no scale beside it, but this is where the noise of sums near 1 lies.
  const loneNoise = findings.compared === 1 && size > 1e-18 && size < 1e-13 && difference > size / 4
  if (!besideLarge && !againstZero && !loneNoise) return undefined
  return {
    kind: 'near-zero',
    text: 'only values near zero fail, where a relative or ULP bound allows almost nothing.',
    advice: run.rule.adds
      ? 'Add `atol`.'
      : `Add \`abs\`${peak > size ? ", or make `rel` relative to the `'peak'`" : ''}.`,
  }
}

export const boundary: Detector = ({ findings }) => {
  const onTheBound = (miss: Miss): boolean => {
    const { received, expected, difference, allowed, run } = miss
    if (!isFloat(miss) || run.rule.defaulted || allowed === 0 || difference - allowed > 2 * stepAt(miss)) return false
    // Where the bound is only a few floats wide, landing just past it is chance, unless the decimals say so.
    return (
      allowed > 1000 * stepAt(miss) || judgeExact(toExact(received), toExact(expected), run.rule, 0, false, new Gap())
    )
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
