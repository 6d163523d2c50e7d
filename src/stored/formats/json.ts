// Reference files in JSON and in JSON Lines.
import { type ParsedOptions, rootContext } from '../../options'
import { Damaged } from '../faults'
import { compareWithStored, type StoredComparison } from '../life-cycle'
import { decodeText, withUnixLineEnds } from '../syntax/encoding'
import { JSON_WORDS, parse } from '../syntax/parse'
import { type FileFormat, MAX_TEXT_BYTES } from './format'
import { fitTo } from './json-fit'
import { encodeJson } from './json-writer'

const WORDS = new Map(JSON_WORDS)
/** Finds every integer past 2^53, and some digits that are none. */
const LONG_INTEGERS = /(?:^|[\s,:[])-?(\d{16,})(?![\d.eE])/g

/** With `bigints`, an integer past 2^53 is a bigint. `line` is the number of the text's first line. */
export function decodeJson(text: string, bigints = false, line = 1): unknown {
  try {
    if (!bigints) return JSON.parse(text)
  } catch {
    if (text.trim() === '') throw new Damaged('it is empty')
  }
  // Ours is slower, but keeps every digit, takes Python's NaN and says where a fault is.
  return parse(text, { words: WORDS, bigints, line })
}

function decodeLines(text: string, bigints: boolean): unknown[] {
  const values: unknown[] = []
  for (const [i, line] of withUnixLineEnds(text).split('\n').entries())
    if (line.trim() !== '') values.push(decodeJson(line, bigints, i + 1))
  return values
}

function hasLongInteger(text: string, counts: (digits: string) => boolean): boolean {
  for (const [, digits] of text.matchAll(LONG_INTEGERS)) if (counts(digits)) return true
  return false
}

function compareFitted(received: unknown, value: unknown, options: ParsedOptions): StoredComparison {
  const comparison = compareWithStored(received, value, options)
  const { failed, missed } = comparison.findings
  // A leaf that needs fitting shows as a difference of type, so most files are never searched for one.
  const holder = { value }
  if (failed === missed || !fitTo(received, holder, rootContext(options, { stored: true }))) return comparison
  return compareWithStored(received, holder.value, options)
}

function jsonFormat(decode: (text: string, bigints: boolean) => unknown): FileFormat {
  return {
    limit: MAX_TEXT_BYTES,

    read(bytes) {
      const text = decodeText(bytes)
      const losesDigits = hasLongInteger(text, (digits) => String(Number(digits)) !== digits)
      return decode(text, losesDigits)
    },

    compare(received, bytes, options) {
      const text = decodeText(bytes)
      const unsafe = hasLongInteger(text, (digits) => !Number.isSafeInteger(Number(digits)))
      return compareFitted(received, decode(text, unsafe), options)
    },
  }
}

export const JSON_LINES = jsonFormat(decodeLines)

export const JSON_FILE: FileFormat = {
  ...jsonFormat(decodeJson),
  encode: (value, options) => encodeJson(value, rootContext(options, { stored: true })),
}
