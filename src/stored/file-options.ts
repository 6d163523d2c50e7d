// The arguments of toMatchFileApprox and readReference.
import { badType, mention } from '../base'
import { type ApproxOptions, checkChoice, checkCount, checkFlag, checkKeys, checkNumber } from '../options'

/** Settles what the content of a table does not. */
export interface TableOptions {
  /** How many lines to leave out at the top of the file. No other line is then a title. Default: found from the content. */
  skip?: number | undefined
  /** Lines to leave out, such as a row of units: 1 is the file's first, and -1 its last. Default: none. */
  skipLines?: readonly number[] | undefined
  /** The characters that begin a comment, such as `'#@'`; `''` for none. Default: `#`, and `%` unless the line fits as a row. */
  comments?: string | undefined
  /** `'keep'` reads an empty row as one of empty cells. Default: `'skip'`. */
  emptyRows?: 'skip' | 'keep' | undefined
  /** One character; `' '` stands for any run of blanks. Default: found from the content. */
  separator?: string | undefined
  /** Whether the columns have names. Default: found from the content. */
  header?: boolean | undefined
  /** The decimal mark. Default: found from the content. */
  decimal?: '.' | ',' | undefined
}

/** The options of `toMatchFileApprox`. */
export interface FileOptions extends ApproxOptions {
  /** Another tool made the file: missing or different, it fails under `-u` too. Default: `false`. */
  readOnly?: boolean | undefined
  /** How to read a table. Giving it, even `{}`, makes a file of any extension a table. */
  table?: TableOptions | undefined
}

export function checkFilePath(path: unknown, caller: string): string {
  // By its members, since jsdom and other realms have URL classes of their own.
  const url = path as { protocol?: unknown; href: string } | undefined
  if (url?.protocol === 'file:') return url.href
  if (typeof path === 'string' && path !== '') return path
  throw badType(`${caller} takes the path of a file or its \`file:\` URL, but got ${mention(path)}.`)
}

const TABLE_KEYS = ['skip', 'skipLines', 'comments', 'emptyRows', 'separator', 'header', 'decimal']

const checkLine = (line: unknown): number =>
  checkNumber(
    'table.skipLines',
    line,
    (x) => Number.isInteger(x) && x !== 0,
    'line numbers from 1, or from -1 at the end',
  )

export function checkTable(table: unknown): TableOptions | undefined {
  if (table === undefined) return undefined
  const { skip, skipLines, comments, emptyRows, separator, header, decimal } = checkKeys(table, TABLE_KEYS, '`table`')
  if (comments !== undefined && !(typeof comments === 'string' && /^[^\s"\d.+\-\ud800-\udfff]*$/.test(comments)))
    throw badType(
      `\`table.comments\` must be the marks that begin a comment, such as '#@', but was ${mention(comments)}.`,
    )
  if (skipLines !== undefined && !Array.isArray(skipLines))
    throw badType(`\`table.skipLines\` must be a list of line numbers, but was ${mention(skipLines)}.`)
  if (separator !== undefined && !(typeof separator === 'string' && /^[^"\r\n\w.+-]$/.test(separator)))
    throw badType(`\`table.separator\` must be one character, such as ';' or '\\t', but was ${mention(separator)}.`)
  return {
    skip: skip === undefined ? undefined : checkCount('table.skip', skip),
    skipLines: skipLines && Array.from(skipLines, checkLine),
    comments,
    emptyRows: emptyRows === undefined ? undefined : checkChoice('table.emptyRows', emptyRows, ['skip', 'keep']),
    separator,
    header: header === undefined ? undefined : checkFlag('table.header', header),
    decimal: decimal === undefined ? undefined : checkChoice('table.decimal', decimal, ['.', ',']),
  }
}
