// JSON cannot say which kind of number it means, and R writes infinities as strings. Received settles both.
import { Exact } from '../../float'
import type { Context } from '../../options'
import { type Fields, fieldOf, isList, isObject, itemOrFirst, type Reading, read, setField } from '../../values'
import { oppositeNumber } from '../syntax/integers'

const SPELLED = new Map<unknown, number>([
  ['NaN', NaN],
  ['Inf', Infinity],
  ['-Inf', -Infinity],
  ['Infinity', Infinity],
  ['-Infinity', -Infinity],
])

/** What a stored leaf means opposite a received number. */
function meaning(stored: unknown, received: unknown): unknown {
  if (typeof received === 'bigint') return Number.isSafeInteger(stored) ? BigInt(stored as number) : stored
  if (typeof stored !== 'bigint') return SPELLED.get(stored) ?? stored
  return received instanceof Exact ? new Exact(stored, 1n, 0, String(stored)) : oppositeNumber(stored)
}

/** The part of received that faces this key. */
function partOf(reading: Reading, key: string | number, whole: unknown): unknown {
  if (typeof key === 'number' && isList(reading)) return itemOrFirst(reading.value, key)
  if (reading.kind === 'record') return fieldOf(reading.value, key)
  // A vector has its `x`, and a flat list faces each row of a nested one.
  return isObject(whole) && typeof key === 'string' ? fieldOf(whole, key) : whole
}

/** Changes the leaves of `holder.value` in place to what they mean opposite received. Returns whether any changed. */
export function fitTo(whole: unknown, holder: { value: unknown }, root: Context): boolean {
  let changed = false
  const pending: [parent: object, key: string | number, received: unknown, Context][] = [[holder, 'value', whole, root]]
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [parent, key, received, context] = next
    if (context.ignored) continue
    const stored = (parent as Fields)[key]
    const reading = read(received, context.settings.adapters)
    if (isObject(stored)) {
      for (const step of Array.isArray(stored) ? stored.keys() : Object.keys(stored))
        pending.push([stored, step, partOf(reading, step, received), context.child(step)])
    } else if (reading.kind === 'number') {
      const value = meaning(stored, reading.value)
      changed ||= !Object.is(value, stored)
      setField(parent, key, value)
    }
  }
  return changed
}
