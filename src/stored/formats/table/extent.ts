// Which columns of a grid hold the table: not those of row names, nor empty ones at either edge.
import { count, plural } from '../../../base'
import { Damaged } from '../../faults'
import type { Grid } from './grid'

interface Extent {
  readonly from: number
  readonly to: number
  readonly names: readonly string[] | undefined
  readonly hasRowNames: boolean
}

function longestRow(grid: Grid, first: number): number {
  let longest = 0
  for (let row = first; row < grid.rows; row++) longest = Math.max(longest, grid.filled(row))
  return longest
}

/** `model` names what has the right number of cells. */
function checkRows(grid: Grid, first: number, width: number, model: string): void {
  for (let row = first; row < grid.rows; row++) {
    if (grid.size(row) >= width && grid.filled(row) <= width) continue
    throw new Damaged(
      `line ${count(grid.lines[row])} has ${plural(grid.size(row), 'cell')}, but ${model} has ${count(width)}`,
      'Mend the row. If the table was split in the wrong way, give\n`table: { skip, separator, header, decimal }`.',
    )
  }
}

function isEmpty(grid: Grid, first: number, column: number): boolean {
  return grid.lines.every((_, row) => row < first || grid.cell(row, column) === '')
}

/** An empty column at an edge holds missing numbers only if received has room for it. */
function bareExtent(grid: Grid, first: number, wanted: number | undefined): Extent {
  const size = grid.size(first)
  const keepsAll = size === wanted
  const to = keepsAll ? size : Math.max(Math.min(longestRow(grid, first), size), 1)
  checkRows(grid, first, to, `line ${count(grid.lines[first])}`)
  let from = 0
  while (!keepsAll && from < to - 1 && isEmpty(grid, first, from)) from++
  return { from, to, names: undefined, hasRowNames: false }
}

function namedExtent(grid: Grid, first: number, header: readonly string[]): Extent {
  const longest = longestRow(grid, first)
  const named = header.map(Boolean).lastIndexOf(true) + 1
  const isShort = header[0] !== '' && longest > named && header.length === grid.size(first) - 1
  const names = isShort ? ['', ...header] : header
  const to = Math.max(named + Number(isShort), Math.min(longest, names.length), 1)
  checkRows(grid, first, to, isShort ? `line ${count(grid.lines[first])}` : 'the header')
  let from = 0
  while (from < to - 1 && names[from] === '' && isEmpty(grid, first, from)) from++
  const hasRowNames = from < to - 1 && names[from] === ''
  if (hasRowNames) from++
  return { from, to, names: names.slice(from, to), hasRowNames }
}

/** `first` is the first row of data, and `wanted` the number of columns in received. */
export function extentOf(
  grid: Grid,
  first: number,
  header: readonly string[] | undefined,
  wanted: number | undefined,
): Extent {
  return header ? namedExtent(grid, first, header) : bareExtent(grid, first, wanted)
}
