// One number as it is spelled. Read by character codes, since path data holds millions of them.
import { Exact } from '../float'

const PLUS = 0x2b
const DASH = 0x2d
export const POINT = 0x2e
const ZERO = 0x30
/** U+2212, which d3-format and some locales print. */
const MINUS = 0x2212

/** Every digit of any double fits. A longer number stays text, since exact sums take more than linear time. */
const MAX_LENGTH = 2000

export const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9
export const isSign = (code: number): boolean => code === DASH || code === PLUS || code === MINUS

/** Reading past the end would make V8 give up its fast code for the caller. */
export const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0)

/** Where a match that starts at `from` ends, or 0 if there is none. */
export function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  pattern.test(text)
  return pattern.lastIndex
}

function endOfDigits(text: string, from: number): number {
  let at = from
  while (isDigit(codeAt(text, at))) at++
  return at
}

function endOfExponent(text: string, from: number): number {
  if ((codeAt(text, from) | 0x20) !== 0x65) return from
  const digits = isSign(codeAt(text, from + 1)) ? from + 2 : from + 1
  return isDigit(codeAt(text, digits)) ? endOfDigits(text, digits) : from
}

/** Where the number that starts here ends, or -1 if none does. It may end in a point. */
export function endOfNumber(text: string, from: number): number {
  const start = isSign(codeAt(text, from)) ? from + 1 : from
  const point = endOfDigits(text, start)
  if (codeAt(text, point) !== POINT) return point > start ? endOfExponent(text, point) : -1
  const digitsEnd = endOfDigits(text, point + 1)
  return digitsEnd === start + 1 ? -1 : endOfExponent(text, digitsEnd)
}

const PARTS = /^([+-]?\d*)\.?(\d*)[de]?(.*)/i

export function exactValueOf(spelling: string): Exact {
  const [, whole, fraction, exponent] = PARTS.exec(spelling.replaceAll('−', '-')) as string[]
  return new Exact(BigInt(whole + fraction), 1n, Number(exponent) - fraction.length, spelling)
}

/** The number that is spelled here, or NaN if a double would lose which one it was. */
export function valueAt(text: string, start: number, end: number): number {
  if (end - start > MAX_LENGTH) return NaN
  const spelling = text.slice(start, end)
  let value = +spelling
  if (Number.isNaN(value)) value = +spelling.replaceAll('−', '-').replace(/d/i, 'e')
  if (value === 0) return /^[^de]*[1-9]/i.test(spelling) ? NaN : value
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
  return Number.isFinite(value) && /[.de]/i.test(spelling) ? value : NaN
}

/** How many digits it has, from the first that is not 0 up to the exponent. */
export function significantDigits(text: string, start: number, end: number): number {
  let digits = 0
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    if (isDigit(code)) digits += digits > 0 || code > ZERO ? 1 : 0
    else if (code !== POINT && at > start) break
  }
  return digits
}
