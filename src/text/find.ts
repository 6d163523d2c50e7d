// Finds the numbers in a text, in linear time.
import { LABEL } from './labels'
import { codeAt, endOf, endOfNumber, isDigit, isSign, lowerCase, POINT } from './literal'
import { NumberedText } from './numbered-text'
import { readSvg } from './svg'

const [CAPITAL_N, UNDERSCORE, LETTER_A, LETTER_D, LETTER_Z] = [0x4e, 0x5f, 0x61, 0x64, 0x7a]

const QUOTE = `["'\`]|&(?:quot|apos|#3[49]|#x2[27]);`
/** A quote that path data or a transform list may follow. */
const OPENING = new RegExp(
  String.raw`(?:${QUOTE})(?=(?:\s|\\[nrt]){0,256}(?:[Mm](?:[\s\d.+-]|[Nn]a[Nn]|[Ii]nf|null|undefined)|matrix|translate|scale|rotate|skew))`,
  'g',
)
const BACKSLASHES = /\\*/y
const REST_OF_WORD = /[\w.]*/y
const ENDS_IN_LETTER = /\p{L}$/u

function followsLetter(text: string, at: number): boolean {
  const code = text.charCodeAt(at - 1)
  if (code > 0x7f) return ENDS_IN_LETTER.test(text.slice(Math.max(at - 2, 0), at))
  return code === UNDERSCORE || (lowerCase(code) >= LETTER_A && lowerCase(code) <= LETTER_Z)
}

