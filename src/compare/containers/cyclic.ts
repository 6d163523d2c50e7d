// `cyclic`: a list that may start at any item, as a polygon's ring may.
import { type Findings, Path } from '../../findings'
import type { Context } from '../../options'
import { itemAt, type List } from '../../values'
import type { Job, Task } from '../walk/frame'
import { attempt, better, isPerfect } from '../walk/trials'
import type { Walk } from '../walk/walk'

/** Whether both lists end by repeating their first item. */
function* areClosed(walk: Walk, a: List, b: List, inner: Context, path: Path | undefined): Task<boolean> {
  if (a.length < 2) return false
  // Expected may hold matchers, so its two ends are also alike if they are the same object. Neither side is negated.
  const context = inner.with({ negated: false, paired: true }).child(0)
  const ends = [a, b].map((list) => ({
    received: itemAt(list, list.length - 1),
    expected: itemAt(list, 0),
    context,
    path,
  }))
  return isPerfect(
    yield* attempt(
      walk,
      ends.filter(({ received, expected }) => received !== expected),
      true,
    ),
  )
}

export function* compareRings(walk: Walk, a: List, b: List, inner: Context, path: Path | undefined): Task {
  const length = a.length - Number(yield* areClosed(walk, a, b, inner, path))

  /** Received moved back by `shift` places, against expected from `start` on. */
  function* jobs(shift: number, start = 0): Generator<Job> {
    for (let n = 0; n < length; n++) {
      const j = (start + n) % length
      const i = (j + shift) % length
      yield {
        received: itemAt(a, i),
        expected: itemAt(b, j),
        context: inner.child(j),
        path: new Path(path, i),
      }
    }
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
