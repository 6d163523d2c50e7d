// A cell of a table, read as the kind of value that it faces in received.
import { count, mention } from '../../../base'
import type { Numeric } from '../../../float'
import { type Adapter, isObject, Known, read, spelledComplex, unreadable } from '../../../values'
import { booleanIn, exactNumberIn, numberIn, numericIn } from './cells'
import type { Table } from './table'

function adviceFor(cell: string, { mark }: Table): string {
  const other = mark === ',' ? '.' : ','
  return numberIn(cell, other) === undefined
    ? 'Write it as a plain number.'
    : `If its "${other}" is the decimal mark, give \`table: { decimal: '${other}' }\`.`
}

/** Fails where the walk meets it, so that an ignored column may hold anything. */
function noNumber(table: Table, row: number, cell: string): Known {
  return new Known(
    unreadable({
      is: 'unavailable',
      get cure() {
        return `${mention(cell)} at line ${count(table.line(row))} is not a number. ${adviceFor(cell, table)}`
      },
    }),
  )
}

function numberOf(value: unknown, adapters: readonly Adapter[] | undefined): Numeric | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value
  if (!isObject(value)) return undefined
  const reading = read(value, adapters)
  return reading.kind === 'number' ? reading.value : spelledComplex(reading)
}

export function cellOpposite(
  table: Table,
  row: number,
  column: number,
  received: unknown,
  adapters: readonly Adapter[] | undefined,
): unknown {
  const cell = table.cell(row, column)
  if (typeof received === 'string') return cell
  const like = numberOf(received, adapters)
  if (like !== undefined) return numericIn(cell, table.mark, like) ?? noNumber(table, row, cell)
  const value = booleanIn(cell) ?? exactNumberIn(cell, table.mark) ?? cell
  return received === null && (Number.isNaN(value) || /^(null|none)$/i.test(cell)) ? null : value
}
