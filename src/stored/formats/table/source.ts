// The text of a table, and what the options say of its lines.
import { count } from '../../../base'
import { catching, Damaged } from '../../faults'
import type { TableOptions } from '../../file-options'
import { decodeText, encodingOf, lineEndsIn } from '../../syntax/encoding'

export interface TableText {
  readonly text: string
  /** Where the table may begin, as an offset and as a line. */
  readonly start: number
  readonly line: number
  readonly comments?: string | undefined
  readonly skipLines?: ReadonlySet<number> | undefined
  /** That of Excel's `sep=` line. */
  readonly separator?: string | undefined
  /** The file is not Unicode, so only its ASCII characters are sure. */
  readonly isLegacy?: boolean
}

const LINE = /[^\r\n]*(?:\r\n?|\n)?/y
const SEPARATOR_LINE = /"?sep=([^\r\n])"?[,;\t ]*(?:\r\n?|\n|$)/iy

export function matchAt(pattern: RegExp, text: string, at: number): string[] {
  pattern.lastIndex = at
  return pattern.exec(text) ?? []
}

function decode(bytes: Uint8Array): [text: string, isLegacy: boolean] {
  const unicode = catching(Damaged, () => decodeText(bytes))
  const isLegacy = unicode instanceof Damaged
  if (isLegacy && encodingOf(bytes) !== 'utf-8') throw unicode
  // Excel's plain "CSV" is in the system's code page.
  const text = isLegacy ? decodeText(bytes, 'windows-1252') : unicode
  if (text.includes('\0'))
    throw new Damaged('it has NUL characters, so it is binary data or UTF-32', 'Save it as text in UTF-8.')
  return [text, isLegacy]
}

/** Line -1 is the last that could be a row. */
function linesToSkip(text: string, lines: readonly number[], keepsEmpty: boolean): Set<number> {
  let end = text.length - 1
  while (!keepsEmpty && end > 0 && ' \t\r\n,;'.includes(text[end])) end--
  const last = lineEndsIn(text, 0, end) + 1
  const total = last + lineEndsIn(text, end, text.length - 1)
  const absent = lines.find((line) => line > total || -line > last)
  if (absent !== undefined) throw new Damaged(`it ends at line ${count(last)}`, `Take ${absent} out of \`skipLines\`.`)
  return new Set(lines.map((line) => (line < 0 ? last + 1 + line : line)))
}

export function sourceOf(bytes: Uint8Array, { skip = 0, comments, skipLines, emptyRows }: TableOptions): TableText {
  const [text, isLegacy] = decode(bytes)
  let start = 0
  for (let line = 0; line < skip && start < text.length; line++) start += matchAt(LINE, text, start)[0].length
  const [hint = '', separator] = matchAt(SEPARATOR_LINE, text, start)
  const skipped = skipLines && linesToSkip(text, skipLines, emptyRows === 'keep')
  const line = skip + (hint ? 2 : 1)
  return { text, start: start + hint.length, line, comments, skipLines: skipped, separator, isLegacy }
}
