// Two values of one kind that is neither a number nor a container.

import type { Context } from '../../context'
import { type Pair, Run } from '../../findings'
import { orderOf, type Real } from '../../float'
import { dateRule, judge } from '../../tolerance'
import { type Reading, timeOf } from '../../values'
import { recordMiss } from '../numbers/numbers'
import { compareStrings } from '../numbers/strings'
import type { Walk } from '../walk/walk'
import { takesAbs } from './admit'

const typeOf = (value: unknown): string => (value === null ? 'null' : typeof value)

/** Equal strings may hold a rejected NaN. The audit measures their numbers, unless that would widen a share of `outliers`. */
const readsEqualStrings = ({ mode, settings, rule, outliers }: Context): boolean =>
  Boolean(settings.numbersInStrings) && (!rule.nanEqual || (mode.judging === true && !outliers))

export function compareLeaves(walk: Walk, pair: Pair, a: Reading, b: Reading): void {
  const { received, expected, context } = pair
  if (a.kind === 'boxed') walk.replace(pair, { received: a.value, expected: b.value, context })
  else if ('label' in a && 'label' in b && a.label !== b.label) walk.report('type', received, expected)
  else if (a.kind === 'bytes') compareBytes(walk, pair, a.value, b.value as Uint8Array)
  else if (timeOf(a) !== undefined && timeOf(b) !== undefined) compareTimes(walk, pair, a, b)
  else if (Object.is(a.value, b.value) && !(typeof a.value === 'string' && readsEqualStrings(context))) return
  else if (a.kind === 'atom' && typeof a.value === 'string' && typeof b.value === 'string') {
    if (!compareStrings(walk, a.value, b.value, context)) walk.report('value', a.value, b.value)
  } else walk.report(typeOf(a.value) === typeOf(b.value) ? 'value' : 'type', received, expected)
}

function compareBytes(walk: Walk, { received, expected }: Pair, a: Uint8Array, b: Uint8Array): void {
  let offset = 0
  while (offset < a.length && a[offset] === b[offset]) offset++
  if (a.length !== b.length) walk.report('length', a.length, b.length)
  else if (offset < a.length) walk.report('value', received, expected, { is: 'bytes', offset })
}

function compareTimes(walk: Walk, { received, expected, context }: Pair, first: Reading, second: Reading): void {
  const [a, b] = [timeOf(first), timeOf(second)] as Real[]
  if (Object.is(a, b) || orderOf(a, b) === 0) return
  if (!takesAbs(second, context) || context.rule.abs === 0) {
    walk.report('value', received, expected, { is: 'date' })
    return
  }
  const { findings, gap } = walk
  const rule = dateRule(context.rule)
  const close = judge(a, b, rule, 0, gap)
  gap.relative = Infinity
  findings.compared++
  const run = new Run('number', rule, walk.path())
  run.shown = { received, expected }
  if (context.mode.listing) findings.list(run.over([a], [b], 1, 0))
  if (!close) recordMiss(walk, run, 0, context)
}
