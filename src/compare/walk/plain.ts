// Tells the arrays and records that the walk can enter without reading them in full. Any doubt sends them to `dispatch`.
import type { HostMatcher } from '../../context'
import { isOrdinary } from '../../values'

/** Lists shorter than this are not worth setting up a scan for. */
export const SHORT = 24

const { getPrototypeOf, getOwnPropertySymbols, keys: keysOf, prototype: OBJECT } = Object

/** Unlike `Object.keys`, this allocates nothing. */
function hasKeys(value: object, keys: readonly string[]): boolean {
  let i = 0
  for (const key in value) if (key !== keys[i++]) return false
  return i === keys.length
}

function sameKeys(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

/** The length of two short arrays that have the same one, or else -1. */
export function shortLength(received: unknown, expected: unknown): number {
  try {
    if (!Array.isArray(expected) || !Array.isArray(received)) return -1
    const { length } = expected
    return received.length === length && length < SHORT ? length : -1
  } catch {
    return -1
  }
}

export class PlainRecords {
  /** The prototypes whose instances have proved to be records. */
  private ordinary: Set<unknown> | undefined = undefined

  /** The keys of two records of one class, if they are the same strings in the same order. */
  sharedKeys(received: object, expected: object): string[] | undefined {
    try {
      const prototype = getPrototypeOf(expected)
      if (getPrototypeOf(received) !== prototype) return undefined
      if (prototype !== OBJECT && !this.ordinary?.has(prototype)) {
        if (!isOrdinary(expected) || !isOrdinary(received)) return undefined
        this.ordinary = (this.ordinary ?? new Set()).add(prototype)
      }
      if (getOwnPropertySymbols(expected).length > 0 || getOwnPropertySymbols(received).length > 0) return undefined
      if ((expected as HostMatcher).asymmetricMatch !== undefined) return undefined
      const keys = keysOf(expected)
      if (prototype === OBJECT) return hasKeys(received, keys) ? keys : undefined
      // An instance with no keys hides its state.
      return keys.length > 0 && sameKeys(keysOf(received), keys) ? keys : undefined
    } catch {
      // A Proxy threw, which `dispatch` will report.
      return undefined
    }
  }
}
