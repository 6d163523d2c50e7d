// Objects compared key by key.
import { type Pair, Path } from '../../findings'
import type { Context } from '../../options'
import {
  ABSENT,
  AXES,
  Axis,
  type Fields,
  fieldOf,
  hasKey,
  isObject,
  ownKeys,
  type Reading,
  type ReadingOf,
  type Step,
} from '../../values'
import type { Task } from '../walk/frame'
import type { Walk } from '../walk/walk'

type Keyed = ReadingOf<'record' | 'error'>
type Key = string | symbol

export function* overFields(
  walk: Walk,
  a: Fields,
  b: Fields,
  inner: Context,
  base: Path | undefined,
  stepOf = (key: Key): Step => key,
): Task {
  const { subset } = inner.mode
  const keys = ownKeys(b)
  if (!subset) for (const key of ownKeys(a)) if (!hasKey(b, key)) keys.push(key)
  for (const key of keys) {
    const step = stepOf(key)
    const context = inner.child(step)
    if (context.ignored) continue
    const received = (subset ? key in a : hasKey(a, key)) ? fieldOf(a, key) : ABSENT
    const expected = hasKey(b, key) ? fieldOf(b, key) : ABSENT
    yield { received, expected, context, path: new Path(base, step) }
    if (walk.findings.shouldStop) return
  }
}

export function compareRecords(walk: Walk, pair: Pair, received: Keyed, expected: Keyed): void {
  const inner = pair.context.around(expected).withElements(received, expected)
  const [a, b] = [received.value, expected.value]
  const keys = ownKeys(b)
  const others = ownKeys(a)
  if (others.length !== keys.length || !keys.every((key, i) => key === others[i] || hasKey(a, key))) {
    walk.descend(pair, (path) => overFields(walk, a, b, inner, path))
    return
  }
  const frame = walk.open(pair.received, pair.expected, pair.context)
  if (frame) walk.overKeys(frame, a, b, keys, inner)
}

/** For `toMatchObjectApprox`: reads the keys that expected names from any object. False if that does not apply. */
export function compareSubset(walk: Walk, pair: Pair, a: Reading, b: Keyed): boolean {
  const { received, context } = pair
  if (!isObject(received) || received === pair.expected || b.privateClassName) return false
  // A Promise has none of the keys, and `.not` would pass on a forgotten `await`.
  if (a.kind === 'unreadable' && a.value.is !== 'hidden' && a.value.is !== 'iterator') return false
  const adapted = context.settings.adapters?.some((adapter) => adapter.test(received))
  if (adapted && a.kind !== 'record') return false
  const source = (adapted ? a.value : received) as Fields
  walk.descend(pair, (path) => overFields(walk, source, b.value, context.around(b).withElements(a, b), path))
  return true
}

/** A three.js vector or quaternion against another, or against `{ x, y, z, w }`. False for any other pair. */
export function compareVector(walk: Walk, pair: Pair, a: Reading, b: Reading): boolean {
  const fieldsOf = (side: Reading): Fields | undefined => {
    if (side.kind === 'tuple' && side.named) return Object.fromEntries(side.value.map((value, i) => [AXES[i], value]))
    return side.kind === 'record' ? side.value : undefined
  }
  if ((a.kind !== 'tuple' && b.kind !== 'tuple') || pair.context.nodeOptions?.unordered) return false
  const [x, y] = [fieldsOf(a), fieldsOf(b)]
  if (!x || !y) return false
  const stepOf = (key: Key): Step =>
    AXES.includes(key as string) ? new Axis(key as string, AXES.indexOf(key as string)) : key
  walk.descend(pair, (path) => overFields(walk, x, y, pair.context.around(b).withElements(a, b), path, stepOf))
  return true
}
