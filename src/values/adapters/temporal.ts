// Temporal values, native or from a polyfill.
import { Exact } from '../../float'
import { Known } from '../reading'
import type { LibraryAdapter } from './library'

const LABEL = /^Temporal\.(Instant|ZonedDateTime|Duration|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/

/** The milliseconds since 1970 of an Instant's text, with every digit of the fraction. */
function millisecondsOf(text: string): Exact | undefined {
  const [, whole, fraction = ''] = /^([^.]+?)(?:\.(\d{1,9}))?Z$/.exec(text) ?? []
  const milliseconds = Date.parse(`${whole}Z`)
  if (Number.isNaN(milliseconds)) return undefined
  return new Exact(BigInt(milliseconds) * 1_000_000n + BigInt(fraction.padEnd(9, '0')), 1n, -6)
}

/** The value of a type, such as `Temporal.Instant`, that prints as this text. Undefined for any other label. */
export function temporalValue(label: string, text: string): Known | undefined {
  if (!LABEL.test(label)) return undefined
  return new Known({
    kind: 'text',
    value: text,
    label,
    time: label.endsWith('Instant') ? millisecondsOf(text) : undefined,
  })
}

export const temporal: LibraryAdapter = {
  inherits: ['toJSON', 'toLocaleString', Symbol.toStringTag],
  test: (value) => LABEL.test(String(value[Symbol.toStringTag])),
  read: (value) => temporalValue(value[Symbol.toStringTag], value.toString()),
}
