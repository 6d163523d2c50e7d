// Looks at the values that a matcher was given, without running a getter.

import { markerOf } from '../../context'
import { exactPartsOf } from '../../hosts/audit'
import { isObject, isOrdinary, isTypedArray, setField } from '../../values'

const storedIn = (holder: object, key: string): unknown => Object.getOwnPropertyDescriptor(holder, key)?.value

function partsOf(value: object): Iterable<unknown> {
  if (isTypedArray(value)) return value as Iterable<unknown>
  const tag = Object.prototype.toString.call(value)
  if (tag === '[object Map]' || tag === '[object Set]') return (value as Set<unknown>).values()
  if (markerOf(value)) return []
  if ('asymmetricMatch' in value) return exactPartsOf(value)
  return Object.keys(value).map((key) => storedIn(value, key))
}

/** The primitives that must be met exactly. */
export function* exactLeaves(root: unknown): Generator<unknown> {
  const seen = new Set<object>()
  const stack: Iterator<unknown>[] = [[root].values()]
  while (stack.length > 0) {
    const { done, value } = stack[stack.length - 1].next()
    if (done) stack.pop()
    else if (!isObject(value)) yield value
    else if (!seen.has(value)) {
      seen.add(value)
      stack.push(partsOf(value)[Symbol.iterator]())
    }
  }
}

/** How many leaves there are, if all are NaN, and otherwise 0. */
export function countIfAllNaN(value: unknown): number {
  let count = 0
  for (const leaf of exactLeaves(value)) {
    if (!Number.isNaN(leaf)) return 0
    count++
  }
  return count
}

const MAX_ZEROED_DEPTH = 32

/** A copy with 0 for every number. Undefined unless the value is all plain data. */
export function zeroed(root: unknown): unknown {
  const copies = new Map<object, unknown>()
  let plain = true
  function copyOf(value: unknown, depth: number): unknown {
    if (!isObject(value)) return typeof value === 'number' ? 0 : typeof value === 'bigint' ? 0n : value
    if (isTypedArray(value)) return new (value.constructor as Float64ArrayConstructor)(value.length)
    plain &&= depth < MAX_ZEROED_DEPTH && (Array.isArray(value) || isOrdinary(value))
    if (!plain || copies.has(value)) return copies.get(value)
    const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
    copies.set(value, copy)
    for (const key of Object.keys(value)) setField(copy, key, copyOf(storedIn(value, key), depth + 1))
    return copy
  }
  const copy = copyOf(root, 0)
  return plain ? copy : undefined
}
