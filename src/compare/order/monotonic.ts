// Feeds an array, a tensor or any other iterable to a Sequence, in runs where it holds plain numbers.

import { checkItems, rethrowDeliberate } from '../../base'
import { type Findings, notTaken } from '../../findings'
import type { Context } from '../../options'
import { asDoubles, CHUNK, load } from '../../scan'
import { flatData, isList, isObject, itemAt, type List, read, shapeOf } from '../../values'
import { type Order, Sequence } from './sequence'

function addList(sequence: Sequence, list: List, flat: boolean): void {
  const data = flat ? flatData(list) : undefined
  const doubles = data && asDoubles(data)
  if (doubles) {
    sequence.addRun(doubles, 0, doubles.length)
    return
  }
  let from = 0
  if (data && data.length > 32) {
    const chunk = new Float64Array(CHUNK)
    for (let count = CHUNK; count === CHUNK; from += count) {
      count = load(chunk, data, from, Math.min(CHUNK, data.length - from))
      sequence.addRun(chunk, from, count)
    }
  }
  for (; from < list.length; from++) sequence.addItem(itemAt(list, from), from)
}

export function checkOrder(received: unknown, order: Order, context: Context): Findings {
  const reading = read(received, context.settings.adapters)
  const list = isList(reading) ? reading.value : undefined
  const sequence = new Sequence(order, context.withElements(reading, reading), list?.length ?? 0)
  const iterator = reading.kind === 'unreadable' && reading.value.is === 'iterator'
  if (list) {
    if (Array.isArray(list)) checkItems(list.length)
    addList(sequence, list, order.by === undefined && shapeOf(list).length === 1 && reading.tensor?.dtype.width !== 2)
  } else if (isObject(received) && (iterator || ['iterable', 'set', 'map'].includes(reading.kind))) {
    let index = 0
    try {
      for (const item of (iterator ? received : reading.value) as Iterable<unknown>) {
        checkItems(index + 1)
        sequence.addItem(item, index++)
      }
    } catch (error) {
      rethrowDeliberate(error)
      sequence.refuse(index, undefined, { is: 'threw', error })
    }
  } else {
    const wanted = 'an array, a typed array or another iterable'
    sequence.refuse(undefined, received, notTaken(reading, wanted))
  }
  return sequence.findings
}
