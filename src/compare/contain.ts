// Looks for one member that matches an item.
import { checkItems } from '../base/limits'
import { matches } from '../tolerance/closeness'
import { type Change, type Comparison, changedContext, refusal } from './comparison'
import { Findings } from './findings/findings'
import { Place } from './findings/place'
import type { Context } from './options/context'
import type { Layer } from './options/layer'
import { checkNames } from './options/naming'
import { rootContext } from './options/root'
import { read } from './values/read'
import { fieldOf, type Reading } from './values/reading'
import { type List, Tensor } from './values/tensor'
import { walk } from './walk/walk'

export interface Search {
  /** How many members there are; undefined if the received value is no collection. */
  readonly size: number | undefined
  /** The member that matched or, failing that, came nearest; and its place, where it has one. */
  readonly member: unknown
  readonly index: number | undefined
  readonly comparison: Comparison
}

function membersOf(reading: Reading): List | undefined {
  if (reading.kind === 'list' || reading.kind === 'tuple') return reading.value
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

function nearestIndex(at: (i: number) => unknown, size: number, item: unknown, context: Context): number {
  let best = -1
  let bestScore = [Infinity]
  let leastDifference = Infinity
  const quick = typeof item === 'number' && context.plain && context.rule.period === 0
  for (let i = 0; i < size && bestScore[0] > 0; i++) {
    const member = at(i)
    if (quick && typeof member === 'number' && best >= 0 && !matches(member, item, context.rule, 0)) {
      // Spares a walk for each number; the nearest is weighed against the other members below.
      if (!(Math.abs(member - item) < leastDifference)) continue
      leastDifference = Math.abs(member - item)
      if (bestScore[0] === 2 && (bestScore[1] > 0 || bestScore[2] > 0 || leastDifference < bestScore[3])) {
        ;[best, bestScore] = [i, [2, 0, 0, leastDifference, 1]]
      }
      continue
    }
    const score = remoteness(walk(member, item, context))
    const first = score.findIndex((value, n) => value !== bestScore[n])
    if (first >= 0 && score[first] < bestScore[first]) [best, bestScore] = [i, score]
  }
  return best
}

export function search(received: unknown, item: unknown, layer: Layer): Search {
  const root = rootContext(layer, {})
  const { adapters } = root.state.settings
  const reading = read(received, adapters)
  const members = membersOf(reading)
  const nothing = { member: undefined, index: undefined }
  if (!members) {
    const wanted = 'an array, a typed array, a Set or a Map'
    return {
      ...nothing,
      size: undefined,
      comparison: refusal(received, reading.kind === 'unreadable' ? reading.value : { is: 'kind', wanted }),
    }
  }
  if (members.length === 0) {
    const findings = new Findings()
    findings.add({ kind: 'missing', place: undefined, received, expected: item })
    return { ...nothing, size: 0, comparison: { findings, context: root } }
  }
  checkItems(members.length)
  const at = (i: number): unknown => (members instanceof Tensor ? members.at(i) : fieldOf(members, i))
  if (layer.patterns)
    checkNames(layer.patterns, [item, ...Array.from({ length: members.length }, (_, i) => at(i))], adapters)
  // The container's format counts, but one integer array does not make two.
  const held = (context: Context): Context => context.holding(reading, { kind: 'atom', value: undefined })
  const context = held(root)
  const nearest = nearestIndex(at, members.length, item, context)
  const member = at(nearest)
  const index = reading.kind === 'set' || reading.kind === 'map' ? undefined : nearest
  const place = index === undefined ? undefined : new Place(undefined, index)
  const again = (change: Change): Findings => walk(member, item, held(changedContext(layer, {}, change)), place)
  const comparison = { findings: walk(member, item, context, place), context, again }
  return { size: members.length, member, index, comparison }
}
