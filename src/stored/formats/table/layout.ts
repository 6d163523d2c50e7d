// Lays a table out as received is: records, columns, rows or one list.
import type { Context } from '../../../options'
import {
  type Adapter,
  fieldOf,
  isList,
  itemOrFirst,
  type List,
  type Reading,
  read,
  type Step,
  setField,
} from '../../../values'
import { keysFor } from './names'
import { cellOpposite } from './opposite'
import type { Table } from './table'
import type { Expectation } from './top'

export interface Layout {
  readonly expectation: Expectation
  expected(table: Table): unknown
  /** The row that a path leads into. */
  rowAt(steps: readonly Step[], table: Table): Step | undefined
}

type Adapters = readonly Adapter[] | undefined

const listOf = (reading: Reading): List => (isList(reading) ? reading.value : [])

function build(length: number, at: (index: number) => unknown): unknown[] {
  const items: unknown[] = []
  for (let i = 0; i < length; i++) items.push(at(i))
  return items
}

function recordOf(keys: readonly string[], at: (column: number) => unknown): object {
  const record = {}
  for (let column = 0; column < keys.length; column++) setField(record, keys[column], at(column))
  return record
}

function records(list: List, names: string[], adapters: Adapters): Layout {
  return {
    expectation: { names },
    rowAt: (steps) => steps[0],
    expected(table) {
      const keys = keysFor(table, names)
      return build(table.rows, (row) => {
        const reading = read(itemOrFirst(list, row), adapters)
        const fields = reading.kind === 'record' ? reading.value : {}
        return recordOf(keys, (column) => cellOpposite(table, row, column, fieldOf(fields, keys[column]), adapters))
      })
    },
  }
}

/** A table of one row also matches a record of single values. */
function columns(fields: object, adapters: Adapters): Layout {
  const names = Object.keys(fields)
  return {
    expectation: { names },
    rowAt: (steps, table) => (table.rows === 1 ? 0 : steps[1]),
    expected(table) {
      const keys = keysFor(table, names)
      return recordOf(keys, (column) => {
        const part = fieldOf(fields, keys[column])
        const reading = read(part, adapters)
        if (!isList(reading) && table.rows === 1) return cellOpposite(table, 0, column, part, adapters)
        const list = listOf(reading)
        return build(table.rows, (row) => cellOpposite(table, row, column, itemOrFirst(list, row), adapters))
      })
    },
  }
}

function rows(list: List, width: number, adapters: Adapters): Layout {
  return {
    expectation: { columns: width },
    rowAt: (steps) => steps[0],
    expected: (table) =>
      build(table.rows, (row) => {
        const items = listOf(read(itemOrFirst(list, row), adapters))
        return build(table.columns, (column) => cellOpposite(table, row, column, itemOrFirst(items, column), adapters))
      }),
  }
}

/** Faces a single row or column. A larger table stays in rows, which only `flat` lets it match. */
function flat(list: List, isLone: boolean, adapters: Adapters): Layout {
  return {
    expectation: { columns: Math.min(list.length, 1) },
    rowAt: ([first, second], { columns }) =>
      typeof first === 'number' && second === undefined ? Math.floor(first / columns) : first,
    expected(table) {
      const { rows, columns } = table
      const at = (i: number): unknown =>
        cellOpposite(table, Math.floor(i / columns), i % columns, itemOrFirst(list, i), adapters)
      if (isLone && rows * columns === 1) return at(0)
      if (rows <= 1 || columns === 1) return build(rows * columns, at)
      return build(rows, (row) => build(columns, (column) => at(row * columns + column)))
    },
  }
}

/** Under `flat`, a single row or column is the flat side, and `nested` is for any other table. */
function flatOpposite(nested: Layout, width: number, adapters: Adapters): Layout {
  const isFlat = (table: Table): boolean => table.rows === 1 || table.columns === 1
  return {
    expectation: nested.expectation,
    expected: (table) => (isFlat(table) ? flat([], false, adapters) : nested).expected(table),
    rowAt(steps, table) {
      if (!isFlat(table)) return nested.rowAt(steps, table)
      return steps.length === 2 ? Math.floor((Number(steps[0]) * width + Number(steps[1])) / table.columns) : undefined
    },
  }
}

export function layoutOf(received: unknown, { settings: { adapters }, nodeOptions }: Context): Layout {
  const reading = read(received, adapters)
  if (reading.kind === 'record') return columns(reading.value, adapters)
  if (!isList(reading)) return flat([received], true, adapters)
  const list = reading.value
  const first = read(itemOrFirst(list, 0), adapters)
  if (first.kind === 'record') return records(list, Object.keys(first.value), adapters)
  if (!isList(first)) return flat(list, false, adapters)
  const nested = rows(list, first.value.length, adapters)
  return nodeOptions?.flat ? flatOpposite(nested, first.value.length, adapters) : nested
}
