// Two values of one kind that is neither a number nor a container.

import { judge } from '../../tolerance/judge'
import { Rule } from '../../tolerance/rule'
import { compareStrings } from '../containers/strings'
import type { Pair } from '../findings/place'
import { Site } from '../findings/site'
import type { Reading } from '../values/reading'
import { record } from './numbers'
import type { Walk } from './walk'

const typeOf = (value: unknown): string => (value === null ? 'null' : typeof value)

export function compareLeaves(walk: Walk, pair: Pair, a: Reading, b: Reading): void {
  const { received, expected, context } = pair
  if (a.kind === 'boxed') {
    walk.wrap(pair, function* (place) {
      yield { received: a.value, expected: b.value, context, place }
    })
  } else if ('label' in a && 'label' in b && a.label !== b.label) walk.report('type', received, expected)
  else if (a.kind === 'bytes') compareBytes(walk, pair, a.value, b.value as Uint8Array)
  else if (Object.is(a.value, b.value)) return
  else if (a.kind === 'date') compareDates(walk, pair, a.value, b.value as number)
  else if (a.kind === 'atom' && typeof a.value === 'string' && typeof b.value === 'string') {
    if (!context.state.settings.numbersInStrings || !compareStrings(walk, a.value, b.value, context)) {
      walk.report('value', a.value, b.value)
    }
  } else walk.report(typeOf(a.value) === typeOf(b.value) ? 'value' : 'type', received, expected)
}

function compareBytes(walk: Walk, { received, expected }: Pair, a: Uint8Array, b: Uint8Array): void {
  let offset = 0
  while (offset < a.length && a[offset] === b[offset]) offset++
  if (a.length !== b.length) walk.report('length', a.length, b.length)
  else if (offset < a.length) walk.report('value', received, expected, { is: 'bytes', offset })
}

/** Only an absolute bound means anything for a point in time. */
export function dateRule({ abs, defaulted }: Rule): Rule {
  return new Rule({ bounds: { abs: defaulted ? 0 : abs } })
}

function compareDates(walk: Walk, { received, expected, context }: Pair, a: number, b: number): void {
  if (!context.state.here?.bounded || context.rule.abs === 0) {
    walk.report('value', received, expected, { is: 'date' })
    return
  }
  const { findings, gap } = walk
  const rule = dateRule(context.rule)
  const close = judge(a, b, rule, 0, gap)
  gap.relative = Infinity
  findings.compared++
  const site = new Site('number', rule, walk.place())
  site.shown = { received, expected }
  record(findings, close, gap, site, 0, context)
}
