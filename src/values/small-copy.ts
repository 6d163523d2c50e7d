// Most items of an iterable are a few plain records and arrays, which can be copied without reading each in full.
import type { Fields } from './reading'

const MAX_OBJECTS = 16
const MAX_LENGTH = 32

const { getPrototypeOf, getOwnPropertySymbols, prototype: OBJECT } = Object

function copyWithin(value: object, room: { objects: number }): object | undefined {
  if (--room.objects < 0) return undefined
  const prototype = getPrototypeOf(value)
  if (prototype === Array.prototype && Array.isArray(value) && value.length <= MAX_LENGTH) {
    const items = value.slice()
    for (let i = 0; i < items.length; i++) if (!copyField(items, i, room)) return undefined
    return items
  }
  if (prototype !== OBJECT || Symbol.iterator in value || Symbol.toStringTag in value) return undefined
  if ('asymmetricMatch' in value || getOwnPropertySymbols(value).length > 0) return undefined
  const fields = { ...value }
  for (const key in fields) if (!copyField(fields, key, room)) return undefined
  return fields
}

function copyField(clone: object, key: string | number, room: { objects: number }): boolean {
  const value = (clone as Fields)[key]
  if (typeof value !== 'object' || value === null) return true
  const copy = copyWithin(value, room)
  ;(clone as Record<string, unknown>)[key] = copy
  return copy !== undefined
}

/** Undefined for a larger item, and on any doubt. */
export function smallCopy(item: object): object | undefined {
  try {
    return copyWithin(item, { objects: MAX_OBJECTS })
  } catch {
    // A getter threw, which the full copy will note.
    return undefined
  }
}