/** Fortran's exponent. In `5d-12h` it is none. */
const D_EXPONENT = /d[+−-]\d+(?!\d)(?:(?<=\.\d*d[+−-]\d+)|(?![a-z]))/iy
/** Fortran drops the letter before an exponent of three digits: `0.25-119` is 2.5e-120, or a range. */
const BARE_EXPONENT = /(?<=\.\d*)[+−-]\d{3}(?!\.?\d|[ij])/y
/** The point of `12.` ends a sentence, unless a program printed it. Even then it may begin `..` or `.png`. */
const LAST_POINT = /\.(?![.a-ik-z])/iy
const SPECIAL = /(?:nan|inf|infinity)(?=j?(?![\p{L}\d_]))/iuy
/** As a template prints it, with or without a unit. */
const NAN = /NaN(?![A-Z\d_])/y
const IMAGINARY = /[ij]\b/y
const ENDS_IN_EXPONENT_SIGN = /(?<=\d\.?[de][+−-])/iy
/** Fortran leaves no blank before a number that fills its field. */
const AFTER_FULL_FIELD = /(?<=\.\d+[de][+-]\d{2,3}-)\d?\.\d+[de][+-]/iy
/** After a whole number, the rest of one quantity: `,75`, ` 1/2`, `°30′`, `h 30m`. Two lengths in CSS are not one. */
const SMALLER_PART =
  /[,٫]0*[1-9]\d*(?!\.?\d)|[\p{Zs}-]?(?:\d+[/⁄]\d|\p{No})|\p{Zs}?(?!px)([\p{L}\p{Sc}°'’′"″:]{1,12})(?:\.?,?\p{Zs}(?:and )?)?\d(?![\d.]*\p{Zs}?\1(?!\p{L}))/uy

/** After a word or a number, a dash joins and does not negate. */
function isSigned(text: string, at: number, from: number): boolean {
  if (at === from || !isSign(text.charCodeAt(at - 1)) || isDigit(text.charCodeAt(at - 2))) return false
  return at - 1 === from || !followsLetter(text, at - 1)
}

/** Adds the number whose digits start here, unless they stay text. Returns where to go on. */
function readNumber(numbered: NumberedText, at: number, from: number, to: number): number {
  const { text, words } = numbered
  let end = endOfNumber(text, at)
  if (lowerCase(codeAt(text, end)) === LETTER_D) end = endOf(D_EXPONENT, text, end) || end
  const afterSign = at > 0 && isSign(text.charCodeAt(at - 1))
  // The exponent of something that stayed text is no quantity.
  if (afterSign && endOf(ENDS_IN_EXPONENT_SIGN, text, at)) return end
  const exponentEnd = isSign(codeAt(text, end)) && !/[de]/i.test(text.slice(at, end)) && endOf(BARE_EXPONENT, text, end)
  // Under a positive exponent, a tolerance for the first part would be 1e100 times too wide.
  if (exponentEnd && text[end] === '+') return exponentEnd
  if (text.charCodeAt(end - 1) === POINT && !(words && endOf(LAST_POINT, text, end - 1))) end--
  // NumPy prints `1.-2.j` and `1.5-2.j`, and the sign is the imaginary part's in both.
  const abuts = words && at > from && (endOf(IMAGINARY, text, end) > 0 || endOf(AFTER_FULL_FIELD, text, at) > 0)
  const signed = afterSign && (abuts || isSigned(text, at, from))
  const padded = text[at] === '0' && isDigit(codeAt(text, at + 1))
  if (padded || end > to) return exponentEnd || end
  const isMinusZero = signed && end === at + 1 && text[at] === '0' && text[at - 1] !== '+'
  if (isMinusZero && endOf(SMALLER_PART, text, end)) numbered.signCarriers.add(numbered.count)
  numbered.add(signed ? at - 1 : at, end)
  return exponentEnd || end
}

/** Adds `nan` or `inf`, if that is the word here. */
function readSpecial(numbered: NumberedText, at: number, from: number): number {
  const { text, words } = numbered
  const end = (words && endOf(SPECIAL, text, at)) || endOf(NAN, text, at)
  if (end === 0 || followsLetter(text, at) || isDigit(text.charCodeAt(at - 1))) return at + 1
  numbered.addSpecial(words && isSigned(text, at, from) ? at - 1 : at, end)
  return end
}

/** Adds the numbers in a stretch that holds no label. */
function readNumbers(numbered: NumberedText, from: number, to: number): void {
  const { text, words } = numbered
  for (let at = from; at < to; ) {
    const code = text.charCodeAt(at)
    if (isDigit(code) || (code === POINT && isDigit(codeAt(text, at + 1)))) {
      at = at > from && followsLetter(text, at) ? endOf(REST_OF_WORD, text, at) : readNumber(numbered, at, from, to)
    } else if (code === CAPITAL_N || (words && 'niI'.includes(text[at]))) at = readSpecial(numbered, at, from)
    else at++
  }
}

/** NumPy's `10. 11. 12.` reads as a Korean date. */
const WHOLE_FLOATS = /\d+\. \d+\. \d+\./y

function readProse(numbered: NumberedText, from: number, to: number): void {
  const prose = numbered.text.slice(from, to)
  let done = from
  LABEL.lastIndex = 0
  for (let label = LABEL.exec(prose); label; label = LABEL.exec(prose)) {
    if (numbered.words && endOf(WHOLE_FLOATS, prose, label.index)) continue
    readNumbers(numbered, done, from + label.index)
    done = from + LABEL.lastIndex
  }
  readNumbers(numbered, done, to)
}

/** `mode` is the option `numbersInStrings`. */
export function findNumbers(text: string, mode?: boolean | 'words'): NumberedText {
  const numbered = new NumberedText(text, mode === 'words')
  if (readSvg(numbered, 0, (end) => end === text.length) >= 0) return numbered
  let done = 0
  OPENING.lastIndex = 0
  for (let quote = OPENING.exec(text); quote; quote = OPENING.exec(text)) {
    const [closing] = quote
    const start = OPENING.lastIndex
    readProse(numbered, done, start)
    done = Math.max(
      start,
      readSvg(numbered, start, (end) => text.startsWith(closing, endOf(BACKSLASHES, text, end))),
    )
  }
  readProse(numbered, done, text.length)
  return numbered
}
