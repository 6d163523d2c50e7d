// Lays a table out as received is: records, columns, rows or one list.
import { count, mention, type Step } from '../../../base'
import type { Context } from '../../../context'
import {
  DTYPES,
  type Flat,
  fieldOf,
  fieldsOfTuple,
  isList,
  itemOrFirst,
  Known,
  type List,
  read,
  Tensor,
  unreadable,
} from '../../../values'
import { Opposite } from '../../fit'
import { flawOf } from './cells'
import type { Expectation } from './guess/header'
import { displacedNames, keysFor, recordOfColumns } from './names'
import type { Table } from './table'

export interface Layout {
  readonly table: Table
  readonly expected: unknown
  /** How many rows received has. */
  readonly rows: number
  /** The row that a path leads into. */
  rowAt(steps: readonly Step[]): Step | undefined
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

/** A cell, as what it faces under this key of received. */
function cellAt(table: Table, row: number, column: number, opposite: Opposite, key: string | number): unknown {
  const cell = table.cell(row, column)
  const value = opposite.fit(key, cell, table.spelling)
  return value === undefined ? noNumber(table, row, cell) : value
}

function build(length: number, at: (index: number) => unknown): unknown[] {
  const items = new Array<unknown>(length)
  for (let i = 0; i < length; i++) items[i] = at(i)
  return items
}

/** An array for each row would take many times the memory of its numbers. */
function tensorOf(table: Table, received: Opposite, isFlat: boolean): Tensor {
  const { rows, columns } = table
  let data: Float64Array | unknown[] = new Float64Array(rows * columns)
  for (let row = 0, i = 0; row < rows; row++) {
    const items = isFlat ? received : received.at(row)
    for (let column = 0; column < columns; column++, i++) {
      const value = cellAt(table, row, column, items, isFlat ? i : column)
      if (typeof value !== 'number' && !Array.isArray(data)) data = Array.from(data.subarray(0, i))
      data[i] = value
    }
  }
  return new Tensor([rows, columns], DTYPES.any, data as Flat)
}

function records(table: Table, received: Opposite, length: number, names: readonly string[]): Layout {
  const keys = keysFor(table, names)
  const expected = build(table.rows, (row) => {
    const record = received.at(row)
    return recordOfColumns(keys, (column) => cellAt(table, row, column, record, keys[column]))
  })
  return { table, expected, rows: length, rowAt: ([row]) => row }
}

/** A table of one row also matches a record of single values. */
function columns(table: Table, received: Opposite, fields: object, root: Context): Layout {
  const lengths = new Map<Step, number>()
  for (const name of Object.keys(fields)) {
    const reading = read(fieldOf(fields, name), root.child(name).settings.adapters)
    if (isList(reading)) lengths.set(name, reading.value.length)
  }
  const isSingle = (name: Step): boolean => table.rows === 1 && !lengths.has(name)
  const keys = keysFor(table, Object.keys(fields))
  const expected = recordOfColumns(keys, (column) => {
    if (isSingle(keys[column])) return cellAt(table, 0, column, received, keys[column])
    const list = received.at(keys[column])
    return build(table.rows, (row) => cellAt(table, row, column, list, row))
  })
  const rows = [...lengths.values()].reduce((most, length) => Math.max(most, length), 0)
  return { table, expected, rows, rowAt: ([name, row]) => (isSingle(name) ? 0 : row) }
}

/** A single row or column, as one list. A larger table stays in rows, which only `flat` lets it match. */
function flat(table: Table, received: Opposite, length: number, width = 1): Layout {
  const { rows, columns } = table
  const isSingle = rows <= 1 || columns === 1
  const at = (i: number): unknown => cellAt(table, Math.floor(i / columns), i % columns, received, i)
  const expected = isSingle ? build(rows * columns, at) : tensorOf(table, received, true)
  const rowAt = ([first, second]: readonly Step[]): Step | undefined =>
    isSingle || second === undefined ? Math.floor((Number(first) * width + (Number(second) || 0)) / columns) : first
  return { table, expected, rows: (length * width) / columns, rowAt }
}

function inRows(table: Table, received: Opposite, list: List): Layout {
  const rowOf = (row: number): unknown[] => {
    const items = received.at(row)
    return build(table.columns, (column) => cellAt(table, row, column, items, column))
  }
  const expected = list instanceof Tensor ? tensorOf(table, received, false) : build(table.rows, rowOf)
  return { table, expected, rows: list.length, rowAt: ([row]) => row }
}

export function layoutFor(open: (expectation: Expectation) => Table, value: unknown, root: Context): Layout {
  const received = new Opposite(value, root)
  const reading = read(value, root.settings.adapters)
  if (reading.kind === 'record')
    return columns(open({ names: Object.keys(reading.value) }), received, reading.value, root)
  if (!isList(reading)) {
    const table = open({ columns: 1 })
    const layout = flat(table, received, 1)
    return table.rows * table.columns === 1 ? { ...layout, expected: cellAt(table, 0, 0, received, 0) } : layout
  }
  const list = reading.value
  const first = read(itemOrFirst(list, 0), root.settings.adapters)
  if (first.kind === 'record') {
    const names = Object.keys(first.value)
    return records(open({ names }), received, list.length, names)
  }
  if (!isList(first)) {
    const table = open({ columns: Math.min(list.length, 1) })
    const names = displacedNames(table, reading)
    return names
      ? columns(table, received, fieldsOfTuple(names, list as unknown[]), root)
      : flat(table, received, list.length)
  }
  const table = open({ columns: first.value.length })
  const names = displacedNames(table, first)
  if (names) return records(table, received, list.length, names)
  const isFlatSide = root.nodeOptions?.flat === true && (table.rows === 1 || table.columns === 1)
  return isFlatSide ? flat(table, received, list.length, first.value.length) : inRows(table, received, list)
}
