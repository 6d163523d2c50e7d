// Reads a table by its plan: its rows of data, and the names of its columns.
import type { TableOptions } from '../../file-options'
import type { DecimalMark } from './cells'
import { extentOf } from './extent'
import type { Expectation, TableHeader } from './header'
import type { LeftOut } from './left-out'
import { findDecimalMark } from './marks'
import { planOf } from './plan'
import { fitsAsRow } from './profile'
import { sourceOf } from './source'
import { Splitter } from './split'

export interface Table {
  readonly rows: number
  readonly columns: number
  readonly header: TableHeader | undefined
  readonly hasRowNames: boolean
  readonly mark: DecimalMark
  readonly isLegacy: boolean | undefined
  readonly leftOut: LeftOut
  cell(row: number, column: number): string
  line(row: number): number
}

export function openTable(bytes: Uint8Array, options: TableOptions, expectation: Expectation): Table {
  const source = sourceOf(bytes, options)
  const { separator, shape, header, start } = planOf(source, options, expectation)
  const grid = new Splitter(source, {
    separator,
    emptyFrom: options.emptyRows === 'keep' ? start : undefined,
    isRow: (text, line) => line >= start && fitsAsRow(text, separator, shape),
  })
  const { lines, leftOut } = grid
  if (options.skip) leftOut.add('by `skip`', 1, options.skip)
  let first = 0
  for (; lines[first] < start; first++)
    leftOut.add(lines[first] === header?.line ? 'as the header' : 'as titles', lines[first])
  const { from, to, names, hasRowNames } = extentOf(grid, first, header, expectation.columns)
  return {
    rows: grid.rows - first,
    columns: to - from,
    header: header && { ...header, names },
    hasRowNames,
    mark: options.decimal ?? findDecimalMark(grid, first, source.text),
    isLegacy: source.isLegacy,
    leftOut,
    cell: (row, column) => grid.cell(first + row, from + column),
    line: (row) => lines[first + row],
  }
}
