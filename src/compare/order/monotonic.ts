// Feeds an array, a tensor or any other iterable to a Sequence, in runs where it holds plain numbers.
import { checkItems, rethrowDeliberate } from '../../base'
import { type Context, rootContext } from '../../context'
import { type Findings, notTaken } from '../../findings'
import type { ParsedOptions } from '../../options'
import { withChunks } from '../../scan'
import { Copy, flatData, isList, isObject, itemAt, Known, type Listed, type Reading, read, shapeOf } from '../../values'
import { auditedMode, type Comparison, type Variation, variedContext } from '../comparison'
import { SHORT } from '../walk/plain'
import { lengthToVisit } from '../walk/survey'
import { addNumbers, addValues } from './bulk'
import { type Order, Sequence } from './sequence'

/** An iterable may be used up by reading, so its values are kept for the report. A longer one gets no suggestion. */
const MAX_KEPT_VALUES = 1_000_000

function checkList(reading: Listed, order: Order, context: Context): Findings {
  const list = reading.value
  if (Array.isArray(list)) checkItems(list.length)
  // What `by` picks is not held by the list, so the list's format says nothing about it.
  const direct = order.by === undefined
  const sequence = new Sequence(order, direct ? context.withElements(reading, reading) : context, list.length)
  const flat = direct && list.length >= SHORT && shapeOf(list).length === 1 && reading.tensor?.dtype.width !== 2
  const data = flat ? flatData(list) : undefined
  const length = lengthToVisit(reading)
  for (let i = data ? addNumbers(sequence, data) : 0; i < length; i++) sequence.addItem(itemAt(list, i), i)
  return sequence.findings
}

/** Returns the items' values too, unless there are too many or one could not be read. */
function checkIterable(items: Iterable<unknown>, sequence: Sequence, chunk: Float64Array): unknown[] | undefined {
  const { adapters } = sequence.context.settings
  // Objects are kept as they read now, since an iterable may yield one Date again and again.
  const values: unknown[] = []
  let index = 0
  let waiting = 0
  const flush = (): void => {
    if (waiting > 0) addValues(sequence, chunk.subarray(0, waiting), index - waiting)
    waiting = 0
  }
  let reading = true
  try {
    for (const item of items) {
      reading = false
      checkItems(index + 1)
      const plain = typeof item === 'number' && sequence.order.by === undefined
      if (!plain || waiting === chunk.length) flush()
      if (plain) chunk[waiting++] = item
      const value = plain ? item : sequence.addItem(item, index)
      if (++index <= MAX_KEPT_VALUES) values.push(isObject(value) ? new Known(read(value, adapters)) : value)
      reading = true
    }
  } catch (error) {
    if (!reading) throw error
    rethrowDeliberate(error)
    flush()
    sequence.refuse(index, undefined, { is: 'threw', error })
  }
  flush()
  return values.length === index && sequence.findings.undecided === 0 ? values : undefined
}

/** A lazy collection is read as copies of its items, but `by` needs the objects themselves. */
const holdsCopies = (received: unknown, { value }: Reading): boolean =>
  value !== received && Array.isArray(value) && value.some((item) => item instanceof Copy)

function iterableOf(received: unknown, reading: Reading): Iterable<unknown> | undefined {
  if (!isObject(received)) return undefined
  if (isList(reading) || (reading.kind === 'unreadable' && reading.value.is === 'iterator'))
    return received as Iterable<unknown>
  return ['iterable', 'set', 'map'].includes(reading.kind) ? (reading.value as Iterable<unknown>) : undefined
}

export function compareOrder(received: unknown, order: Order, parsed: ParsedOptions): Comparison {
  const context = rootContext(parsed, order.strict ? {} : auditedMode({}))
  // Under `strict` a wider bound only fails more, so there is nothing to try again.
  const rerun = (list: Listed, by: Order['by']): Comparison['again'] =>
    order.strict
      ? undefined
      : (variation: Variation) => checkList(list, { ...order, by }, variedContext(parsed, {}, variation))

  const reading = read(received, context.settings.adapters)
  if (isList(reading) && !holdsCopies(received, reading))
    return { findings: checkList(reading, order, context), context, again: rerun(reading, order.by) }
  const sequence = new Sequence(order, context, 0)
  const items = iterableOf(received, reading)
  if (!items) sequence.refuse(undefined, received, notTaken(reading, 'an array, a typed array or another iterable'))
  const values = items && withChunks(([chunk]) => checkIterable(items, sequence, chunk))
  return { findings: sequence.findings, context, again: values && rerun({ kind: 'list', value: values }, undefined) }
}
