// Which columns of a grid hold the table: not those of row names, nor empty ones at either edge.
import { count, plural } from '../../../base'
import { Damaged } from '../../faults'
import { kindOf } from './cells'
import type { Grid } from './grid'
import type { Header } from './header'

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
    if (grid.size(row) === 0 || (grid.size(row) >= width && grid.filled(row) <= width)) continue
    const line = grid.lines[row]
    throw new Damaged(
      `line ${count(line)} has ${plural(grid.size(row), 'cell')}, but ${model} has ${count(width)}`,
      `To leave a line out, give \`table: { skipLines: [${line}] }\`. If the table was split in the wrong way, give\n` +
        '`table: { skip, separator, header, decimal, comments }`.',
    )
  }
}

/** Whether the first column holds distinct text, quoted cells or whole numbers. */
export function areRowNames(grid: Grid, first: number): boolean {
  const seen = new Set<string>()
  for (let row = first; row < grid.rows; row++) {
    if (grid.size(row) === 0) continue
    const cell = grid.cell(row, 0)
    if (seen.has(cell) || !(/^-?\d+$/.test(cell) || grid.isQuoted(row) || kindOf(cell) === 'text')) return false
    seen.add(cell)
  }
  return true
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

function namedExtent(grid: Grid, first: number, { names: cells, line }: Header): Extent {
  const header = cells.map((name) => name.trim())
  const longest = longestRow(grid, first)
  const named = header.map(Boolean).lastIndexOf(true) + 1
  const isShort = header[0] !== '' && longest > named && header.length === grid.size(first) - 1
  const names = isShort ? ['', ...header] : header
  const to = Math.max(named + Number(isShort), Math.min(longest, names.length), 1)
  checkRows(grid, first, to, isShort ? `line ${count(grid.lines[first])}` : 'the header')
  if (isShort && !areRowNames(grid, first)) {
    throw new Damaged(
      `line ${count(line)} has ${plural(header.length, 'name')} for ${plural(to, 'column')}, and the first column does not hold row names`,
      `To read the rows without names, give \`table: { skip: ${line} }\`.`,
    )
  }
  let from = 0
  while (from < to - 1 && names[from] === '' && isEmpty(grid, first, from)) from++
  const hasRowNames = from < to - 1 && names[from] === ''
  if (hasRowNames) from++
  return { from, to, names: names.slice(from, to), hasRowNames }
}

/** `start` is the first row of data, and `wanted` the number of columns in received. */
export function extentOf(grid: Grid, start: number, header: Header | undefined, wanted: number | undefined): Extent {
  // An empty row fits any columns.
  let first = start
  while (first < grid.rows - 1 && grid.size(first) === 0) first++
  return header ? namedExtent(grid, first, header) : bareExtent(grid, first, wanted)
}
