// Reads a table by its plan: its rows of data, and the names of its columns.
import { count, plural } from '../../../base'
import { Damaged } from '../../faults'
import type { TableOptions } from '../../file-options'
import type { Spelling } from '../../fit'
import { type DecimalMark, spellingOf } from './cells'
import type { CellGrid } from './grid'
import type { Expectation, TableHeader } from './guess/header'
import { findDecimalMark } from './guess/marks'
import { planOf } from './guess/plan'
import { fitsAsRow } from './guess/profile'
import type { LeftOut } from './left-out'
import { sourceOf } from './source'
import { Splitter } from './split'

export interface Table {
  readonly rows: number
  readonly columns: number
  readonly header: TableHeader | undefined
  readonly hasRowNames: boolean
  readonly mark: DecimalMark
  readonly spelling: Spelling<string>
  readonly isLegacy: boolean | undefined
  readonly leftOut: LeftOut
  cell(row: number, column: number): string
  line(row: number): number
}

interface TableColumns {
  /** The first of them in the file. */
  readonly from: number
  readonly names: string[]
  readonly hasRowNames: boolean
}

/** A name for each column up to the last in use, empty where it has none. Refuses a row that has other columns. */
function namesInUse(grid: CellGrid, first: number, header: TableHeader | undefined, keepsAll: boolean): string[] {
  let longest = 0
  for (let row = first; row < grid.rows; row++) longest = Math.max(longest, grid.filled(row))
  const names = header?.names.map((name) => name.trim()) ?? new Array<string>(grid.size(first)).fill('')
  const named = names.map(Boolean).lastIndexOf(true) + 1
  const isShort = header && names[0] !== '' && longest > named && names.length === grid.size(first) - 1
  if (isShort) names.unshift('')
  else if (!keepsAll) names.length = Math.max(named, Math.min(longest, names.length), 1)
  for (let row = first; row < grid.rows; row++) {
    if (grid.size(row) === 0 || (grid.size(row) >= names.length && grid.filled(row) <= names.length)) continue
    const model = header && !isShort ? 'the header' : `line ${count(grid.line(first))}`
    throw new Damaged(
      `line ${count(grid.line(row))} has ${plural(grid.size(row), 'cell')}, but ${model} has ${count(names.length)}`,
      'Leave out a line that is no row with `table: { skipLines }` or `{ comments }`. If the table was split in the\n' +
        'wrong way, give `{ skip, separator, header, decimal }`.',
    )
  }
  if (!isShort || grid.hasRowNames(first)) return names
  const fault = `line ${count(header.line)} has a name too few, and the first column does not hold row names`
  throw new Damaged(fault, `To read the rows without names, give \`table: { skip: ${header.line} }\`.`)
}

/** The columns of data: without row names, and without the empty columns at an edge that have no name. */
function columnsOf(
  grid: CellGrid,
  first: number,
  header: TableHeader | undefined,
  { columns }: Expectation,
): TableColumns {
  let model = first
  while (model < grid.rows - 1 && grid.size(model) === 0) model++
  // Without a name, an empty column at an edge holds missing numbers only if received has room for it.
  const keepsAll = !header && grid.size(model) === columns
  const names = namesInUse(grid, model, header, keepsAll)
  const isUnnamed = (column: number): boolean => !keepsAll && column < names.length - 1 && !names[column]
  let from = 0
  while (isUnnamed(from) && grid.everyRow(first, (row) => !grid.cell(row, from))) from++
  const hasRowNames = header !== undefined && isUnnamed(from)
  if (hasRowNames) from++
  return { from, names: names.slice(from), hasRowNames }
}

export function openTable(bytes: Uint8Array, options: TableOptions, expectation: Expectation): Table {
  const source = sourceOf(bytes, options)
  const { separator, shape, header, start } = planOf(source, options, expectation)
  const grid = new Splitter(source, {
    separator,
    emptyFrom: options.emptyRows === 'keep' ? start : undefined,
    isRow: (text, line) =>
      line === header?.line ? header.row !== undefined : line >= start && fitsAsRow(text, separator, shape),
  })
  const { leftOut } = grid
  if (options.skip) leftOut.add('by `skip`', 1, options.skip)
  let first = 0
  for (; first < grid.rows && grid.line(first) < start; first++)
    leftOut.add(grid.line(first) === header?.line ? 'as the header' : 'as titles', grid.line(first))
  const { from, names, hasRowNames } = columnsOf(grid, first, header, expectation)
  const mark = options.decimal ?? findDecimalMark(grid, first, source.text)
  return {
    rows: grid.rows - first,
    columns: names.length,
    header: header && { ...header, names },
    hasRowNames,
    mark,
    spelling: spellingOf(mark),
    isLegacy: source.isLegacy,
    leftOut,
    cell: (row, column) => grid.cell(first + row, from + column),
    line: (row) => grid.line(first + row),
  }
}
