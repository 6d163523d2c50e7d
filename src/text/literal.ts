// Where a number ends. Read by character codes, since path data holds millions of them.

const PLUS = 0x2b
const DASH = 0x2d
export const POINT = 0x2e
export const DIGIT_0 = 0x30
const LETTER_E = 0x65
/** U+2212, which d3-format and some locales print. */
const MINUS = 0x2212

export const isDigit = (code: number): boolean => code >= DIGIT_0 && code <= DIGIT_0 + 9
export const isSign = (code: number): boolean => code === DASH || code === PLUS || code === MINUS
/** Right for the letters of ASCII, and makes no other character one of those. */
export const lowerCase = (code: number): number => code | 0x20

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
  if (lowerCase(codeAt(text, from)) !== LETTER_E) return from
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
