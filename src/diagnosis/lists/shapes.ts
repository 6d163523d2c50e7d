// Nested lists that hold as many numbers, in different shapes.
import { itemAt, sameShape, sizeOfShape } from '../../values'
import { TRANSPOSED } from '../causes/transposed'
import type { Clue } from '../hint'
import type { Lists } from '../view/lists'

const MAX_RANK = 4
const RAGGED = Symbol('no such item')

export const shapeText = (shape: readonly number[]): string => `(${shape.join(', ')})`

function ordersOf(axes: readonly number[]): number[][] {
  if (axes.length < 2) return [[...axes]]
  return axes.flatMap((first) => ordersOf(axes.filter((axis) => axis !== first)).map((rest) => [first, ...rest]))
}

/** Whether axis n of received is axis `order[n]` of expected. */
function hasAxesInOrder(lists: Lists, shape: readonly number[], order: readonly number[]): boolean {
  // The innermost lists give the format.
  const { inner } = shape.slice(1).reduce((node) => node.child(0), lists.node)
  const indices = shape.map(() => 0)
  const itemOn = (value: unknown, axis: number): unknown => {
    const list = lists.listOf(value)
    return list?.length === shape[axis] ? itemAt(list, indices[axis]) : RAGGED
  }
  const matchesFrom = (expected: unknown, axis: number): boolean => {
    if (expected === RAGGED) return false
    if (axis === shape.length) return lists.agree(order.reduce(itemOn, lists.received), expected, inner)
    for (indices[axis] = 0; indices[axis] < shape[axis]; indices[axis]++)
      if (!matchesFrom(itemOn(expected, axis), axis + 1)) return false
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
  const text = `received is expected with its axes in the order ${order.join(', ')}: ${shapeText(a)} for ${shapeText(b)}.`
  return { kind: 'transposed', text, advice: 'Is it channels first for channels last?' }
}
