// Writes the text of a snapshot. docs/snapshot-format.md describes it.
import { MapKey, numberText, quote } from '../../../base'
import type { Context } from '../../../context'
import { Complex, decimalExponent, Exact, type Numeric, powerOfTen } from '../../../float'
import {
  DTYPES,
  type Dtype,
  dtypeOfData,
  type Flat,
  flatData,
  isoText,
  isTypedArray,
  itemAt,
  type List,
  type Reading,
  type ReadingOf,
  read,
  sizeOfShape,
  Tensor,
  typedArrayName,
} from '../../../values'
import { Unstorable } from '../../faults'
import { layOut } from '../../syntax/layout'
import {
  atomText,
  Branch,
  type Child,
  childrenIn,
  itemsIn,
  type LayoutNode,
  NumberList,
  plainNumbers,
  tupleNode,
} from '../../syntax/nodes'

export const VERSION = 1

/** The fewest digits that give this float32 back, so that 0.1 is not written 0.10000000149011612. */
function float32Text(x: number): string {
  if (x === 0 || !Number.isFinite(x)) return numberText(x)
  const exponent = decimalExponent(Math.abs(x))
  for (let digits = 6; digits <= 9; digits++) {
    const shift = digits - 1 - exponent
    // Powers of ten up to 1e22 are exact, and then arithmetic is much quicker than printing.
    const short =
      shift >= 0 && shift <= 22 ? Math.round(x * powerOfTen(shift)) / powerOfTen(shift) : Number(x.toPrecision(digits))
    if (Math.fround(short) === x) return String(short)
  }
  return String(x)
}

function numericText(x: Numeric, print = numberText): string {
  if (x instanceof Complex) return `Complex [${print(x.re)}, ${print(x.im)}]`
  if (x instanceof Exact) return `Exact ${quote(x.text as string)}`
  return typeof x === 'bigint' ? `${x}n` : print(x)
}

function numbersNode(tag: string, list: List, dtype?: Dtype): NumberList {
  const print = dtype?.storage === DTYPES.float32.storage ? float32Text : numberText
  const data = dtype?.width === 2 ? list : (flatData(list) ?? list)
  return new NumberList(tag, list.length, (i) => numericText(itemAt(data, i) as Numeric, print))
}

/** The rows of a tensor are bare lists: its dtype is written once. */
function rowsNode(list: List, rank: number, dtype: Dtype, context: Context): Branch | NumberList {
  if (rank === 1) {
    const numbers = dtype.storage ? list : plainNumbers({ kind: 'list', value: list }, context)
    return numbers ? numbersNode('', numbers, dtype) : new Branch('', 'list', itemsIn(list, context))
  }
  function* rows(): Generator<Child, void> {
    for (const row of itemsIn(list, context))
      yield { ...row, value: rowsNode(row.value as List, rank - 1, dtype, row.context) }
  }
  return new Branch('', 'list', rows())
}

function recordNode(tag: string, fields: object, context: Context): Branch {
  const children = Object.entries(fields).map(([key, value]) => ({ key, value, context }))
  return new Branch(tag, 'record', children)
}

function listNode(reading: ReadingOf<'list'>, context: Context): LayoutNode {
  const list = reading.value
  if (isTypedArray(list)) return numbersNode(`${typedArrayName(list)} `, list, dtypeOfData(list))
  if (!(list instanceof Tensor)) {
    const data = plainNumbers(reading, context)
    return data ? numbersNode('', data) : new Branch('', 'list', childrenIn(reading, context))
  }
  const { shape, dtype } = list
  const fields = {
    dtype: dtype.name,
    shape: numbersNode('', shape as Flat),
    data: sizeOfShape(shape) === 0 ? [] : rowsNode(list, shape.length, dtype, context),
  }
  return recordNode('Tensor ', fields, context.with({ cursors: undefined }))
}

function* entriesIn(map: ReadonlyMap<unknown, unknown>, context: Context): Generator<Child, void> {
  const ofKeys = context.with({ cursors: undefined })
  for (const [key, value] of map) {
    const step = new MapKey(key)
    const parts = [
      { value: key, context: ofKeys },
      { value, context: context.child(step) },
    ]
    yield { value: new Branch('', 'pair', parts), step, context }
  }
}

function iterableNode(reading: Reading, context: Context): Branch {
  const children = childrenIn(reading, context)
  const keyed: Child[] = []
  function* items(): Generator<Child, void> {
    for (const child of children) {
      if (typeof child.step === 'number') yield child
      else keyed.push(child)
    }
  }
  const parts = { items: new Branch('', 'list', items()), keys: new Branch('', 'record', keyed) }
  return recordNode('Iterable ', parts, context)
}

function snapshotNode(reading: Reading, context: Context): LayoutNode {
  switch (reading.kind) {
    case 'number':
      return numericText(reading.value)
    case 'atom':
      return atomText(reading.value)
    case 'list':
      return listNode(reading, context)
    case 'tuple':
      return tupleNode(reading, context)
    case 'record':
    case 'error':
      return new Branch(reading.kind === 'error' ? 'Error ' : '', 'record', childrenIn(reading, context))
    case 'set':
      return new Branch('Set ', 'list', childrenIn(reading, context))
    case 'map':
      return new Branch('Map ', 'list', entriesIn(reading.value, context))
    case 'iterable':
      return iterableNode(reading, context)
    case 'date':
      return `Date ${Number.isNaN(reading.value) ? 'NaN' : quote(isoText(reading))}`
    case 'boxed':
      return `Boxed ${snapshotNode(read(reading.value), context)}`
    case 'text':
      if (reading.label.startsWith('Temporal.')) return `Temporal [${quote(reading.label)}, ${quote(reading.value)}]`
      return `${reading.label} ${quote(reading.value)}`
    case 'bytes':
      return numbersNode(`${reading.label} `, reading.value)
    case 'unreadable':
      throw new Unstorable(reading.value)
  }
}

export function encodeSnapshot(value: unknown, context: Context): string {
  const text = layOut(value, context, { trailingComma: true, ignored: 'Ignored', node: snapshotNode })
  return `approx/${VERSION} ${text}`
}
