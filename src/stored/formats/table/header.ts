// Finds the names of a table's columns: in a row of their own, or else in a comment.
import { count } from '../../../base'
import { Damaged } from '../../faults'
import type { TableOptions } from '../../file-options'
import { areRowNames } from './extent'
import { folded } from './names'
import { BLANKS, splitLine } from './split'
import type { Top } from './top'

/** What received shows of the table that it expects. For `readReference` it is empty. */
export interface Expectation {
  readonly names?: readonly string[]
  /** It may decide which columns are read, but never which rows. */
  readonly columns?: number
}

export interface TableHeader {
  readonly names: readonly string[]
  readonly line: number
  /** Its row in the sample. A comment has none. */
  readonly row?: number
  /** Why the names are not sure, though the rows are. */
  readonly doubt?: Damaged | undefined
}

const headerAt = ({ grid }: Top, row: number): TableHeader => ({ names: grid.row(row), line: grid.lines[row], row })

function hasNames(cells: readonly string[], wanted: readonly string[]): boolean {
  const present = new Set(cells.map(folded))
  return wanted.length > 0 && wanted.every((name) => present.has(folded(name)))
}

function unsureOf(top: Top, row: number): Damaged {
  const line = top.grid.lines[row]
  return new Damaged(
    `line ${count(line)} may be the header or a row: ${top.quoted(row)}`,
    `Say which, with \`table: { header: true${row > 0 ? `, skip: ${line - 1}` : ''} }\` or \`{ header: false }\`.`,
  )
}

/** `volts` above `1,25` may be a title, a name over row names, or a name over decimal commas. */
function checkOneName(top: Top, row: number): void {
  const { grid } = top
  const [upper, lower] = [grid.lines[row], grid.lines[row + 1]]
  if (grid.size(row) > 1 || grid.size(row + 1) !== 2 || grid.isQuoted(row + 1)) return
  if (!/^-?\d+$/.test(grid.cell(row + 1, 0))) return
  throw new Damaged(
    `line ${count(upper)} has one cell, but line ${count(lower)} has two: ${top.quoted(row + 1)}`,
    `Say how to read it: \`table: { skip: ${upper} }\` for a title, \`{ header: true }\` for row names, or \`{ decimal: ',' }\`.`,
  )
}

/** Of two like rows, the first may be a title or the second a row of units. */
function rivalOf(top: Top, row: number): Damaged | undefined {
  const { grid, profile } = top
  const filled = (some: number): number => grid.row(some).filter(Boolean).length
  if (row === 0 || grid.size(row - 1) !== grid.size(row) || filled(row - 1) < filled(row)) return undefined
  const onlyNumbers = profile.numeric.length >= profile.used && !top.has(row, 'value')
  const isSetOff = grid.gaps.has(row) && (onlyNumbers || !grid.gaps.has(row + 1))
  if (isSetOff || (top.isSentence(row - 1) && !top.isSentence(row))) return undefined
  const [upper, lower] = [grid.lines[row - 1], grid.lines[row]]
  const doubt = new Damaged(
    `both line ${count(upper)} and line ${count(lower)} have text above the numbers`,
    `If the first is a title, give \`table: { skip: ${lower - 1} }\`. If the second holds units, give \`{ skipLines: [${lower}] }\`,\n` +
      `and if it is a row, \`{ skip: ${upper - 1} }\`.`,
  )
  // Here a title often has as many cells as the header, and neither line could be a row.
  if (onlyNumbers && (grid.separator === BLANKS || grid.size(row) === 1)) return doubt
  throw doubt
}

/** The row with text above the columns of numbers. Of several, the last that has no number in it. */
function headerOfText(top: Top, { header, skip }: TableOptions, { columns }: Expectation): TableHeader | undefined {
  const { grid, profile, body } = top
  const isShort = (row: number): boolean => {
    if (!top.isShortHeader(row)) return false
    if (header || (grid.separator !== BLANKS && grid.size(row) > 1)) return true
    return columns !== profile.size && areRowNames(grid, body)
  }
  const upwards: number[] = []
  for (let row = (skip === undefined ? body : Math.min(body, 1)) - 1; row >= 0; row--) {
    if (top.isFullHeader(row) || (upwards.length === 0 && isShort(row))) upwards.push(row)
    // Between blanks, any line of prose further up may have as many words as there are columns.
    const mayLackCells = grid.size(row) < profile.size && !profile.numeric.includes(0)
    if (grid.separator === BLANKS && !top.isFull(row) && !mayLackCells) break
  }
  const sure = upwards.filter((row) => !top.isDoubtful(row))
  const row = sure.find((some) => !top.has(some, 'value')) ?? sure[0] ?? upwards.at(-1)
  if (row === undefined) return undefined
  if (sure.length === 0 && !(header && row === 0)) throw unsureOf(top, row)
  if (!header && !top.isFull(row)) checkOneName(top, row)
  return { ...headerAt(top, row), doubt: rivalOf(top, row) }
}

/** The comments just above a row that have one word for each column, as `numpy.savetxt` writes its header. */
function headersInComments({ grid, profile }: Top, row: number, wanted: readonly string[]): TableHeader[] {
  const comments = grid.comments.filter((comment) => comment.row === row)
  return comments.flatMap(({ text, line }) => {
    const whole = splitLine(text, grid.separator)?.row(0) ?? []
    // The mark may be part of the first name: `% done`.
    const splits = hasNames(wanted, whole.slice(0, 1)) ? [whole] : []
    const words = text.replace(/^(.)\1*[#%]*/, '').trim()
    for (const separator of [grid.separator, ',', BLANKS]) splits.push(splitLine(words, separator)?.row(0) ?? [])
    const names = splits.find(({ length }) => length === profile.size || length === profile.used)
    return names || words ? [{ names: names ?? [], line }] : []
  })
}

/** `first` is the first row below the titles, if there is no header. */
export function findHeader(
  top: Top,
  first: number,
  options: TableOptions,
  expectation: Expectation,
): TableHeader | undefined {
  const { grid, profile } = top
  const { names = [] } = expectation
  for (let row = 0; row <= (options.skip === undefined ? top.body : 0) && row < profile.kinds.length; row++) {
    if (!hasNames(grid.row(row), names)) continue
    if (!options.header && grid.separator === ',' && /^\d+$/.test(grid.cell(row + 1, 1))) checkOneName(top, row)
    return headerAt(top, row)
  }
  const wanted = options.header || expectation.names !== undefined
  const comments = wanted ? headersInComments(top, first, names) : []
  const found = comments.find((comment) => hasNames(comment.names, names)) ?? headerOfText(top, options, expectation)
  // With `header: true`, a comment that fits comes before a line that may be a row.
  const isSure = found && (found.row === undefined || !top.isDoubtful(found.row))
  if (!isSure && comments.at(-1)?.names.length) return comments.at(-1)
  if (found) return found
  if (first >= profile.kinds.length) return undefined
  if (profile.numeric.length === 0) {
    const isAllThereIs = grid.rows === first + 1 && grid.filled(first) > 1
    return wanted || isAllThereIs ? headerAt(top, first) : undefined
  }
  // The line above may be the header, with a blank too many.
  if (options.header && first > 0 && !top.countsUp(first)) throw unsureOf(top, first)
  return options.header ? headerAt(top, first) : undefined
}
