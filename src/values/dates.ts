// Points in time that are finer than a Date's milliseconds.
import { Exact } from '../float'
import type { ReadingOf } from './reading'

const MILLION = 1_000_000n
const LAST_DATE = 8_640_000_000_000_000n

function split(nanoseconds: bigint): [milliseconds: bigint, rest: bigint] {
  const rest = ((nanoseconds % MILLION) + MILLION) % MILLION
  return [(nanoseconds - rest) / MILLION, rest]
}

/** So many nanoseconds from 1970. Undefined past the range of a Date. */
export function instantAt(nanoseconds: bigint): ReadingOf<'date'> | undefined {
  const [whole, rest] = split(nanoseconds)
  if (whole > LAST_DATE || whole < -LAST_DATE) return undefined
  if (rest === 0n) return { kind: 'date', value: Number(whole) }
  return { kind: 'date', value: Number(whole) + Number(rest) / 1e6, time: new Exact(nanoseconds, 1n, -6) }
}

/** The ISO text of a valid date, with every digit. */
export function isoText({ value, time }: ReadingOf<'date'>): string {
  if (!time) return new Date(value).toISOString()
  const [whole, rest] = split(time.n)
  return new Date(Number(whole)).toISOString().replace('Z', `${String(rest).padStart(6, '0').replace(/000$/, '')}Z`)
}

/** The instant that an ISO text in UTC names, to the nanosecond. */
export function instantIn(text: string): ReadingOf<'date'> | undefined {
  const [, whole, fraction = ''] = /^([^.]+?)(?:\.(\d{1,9}))?Z$/.exec(text) ?? []
  const milliseconds = Date.parse(`${whole}Z`)
  if (Number.isNaN(milliseconds)) return undefined
  return instantAt(BigInt(milliseconds) * MILLION + BigInt(fraction.padEnd(9, '0')))
}
