// Finds the names of a table's columns: in a row of their own, or else in a comment.
import { count } from '../../../../base'
import { Damaged } from '../../../faults'
import type { TableOptions } from '../../../file-options'
import { folded } from '../names'
import { BLANKS, splitLine } from '../split'
import { countsUp, hasValue, quoted, type Top, type TopLine } from './top'

/** What received shows of the table that it expects. For `readReference` it is empty. */
export interface Expectation {
  readonly names?: readonly string[]
  /** It may decide which columns are read, but never which rows. */
  readonly columns?: number
}

export interface TableHeader {
  readonly names: readonly string[]
  readonly line: number
  /** A comment has none. */
  readonly row?: TopLine
  /** Why the names are not sure, though the rows are. */
  readonly doubt?: Damaged | undefined
}

const headerAt = ({ grid }: Top, row: TopLine): TableHeader => ({ names: grid.row(row.index), line: row.line, row })
const isSentence = ({ filled, cells }: TopLine): boolean => filled === 1 && cells[0].includes(' ')

function hasNames(cells: readonly string[], wanted: readonly string[]): boolean {
  const present = new Set(cells.map(folded))
  return wanted.length > 0 && wanted.every((name) => present.has(folded(name)))
}

function unsureOf(top: Top, { index, line }: TopLine): Damaged {
  return new Damaged(
    `line ${count(line)} may be the header or a row: ${quoted(top, index)}`,
    `Say which, with \`table: { header: true${index > 0 ? `, skip: ${line - 1}` : ''} }\` or \`{ header: false }\`.`,
  )
}

/** `volts` above `1,25` may be a title, a name over row names, or a name over decimal commas. */
function checkOneName(top: Top, { index, line, size }: TopLine): void {
  const [grid, next] = [top.grid, index + 1]
  if (size > 1 || grid.size(next) !== 2 || grid.isQuoted(next) || !/^-?\d+$/.test(grid.cell(next, 0))) return
  throw new Damaged(
    `line ${count(line)} has one cell, but line ${count(grid.line(next))} has two: ${quoted(top, next)}`,
    `Say how to read it: \`table: { skip: ${line} }\` for a title, \`{ header: true }\` for row names, or \`{ decimal: ',' }\`.`,
  )
}

/** Of two like rows, the first may be a title or the second a row of units. */
function rivalOf({ grid, shape, rows }: Top, lower: TopLine): Damaged | undefined {
  const upper = rows[lower.index - 1]
  const words = ({ cells }: TopLine): number => cells.filter(Boolean).length
  if (upper?.size !== lower.size || words(upper) < words(lower)) return undefined
  const onlyNumbers = shape.numeric.length >= shape.used && !hasValue(lower)
  const isSetOff = grid.gaps.has(lower.index) && (onlyNumbers || !grid.gaps.has(lower.index + 1))
  if (isSetOff || (isSentence(upper) && !isSentence(lower))) return undefined
  const doubt = new Damaged(
    `both line ${count(upper.line)} and line ${count(lower.line)} have text above the numbers`,
    `If the first is a title, give \`table: { skip: ${lower.line - 1} }\`. If the second holds units, give \`{ skipLines: [${lower.line}] }\`,\n` +
      `and if it is a row, \`{ skip: ${upper.line - 1} }\`.`,
  )
  // Here a title often has as many cells as the header, and neither line could be a row.
  if (onlyNumbers && (grid.separator === BLANKS || lower.size === 1)) return doubt
  throw doubt
}

/** One cell short, as over row names. A title can be so by chance: a single cell, or a few words between blanks. */
function isShortHeader(row: TopLine, { grid, shape, rows, body }: Top): boolean {
  const { index, size, overNumbers } = row
  if (size !== shape.size - 1 || body === grid.rows || grid.gaps.has(index + 1) || isSentence(row)) return false
  const isQuotedAlone = grid.isQuoted(index, size - 1) && !grid.isQuoted(body, size)
  if ((hasValue(row) || overNumbers.includes('odd')) && !isQuotedAlone) return false
  // Under a full header, it is a row that lacks its number.
  return !(size === 1 && rows[index - 1]?.isFull && !shape.numeric.includes(0))
}

