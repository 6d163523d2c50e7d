// Opens a table: its rows of data, and the names of its columns.
import { count, mention } from '../../../base'
import { catching, Damaged } from '../../faults'
import type { TableOptions } from '../../file-options'
import { decodeText, encodingOf, withUnixLineEnds } from '../../syntax/encoding'
import type { DecimalMark } from './cells'
import { extentOf } from './extent'
import { Grid, type Source } from './grid'
import { findHeader } from './header'
import { findDecimalMark, findSeparator } from './marks'
import type { Expectation } from './top'

export interface Table {
  readonly rows: number
  readonly columns: number
  readonly header: Header | undefined
  readonly hasRowNames: boolean
  readonly mark: DecimalMark
  /** The file is not Unicode, so only its ASCII characters are sure. */
  readonly isLegacy: boolean
  cell(row: number, column: number): string
  line(row: number): number
}

interface Header {
  readonly names: readonly string[]
  /** For a comment, that of the row below it. */
  readonly line: number
}

const SEPARATOR_LINE = /"?sep=([^\n])"?[,;\t ]*(?:\n|$)/iy

function decode(bytes: Uint8Array): [text: string, isLegacy: boolean] {
  const unicode = catching(Damaged, () => decodeText(bytes))
  const isLegacy = unicode instanceof Damaged
  if (isLegacy && encodingOf(bytes) !== 'utf-8') throw unicode
  // Excel's plain "CSV" is in the system's code page.
  const text = isLegacy ? decodeText(bytes, 'windows-1252') : unicode
  if (text.includes('\0'))
    throw new Damaged('it has NUL characters, so it is binary data or UTF-32', 'Save it as text in UTF-8.')
  return [withUnixLineEnds(text), isLegacy]
}

function gridOf(text: string, { skip = 0, separator, decimal }: TableOptions): Grid {
  let start = 0
  for (let line = 0; line < skip && start < text.length; line++) start = text.indexOf('\n', start) + 1 || text.length
  SEPARATOR_LINE.lastIndex = start
  const [hint = '', hinted] = SEPARATOR_LINE.exec(text) ?? []
  const source: Source = { text, start: start + hint.length, line: skip + (hint ? 2 : 1) }
  const grid = new Grid(source, separator ?? hinted ?? findSeparator(source, decimal))
  if (grid.rows > 0) return grid
  throw new Damaged(
    text.trim() === '' ? 'it is empty' : `it has no rows${skip > 0 ? ` after line ${count(skip)}` : ''}`,
  )
}

function checkNames({ names, line }: Header): void {
  const seen = new Set<string>()
  for (const name of names.filter(Boolean)) {
    if (seen.has(name))
      throw new Damaged(`the name ${mention(name)} stands twice in the header, at line ${count(line)}`)
    seen.add(name)
  }
}

export function openTable(bytes: Uint8Array, options: TableOptions, expectation: Expectation): Table {
  const [text, isLegacy] = decode(bytes)
  const grid = gridOf(text, options)
  const [first, cells] = findHeader(grid, options.header, expectation)
  const { from, to, names, hasRowNames } = extentOf(
    grid,
    first,
    cells?.map((name) => name.trim()),
    expectation.columns,
  )
  const header = names && { names, line: grid.lines[Math.max(first - 1, 0)] }
  if (header) checkNames(header)
  return {
    rows: grid.rows - first,
    columns: to - from,
    header,
    hasRowNames,
    mark: options.decimal ?? findDecimalMark(grid, first, text),
    isLegacy,
    cell: (row, column) => grid.cell(first + row, from + column),
    line: (row) => grid.lines[first + row],
  }
}
