// What the first rows show of a table's columns.
import { isLower } from '../../../base'
import { type Kind, kindOf } from './cells'
import type { Grid } from './grid'

const SAMPLE_CELLS = 4000
const SAMPLE_COLUMNS = 200

export interface Shape {
  /** How many cells a row of data has. */
  readonly size: number
  /** How many of those are in use: spreadsheets pad rows with separators. */
  readonly used: number
  /** The columns that hold mostly numbers or booleans. */
  readonly numeric: readonly number[]
}

export interface Profile extends Shape {
  /** The kinds of the first cells of the first rows. */
  readonly kinds: readonly Kind[][]
}

export const countOf = (kinds: readonly Kind[], kind: Kind): number => kinds.filter((other) => other === kind).length

export const kindsOf = (grid: Grid, row: number): Kind[] => grid.row(row, SAMPLE_COLUMNS).map(kindOf)

/** Whether the row has the cells of one of data, but for separators at its end. */
export const isAligned = (grid: Grid, row: number, { size, used }: Shape): boolean =>
  grid.size(row) >= used && grid.filled(row) <= size

/** The size whose rows hold the most values, so that prose counts for little. Failing that the commonest, or the widest. */
function usualSize(grid: Grid, kinds: readonly Kind[][]): number {
  const scores = new Map<number, number[]>()
  for (const [row, cells] of kinds.entries()) {
    const [values, rows] = scores.get(grid.size(row)) ?? [0, 0]
    scores.set(grid.size(row), [values + countOf(cells, 'value') / cells.length, rows + 1, grid.size(row)])
  }
  return [...scores.values()].reduce((best, next) => (isLower(best, next) ? next : best), [0, 0, 0])[2]
}

export function profileOf(grid: Grid): Profile {
  const kinds: Kind[][] = []
  for (let cells = 0; kinds.length < grid.rows && cells < SAMPLE_CELLS; cells += kinds[kinds.length - 1].length)
    kinds.push(kindsOf(grid, kinds.length))
  const size = usualSize(grid, kinds)
  const rows = kinds.filter((_, row) => grid.size(row) === size)
  const firstWithValue = rows.findIndex((cells) => cells.includes('value'))
  // All text above the first value may be titles and the header, unless there is more of it than those would make.
  const body = rows.length > 1 ? rows.slice(Math.max(Math.min(firstWithValue, 3), 1)) : rows
  const numeric = [...(rows[0] ?? []).keys()].filter((column) => {
    const cells = body.map((row) => row[column])
    return countOf(cells, 'value') >= Math.max(countOf(cells, 'text'), 1)
  })
  const used = Math.max(0, ...kinds.map((_, row) => (grid.size(row) === size ? grid.filled(row) : 0)))
  return { kinds, size, used, numeric }
}
