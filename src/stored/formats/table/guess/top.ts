// What each line at the top of a table could be: a title, the header or a row. Each is judged once, by itself.
import { mention } from '../../../../base'
import type { CellKind } from '../cells'
import { BLANKS, type Splitter } from '../split'
import { countOf, isAligned, type SampleRow, sampleRows, type TableShape, tableShape } from './profile'

export interface TopLine extends SampleRow {
  readonly isFull: boolean
  /** The kinds of its cells in the columns of numbers, or of all if it is not full. */
  readonly overNumbers: readonly CellKind[]
  readonly role: 'row' | 'header' | 'header or row' | 'other'
}

export interface Top {
  readonly grid: Splitter
  readonly shape: TableShape
  readonly rows: readonly TopLine[]
  /** The first row that can only be data. */
  readonly body: number
}

const isFraction = (cell: string): boolean => /\d[.,]\d|^[-+]?[.,]\d/.test(cell)
const valuesOf = ({ cells, kinds }: SampleRow): string[] => cells.filter((_, i) => kinds[i] === 'value')
export const hasValue = (row: TopLine): boolean => row.overNumbers.includes('value')
export const quoted = ({ grid }: Top, row: number): string => mention(grid.row(row, 60).join(grid.separator))

/** Whether its numbers are 0, 1, 2, as pandas names columns that have no names. */
export function countsUp(row: SampleRow, least = 2): boolean {
  const values = valuesOf(row)
  return values.length >= least && values.every((cell, i) => cell === String(i))
}

/** `,0,1` above any index, and `,name` above that of pandas or R. */
function standsOverIndex(row: SampleRow, grid: Splitter): boolean {
  const next = row.index + 1
  if (row.kinds[0] !== 'empty' || next >= grid.rows) return false
  const isIndex = grid.cell(next, 0) === (grid.isQuoted(next) ? '1' : '0')
  return (row.kinds.includes('text') ? isIndex : countsUp(row, row.kinds.length - 1)) && grid.hasRowNames(next)
}

/** Whether a row with text above the numbers may as well be data with a faulty cell. */
function isDoubtful(row: SampleRow, grid: Splitter, { numeric, hasLabels }: TableShape): boolean {
  // Names such as `true`, `inf` and `Na` are values too.
  const numbers = valuesOf(row).filter((cell) => /\d/.test(cell))
  // A date above dates, but not `2theta` above numbers.
  const beginsWithDigit = [row.cells[0], grid.cell(row.index + 1, 0)].every((cell) => /^\W*\d/.test(cell))
  if (!numeric.includes(0)) return beginsWithDigit || numbers.some(isFraction)
  const beginsWithName = row.kinds[0] === 'text' && !/^(?:missing|undefined|NaT)$/.test(row.cells[0])
  return numbers.length > 0 && !countsUp(row) && (beginsWithDigit || hasLabels || !beginsWithName)
}

function roleOf(row: SampleRow, overNumbers: readonly CellKind[], grid: Splitter, shape: TableShape): TopLine['role'] {
  const hasWords = overNumbers.includes('text') || overNumbers.includes('odd')
  if (!isAligned(row, shape)) return hasWords ? 'other' : 'row'
  if (standsOverIndex(row, grid)) return 'header'
  if (!hasWords) return overNumbers.includes('value') || shape.numeric.length === 0 ? 'row' : 'other'
  if (row.filled < Math.min(shape.used, 2)) return 'other'
  return overNumbers.includes('text') && !isDoubtful(row, grid, shape) ? 'header' : 'header or row'
}

export function topOf(grid: Splitter): Top {
  const sample = sampleRows(grid)
  const shape = tableShape(sample)
  const rows: TopLine[] = []
  for (const row of sample) {
    const isFull = isAligned(row, shape)
    const overNumbers = isFull ? shape.numeric.map((column) => row.kinds[column]) : row.kinds
    rows.push({ ...row, isFull, overNumbers, role: roleOf(row, overNumbers, grid, shape) })
    if (rows[row.index].role === 'row') return { grid, shape, rows, body: row.index }
  }
  return { grid, shape, rows, body: rows.length }
}

/** Whether a line above a table without a header is no row as it stands. */
export function isTitle(row: TopLine, { grid, shape: { size, used, numeric } }: Top): boolean {
  const hasTooMuchText = countOf(row.kinds, 'text') > size - numeric.length
  const cannotBeData = hasTooMuchText || numeric.includes(0) || !(row.isFull || hasValue(row))
  const isSetOff = grid.separator === BLANKS || grid.gaps.has(row.index + 1)
  return cannotBeData && ((row.filled === 1 && used > 1) || (!row.isFull && isSetOff))
}

/** Whether a line that does not fit the columns may be a row with a cell too many or too few. */
export function couldBeRow(row: TopLine, { numeric, used, hasLabels }: TableShape, isAboveData: boolean): boolean {
  const isNumber = row.kinds.map((kind) => kind === 'value' || kind === 'odd')
  const hasAll = isNumber.filter(Boolean).length >= numeric.length
  if (numeric.length === 0 || !isNumber.includes(true)) return false
  if (numeric.includes(0)) {
    // A preamble may say "36 observations", and a title "-- results --".
    if (!isAboveData) return row.kinds[0] !== 'text' && hasAll && hasValue(row)
    if (row.kinds[0] !== 'text') return hasValue(row) || !row.overNumbers.includes('text')
  }
  // "Run 7 of the sweep" goes on too long after its number.
  const goesOn = numeric.includes(used - 1) && row.kinds.lastIndexOf('text') > isNumber.lastIndexOf(true) + 1
  return hasLabels && (valuesOf(row).some(isFraction) || (hasAll && !goesOn))
}