/** The row with text above the columns of numbers. Of several, the last that has no number in it. */
function headerOfText(top: Top, { header, skip }: TableOptions, { columns }: Expectation): TableHeader | undefined {
  const { grid, shape, rows, body } = top
  const isOverRowNames = (row: TopLine): boolean => {
    if (!isShortHeader(row, top)) return false
    if (header || (grid.separator !== BLANKS && row.size > 1)) return true
    // The lines between would be rows or titles by this, which received must not decide.
    if (shape.numeric.includes(0) && row.index < body - 1) return false
    return columns !== shape.size && grid.hasRowNames(body)
  }
  const upwards: TopLine[] = []
  for (const row of rows.slice(0, skip === undefined ? body : Math.min(body, 1)).reverse()) {
    if (row.role !== 'other' || (upwards.length === 0 && isOverRowNames(row))) upwards.push(row)
    // Between blanks, any line of prose further up may have as many words as there are columns.
    const mayLackCells = row.size < shape.size && !shape.numeric.includes(0)
    if (grid.separator === BLANKS && !row.isFull && !mayLackCells) break
  }
  const sure = upwards.filter(({ role }) => role !== 'header or row')
  const row = sure.find((some) => !hasValue(some)) ?? sure[0] ?? upwards.at(-1)
  if (!row) return undefined
  if (sure.length === 0 && !(header && row.index === 0)) throw unsureOf(top, row)
  if (!header && !row.isFull) checkOneName(top, row)
  return { ...headerAt(top, row), doubt: rivalOf(top, row) }
}

/** The comments just above a row that have one word for each column, as `numpy.savetxt` writes its header. */
function headersInComments({ grid, shape }: Top, row: number, wanted: readonly string[]): TableHeader[] {
  const comments = grid.comments.filter((comment) => comment.row === row)
  return comments.flatMap(({ text, line }) => {
    const whole = splitLine(text, grid.separator)?.row(0) ?? []
    // The mark may be the first name, or part of it: `#,x`, `% done`.
    const isName = hasNames(wanted, whole.slice(0, 1)) || (grid.separator !== BLANKS && whole[0]?.length === 1)
    const splits = isName ? [whole] : []
    const words = text.replace(/^(.)\1*[#%]*/, '').trim()
    for (const separator of [grid.separator, ',', BLANKS]) splits.push(splitLine(words, separator)?.row(0) ?? [])
    const names = splits.find(({ length }) => length === shape.size || length === shape.used)
    return names || words ? [{ names: names ?? [], line }] : []
  })
}

/** `first` is the first row below the titles, if there is no header. */
export function findHeader(top: Top, first: number, options: TableOptions, wish: Expectation): TableHeader | undefined {
  const { grid, shape, rows } = top
  const { names = [] } = wish
  const named = rows.find(
    ({ index }) => (options.skip === undefined || index === 0) && hasNames(grid.row(index), names),
  )
  if (named) {
    if (!options.header && grid.separator === ',' && /^\d+$/.test(grid.cell(named.index + 1, 1)))
      checkOneName(top, named)
    return headerAt(top, named)
  }
  const wanted = options.header || wish.names !== undefined
  const comments = wanted ? headersInComments(top, first, names) : []
  const found = comments.find((comment) => hasNames(comment.names, names)) ?? headerOfText(top, options, wish)
  // With `header: true`, a comment that fits comes before a line that may be a row.
  if ((!found || found.row?.role === 'header or row') && comments.at(-1)?.names.length) return comments.at(-1)
  const row = rows[first]
  if (found || !row) return found
  if (shape.numeric.length === 0) {
    // Below what may be a header over row names, the only line is a row however that is read.
    const isAllThereIs = grid.rows === first + 1 && row.filled > 1 && !(first && isShortHeader(rows[first - 1], top))
    return wanted || isAllThereIs ? headerAt(top, row) : undefined
  }
  // The line above may be the header, with a blank too many.
  if (options.header && first > 0 && !countsUp(row)) throw unsureOf(top, row)
  return options.header ? headerAt(top, row) : undefined
}
