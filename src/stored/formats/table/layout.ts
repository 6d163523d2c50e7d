// Lays a table out as received is: records, columns, rows or one list.
import { count, mention } from '../../../base'
import type { Context } from '../../../options'
import {
  DTYPES,
  type Flat,
  fieldOf,
  isList,
  itemOrFirst,
  Known,
  read,
  type Step,
  setField,
  Tensor,
  unreadable,
} from '../../../values'
import { Opposite } from '../../fit'
import { flawOf, spellingOf } from './cells'
import type { Expectation } from './header'
import { keysFor } from './names'
import type { Table } from './table'

/** A cell, as what it faces under this key of received. */
type CellAt = (row: number, column: number, opposite: Opposite, key: string | number) => unknown

export interface Layout {
  readonly expectation: Expectation
  expected(table: Table, received: Opposite, cellAt: CellAt): unknown
  /** How many rows received has. */
  rows(table: Table): number
  /** The row that a path leads into. */
  rowAt(steps: readonly Step[], table: Table): Step | undefined
}

/** Fails where the walk meets it, so that an ignored column may hold anything. */
function noNumber(table: Table, row: number, cell: string): Known {
  return new Known(
    unreadable({
      is: 'unavailable',
      get cure() {
        const flaw = flawOf(cell, table.mark)
        const fault = `${mention(cell)} at line ${count(table.line(row))} is not a number${flaw ? `: ${flaw}` : ''}.`
        return `${fault} Compare it as a string, or mark its path 'ignore'.`
      },
    }),
  )
}

function build(length: number, at: (index: number) => unknown): unknown[] {
  const items = new Array<unknown>(length)
  for (let i = 0; i < length; i++) items[i] = at(i)
  return items
}

function recordOf(keys: readonly string[], at: (column: number) => unknown): object {
  const record = {}
  for (let column = 0; column < keys.length; column++) setField(record, keys[column], at(column))
  return record
}

/** An array for each row would take many times the memory of its numbers. */
function tensorOf({ rows, columns }: Table, at: (index: number) => unknown): Tensor {
  let data: Float64Array | unknown[] = new Float64Array(rows * columns)
  for (let i = 0; i < rows * columns; i++) {
    const value = at(i)
    if (typeof value !== 'number' && !Array.isArray(data)) data = Array.from(data.subarray(0, i))
    data[i] = value
  }
  return new Tensor([rows, columns], DTYPES.any, data as Flat)
}

function records(length: number, names: string[]): Layout {
  return {
    expectation: { names },
    rows: () => length,
    rowAt: (steps) => steps[0],
    expected(table, received, cellAt) {
      const keys = keysFor(table, names)
      return build(table.rows, (row) => {
        const record = received.at(row)
        return recordOf(keys, (column) => cellAt(row, column, record, keys[column]))
      })
    },
  }
}

/** A table of one row also matches a record of single values. */
function columns(fields: object, root: Context): Layout {
  const names = Object.keys(fields)
  const lengthOf = (name: string): number | undefined => {
    const reading = read(fieldOf(fields, name), root.child(name).settings.adapters)
    return isList(reading) ? reading.value.length : undefined
  }
  return {
    expectation: { names },
    rows: () => names.reduce((most, name) => Math.max(most, lengthOf(name) ?? 0), 0),
    rowAt: ([name, row], table) => (table.rows === 1 && lengthOf(String(name)) === undefined ? 0 : row),
    expected(table, received, cellAt) {
      const keys = keysFor(table, names)
      return recordOf(keys, (column) => {
        if (table.rows === 1 && lengthOf(keys[column]) === undefined) return cellAt(0, column, received, keys[column])
        const list = received.at(keys[column])
        return build(table.rows, (row) => cellAt(row, column, list, row))
      })
    },
  }
}

/** Faces a single row or column. A larger table stays in rows, which only `flat` lets it match. */
function flat(length: number, isLone: boolean): Layout {
  return {
    expectation: { columns: Math.min(length, 1) },
    rows: ({ columns }) => length / columns,
    rowAt: ([first, second], { columns }) =>
      typeof first === 'number' && second === undefined ? Math.floor(first / columns) : first,
    expected(table, received, cellAt) {
      const { rows, columns } = table
      const at = (i: number): unknown => cellAt(Math.floor(i / columns), i % columns, received, i)
      if (isLone && rows * columns === 1) return at(0)
      return rows <= 1 || columns === 1 ? build(rows * columns, at) : tensorOf(table, at)
    },
  }
}

/** Under `flat`, a single row or column is the flat side. */
function rows(length: number, width: number, isTensor: boolean, mayBeFlat: boolean): Layout {
  const isFlat = (table: Table): boolean => mayBeFlat && (table.rows === 1 || table.columns === 1)
  return {
    expectation: { columns: width },
    rows: (table) => (isFlat(table) ? (length * width) / table.columns : length),
    rowAt(steps, table) {
      if (!isFlat(table)) return steps[0]
      return steps.length === 2 ? Math.floor((Number(steps[0]) * width + Number(steps[1])) / table.columns) : undefined
    },
    expected(table, received, cellAt) {
      const { rows, columns } = table
      if (isFlat(table)) return flat(0, false).expected(table, received, cellAt)
      let items = received
      const at = (row: number, column: number): unknown => {
        if (column === 0) items = received.at(row)
        return cellAt(row, column, items, column)
      }
      if (isTensor) return tensorOf(table, (i) => at(Math.floor(i / columns), i % columns))
      return build(rows, (row) => build(columns, (column) => at(row, column)))
    },
  }
}

export function layoutOf(received: unknown, root: Context): Layout {
  const { adapters } = root.settings
  const reading = read(received, adapters)
  if (reading.kind === 'record') return columns(reading.value, root)
  if (!isList(reading)) return flat(1, true)
  const list = reading.value
  const first = read(itemOrFirst(list, 0), adapters)
  if (first.kind === 'record') return records(list.length, Object.keys(first.value))
  if (!isList(first)) return flat(list.length, false)
  return rows(list.length, first.value.length, list instanceof Tensor, root.nodeOptions?.flat === true)
}

export function expectedOf(table: Table, layout: Layout, received: unknown, root: Context): unknown {
  const spelling = spellingOf(table.mark)
  return layout.expected(table, new Opposite(received, root), (row, column, opposite, key) => {
    const cell = table.cell(row, column)
    const value = opposite.fit(key, cell, spelling)
    return value === undefined ? noNumber(table, row, cell) : value
  })
}
