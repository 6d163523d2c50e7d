// Writes a value as plain JSON.
import { numberText } from '../../../base'
import type { Context } from '../../../context'
import { approximate, Complex, compareExact, Exact, toExact } from '../../../float'
import { holdsBigints, type Reading, type ReadingOf, read } from '../../../values'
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
import { Literal } from './fit'
import { checkRoom, replacing } from './kept'

const NAMES: Partial<Record<Reading['kind'], string>> = {
  set: 'a Set',
  map: 'a Map',
  date: 'a Date',
  error: 'an Error',
  iterable: 'an iterable',
  boxed: 'a boxed primitive',
}

function finiteText(x: number): string {
  if (!Number.isFinite(x)) throw new Unstorable(numberText(x))
  // Python reads `-0` as an integer, and drops the sign.
  return Object.is(x, -0) ? '-0.0' : String(x)
}

function jsonNumber({ value, tensor }: ReadingOf<'number'>, context: Context): string {
  if (typeof value === 'number') return finiteText(value)
  if (value instanceof Complex) return `{ "re": ${finiteText(value.re)}, "im": ${finiteText(value.im)} }`
  if (value instanceof Exact) {
    const double = approximate(value)
    if (Number.isFinite(double) && compareExact(toExact(double), value) === 0) return finiteText(double)
    throw new Unstorable('a decimal or fraction with more digits than a number has')
  }
  if (context.int64 || holdsBigints(tensor?.dtype)) return String(value)
  throw new Unstorable('a bigint')
}

function* definedFields(reading: Reading, context: Context): Generator<Child, void> {
  // A key that holds `undefined` makes no difference to a comparison.
  for (const child of childrenIn(reading, context)) if (child.value !== undefined) yield child
}

function freshNode(reading: Reading, context: Context): LayoutNode {
  switch (reading.kind) {
    case 'number':
      return jsonNumber(reading, context)
    case 'atom':
      if (reading.value === undefined) throw new Unstorable('undefined')
      return atomText(reading.value)
    case 'list': {
      const data = plainNumbers(reading, context) as readonly number[] | undefined
      // Anything else goes item by item, so that a refusal has its path.
      if (data?.every(Number.isFinite)) return new NumberList('', data.length, (i) => finiteText(data[i]))
      return new Branch('', 'list', itemsIn(reading.value, context.withElements(reading, reading)))
    }
    case 'tuple':
      return tupleNode(reading, context)
    case 'record':
      return new Branch('', 'record', definedFields(reading, context))
    default:
      throw new Unstorable(NAMES[reading.kind] ?? `${'label' in reading ? reading.label : 'such'} data`)
  }
}

const isLiteral = (value: unknown): value is Literal => value instanceof Literal

function jsonNode(reading: Reading, context: Context, old: unknown): LayoutNode {
  const { value } = reading
  if (isLiteral(value)) return value.text
  if (Array.isArray(value) && isLiteral(value[0]) && value.every(isLiteral))
    return new NumberList('', value.length, (i) => value[i].text)
  if (old === undefined || !context.cursors) return freshNode(reading, context)
  const parts = value instanceof Complex && context.names('re', 'im') ? read({ ...value }) : reading
  const fresh = freshNode(parts, context)
  checkRoom(old, parts, fresh instanceof Branch, context)
  if (!(fresh instanceof Branch)) return fresh
  return new Branch('', fresh.shape, replacing(old, parts, fresh.children, context, encodeJson))
}

/** `old` is the content of the file that is replaced, with its numbers as literals. */
export function encodeJson(value: unknown, context: Context, old?: unknown): string {
  return `${layOut(value, context, { trailingComma: false, ignored: 'null', node: jsonNode }, old)}\n`
}
