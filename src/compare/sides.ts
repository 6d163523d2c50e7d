// Reads the two values of a pair. Some are read in the other's terms.

import type { Pair } from '../findings'
import { Complex } from '../float'
import type { Adapter } from '../options'
import {
  Broadcast,
  Copy,
  classOf,
  fieldOf,
  guarded,
  hasKey,
  isObject,
  originalOf,
  ownKeys,
  type Reading,
  read,
  readByKeys,
  spelledComplex,
  withoutExtras,
} from '../values'

const isComplex = (reading: Reading): boolean => reading.value instanceof Complex

/** Where a pattern names a part of a complex number, the two parts are compared one by one. */
function asParts(reading: Reading): Reading {
  if (reading.kind !== 'number') return reading
  const { re, im } = reading.value instanceof Complex ? reading.value : { re: reading.value, im: 0 }
  return { kind: 'record', value: { re, im }, dtype: reading.dtype, adapted: true }
}

/** `{ re, im }` is a complex number only opposite a library's. */
function asComplex(reading: Reading, other: Reading): Reading {
  const value = isComplex(other) ? spelledComplex(reading) : undefined
  return value ? { kind: 'number', value } : reading
}

/**
 * A stored record has lost its class, and its fields may be a sign, an exponent and digits. So where received's class
 * says what such fields mean, they are given that class again.
 */
function withReceivedClass(received: object, a: Reading, b: Reading): Reading {
  if (b.kind !== 'record' || b.adapted) return b
  const converts = a.kind === 'record' && a.converter !== undefined
  const wasRecord = (a.kind === 'number' || a.facing) && ownKeys(b.value).every((key) => hasKey(received, key))
  if (!converts && !wasRecord) return b
  const again = read(Object.setPrototypeOf({ ...b.value }, Object.getPrototypeOf(received)))
  return again.kind === a.kind ? again : b
}

function inEachOthersTerms(received: Reading, expected: Reading, numeric: boolean): [Reading, Reading] {
  const a = received.facing?.(expected, numeric) ?? received
  const b = expected.facing?.(a, numeric) ?? expected
  if (received.kind !== expected.kind || a.kind === b.kind) return [a, b]
  return a.kind === 'record' ? [a, withoutExtras(b)] : [withoutExtras(a), b]
}

/** An iterable's item was copied before it was known which adapters reach it. */
function readAdapted(value: unknown, adapters: readonly Adapter[] | undefined): Reading {
  const misread =
    value instanceof Copy && guarded(() => adapters?.find((adapter) => adapter.test(value.original))) !== value.adapter
  return read(misread ? value.original : value, adapters)
}

export function readSides({ received, expected, context }: Pair): [Reading, Reading] {
  const { adapters } = context.settings
  let a = readAdapted(received, adapters)
  if (expected instanceof Broadcast) return [asComplex(a, expected.reading), expected.reading]
  let b = readAdapted(expected, adapters)
  const original = originalOf(received)
  if (context.mode.stored && isObject(original) && a.kind !== 'unreadable') {
    // Entries from before its library had an adapter hold it as an iterable.
    if (b.kind === 'iterable' && !classOf(original).builtIn && fieldOf(original, Symbol.iterator))
      a = readByKeys(original)
    else b = withReceivedClass(original, a, b)
  }
  if (a.facing || b.facing) [a, b] = inEachOthersTerms(a, b, context.numeric)
  if (context.names('re', 'im') && (isComplex(a) || isComplex(b))) return [asParts(a), asParts(b)]
  b = asComplex(b, a)
  return [asComplex(a, b), b]
}
