// Which columns of a grid hold the table: not those of row names, nor empty ones at either edge.
import { count, plural } from '../../../base'
import { Damaged } from '../../faults'
import { kindOf } from './cells'
import type { CellGrid } from './grid'
import type { TableHeader } from './header'

interface UsedColumns {
  readonly from: number
  readonly to: number
  readonly names: readonly string[]
  readonly hasRowNames: boolean
}

/** Whether the first column holds distinct text, quoted cells or whole numbers. */
export function areRowNames(grid: CellGrid, first: number): boolean {
  const seen = new Set<string>()
  return grid.lines.every((_, row) => {
    if (row < first || grid.size(row) === 0) return true
    const cell = grid.cell(row, 0)
    return seen.size < seen.add(cell).size && (/^-?\d+$/.test(cell) || grid.isQuoted(row) || kindOf(cell) === 'text')
  })
}

/** `model` names what has the right number of cells. */
function checkRows(grid: CellGrid, first: number, width: number, model: string): void {
  for (let row = first; row < grid.rows; row++) {
    if (grid.size(row) === 0 || (grid.size(row) >= width && grid.filled(row) <= width)) continue
    throw new Damaged(
      `line ${count(grid.lines[row])} has ${plural(grid.size(row), 'cell')}, but ${model} has ${count(width)}`,
      'Leave out a line that is no row with `table: { skipLines }` or `{ comments }`. If the table was split in the\n' +
        'wrong way, give `{ skip, separator, header, decimal }`.',
    )
  }
}

/** `start` is the first row of data, and `wanted` the number of columns in received. */
export function extentOf(
  grid: CellGrid,
  start: number,
  header: TableHeader | undefined,
  wanted: number | undefined,
): UsedColumns {
  let [first, longest] = [start, 0]
  while (first < grid.rows - 1 && grid.size(first) === 0) first++
  for (let row = first; row < grid.rows; row++) longest = Math.max(longest, grid.filled(row))
  const names = header?.names.map((name) => name.trim()) ?? []
  const named = names.map(Boolean).lastIndexOf(true) + 1
  const isShort = header && names[0] !== '' && longest > named && names.length === grid.size(first) - 1
  if (isShort) names.unshift('')
  // Without a name, an empty column at an edge holds missing numbers only if received has room for it.
  const keepsAll = !header && grid.size(first) === wanted
  const size = header ? names.length : grid.size(first)
  const to = keepsAll ? size : Math.max(isShort ? size : named, Math.min(longest, size), 1)
  checkRows(grid, first, to, header && !isShort ? 'the header' : `line ${count(grid.lines[first])}`)
  if (isShort && !areRowNames(grid, first)) {
    const fault = `line ${count(header.line)} has a name too few, and the first column does not hold row names`
    throw new Damaged(fault, `To read the rows without names, give \`table: { skip: ${header.line} }\`.`)
  }
  let from = 0
  const isEmpty = (): boolean => !names[from] && grid.lines.every((_, row) => row < first || !grid.cell(row, from))
  while (!keepsAll && from < to - 1 && isEmpty()) from++
  const hasRowNames = from < to - 1 && names[from] === ''
  if (hasRowNames) from++
  return { from, to, names: names.slice(from, to), hasRowNames }
}
