// Measures a passing comparison of ours.
import type { Comparison } from '../../compare'
import { type Findings, Run } from '../../findings'
import type { NumberSettings } from '../../options'
import type { Rule } from '../../tolerance'
import { type Tally, TIGHT_SHARE } from '../tally'
import { measureRun } from './measure'
import { zeroed } from './plain-numbers'

export function measureComparison(tally: Tally, { findings, context, again }: Comparison): void {
  const runs = findings.runs ?? []
  const { mixedBounds, listing } = context.mode
  tally.numbers += findings.compared
  tally.gaveOptions ||= findings.compared > 0
  tally.nested ||= mixedBounds === true && !context.outliers
  tally.incomplete ||= !listing || findings.listing?.isFull === true
  const { used, usedOnFloats, tightest, nonZero, unchecked } = tally
  let outliers = false
  for (const run of runs.length > 0 ? runs : unusedSlack(findings, context.rule)) {
    outliers = !measureRun(tally, run) || outliers
  }

  // Where some numbers may miss, others are bound to come close.
  if (outliers) Object.assign(tally, { usedOnFloats, tightest })
  // The pairing or rotation that was found first may not be the best.
  const looksTight = tally.usedOnFloats > Math.max(usedOnFloats, TIGHT_SHARE) && tally.tightest
  if (looksTight && again?.({ adjust: narrowed }).failed === 0)
    Object.assign(tally, { used: Math.max(used, TIGHT_SHARE), usedOnFloats, tightest })

  const refusing = tally.nonZero - nonZero - (tally.unchecked - unchecked)
  const mayForgive = mixedBounds && refusing > 0 && !context.settings.numbersInStrings
  if (mayForgive && again?.({ replace: zeroed }).failed === 0) {
    tally.unchecked += refusing
    tally.forgivesZeros = true
  }
}

/** A sequence that never steps back lists no pair, so one equal pair stands for its unused bound. */
function unusedSlack({ compared }: Findings, rule: Rule): Run[] {
  return compared > 0 ? [new Run('order', rule, undefined).over([1], [1], 1, 0)] : []
}

function narrowed(settings: NumberSettings): NumberSettings {
  if (!settings.bounds) return settings
  const bounds = { ...settings.bounds }
  for (const key of ['abs', 'rel', 'percent', 'rtol', 'atol'] as const) {
    const bound = bounds[key]
    if (typeof bound === 'number') bounds[key] = bound * TIGHT_SHARE
  }
  return { ...settings, bounds }
}
