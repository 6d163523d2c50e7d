// The commonest members are plain numbers, and sorting both sides nearly always pairs them.
import { matches } from '../../tolerance'
import { countNumbers } from '../numbers/numbers'
import { peakOf } from '../numbers/peak'
import type { Walk } from '../walk/walk'
import type { MemberPart } from './candidates'

function sortedNumbers(members: readonly unknown[]): Float64Array | undefined {
  for (let i = 0; i < members.length; i++) if (typeof members[i] !== 'number') return undefined
  return new Float64Array(members as number[]).sort()
}

/** If the members are numbers that all match in sorted order, counts them. False says nothing of other pairings. */
export function matchInSortedOrder(walk: Walk, { received, expected, contextOf }: MemberPart): boolean {
  if (received.length !== expected.length || typeof expected[0] !== 'number') return false
  const context = contextOf(0)
  if (context.negated || context.ignored || context.nodeOptions || context.mode.listing) return false
  for (let i = 1; i < expected.length; i++) if (contextOf(i) !== context) return false
  const a = sortedNumbers(received)
  const b = a && sortedNumbers(expected)
  if (!a || !b) return false
  const peak = peakOf(context)
  walk.work += a.length
  for (let i = 0; i < a.length; i++) if (!matches(a[i], b[i], context.rule, peak)) return false
  countNumbers(walk.findings, a.length, context)
  return true
}
