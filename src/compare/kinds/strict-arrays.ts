// What `strictTypes` adds for arrays: holes, and keys that are not indices.

import { MAX_STRICT_ITEMS, pastLimit } from '../../base'
import { type Pair, Path } from '../../findings'
import { type Fields, type Flat, fieldOf, guarded, ownKeys, type ReadingOf, setField } from '../../values'
import type { WalkTask } from '../walk/frame'
import type { Walk } from '../walk/walk'
import { overFields } from './records'

type ListReading = ReadingOf<'list'>

export function wantsStrictCheck(
  { context: { settings, nodeOptions, mode } }: Pair,
  a: ListReading,
  b: ListReading,
): boolean {
  return settings.strictTypes === true && !nodeOptions?.checkedStrictly && !mode.stored && !a.tensor && !b.tensor
}

function namedKeys(list: Flat): Fields {
  // The language lists these only together with every index.
  if (list.length > MAX_STRICT_ITEMS) throw pastLimit('an array under `strictTypes`', MAX_STRICT_ITEMS, 'items')
  const keys = ownKeys(list)
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' && /^(0|[1-9]\d*)$/.test(key) && Number(key) < list.length
  let first = keys.length
  while (first > 0 && !isIndex(keys[first - 1])) first--
  const fields = {}
  for (const key of keys.slice(first)) setField(fields, key, fieldOf(list, key))
  return fields
}

export function checkStrictly(walk: Walk, pair: Pair, received: ListReading, expected: ListReading): void {
  const { context } = pair
  const [a, b] = [received.value as Flat, expected.value as Flat]
  const fields = [namedKeys(a), namedKeys(b)] as const

  function* check(path: Path | undefined): WalkTask {
    const aligned = Array.isArray(a) && a.length === b.length && !context.nodeOptions?.unordered
    for (let i = 0; aligned && i < a.length; i++) {
      // A hole against anything but `undefined` is reported with the items.
      if (guarded(() => i in a === i in b || a[i] !== b[i]) || context.child(i).ignored) continue
      walk.reportAt(new Path(path, i), i in a ? 'extra' : 'missing', undefined, undefined, { is: 'hole' })
    }
    yield { ...pair, context: context.withNodeOptions({ checkedStrictly: true }), path }
    yield* overFields(walk, ...fields, context.with({ numeric: false }), path)
  }

  // A named key may lead back to the array, so then this must be a level that cycles are caught at.
  if (fields.some((side) => ownKeys(side).length > 0)) walk.descend(pair, check)
  else walk.wrap(pair, check)
}
