// One pair of numbers in the walk: counted, judged and, if it misses, recorded.

import type { Context } from '../../context'
import { type Findings, type Pair, Run } from '../../findings'
import { Complex, type Numeric, opposite } from '../../float'
import { judge, surelyMatches } from '../../tolerance'
import { Broadcast } from '../../values'
import type { Walk } from '../walk/walk'
import { peakOf } from './peak'

export function countNumbers(findings: Findings, numbers: number, { outliers }: Context): void {
  findings.compared += numbers
  if (outliers?.channels) findings.eligible += numbers / outliers.channels
  else if (outliers && !outliers.per) findings.eligible += numbers
}

/** Whether `outliers` may forgive a miss. `whole` marks two whole numbers that are allowed no difference. */
export function mayExcuse(difference: number, whole: boolean, { outliers, settings }: Context): boolean {
  if (!outliers || !(difference <= outliers.abs) || (outliers.per && !outliers.channels)) return false
  return !whole || settings.wholeNumbers !== 'exact' || settings.booleans === true
}

/** Whether this is the first miss of its pixel. They come in order, and each image has `outliers` of its own. */
export function startsPixel(walk: Walk, run: Run, index: number, image: object, channels: number): boolean {
  const pixel = Math.floor((run.shape.length > 0 ? index : (run.base?.step as number)) / channels)
  const { findings, lastOutlier: last } = walk
  if (last?.pixel === pixel && last.image === image && last.findings === findings) return false
  walk.lastOutlier = { findings, image, pixel }
  return true
}

/** Records the miss that `walk.gap` holds, as an outlier where it may be one. */
export function recordMiss(walk: Walk, run: Run, index: number, context: Context): void {
  const { findings, gap } = walk
  const { outliers } = context
  const whole = gap.allowed === 0 && Number.isInteger(gap.received) && Number.isInteger(gap.expected)
  if (!mayExcuse(gap.difference, whole, context)) findings.miss(gap, run, index)
  else if (!outliers?.channels || startsPixel(walk, run, index, outliers, outliers.channels))
    findings.excuse().miss(gap, run, index)
}

function listPair(walk: Walk, received: Numeric, expected: Numeric | Broadcast, context: Context): void {
  const { rule, negated } = context
  if (typeof received === 'number' && typeof expected === 'number')
    walk.findings.listed().addNumber(walk.path(), received, negated ? -expected : expected, rule, peakOf(context))
  else {
    const isRange = expected instanceof Broadcast
    const run = new Run(isRange ? 'range' : 'number', rule, walk.path())
    run.negated = negated
    walk.findings.list(run.over([received], isRange ? expected : [expected], 1, peakOf(context)))
  }
}

export function compareNumbers(
  walk: Walk,
  received: Numeric,
  expected: Numeric,
  context: Context,
  given?: Pair,
  range?: Broadcast,
): void {
  const { findings, gap } = walk
  if ((typeof received === 'bigint') !== (typeof expected === 'bigint') && !context.int64 && !range) {
    walk.report('type', received, expected)
    return
  }
  countNumbers(findings, 1, context)
  if (context.mode.listing) listPair(walk, received, range ?? expected, context)
  if (walk.onlyLists(context)) return
  const [a, b] = [received, context.negated ? opposite(expected) : expected]
  const plain = typeof a === 'number' && typeof b === 'number'
  if (plain ? surelyMatches(a, b, context.shortcut) : typeof a === 'bigint' && a === b) return
  if (judge(a, b, context.rule, peakOf(context), gap)) return
  const run = new Run(range ? 'range' : 'number', context.rule, walk.path())
  if (!plain) run.shown = { received: a, expected: b }
  if (!plain && !context.negated) run.given = given
  if (range) run.ends = [range.value, range.high]
  run.negated = context.negated
  recordMiss(walk, run, 0, context)
}

export function compareBroadcast(walk: Walk, received: Numeric, broadcast: Broadcast, context: Context): void {
  if (broadcast.high === undefined) compareNumbers(walk, received, broadcast.value, context)
  else if (received instanceof Complex)
    walk.report('unreadable', received, broadcast.value, { is: 'kind', wanted: 'a real number' })
  else {
    const signed = context.negated ? opposite(received) : received
    const nearest = broadcast.nearest(signed)
    if (nearest === signed) {
      countNumbers(walk.findings, 1, context)
      if (context.mode.listing) listPair(walk, received, broadcast, context)
    } else compareNumbers(walk, received, nearest, context, undefined, broadcast)
  }
}
