// Pairs the members of two collections through the walk, and reports those left over.

import { MEMBER } from '../../base'
import { type Findings, KEPT, Path } from '../../findings'
import { allPairs, Matching } from '../../pairing'
import { isObject } from '../../values'
import type { WalkTask } from '../walk/frame'
import { attempt } from '../walk/trials'
import type { Walk } from '../walk/walk'
import { type MemberPart, nearbyPairs } from './candidates'
import { matchInSortedOrder } from './sorted'

// Up to this many pairs, trying all is quicker than sorting.
const FEW = 100
const MAX_REMEMBERED = 500_000
const EXPLAINED = 3
// What starting a pairing costs, so that tries of nested collections count for the time that they take.
const SET_UP_STEPS = 20

/** A plain match is kept as its count of numbers, and a difference as nothing, to save memory. */
type PairOutcome = number | Findings | undefined

class Trials {
  private readonly outcomes = new Map<number, PairOutcome>()
  private readonly path: Path
  sawUndecided = false

  constructor(
    readonly walk: Walk,
    readonly parts: readonly MemberPart[],
    readonly base: Path | undefined,
  ) {
    this.path = new Path(base, MEMBER)
  }

  run(expected: number, received: number): WalkTask<Findings> {
    const jobs = this.parts.map((part) => ({
      received: part.received[received],
      expected: part.expected[expected],
      context: part.contextOf(expected),
      path: this.path,
    }))
    return attempt(this.walk, jobs, true)
  }

  /** Remembered, or nested collections would be tried again at every level. */
  *outcome(expected: number, received: number): WalkTask<PairOutcome> {
    const key = expected * this.parts[0].received.length + received
    if (this.outcomes.has(key)) return this.outcomes.get(key)
    const findings = yield* this.run(expected, received)
    const { verdict } = findings
    const outcome =
      verdict === 'differ' ? undefined : verdict === 'match' && !findings.runs ? findings.compared : findings
    if (this.outcomes.size < MAX_REMEMBERED) this.outcomes.set(key, outcome)
    this.sawUndecided ||= verdict === 'undecided'
    return outcome
  }

  *test(expected: number, received: number, lenient = false): WalkTask<boolean> {
    const outcome = yield* this.outcome(expected, received)
    return typeof outcome === 'object' ? lenient || outcome.failed === 0 : outcome !== undefined
  }
}

/** Cheap first guesses: the same order, then the same object. Augmenting paths undo any that were wrong. */
function* guess(matching: Matching, trials: Trials, [{ received, expected }]: readonly MemberPart[]): WalkTask {
  for (let i = 0; !matching.full && (yield* trials.test(i, i)); i++) matching.link(i, i)
  if (matching.full || !expected.some(isObject)) return
  const indices = new Map(received.map((member, i) => [member, i]))
  for (const [e, member] of expected.entries()) {
    const r = isObject(member) && matching.ofExpected[e] < 0 ? indices.get(member) : undefined
    if (r !== undefined && matching.ofReceived[r] < 0 && (yield* trials.test(e, r))) matching.link(e, r)
  }
}

export function* pairMembers(walk: Walk, parts: readonly MemberPart[], path: Path | undefined): WalkTask {
  if (parts.length === 1 && matchInSortedOrder(walk, parts[0])) return
  const [received, expected] = [parts[0].received.length, parts[0].expected.length]
  const { findings } = walk
  const trials = new Trials(walk, parts, path)
  const matching = new Matching(expected, received)
  walk.work += SET_UP_STEPS
  if (!findings.quick || received === expected) {
    yield* guess(matching, trials, parts)
    if (!matching.full && (received > 1 || expected > 1 || trials.sawUndecided)) {
      const candidates = received * expected <= FEW ? allPairs(expected, received) : nearbyPairs(parts)
      const waste = (steps: number): void => walk.waste(steps)
      yield* matching.complete(candidates, { waste, test: (e, r) => trials.test(e, r) })
      // Members that cannot be read might match. Only what is left over even then is a definite difference.
      if (trials.sawUndecided) yield* matching.complete(candidates, { waste, test: (e, r) => trials.test(e, r, true) })
    }
  }
  for (const [e, r] of matching.ofExpected.entries()) {
    const outcome = r < 0 ? 0 : yield* trials.outcome(e, r)
    if (typeof outcome === 'number') findings.compared += outcome
    else if (outcome) findings.merge(outcome)
    // A pair that matched a moment ago and no longer does cannot be trusted.
    else walk.reportAt(path, 'unreadable', undefined, undefined, { is: 'unstable' })
  }
  if (matching.size < Math.max(received, expected)) yield* reportLeftovers(trials, matching)
}

function* reportLeftovers(trials: Trials, matching: Matching): WalkTask {
  const { walk, parts, base: path } = trials
  const leftOf = (partners: number[]): number[] => partners.flatMap((partner, i) => (partner < 0 ? [i] : []))
  const [missing, extra] = [leftOf(matching.ofExpected), leftOf(matching.ofReceived)]
  const member = (side: 'received' | 'expected', i: number): unknown =>
    parts.length === 1 ? parts[0][side][i] : parts.map((part) => part[side][i])

  // Side by side, so that the first few show both.
  for (let n = 0; n < Math.max(missing.length, extra.length); n++) {
    let nearest: Findings | undefined
    if (n < missing.length) {
      const expected = member('expected', missing[n])
      // A large member prints short, so the message needs the point where its nearest rival parts from it.
      const rivals = n < EXPLAINED && !walk.findings.quick && isObject(expected) ? extra.slice(0, 2 * KEPT) : []
      for (const r of rivals) nearest = nearer(nearest, yield* trials.run(missing[n], r))
      walk.reportAt(path, 'missing', undefined, expected, { is: 'unpaired', nearest })
    }
    if (n < extra.length) walk.reportAt(path, 'extra', member('received', extra[n]), undefined, { is: 'unpaired' })
  }
}

function nearer(a: Findings | undefined, b: Findings): Findings {
  const gapOf = ({ kept: [first] }: Findings): number =>
    (first && 'difference' in first && first.difference) || Infinity
  return a && (a.compared > b.compared || (a.compared === b.compared && gapOf(a) <= gapOf(b))) ? a : b
}
