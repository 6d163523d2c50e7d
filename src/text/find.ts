// Finds the numbers in a text, in linear time.
import { LABEL } from './labels'
import { codeAt, endOfNumber, isDigit, isSign, POINT } from './literal'
import { NumberedText } from './numbered-text'
import { readSvg } from './svg'

const QUOTE = `["'\`]|&(?:quot|apos|#3[49]|#x2[27]);`
/** A quote that path data or a transform list may follow. */
const OPENING = new RegExp(
  String.raw`(?:${QUOTE})(?=(?:\s|\\[nrt]){0,256}(?:[Mm][\s\d.+-]|matrix|translate|scale|rotate|skew))`,
  'g',
)
const BACKSLASHES = /\\*/y
const REST_OF_WORD = /[\w.]*/y
const ENDS_IN_LETTER = /\p{L}$/u

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  pattern.test(text)
  return pattern.lastIndex
}

function followsLetter(text: string, at: number): boolean {
  const code = text.charCodeAt(at - 1)
  if (code > 0x7f) return ENDS_IN_LETTER.test(text.slice(Math.max(at - 2, 0), at))
  return code === 0x5f || ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a)
}

/** Adds the numbers in a stretch that holds no label. */
function readNumbers(numbered: NumberedText, from: number, to: number): void {
  const { text } = numbered
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at)
    if (!isDigit(code) && !(code === POINT && isDigit(codeAt(text, at + 1)))) continue
    if (at > from && followsLetter(text, at)) {
      at = Math.min(endOf(REST_OF_WORD, text, at), to) - 1
      continue
    }
    const end = endOfNumber(text, at, false)
    // After a word or a number, a dash joins and does not negate.
    const signed =
      at > from &&
      isSign(text.charCodeAt(at - 1)) &&
      !isDigit(text.charCodeAt(at - 2)) &&
      !(at - 1 > from && followsLetter(text, at - 1))
    const padded = text[at] === '0' && isDigit(codeAt(text, at + 1))
    if (!padded && end <= to) numbered.add(signed ? at - 1 : at, end)
    at = end - 1
  }
}

function readProse(numbered: NumberedText, from: number, to: number): void {
  const prose = numbered.text.slice(from, to)
  let done = from
  LABEL.lastIndex = 0
  for (let label = LABEL.exec(prose); label; label = LABEL.exec(prose)) {
    readNumbers(numbered, done, from + label.index)
    done = from + LABEL.lastIndex
  }
  readNumbers(numbered, done, to)
}

export function findNumbers(text: string): NumberedText {
  const numbered = new NumberedText(text)
  if (readSvg(numbered, 0) === text.length) {
    numbered.svg.push(0, text.length)
    return numbered
  }
  numbered.keep(0)
  let done = 0
  OPENING.lastIndex = 0
  for (let quote = OPENING.exec(text); quote; quote = OPENING.exec(text)) {
    const start = OPENING.lastIndex
    readProse(numbered, done, start)
    const { count } = numbered
    const end = readSvg(numbered, start)
    const closed = end >= 0 && text.startsWith(quote[0], endOf(BACKSLASHES, text, end))
    if (closed) numbered.svg.push(start, end)
    else numbered.keep(count)
    done = closed ? end : start
  }
  readProse(numbered, done, text.length)
  return numbered
}
