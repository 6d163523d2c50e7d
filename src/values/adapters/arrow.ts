// Apache Arrow's containers. Each is read one level deep, and what it holds by its type.
import { checkItems } from '../../base'
import { DTYPES } from '../dtype'
import { Known, type Reading } from '../reading'
import { denseTensor, Tensor } from '../tensor'
import { dtypeOfType, itemOf, quantity } from './arrow-items'
import { type Foreign, type LibraryAdapter, unavailable } from './library'

const PARENT = Symbol.for('parent')
const ROW_INDEX = Symbol.for('rowIndex')
const KEYS = Symbol.for('keys')
const VALUES = Symbol.for('vals')

function itemsOfVector(vector: Foreign): unknown[] {
  checkItems(vector.length)
  const items: unknown[] = []
  const given = (): unknown => vector.get(items.length)
  for (const chunk of vector.data) for (let i = 0; i < chunk.length; i++) items.push(itemOf(chunk, i, given, false))
  return items
}

const arrowVector: LibraryAdapter = {
  inherits: ['getChildAt', 'memoize', 'toArray', 'get'],
  read(vector) {
    const { type, length, nullCount } = vector
    const dtype = dtypeOfType(type)
    if (!dtype) return denseTensor([length], itemsOfVector(vector))
    checkItems(length)
    // `toArray` gives raw bits for float16, and whatever the buffer holds for a null.
    if (nullCount === 0)
      return denseTensor([length], dtype === DTYPES.float16 ? Float32Array.from(vector) : vector.toArray(), dtype)
    const value = [...vector]
    return new Known({ kind: 'list', value, dtype, tensor: new Tensor([length], dtype, value) })
  },
}

/** A Table or a RecordBatch is the list of its rows. */
const arrowTable: LibraryAdapter = {
  inherits: ['getChildAt', 'numRows', 'numCols', Symbol.iterator],
  read(table) {
    checkItems(table.numRows)
    if (table.numRows > 0) return [...table]
    // With no row to show them, the names of its columns are all that it holds.
    const columns = table.schema.fields.map((field: Foreign) => field.name)
    return quantity({ kind: 'list', value: [] }, 'columns', () => ({ columns }))
  },
}

function rowReading(entries: Iterable<unknown[]>): Reading {
  return { kind: 'record', value: Object.fromEntries(entries), adapted: true, replacesKeys: true }
}

const REPEATED = 'It holds one name or key twice. Compare its columns one by one.'
const repeatsKey = (entries: unknown[][]): boolean => new Set(entries.map(([key]) => key)).size < entries.length

const arrowRow: LibraryAdapter = {
  inherits: [PARENT, ROW_INDEX],
  read(row) {
    const { children } = row[PARENT]
    const entries = [...row].map(([name, given], i) => [name, itemOf(children[i], row[ROW_INDEX], () => given, true)])
    return repeatsKey(entries) ? unavailable(REPEATED) : new Known(rowReading(entries))
  },
}

/** It is a Map, and where its keys are strings also a record. */
const arrowMap: LibraryAdapter = {
  inherits: [KEYS, VALUES],
  read(row) {
    const keys = itemsOfVector(row[KEYS])
    const map = new Map([...row].map(([, given], i) => [keys[i], itemOf(row[VALUES], i, () => given, true)]))
    if (map.size < keys.length) return unavailable(REPEATED)
    if (keys.some((key) => typeof key !== 'string')) return map
    const own: Reading = { kind: 'map', value: map }
    return new Known({ ...own, facing: (other) => (other.kind === 'record' ? rowReading(map) : own) })
  },
}

export const ARROW = [arrowVector, arrowTable, arrowRow, arrowMap]
