// What the first rows show of a table's columns.
import { isLower } from '../../../../base'
import { type CellKind, cellKind, doubleIn } from '../cells'
import type { CellGrid } from '../grid'
import { MARKED_CELL, splitLine } from '../split'

const SAMPLE = { cells: 4000, columns: 200 }
/** Between blanks `% change` is two cells, but a tab and a number after it show that it may be one. */
const LABEL_BEFORE_TAB = /^% [^\t]+\t[-+.\d]/

export interface SampleRow {
  readonly index: number
  readonly line: number
  readonly size: number
  readonly filled: number
  /** The first cells, and their kinds. */
  readonly cells: readonly string[]
  readonly kinds: readonly CellKind[]
}

export interface TableShape {
  /** How many cells a row of data has. */
  readonly size: number
  /** How many of those are in use: spreadsheets pad rows with separators. */
  readonly used: number
  /** The columns that hold mostly numbers or booleans. */
  readonly numeric: readonly number[]
  /** Whether a row may begin with text. */
  readonly hasLabels: boolean
}

export const countOf = (kinds: readonly CellKind[], kind: CellKind): number =>
  kinds.filter((other) => other === kind).length

export function sampleRows(grid: CellGrid): SampleRow[] {
  const rows: SampleRow[] = []
  for (let index = 0, seen = 0; index < grid.rows && seen < SAMPLE.cells; seen += rows[index++].cells.length) {
    const [line, size, filled] = [grid.line(index), grid.size(index), grid.filled(index)]
    const cells = grid.row(index, SAMPLE.columns)
    rows.push({ index, line, size, filled, cells, kinds: cells.map(cellKind) })
  }
  return rows
}

/** Whether the row has the cells of one of data, but for separators at its end. */
export const isAligned = (row: SampleRow, { size, used }: TableShape): boolean => row.size >= used && row.filled <= size

/** Whether a line such as `% change,12.5` or `#ff0000 1 2` fits the columns as it stands. */
export function fitsAsRow(text: string, separator: string, shape: TableShape): boolean {
  const grid = splitLine(text, separator)
  if (!grid) return false
  const [row] = sampleRows(grid)
  // A label before a number is a row even if it is ragged, since the fault may be in the other rows.
  const isLabel =
    MARKED_CELL.test(text) || (shape.hasLabels && (/[^%]/.test(row.cells[0]) || LABEL_BEFORE_TAB.test(text)))
  if (isLabel && row.kinds.includes('value', 1)) return true
  const numbers = shape.numeric.map((column) => row.kinds[column])
  return shape.hasLabels && isAligned(row, shape) && (numbers.includes('value') || !numbers.includes('text'))
}

/** The size whose rows hold the most values, so that prose counts for little. Failing that the commonest, or the widest. */
function usualSize(rows: readonly SampleRow[]): number {
  const scores = new Map<number, number[]>()
  for (const { size, kinds } of rows) {
    const [values, times] = scores.get(size) ?? [0, 0]
    scores.set(size, [values + countOf(kinds, 'value') / kinds.length, times + 1, size])
  }
  return [...scores.values()].reduce((best, next) => (isLower(best, next) ? next : best), [0, 0, 0])[2]
}

export function tableShape(sample: readonly SampleRow[]): TableShape {
  const size = usualSize(sample)
  const rows = sample.filter((row) => row.size === size)
  const withValues = rows.filter(({ kinds }) => kinds.includes('value'))
  // All text above the first value may be titles and the header, unless there is more of it than those would make.
  const body = rows.length > 1 ? rows.slice(Math.max(Math.min(rows.indexOf(withValues[0]), 3), 1)) : rows
  // A name may be missing too.
  const areMissing = (some: SampleRow[], column: number): boolean =>
    some.every(({ cells }) => Number.isNaN(doubleIn(cells[column], '.')))
  const numeric = [...(rows[0]?.kinds ?? []).keys()].filter((column) => {
    const having = (some: SampleRow[], kind: CellKind): SampleRow[] => some.filter((row) => row.kinds[column] === kind)
    const values = having(body, 'value')
    if (areMissing(values, column) && having(withValues, 'text').length > 0) return false
    return values.length >= Math.max(having(body, 'text').length, 1)
  })
  const firsts = body.map(({ kinds }) => kinds[0])
  const hasLabels = !numeric.includes(0) || areMissing(body, 0) || firsts.includes('text', firsts.indexOf('value'))
  return { size, used: Math.max(0, ...rows.map((row) => row.filled)), numeric, hasLabels }
}
