// What a value is, for the purposes of comparing, storing and printing it.
import { rethrowDeliberate } from '../base'
import type { Exact, Numeric } from '../float'
import type { Dtype } from './dtype'
import type { List, Tensor } from './tensor'

export type Fields = Readonly<Record<PropertyKey, unknown>>

/** Why a value cannot be read. */
export type Obstacle =
  | { is: 'promise' | 'iterator' | 'blank' }
  | { is: 'hidden' | 'private'; name: string }
  | { is: 'threw'; error: unknown }
  | { is: 'unavailable'; cure: string }

interface RecordParts {
  value: Fields
  /** The name of its class, if that declares private fields. */
  privateClassName?: string | undefined
  /** The method that converts it to a number. */
  converter?: string | undefined
  /** An adapter chose its keys. */
  adapted?: boolean
  /** The object's own keys give the same fields, but without their types. */
  replacesKeys?: boolean
  exactKeys?: readonly string[] | undefined
}

export type Reading = (
  | { kind: 'number'; value: Numeric }
  /** Any other primitive, or a function: equal or not. */
  | { kind: 'atom'; value: unknown }
  | { kind: 'list'; value: List }
  /** A few numbers, such as a vector. It matches its own label, an array and, if it has `names`, a record of those. */
  | { kind: 'tuple'; value: readonly unknown[]; label: string; names?: readonly string[] | undefined }
  | ({ kind: 'record' } & RecordParts)
  | ({ kind: 'error' } & RecordParts)
  | { kind: 'iterable'; value: Fields & Iterable<unknown> }
  | { kind: 'set'; value: ReadonlySet<unknown> }
  | { kind: 'map'; value: ReadonlyMap<unknown, unknown> }
  /** `time` has every digit, where it is finer than a millisecond. */
  | { kind: 'date'; value: number; time?: Exact }
  | { kind: 'boxed'; value: unknown }
  /** `time`, in milliseconds, is set where the text names an instant. */
  | { kind: 'text'; value: string; label: string; time?: Numeric | undefined }
  | { kind: 'bytes'; value: Uint8Array; label: string }
  | { kind: 'unreadable'; value: Obstacle }
) & {
  /** The element type that the container or an adapter declares. */
  dtype?: Dtype | undefined
  /** Set where the value came from a tensor, whose 64-bit integers match plain numbers. */
  tensor?: Tensor | undefined
  /** Beside its numbers it holds text, such as a unit. That is exact, and is taken in numeric data too. */
  holdsText?: boolean
  /** The names of a tuple's items, where it is stored as a list all the same. */
  aliases?: readonly string[]
  /** What its number counts. */
  unit?: string
  /** It is markup, whose strings are compared as printed text. */
  printed?: boolean
  /** Reads it again in the terms of the other side, such as that side's unit. */
  facing?: (other: Reading, numeric: boolean) => Reading
}

export type ReadingOf<Kind extends Reading['kind']> = Reading & { kind: Kind }

/** What has a length and items. */
export type Listed = ReadingOf<'list' | 'tuple'>

export function isList(reading: Reading): reading is Listed {
  return reading.kind === 'list' || reading.kind === 'tuple'
}

export function namesOfItems(reading: Reading): readonly string[] | undefined {
  return reading.kind === 'tuple' ? (reading.names ?? reading.aliases) : undefined
}

/** In milliseconds, if the value is a point in time. */
export function timeOf(reading: Reading): Numeric | undefined {
  return reading.kind === 'date' ? (reading.time ?? reading.value) : reading.kind === 'text' ? reading.time : undefined
}

/** Stands in for a value that is known only as its reading, such as a stored Error. */
export class Known {
  constructor(readonly reading: Reading) {}
}

/** Stands in for the value of a key that one side does not have. */
export const ABSENT: unique symbol = Symbol('absent')

export function unreadable(value: Obstacle): Reading {
  return { kind: 'unreadable', value }
}

/** Stands in for a value whose getter threw. */
export function failedRead(error: unknown): Known {
  rethrowDeliberate(error)
  return new Known(unreadable({ is: 'threw', error }))
}

/** Wraps what a user's getter, iterator or Proxy threw. The walk catches nothing else, so our own bugs surface. */
export class ReadError extends Error {
  constructor(cause: unknown) {
    super('reading a value threw', { cause })
  }
}

/** For a `catch` around a read. A refusal from a comparison inside a getter goes on as it is. */
export function readError(error: unknown): ReadError {
  rethrowDeliberate(error)
  return new ReadError(error)
}

/** Runs a read of the user's value. */
export function guarded<Result, Value = undefined>(reading: (value: Value) => Result, value?: Value): Result {
  try {
    return reading(value as Value)
  } catch (error) {
    throw readError(error)
  }
}

/** The enumerable own keys, symbols included. */
export function ownKeys(value: object): (string | symbol)[] {
  const keys: (string | symbol)[] = guarded(Object.keys, value)
  for (const symbol of guarded(Object.getOwnPropertySymbols, value)) {
    // An iterable is compared by what it yields, not by which function yields it.
    if (symbol !== Symbol.iterator && hasKey(value, symbol)) keys.push(symbol)
  }
  return keys
}

export function hasKey(value: object, key: PropertyKey): boolean {
  return guarded(() => Object.prototype.propertyIsEnumerable.call(value, key))
}

/** `value[key]`, or a stand-in that reads as unreadable if a getter throws. */
export function fieldOf(value: object, key: PropertyKey): unknown {
  try {
    return (value as Fields)[key]
  } catch (error) {
    return failedRead(error)
  }
}

/** Sets an own key, even one named `__proto__`. */
export function setField(target: object, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') (target as Record<PropertyKey, unknown>)[key] = value
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}
