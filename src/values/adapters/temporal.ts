// Temporal values, native or from a polyfill.
import { instantIn } from '../dates'
import { Known, timeOf } from '../reading'
import type { LibraryAdapter } from './library'

const TEMPORAL_TYPE = /^Temporal\.(Instant|ZonedDateTime|Duration|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/

/** The value of a type, such as `Temporal.Instant`, that prints as this text. Undefined for any other label. */
export function temporalValue(label: string, text: string): Known | undefined {
  if (!TEMPORAL_TYPE.test(label)) return undefined
  const instant = label.endsWith('Instant') ? instantIn(text) : undefined
  return new Known({ kind: 'text', value: text, label, time: instant && timeOf(instant) })
}

export const temporal: LibraryAdapter = {
  inherits: ['toJSON', 'toLocaleString', Symbol.toStringTag],
  test: (value) => TEMPORAL_TYPE.test(String(value[Symbol.toStringTag])),
  read: (value) => temporalValue(value[Symbol.toStringTag], value.toString()),
}
