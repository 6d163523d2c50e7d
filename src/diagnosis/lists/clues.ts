// Clues for a comparison in which more than numbers differ, so that the flat view shows only part of it.
import { count } from '../../base'
import { type Comparison, walk } from '../../compare'
import { itemAt, sameShape, sizeOfShape } from '../../values'
import { TRANSPOSED } from '../causes/moves'
import { IN_ANY_ORDER, SHUFFLED } from '../causes/shuffled'
import { type Clue, type Placed, placed } from '../hint'
import { type Lists, listsAround, shapeText } from '../nodes'
import { unevenClues } from './lengths'

const MAX_RANK = 4
/** Items are paired by trying each against each. */
const MAX_MISPLACED = 300
const RAGGED = Symbol('no such item')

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

function transposedShape(lists: Lists): Clue | undefined {
  const [a, b] = lists.shapes
  if (a.length !== b.length || a.length > MAX_RANK || sameShape(a, b) || sizeOfShape(b) === 0) return undefined
  const possible = ordersOf([...b.keys()]).filter((axes) => axes.every((axis, n) => a[n] === b[axis]))
  const order = possible.find((axes) => hasAxesInOrder(lists, b, axes))
  if (!order) return undefined
  if (a.length === 2) return TRANSPOSED
  const text = `received is expected with its axes in the order ${order.join(', ')}: ${shapeText(a)} for ${shapeText(b)}.`
  return { kind: 'transposed', text, advice: 'Is it channels first for channels last?' }
}

function reorderedItems(lists: Lists): Clue | undefined {
  const { length } = lists.expected
  if (lists.received.length !== length) return undefined
  let mirrored = 0
  while (mirrored < length && lists.same(length - 1 - mirrored, mirrored)) mirrored++
  if (length > 2 && mirrored === length) return { kind: 'reordered', text: 'received is expected in reverse order.' }

  const misplaced: number[] = []
  for (let i = 0; i < length && misplaced.length <= MAX_MISPLACED; i++) if (!lists.same(i, i)) misplaced.push(i)
  const free = new Set(misplaced)
  const findsPlace = (expected: number): boolean =>
    free.delete([...free].find((received) => lists.same(received, expected)) ?? -1)
  if (misplaced.length < 2 || misplaced.length > MAX_MISPLACED || !misplaced.every(findsPlace)) return undefined
  if (misplaced.length > 2) return { ...SHUFFLED, offers: IN_ANY_ORDER }
  return { kind: 'reordered', text: `items ${count(misplaced[0])} and ${count(misplaced[1])} are exchanged.` }
}

/** A cause is claimed only if the lists that it was found in hold every mismatch. */
export function cluesInLists(comparison: Comparison): Placed[] {
  const { kept, undecided, failed } = comparison.findings
  for (const lists of undecided > 0 ? [] : listsAround(comparison, kept[0].path)) {
    const moved = transposedShape(lists) ?? reorderedItems(lists)
    const clues = moved ? [moved] : unevenClues(lists)
    const { received, expected, context } = lists.node.pair
    if (clues.length > 0 && walk(received, expected, context).failed === failed) return placed(lists.path, clues)
  }
  return []
}
