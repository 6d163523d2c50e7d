// Points in time, as JSON and tables hold them.
import { mention } from '../../base'
import { instantIn, Known, unreadable } from '../../values'

// With a blank for the T too, as pandas and SQL write it.
const ISO = /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?(\d\d)(?:[.,](\d+))?)? ?(?:(Z)|([+-]\d\d):?(\d\d)?)?)?$/i

/** Undefined if the text is not in ISO 8601. */
export function isoInstant(text: string): Date | Known | undefined {
  const parts = text.length < 100 ? ISO.exec(text) : null
  if (!parts) return undefined
  const [, year, month, day, hours, minutes, seconds = '00', fraction = '', utc, zone, zoneMinutes = '00'] = parts
  const refusal = (cause: string): Known =>
    new Known(unreadable({ is: 'unavailable', cure: `${mention(text)} ${cause}. Compare it as a string.` }))
  if (!utc && !zone) return refusal('has no time zone, so it names no instant')
  const date = `${year}-${month}-${day}`
  const time = Date.parse(`${date}T${hours}:${minutes}:${seconds}${utc ? 'Z' : `${zone}:${zoneMinutes}`}`)
  // Engines read 30 February as a day in March.
  if (Number.isNaN(time) || new Date(date).getUTCDate() !== Number(day)) return refusal('is no valid date')
  const value = time + Number(`0.${fraction}e3`)
  if (!/[1-9]/.test(fraction.slice(3))) return new Date(value)
  // A double loses nanoseconds, so it serves only for a time that is finer still.
  const exact = instantIn(new Date(time).toISOString().replace('.000', `.${fraction.replace(/0+$/, '')}`))
  return new Known(exact ?? { kind: 'date', value })
}
