// A table as `readReference` gives it: with no received to go by, each column takes the type that all its cells have.
import { count, mention } from '../../../base'
import { Damaged } from '../../faults'
import { bigintIn } from '../../syntax/digits'
import { booleanIn, doubleIn, flawOf, numberInCell } from './cells'
import { columnNames, recordOfColumns } from './names'
import type { Table } from './table'

const MOST_WARNINGS = 10

function checkEncoding({ isLegacy }: Table, text: string, line: number): string {
  if (!isLegacy || /^[\t\r\n -~]*$/.test(text)) return text
  throw new Damaged(
    `it is not valid UTF-8, so ${mention(text)} at line ${count(line)} may be misread`,
    'Save it as UTF-8.',
  )
}

function columnOf(table: Table, column: number): unknown[] {
  const all = <Value>(read: (cell: string, row: number) => Value | undefined): Value[] | undefined => {
    const values: Value[] = []
    for (let row = 0; row < table.rows; row++) {
      const value = read(table.cell(row, column), row)
      if (value === undefined) return undefined
      values.push(value)
    }
    return values
  }
  const numbers = all((cell) => numberInCell(cell, table.mark))
  if (numbers?.every((value) => typeof value === 'number')) return numbers
  if (numbers) return all(bigintIn) ?? (all((cell) => doubleIn(cell, table.mark)) as number[])
  return all(booleanIn) ?? (all((cell, row) => checkEncoding(table, cell, table.line(row))) as string[])
}

/** Where the first row has no number, and the next has. */
export function adviceOnUnits({ rows, columns, mark, cell, line }: Table): string | undefined {
  const hasNumber = (row: number): boolean =>
    Array.from({ length: columns }).some((_, column) => Number.isFinite(doubleIn(cell(row, column), mark)))
  if (rows < 2 || hasNumber(0) || !hasNumber(1)) return undefined
  return `if line ${count(line(0))} holds units, give \`table: { skipLines: [${line(0)}] }\``
}

/** Says why a column that was meant as numbers is text. Undefined for any other column. */
function surpriseIn(table: Table, column: number, units: string | undefined): string | undefined {
  let surprise: string | undefined
  for (let row = 0; row < table.rows; row++) {
    const cell = table.cell(row, column)
    if (doubleIn(cell, table.mark) !== undefined) continue
    const flaw = flawOf(cell, table.mark) ?? (row === 0 && units)
    if (!flaw) return undefined
    surprise ??= `${mention(cell)} at line ${count(table.line(row))} is not a number: ${flaw}.`
  }
  return surprise && `column ${mention(table.header?.names[column] ?? column + 1)} is read as text, since ${surprise}`
}

export function contentOf(table: Table, warn?: (text: string) => void): unknown {
  const columns = Array.from({ length: table.columns }, (_, column) => columnOf(table, column))
  const units = adviceOnUnits(table)
  const surprises = columns.flatMap(
    ([first], column) => (typeof first === 'string' && surpriseIn(table, column, units)) || [],
  )
  for (const surprise of surprises.slice(0, MOST_WARNINGS)) warn?.(surprise)
  const { header, rows } = table
  if (header) {
    const names = columnNames(table).map((name) => checkEncoding(table, name, header.line))
    return recordOfColumns(names, (column) => columns[column])
  }
  if (rows === 1 || columns.length === 1) return columns.flat()
  return Array.from({ length: rows }, (_, row) => columns.map((column) => column[row]))
}
