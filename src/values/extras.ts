// Keys that a user has added to a library's object, as a subclass of a vector or of a decimal does.
import { type Fields, fieldOf, Known, ownKeys, type Reading } from './reading'

/** The named items of a tuple, as a record. */
export function fieldsOfTuple(names: readonly string[], items: readonly unknown[]): Fields {
  return Object.fromEntries(names.map((name, i) => [name, items[i]]))
}

function fieldsOf(reading: Reading): Fields {
  const names = reading.kind === 'tuple' && reading.names
  return names ? fieldsOfTuple(names, reading.value) : { value: new Known(reading) }
}

/** A library's object with no added keys, in the form that one with some takes. The failure then names those keys. */
export function withoutExtras(reading: Reading): Reading {
  return { kind: 'record', value: fieldsOf(reading), adapted: true }
}

/** Against a bare number or array only the library's numbers count. Against another object, the added keys do too. */
export function withExtras(reading: Reading, value: object, owned: RegExp): Reading {
  const added = (key: string | symbol): boolean =>
    typeof key === 'string' && !owned.test(key) && fieldOf(value, key) !== undefined
  const keys = ownKeys(value).filter(added)
  if (keys.length === 0 || reading.kind === 'unreadable') return reading
  const fields = { ...fieldsOf(reading), ...Object.fromEntries(keys.map((key) => [key, fieldOf(value, key)])) }
  const whole: Reading = { kind: 'record', value: fields, holdsText: true, adapted: true }
  const facing = (other: Reading, numeric: boolean): Reading => {
    // The matchers for numeric data ask about numbers, unless both sides have more.
    if (numeric) return other.facing || other.holdsText ? whole : reading
    return typeof other.value === 'object' && other.kind !== 'list' ? whole : reading
  }
  return { ...reading, facing }
}

/** All that a value holds, for storing it. */
export function wholeReading(reading: Reading): Reading {
  return reading.facing?.({ kind: 'record', value: {} }, false) ?? reading
}
