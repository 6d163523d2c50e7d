// `cyclic`: a list that may start at any item, as a polygon's ring may.

import { type Findings, Path } from '../../findings'
import { type Context, FINAL_OPTIONS } from '../../options'
import { itemAt, type List } from '../../values'
import type { Job, Task } from '../walk/frame'
import { attempt, better, isPerfect } from '../walk/trials'
import type { Walk } from '../walk/walk'
import { refuseInImage } from './outliers'

/** Whether a list ends by repeating its first item. Expected may hold matchers, so the same object counts at once. */
function* isClosed(walk: Walk, list: List, context: Context, path: Path | undefined): Task<boolean> {
  const [received, expected] = [itemAt(list, list.length - 1), itemAt(list, 0)]
  return received === expected || isPerfect(yield* attempt(walk, [{ received, expected, context, path }], true))
}

export function* compareRings(walk: Walk, a: List, b: List, inner: Context, path: Path | undefined): Task {
  refuseInImage('cyclic', inner)
  const ofEnds = inner.with({ negated: false, paired: true }).child(0)
  const closed = a.length > 1 && (yield* isClosed(walk, a, ofEnds, path)) && (yield* isClosed(walk, b, ofEnds, path))
  const length = a.length - Number(closed)
  // A repeat that is only close to the first item could be twice the tolerance from expected, so it is compared too.
  const checksRepeat = closed && !(yield* isClosed(walk, a, ofEnds.enter(FINAL_OPTIONS.exact), path))
  const job = (i: number, j: number): Job => ({
    received: itemAt(a, i),
    expected: itemAt(b, j),
    context: inner.child(j),
    path: new Path(path, i),
  })

  /** Received moved back by `shift` places, against expected from `start` on. */
  function* jobs(shift: number, start = 0): Generator<Job> {
    for (let n = start; n < start + length; n++) yield job((n + shift) % length, n % length)
    if (checksRepeat) yield job(length, length - shift)
  }

  let best: Findings | undefined
  let likeliest = { shift: 0, compared: 0 }
  // A second start finds the shift that was meant where the first item is the wrong one.
  for (const start of walk.findings.quick ? [0] : [0, length >> 1]) {
    for (let shift = 0; shift < length && !(best && isPerfect(best)); shift++) {
      const findings = yield* attempt(walk, jobs(shift, start), true)
      if (findings.compared > likeliest.compared) likeliest = { shift, compared: findings.compared }
      best = best ? better(best, findings) : findings
    }
    if (!best?.shouldStop) break
  }
  if (best?.shouldStop && !walk.findings.quick) best = yield* attempt(walk, jobs(likeliest.shift), false)
  if (best) walk.findings.merge(best)
}
