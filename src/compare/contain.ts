// Looks for one member that matches an item.

import { checkItems, isLower } from '../base'
import { type Context, type Mode, rootContext } from '../context'
import { Findings, notTaken, Path } from '../findings'
import type { ParsedOptions } from '../options'
import { matches } from '../tolerance'
import { isList, itemAt, type List, type Reading, read } from '../values'
import { auditedMode, type Comparison, isAudited, refusal, type Variation, variedContext } from './comparison'
import { walk } from './dispatch'
import { checkNames } from './naming'
import { lengthToVisit } from './walk/survey'

export interface NearestMember {
  /** How many members there are; undefined if the received value is no collection. */
  readonly size: number | undefined
  /** The member that matched or, failing that, came nearest; and its place, where it has one. */
  readonly member: unknown
  readonly index: number | undefined
  readonly comparison: Comparison
}

function membersOf(reading: Reading): List | undefined {
  if (isList(reading)) return reading.value
  return reading.kind === 'set' || reading.kind === 'map' ? [...reading.value.keys()] : undefined
}

/** Lower is nearer. A member that could not be read comes first among failures: it might be the match. */
function remoteness({ verdict, failed, missed, incurable, largestAbsolute }: Findings): number[] {
  return [
    ['match', 'undecided', 'differ'].indexOf(verdict),
    failed - missed,
    Number(incurable),
    largestAbsolute?.difference ?? 0,
    missed,
  ]
}

function nearestIndex(members: List, size: number, item: unknown, context: Context): number {
  let best = -1
  let bestScore = [Infinity]
  let leastDifference = Infinity
  const quick = typeof item === 'number' && context.onlyBounds && context.rule.period === 0
  for (let i = 0; i < size && bestScore[0] > 0; i++) {
    const member = itemAt(members, i)
    // Spares a walk for each plain number that misses.
    const misses = quick && typeof member === 'number' && best >= 0 && !matches(member, item, context.rule, 0)
    if (misses && !(Math.abs(member - item) < leastDifference)) continue
    if (misses) leastDifference = Math.abs(member - item)
    const score = misses ? [2, 0, 0, leastDifference, 1] : remoteness(walk(member, item, context))
    if (isLower(score, bestScore)) [best, bestScore] = [i, score]
  }
  return best
}

function* itemAndMembers(item: unknown, members: List, size: number): Generator<unknown> {
  yield item
  for (let i = 0; i < size; i++) yield itemAt(members, i)
}

export function search(received: unknown, item: unknown, parsed: ParsedOptions, mode: Mode): NearestMember {
  const root = rootContext(parsed, mode)
  const { adapters } = root.settings
  const reading = read(received, adapters)
  const members = membersOf(reading)
  const nothing = { member: undefined, index: undefined }
  const wanted = 'an array, a typed array, a Set or a Map'
  if (!members) return { ...nothing, size: undefined, comparison: refusal(received, notTaken(reading, wanted)) }
  if (members.length === 0) {
    const findings = new Findings()
    findings.add({ kind: 'missing', path: undefined, received, expected: item })
    return { ...nothing, size: 0, comparison: { findings, context: root } }
  }
  const size = isList(reading) ? lengthToVisit(reading) : members.length
  checkItems(size)
  if (parsed.patterns) checkNames(parsed.patterns, itemAndMembers(item, members, size), root)
  // The container's format counts, but one integer array does not make two.
  const held = (context: Context): Context => context.withElements(reading, { kind: 'atom', value: undefined })
  const context = held(root)
  const nearest = nearestIndex(members, size, item, context)
  const member = itemAt(members, nearest)
  const index = reading.kind === 'set' || reading.kind === 'map' ? undefined : nearest
  const path = index === undefined ? undefined : new Path(undefined, index)
  const again = (variation: Variation): Findings =>
    walk(member, item, held(variedContext(parsed, mode, variation)), path)
  const audited = isAudited() ? held(rootContext(parsed, auditedMode(mode))) : context
  const comparison = { findings: walk(member, item, audited, path), context: audited, again }
  return { size: members.length, member, index, comparison }
}
