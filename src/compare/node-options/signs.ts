// `upToSign`: tries a value with both signs, and keeps the better.

import { sameContext } from '../../context'
import type { Findings, Pair, Path } from '../../findings'
import { isObject } from '../../values'
import type { Job, WalkTask } from '../walk/frame'
import { attempt, better } from '../walk/trials'
import type { Walk } from '../walk/walk'

const CYCLIC_STEPS = 20

/** What each sign finds, the given one first. The other is not tried where that is perfect. */
export function* trySigns(walk: Walk, jobs: (negated: boolean) => Iterable<Job>): WalkTask<[Findings, Findings]> {
  const given = yield* attempt(walk, jobs(false), true)
  if (given.isPerfect) return [given, given]
  const other = yield* attempt(walk, jobs(true), true)
  if (!given.shouldStop || !other.shouldStop || walk.findings.quick) return [given, other]
  // Quick trials stop at the first miss, which is too little to tell which sign was meant.
  return [yield* attempt(walk, jobs(false), false), yield* attempt(walk, jobs(true), false)]
}

/** Both signs of an outer value lead to the same choice for an inner one. Without remembering it, each level doubles the work. */
function* bestSign(walk: Walk, pair: Pair, path: Path | undefined): WalkTask {
  const { received, expected } = pair
  const context = pair.context.negated ? pair.context.opposite : pair.context
  const { quick } = walk.findings
  const nested = walk.inTrial && isObject(received)
  const earlier = (nested && walk.signs?.get(received)) || []
  const same = earlier.find(
    (other) => other.expected === expected && other.quick === quick && sameContext(other.context, context),
  )
  const jobs = (negated: boolean): Job[] => [{ ...pair, context: negated ? context.opposite : context, path }]
  const findings = same?.findings ?? better(...(yield* trySigns(walk, jobs)))
  // What rests on an assumption about a cycle may not hold next time. The search's budget then ends the doubling.
  if (nested && walk.cyclic) walk.work += CYCLIC_STEPS
  else if (nested && !same) {
    walk.signs ??= new Map()
    walk.signs.set(received, [{ ...pair, context, quick, findings }, ...earlier.slice(0, 7)])
  }
  walk.findings.merge(findings)
}

export function eitherSign(walk: Walk, pair: Pair): void {
  const context = pair.context.withNodeOptions({ upToSign: false })
  walk.wrap(pair, (path) => bestSign(walk, { ...pair, context }, path))
}
