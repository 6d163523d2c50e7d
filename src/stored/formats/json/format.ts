// Reference files in JSON and in JSON Lines.

import { rootContext } from '../../../context'
import type { ParsedOptions } from '../../../options'
import { catching, Damaged } from '../../faults'
import { Opposite } from '../../fit'
import { compareWithStored, type StoredComparison } from '../../life-cycle'
import { decodeText, encodeText, lineEndsIn } from '../../syntax/encoding'
import { type Grammar, JSON_WORDS, parseText } from '../../syntax/parse'
import { type FileFormat, MAX_TEXT_BYTES } from '../format'
import { encodeJson } from './encode'
import { JsonFit, Literal, numberOrBigint } from './fit'
import { cannotKeep } from './kept'

type Decode = (text: string, number?: Grammar['number']) => unknown

/** Finds every integer past 2^53, and some digits that are none. */
const LONG_INTEGERS = /(?:^|[\s,:[])-?(\d{16,})(?![\d.eE])/g
/** A double holds any number with fewer digits and a smaller exponent. */
const LONG_NUMBER = /[\d.]{16}|\d[eE][+-]?\d{3}/
const NULL_FOR_NAN =
  'The file has null where received is not finite. Many writers save NaN and infinities so, but it may be a real null.\n' +
  'If it stands for such a number, turn that number of received into null too.'

const literal = (text: string): Literal => new Literal(text)
const AS_WRITTEN: Grammar = {
  words: new Map([...JSON_WORDS].map(([word, value]) => [word, typeof value === 'number' ? literal(word) : value])),
  number: literal,
}

/** `line` is the number of the text's first line. */
export function decodeJson(text: string, number?: Grammar['number'], line = 1): unknown {
  try {
    if (!number) return JSON.parse(text)
  } catch {
    if (text.trim() === '') throw new Damaged('it is empty')
  }
  // Ours is slower, but keeps every digit, takes Python's NaN and says where a fault is.
  return parseText(text, { words: JSON_WORDS, number, line })
}

function decodeLines(text: string, number?: Grammar['number']): unknown[] {
  const values: unknown[] = []
  let [line, counted] = [1, 0]
  // Blank lines are passed over by the pattern, so they cost no memory.
  for (const { 0: words, index } of text.matchAll(/\S[^\r\n]*/g)) {
    let start = index
    while (start > 0 && (text[start - 1] === ' ' || text[start - 1] === '\t')) start--
    line += lineEndsIn(text, counted, start)
    counted = index + words.length
    values.push(decodeJson(text.slice(start, counted), number, line))
  }
  return values
}

function hasLongInteger(text: string, counts: (digits: string) => boolean): boolean {
  for (const [, digits] of text.matchAll(LONG_INTEGERS)) if (counts(digits)) return true
  return false
}

function compareText(received: unknown, text: string, options: ParsedOptions, decode: Decode): StoredComparison {
  const opposite = new Opposite(received, rootContext(options, { stored: true }))
  const fit = new JsonFit()
  let expected = fit.fitted(decode(text), opposite)
  const lostDigits =
    (fit.roundedForDecimal && LONG_NUMBER.test(text)) ||
    (fit.roundedInteger && hasLongInteger(text, (digits) => !Number.isSafeInteger(Number(digits))))
  if (lostDigits) expected = fit.fitted(decode(text, literal), opposite)
  return { ...compareWithStored(received, expected, options), remark: () => (fit.hasNullForNaN ? NULL_FOR_NAN : '') }
}

function jsonFormat(decode: Decode): FileFormat {
  return {
    limit: MAX_TEXT_BYTES,

    read(bytes) {
      const text = decodeText(bytes)
      const losesDigits = hasLongInteger(text, (digits) => String(Number(digits)) !== digits)
      return decode(text, losesDigits ? numberOrBigint : undefined)
    },

    compare: (received, bytes, options) => compareText(received, decodeText(bytes), options, decode),
  }
}

export const JSON_LINES = jsonFormat(decodeLines)

export const JSON_FILE: FileFormat = {
  ...jsonFormat(decodeJson),

  encode(value, options, replaced) {
    const context = rootContext(options, { stored: true })
    const keepsParts =
      replaced?.some((byte) => byte > 32) &&
      options.patterns?.some((pattern) => pattern.options.settings.final === 'ignore')
    const old =
      replaced && keepsParts ? catching(Damaged, () => parseText(decodeText(replaced), AS_WRITTEN)) : undefined
    if (old instanceof Damaged) throw cannotKeep(old.message)
    return encodeText(encodeJson(value, context, old))
  },
}
