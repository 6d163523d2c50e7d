// The arguments of toMatchFileApprox and readReference.
import { badType, mention } from '../base'
import type { ApproxOptions } from '../options'
import { checkChoice, checkCount, checkFlag, checkKeys } from '../tolerance'

/** Settles what the content of a table does not. */
export interface TableOptions {
  /** How many lines to leave out at the top of the file. Default: 0. */
  skip?: number | undefined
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
  /** For a `.csv`, `.tsv`, `.txt` or `.dat` file. */
  table?: TableOptions | undefined
}

export function checkFilePath(path: unknown, caller: string): string {
  // By its members, since jsdom and other realms have URL classes of their own.
  const url = path as { protocol?: unknown; href: string } | undefined
  if (url?.protocol === 'file:') return url.href
  if (typeof path === 'string' && path !== '') return path
  throw badType(`${caller} takes the path of a file or its \`file:\` URL, but got ${mention(path)}.`)
}

export function checkTable(table: unknown): TableOptions | undefined {
  if (table === undefined) return undefined
  const { skip, separator, header, decimal } = checkKeys(table, ['skip', 'separator', 'header', 'decimal'], '`table`')
  if (separator !== undefined && !(typeof separator === 'string' && /^[^"\r\n\w.+-]$/.test(separator)))
    throw badType(`\`table.separator\` must be one character, such as ';' or '\\t', but was ${mention(separator)}.`)
  return {
    skip: skip === undefined ? undefined : checkCount('table.skip', skip),
    separator,
    header: header === undefined ? undefined : checkFlag('table.header', header),
    decimal: decimal === undefined ? undefined : checkChoice('table.decimal', decimal, ['.', ',']),
  }
}
