// One pair of numbers in the walk: counted, judged and, if it misses, recorded.
import { Complex, type Numeric, opposite, orderOf, type Real } from '../../float/numeric'
import type { Gap } from '../../tolerance/gap'
import { judge } from '../../tolerance/judge'
import { surelyMatches } from '../../tolerance/shortcut'
import type { Findings } from '../findings/findings'
import type { Pair } from '../findings/place'
import { Site } from '../findings/site'
import type { Context } from '../options/context'
import { peakOf } from '../peak'
import { adjust } from './adjust'
import type { Every } from './every'
import type { Walk } from './walk'

export function countNumbers(findings: Findings, numbers: number, context: Context): void {
  findings.compared += numbers
  if (context.outliers) findings.eligible += numbers
}

export function record(
  findings: Findings,
  close: boolean,
  gap: Gap,
  site: Site,
  index: number,
  context: Context,
): void {
  if (close) {
    if (context.mode.measure && gap.difference > 0) findings.measured().miss(gap, site, index)
  } else if (context.outliers && gap.difference <= context.outliers.abs) findings.excuse().miss(gap, site, index)
  else findings.miss(gap, site, index)
}

export function compareNumbers(
  walk: Walk,
  received: Numeric,
  expected: Numeric,
  context: Context,
  given?: Pair,
  range?: Every,
): void {
  const { findings, gap } = walk
  if ((typeof received === 'bigint') !== (typeof expected === 'bigint') && !context.state.int64 && !range) {
    walk.report('type', received, expected)
    return
  }
  countNumbers(findings, 1, context)
  const [a, b] = context.adjusts ? adjust(received, expected, context) : [received, expected]
  const plain = typeof a === 'number' && typeof b === 'number'
  if (plain ? surelyMatches(a, b, context.shortcut) : a === b) return
  const close = judge(a, b, context.rule, peakOf(context), gap)
  if (close && !context.mode.measure) return
  const site = new Site(range ? 'range' : 'number', context.rule, walk.place())
  if (!plain) site.shown = { received: a, expected: b }
  if (!plain && !context.adjusts) site.given = given
  if (range) site.ends = [range.value, range.high]
  site.negated = context.state.negated
  record(findings, close, gap, site, 0, context)
}

export function compareEvery(walk: Walk, received: Numeric, every: Every, context: Context): void {
  const { high } = every
  if (high === undefined) compareNumbers(walk, received, every.value, context)
  else if (received instanceof Complex)
    walk.report('unreadable', received, every.value, { is: 'kind', wanted: 'a real number' })
  else {
    const low = every.value as Real
    const x = (context.state.negated ? opposite(received) : received) as Real
    if (orderOf(x, low) >= 0 && orderOf(x, high) <= 0) countNumbers(walk.findings, 1, context)
    else compareNumbers(walk, received, orderOf(x, high) > 0 ? high : low, context, undefined, every)
  }
}
