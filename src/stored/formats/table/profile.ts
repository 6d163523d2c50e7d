// What the first rows show of a table's columns.
import { isLower } from '../../../base'
import { type CellKind, doubleIn, kindOf } from './cells'
import type { CellGrid } from './grid'
import { MARKED_CELL, splitLine } from './split'

const SAMPLE_CELLS = 4000
const SAMPLE_COLUMNS = 200

export interface Shape {
  /** How many cells a row of data has. */
  readonly size: number
  /** How many of those are in use: spreadsheets pad rows with separators. */
  readonly used: number
  /** The columns that hold mostly numbers or booleans. */
  readonly numeric: readonly number[]
  /** Whether a row may begin with text. */
  readonly hasLabels: boolean
}

export interface Profile extends Shape {
  /** The kinds of the first cells of the first rows. */
  readonly kinds: readonly CellKind[][]
}

export const countOf = (kinds: readonly CellKind[], kind: CellKind): number =>
  kinds.filter((other) => other === kind).length

const kindsOf = (grid: CellGrid, row: number): CellKind[] => grid.row(row, SAMPLE_COLUMNS).map(kindOf)

/** Whether the row has the cells of one of data, but for separators at its end. */
export const isAligned = (grid: CellGrid, row: number, { size, used }: Shape): boolean =>
  grid.size(row) >= used && grid.filled(row) <= size

/** Whether a line such as `% change,12.5` or `#ff0000 1 2` fits the columns as it stands. */
export function fitsAsRow(text: string, separator: string, shape: Shape): boolean {
  const grid = splitLine(text, separator)
  if (!grid) return false
  const kinds = kindsOf(grid, 0)
  // A colour or a spreadsheet's error before a number is a row, even a ragged one.
  if ((MARKED_CELL.test(text) || (text[0] === '#' && shape.hasLabels)) && kinds.includes('value', 1)) return true
  const numbers = shape.numeric.map((column) => kinds[column])
  return shape.hasLabels && isAligned(grid, 0, shape) && (numbers.includes('value') || !numbers.includes('text'))
}

/** The size whose rows hold the most values, so that prose counts for little. Failing that the commonest, or the widest. */
function usualSize(grid: CellGrid, kinds: readonly CellKind[][]): number {
  const scores = new Map<number, number[]>()
  for (const [row, cells] of kinds.entries()) {
    const [values, rows] = scores.get(grid.size(row)) ?? [0, 0]
    scores.set(grid.size(row), [values + countOf(cells, 'value') / cells.length, rows + 1, grid.size(row)])
  }
  return [...scores.values()].reduce((best, next) => (isLower(best, next) ? next : best), [0, 0, 0])[2]
}

export function profileOf(grid: CellGrid): Profile {
  const kinds: CellKind[][] = []
  for (let cells = 0; kinds.length < grid.rows && cells < SAMPLE_CELLS; cells += kinds[kinds.length - 1].length)
    kinds.push(kindsOf(grid, kinds.length))
  const size = usualSize(grid, kinds)
  const rows = [...kinds.keys()].filter((row) => grid.size(row) === size)
  const withValues = rows.filter((row) => kinds[row].includes('value'))
  // All text above the first value may be titles and the header, unless there is more of it than those would make.
  const body = rows.length > 1 ? rows.slice(Math.max(Math.min(rows.indexOf(withValues[0]), 3), 1)) : rows
  const numeric = [...(kinds[rows[0]] ?? []).keys()].filter((column) => {
    const having = (some: number[], kind: CellKind): number[] => some.filter((row) => kinds[row][column] === kind)
    const values = having(body, 'value')
    // A name may be missing too.
    const isMissing = (row: number): boolean => Number.isNaN(doubleIn(grid.cell(row, column), '.'))
    if (values.every(isMissing) && having(withValues, 'text').length > 0) return false
    return values.length >= Math.max(having(body, 'text').length, 1)
  })
  const used = Math.max(0, ...kinds.map((_, row) => (grid.size(row) === size ? grid.filled(row) : 0)))
  const firsts = body.map((row) => kinds[row][0])
  return {
    kinds,
    size,
    used,
    numeric,
    hasLabels: !numeric.includes(0) || firsts.includes('text', firsts.indexOf('value')),
  }
}
