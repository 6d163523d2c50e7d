// Sets and Maps: what can be looked up is, and the rest is paired.

import { MapKey, MEMBER } from '../../base'
import { type Context, isHostMatcher } from '../../context'
import { type Pair, Path } from '../../findings'
import { findNumbers } from '../../text'
import { isObject, Known, type ReadingOf } from '../../values'
import { pairMembers } from '../members/members'
import type { Walk } from '../walk/walk'

export function compareSets(walk: Walk, pair: Pair, a: ReadingOf<'set'>, b: ReadingOf<'set'>): void {
  const context = pair.context.around(b).withElements(a, b).with({ paired: true }).child(MEMBER)
  const members = { received: [...a.value], expected: [...b.value], contextOf: () => context }
  walk.descend(pair, (path) => pairMembers(walk, [members], path))
}

/** Tells the keys that can match no key but themselves. */
function exactKeys(
  a: ReadonlyMap<unknown, unknown>,
  b: ReadonlyMap<unknown, unknown>,
  context: Context,
): (key: unknown) => boolean {
  const { adapters, numbersInStrings } = context.settings
  const standsForOthers = (key: unknown): boolean =>
    isHostMatcher(key) || key instanceof Known || (adapters !== undefined && isObject(key))
  for (const map of [a, b]) for (const key of map.keys()) if (standsForOthers(key)) return () => false
  return (key) => {
    if (typeof key === 'string') return !numbersInStrings || findNumbers(key, numbersInStrings).count === 0
    return typeof key !== 'number' && typeof key !== 'bigint' && !isObject(key)
  }
}

export function compareMaps(walk: Walk, pair: Pair, received: ReadingOf<'map'>, expected: ReadingOf<'map'>): void {
  const [a, b] = [received.value, expected.value]
  const inner = pair.context.around(expected).withElements(received, expected)
  const isExact = exactKeys(a, b, inner)
  const loose = (map: typeof a): unknown[] =>
    [...map.keys()].filter((key) => !isExact(key) && !inner.child(new MapKey(key)).ignored)

  walk.descend(pair, function* (base) {
    const extra = [...a.keys()].filter((key) => !b.has(key))
    for (const key of [...b.keys(), ...extra]) {
      if (!isExact(key)) continue
      const step = new MapKey(key)
      const path = new Path(base, step)
      const context = inner.child(step)
      if (a.has(key) && b.has(key)) yield { received: a.get(key), expected: b.get(key), context, path }
      // Unlike a key of an object, an entry that holds `undefined` counts.
      else if (!context.ignored) walk.reportAt(path, b.has(key) ? 'missing' : 'extra', a.get(key), b.get(key))
      if (walk.findings.shouldStop) return
    }
    const [x, y] = [loose(a), loose(b)]
    const paired = inner.with({ paired: true })
    const ofKeys = paired.with({ cursors: undefined, nodeOptions: undefined, negated: false, peak: undefined })
    const keys = { received: x, expected: y, contextOf: () => ofKeys }
    const values = {
      received: x.map((key) => a.get(key)),
      expected: y.map((key) => b.get(key)),
      contextOf: (i: number) => paired.child(new MapKey(y[i])),
    }
    yield* pairMembers(walk, [keys, values], base)
  })
}
