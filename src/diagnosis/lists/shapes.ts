// Nested lists that hold as many numbers, in different shapes.
import { itemAt, type List, sameShape, sizeOfShape } from '../../values'
import { TRANSPOSED } from '../causes/transposed'
import type { Clue } from '../hint'
import type { Lists } from '../view/lists'

const MAX_RANK = 4

export const shapeText = (shape: readonly number[]): string => `(${shape.join(', ')})`

function ordersOf(axes: readonly number[]): number[][] {
  if (axes.length < 2) return [[...axes]]
  return axes.flatMap((first) => ordersOf(axes.filter((axis) => axis !== first)).map((rest) => [first, ...rest]))
}

/** Whether axis n of received is axis `order[n]` of expected. */
function hasAxesInOrder(lists: Lists, shape: readonly number[], order: readonly number[]): boolean {
  const indices = shape.map(() => 0)
  const receivedItem = (): [unknown, typeof lists.inner] => {
    let item: unknown = lists.received
    let context = lists.inner
    for (const axis of order) {
      const list = lists.listOf(item)
      if (list?.length !== shape[axis]) return [undefined, context]
      context = lists.within(context, item)
      item = itemAt(list, indices[axis])
    }
    return [item, context]
  }
  const matchesFrom = (list: List | undefined, axis: number): boolean => {
    if (list?.length !== shape[axis]) return false
    for (indices[axis] = 0; indices[axis] < shape[axis]; indices[axis]++) {
      const item = itemAt(list, indices[axis])
      if (axis < shape.length - 1) {
        if (!matchesFrom(lists.listOf(item), axis + 1)) return false
      } else {
        const [received, context] = receivedItem()
        if (!lists.agree(received, item, lists.within(context, list))) return false
      }
    }
    return true
  }
  return matchesFrom(lists.expected, 0)
}

export function transposedShape(lists: Lists): Clue | undefined {
  const [a, b] = [lists.shapeOf(lists.received), lists.shapeOf(lists.expected)]
  if (a.length !== b.length || a.length > MAX_RANK || sameShape(a, b) || sizeOfShape(b) === 0) return undefined
  const order = ordersOf([...b.keys()]).find(
    (axes) => axes.every((axis, n) => a[n] === b[axis]) && hasAxesInOrder(lists, b, axes),
  )
  if (!order || a.length === 2) return order && TRANSPOSED
  return {
    kind: 'transposed',
    text: `received is expected with its axes in the order ${order.join(', ')}: ${shapeText(a)} for ${shapeText(b)}.`,
    advice: 'Is it channels first for channels last?',
  }
}
