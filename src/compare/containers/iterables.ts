// Iterables are streamed side by side, since they may be longer than memory.
import { checkItems } from '../../base'
import { type Pair, Path } from '../../findings'
import { surelyMatches } from '../../tolerance'
import { iterate, type ReadingOf } from '../../values'
import type { Walk } from '../walk/walk'
import { overFields } from './records'

// Comparing objects up to the limit would take minutes, so after this many the length is checked by counting alone.
const COUNT_AHEAD_AFTER = 500_000

function lengthOf(iterator: Iterator<unknown>, seen: number): number {
  let length = seen
  while (!iterator.next().done) checkItems(++length)
  return length
}

export function compareIterables(walk: Walk, pair: Pair, a: ReadingOf<'iterable'>, b: ReadingOf<'iterable'>): void {
  const inner = pair.context.around(b).withElements(a, b)
  walk.descend(pair, function* (path) {
    const [first, second] = [iterate(a.value), iterate(b.value)]
    const { findings } = walk
    for (let i = 0, visited = 0; !findings.shouldStop; i++) {
      const x = first.next()
      const y = second.next()
      if (x.done && y.done) break
      if (x.done || y.done) {
        const [received, expected] = [x.done ? i : lengthOf(first, i + 1), y.done ? i : lengthOf(second, i + 1)]
        findings.add({ kind: 'length', path, received, expected })
        break
      }
      checkItems(i + 1)
      const plain = inner.plain && typeof x.value === 'number' && typeof y.value === 'number'
      if (plain && surelyMatches(x.value as number, y.value as number, inner.shortcut)) {
        findings.compared++
        continue
      }
      if (++visited === COUNT_AHEAD_AFTER) lengthOf(iterate(a.value), 0)
      yield { received: x.value, expected: y.value, context: inner.child(i), path: new Path(path, i) }
    }
    yield* overFields(walk, a.value, b.value, inner, path)
  })
}
