// A table as `readReference` gives it: with no received to go by, each column takes the type that all its cells have.
import { count, mention } from '../../../base'
import { setField } from '../../../values'
import { Damaged } from '../../faults'
import { booleanIn, exactNumberIn, integerIn, numberIn } from './cells'
import { namesOf } from './names'
import type { Table } from './table'

function checkEncoding({ isLegacy }: Table, text: string, line: number): string {
  if (!isLegacy || /^[\t\n -~]*$/.test(text)) return text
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
  const numbers = all((cell) => exactNumberIn(cell, table.mark))
  if (numbers?.every((value) => typeof value === 'number')) return numbers
  if (numbers) return all(integerIn) ?? (all((cell) => numberIn(cell, table.mark)) as number[])
  return all(booleanIn) ?? (all((cell, row) => checkEncoding(table, cell, table.line(row))) as string[])
}

export function contentOf(table: Table): unknown {
  const columns = Array.from({ length: table.columns }, (_, column) => columnOf(table, column))
  const { header, rows } = table
  if (header) {
    const record = {}
    for (const [i, name] of namesOf(table).entries())
      setField(record, checkEncoding(table, name, header.line), columns[i])
    return record
  }
  if (rows === 1 || columns.length === 1) return columns.flat()
  return Array.from({ length: rows }, (_, row) => columns.map((column) => column[row]))
}
