// What the first rows show of a table's shape.
import { type Kind, kindOf } from './cells'
import type { Grid } from './grid'

export const SAMPLE_ROWS = 1000
const SAMPLE_CELLS = 4000
const SAMPLE_COLUMNS = 200

export interface Profile {
  /** The kinds of the first cells of the first rows. */
  readonly kinds: readonly Kind[][]
  /** How many cells a row of data has. */
  readonly size: number
  /** How many of those are in use: spreadsheets pad rows with separators. */
  readonly used: number
  /** The columns that hold mostly numbers or booleans. */
  readonly numeric: readonly number[]
}

const countOf = (kinds: readonly Kind[], kind: Kind): number => kinds.filter((other) => other === kind).length

/** The commonest size. A row counts by its share of values, so that prose above the table counts for little. */
function usualSize(grid: Grid, kinds: readonly Kind[][]): number {
  const weights = new Map<number, number>()
  for (const [row, cells] of kinds.entries()) {
    const share = countOf(cells, 'value') / cells.length
    // In a table of text alone, the wider row wins a tie: the other is a title.
    const weight = share + 1e-6 + (share === 0 ? 1e-9 * cells.length : 0)
    weights.set(grid.size(row), (weights.get(grid.size(row)) ?? 0) + weight)
  }
  return [...weights].reduce((best, next) => (next[1] > best[1] + 1e-12 ? next : best), [0, 0])[0]
}

export function profileOf(grid: Grid): Profile {
  const kinds: Kind[][] = []
  for (let cells = 0; kinds.length < Math.min(grid.rows, SAMPLE_ROWS) && cells < SAMPLE_CELLS; ) {
    const row = grid.row(kinds.length, SAMPLE_COLUMNS)
    kinds.push(row.map(kindOf))
    cells += row.length
  }
  const size = usualSize(grid, kinds)
  const rows = kinds.filter((_, row) => grid.size(row) === size)
  const firstWithValue = rows.findIndex((cells) => cells.includes('value'))
  // All text above the first value may be titles and the header, unless there is more of it than those would make.
  const body = rows.slice(Math.max(Math.min(firstWithValue, 3), 1))
  const numeric = Array.from(rows[0] ?? [], (_, column) => column).filter((column) => {
    const cells = (rows.length > 1 ? body : rows).map((row) => row[column])
    return countOf(cells, 'value') >= Math.max(countOf(cells, 'text'), 1)
  })
  const used = Math.max(...kinds.map((_, row) => (grid.size(row) === size ? grid.filled(row) : 0)))
  return { kinds, size, used, numeric }
}
