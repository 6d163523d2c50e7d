// What a value is, for the purposes of comparing, storing and printing it.
import type { Numeric } from '../float'
import type { Dtype } from './dtype'
import type { List, Tensor } from './tensor'

export type Fields = Readonly<Record<PropertyKey, unknown>>

/** Why a value cannot be read. */
export type Obstacle =
  | { is: 'promise' | 'iterator' | 'blank' }
  | { is: 'hidden' | 'private'; name: string }
  | { is: 'threw'; error: unknown }
  | { is: 'unavailable'; cure: string }

export type Reading = (
  | { kind: 'number'; value: Numeric }
  /** Any other primitive, or a function: equal or not. */
  | { kind: 'atom'; value: unknown }
  | { kind: 'list'; value: List }
  /** A three.js object, which matches its own label or an array, and if `named` also `{ x, y, z, w }`. */
  | { kind: 'tuple'; value: readonly unknown[]; label: string; named: boolean }
  /** `privateClassName` names the class, if that declares private fields. */
  | { kind: 'record'; value: Fields; privateClassName?: string | undefined }
  | { kind: 'error'; value: Fields; privateClassName?: string | undefined }
  | { kind: 'iterable'; value: Fields & Iterable<unknown> }
  | { kind: 'set'; value: ReadonlySet<unknown> }
  | { kind: 'map'; value: ReadonlyMap<unknown, unknown> }
  | { kind: 'date'; value: number }
  | { kind: 'boxed'; value: unknown }
  | { kind: 'text'; value: string; label: string }
  | { kind: 'bytes'; value: Uint8Array; label: string }
  | { kind: 'unreadable'; value: Obstacle }
) & {
  /** The element type that the container or an adapter declares. */
  dtype?: Dtype | undefined
  /** Set where the value came from a tensor, whose 64-bit integers match plain numbers. */
  tensor?: Tensor
}

export type ReadingOf<Kind extends Reading['kind']> = Reading & { kind: Kind }

/** What has a length and items. */
export type Listed = ReadingOf<'list' | 'tuple'>

export function isList(reading: Reading): reading is Listed {
  return reading.kind === 'list' || reading.kind === 'tuple'
}

/** Stands in for a value that is known only as its reading, such as a stored Error. */
export class Known {
  constructor(readonly reading: Reading) {}
}

/** Stands in for the value of a key that one side does not have. */
export const ABSENT: unique symbol = Symbol('absent')

export const AXES = ['x', 'y', 'z', 'w']

export function unreadable(value: Obstacle): Reading {
  return { kind: 'unreadable', value }
}

/** The enumerable own keys, symbols included. */
export function ownKeys(value: object): (string | symbol)[] {
  const keys: (string | symbol)[] = Object.keys(value)
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    // An iterable is compared by what it yields, not by which function yields it.
    if (symbol !== Symbol.iterator && hasKey(value, symbol)) keys.push(symbol)
  }
  return keys
}

export function hasKey(value: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(value, key)
}

/** `value[key]`, or a stand-in that reads as unreadable if a getter throws. */
export function fieldOf(value: object, key: PropertyKey): unknown {
  try {
    return (value as Fields)[key]
  } catch (error) {
    return new Known(unreadable({ is: 'threw', error }))
  }
}

/** Sets an own key, even one named `__proto__`. */
export function setField(target: object, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') (target as Record<PropertyKey, unknown>)[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}
