// Iterables are streamed side by side, since they may be longer than memory.
import { type Pair, Path } from '../../findings'
import type { ReadingOf } from '../../values'
import type { Walk } from '../walk/walk'
import { overFields } from './records'

function lengthOf(iterator: Iterator<unknown>, seen: number): number {
  let length = seen
  while (!iterator.next().done) length++
  return length
}

export function compareIterables(walk: Walk, pair: Pair, a: ReadingOf<'iterable'>, b: ReadingOf<'iterable'>): void {
  const inner = pair.context.around(b, a).withElements(a, b)
  const { iterables } = inner.mode
  walk.descend(pair, function* (path) {
    const [first, second] = [iterables.itemsOf(a.value), iterables.itemsOf(b.value)]
    const { findings } = walk
    for (let i = 0; !findings.shouldStop; i++) {
      const x = first.next()
      const y = second.next()
      if (x.done && y.done) break
      if (x.done || y.done) {
        walk.reportAt(path, 'length', x.done ? i : lengthOf(first, i + 1), y.done ? i : lengthOf(second, i + 1))
        break
      }
      const context = inner.child(i)
      if (!walk.passesAtOnce(x.value, y.value, context))
        yield { received: x.value, expected: y.value, context, path: new Path(path, i) }
    }
    yield* overFields(walk, a.value, b.value, inner, path)
  })
}
