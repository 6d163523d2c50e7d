// Items that have moved, in lists that the flat view cannot hold: of other lengths or shapes, or of more than numbers.
import { count, plural } from '../base'
import { type Comparison, walk } from '../compare'
import { itemAt, type List, sameShape, sizeOfShape } from '../values'
import { type IndexMap, positionIn, type Stride, strideClue, stridesOf, TRANSPOSED } from './causes/moves'
import { IN_ANY_ORDER, SHUFFLED } from './causes/reordered'
import { stretchOf } from './causes/stretched'
import { haveDigits } from './digits'
import { type Clue, type Placed, placed } from './hint'
import { type Lists, listsAround, shapeText } from './nodes'
import type { Series, SideName } from './view/side'

const MIN_ITEMS = 3
const MAX_TRIMMED = 4096
const MAX_RANK = 4
/** Items are paired by trying each against each. */
const MAX_MISPLACED = 300
const RAGGED = Symbol('no such item')

/** Two lists as the shorter and the longer, whichever side is which. Of two of one length, expected is the shorter. */
interface ByLength {
  readonly short: number
  readonly long: number
  readonly shortSide: SideName
  readonly longSide: SideName
  same(inShort: number, inLong: number): boolean
}

function byLength(lists: Lists): ByLength {
  const lacksItems = lists.received.length < lists.expected.length
  const [shortSide, longSide]: SideName[] = lacksItems ? ['received', 'expected'] : ['expected', 'received']
  const [short, long] = [lists[shortSide].length, lists[longSide].length]
  const same = (i: number, j: number): boolean =>
    i < short && j < long && (lacksItems ? lists.same(i, j) : lists.same(j, i))
  return { short, long, shortSide, longSide, same }
}

/** Whether each item of the shorter list is found at this position of the longer. The middle rules out most. */
function isFoundAt({ short, same }: ByLength, position: IndexMap): boolean {
  if (!same(short >> 1, position(short >> 1))) return false
  for (let i = 0; i < short; i++) if (!same(i, position(i))) return false
  return true
}

/** Numbers that are all alike, or few and small, line up in many ways by chance. */
function isTelling(list: List, length: number): boolean {
  const probes = Math.min(length, 64)
  const items = new Set(Array.from({ length: probes }, (_, n) => itemAt(list, Math.floor((n * length) / probes))))
  const numbers = [...items].filter((item) => typeof item === 'number')
  return items.size >= MIN_ITEMS && haveDigits(numbers, 3.5 - 2 * (items.size - numbers.length))
}

/** Each item of the longer list that the shorter lacks repeats the one before it, or at the end the first. */
function repeated({ short, long, longSide, same }: ByLength): Clue | undefined {
  let first: number | undefined
  for (let i = 0, j = 0; j < long; j++) {
    if (same(i, j)) i++
    else if ((i > 0 && same(i - 1, j)) || (j === long - 1 && same(0, j))) first ??= j
    else return undefined
    if (j === long - 1 && i < short) return undefined
  }
  const text = `${longSide} repeats ${plural(long - short, 'item')}, the first of them at [${count(first as number)}].`
  return { kind: 'duplicated', text, advice: 'Is an item added twice, where two pieces join or a ring closes?' }
}

function trimmed(pair: ByLength): Clue | undefined {
  const extra = pair.long - pair.short
  const starts = [0, extra, extra >> 1, ...Array(Math.min(extra, MAX_TRIMMED)).keys()]
  const start = starts.find((by) => isFoundAt(pair, (i) => i + by))
  if (start === undefined) return undefined
  const where = start === 0 ? 'the end' : start === extra ? 'the start' : `the edges, ${count(start)} at the start`
  const text = `${pair.longSide} has ${plural(extra, 'more item')} at ${where}, and the rest matches.`
  return start === extra ? { kind: 'shifted', text, advice: 'Is an index off?' } : { kind: 'region', text }
}

function thinned(pair: ByLength): Clue | undefined {
  const { short, long } = pair
  const periods = [long / short, long / (long - short)].flatMap((ratio) => [Math.floor(ratio), Math.ceil(ratio)])
  const strides = periods.filter((period) => period > 1 && period <= long / 2).flatMap(stridesOf)
  const reachesEnd = ([period, kept]: Stride): boolean => (Math.ceil(short / kept) + 1) * period >= long
  const found = strides.find((stride) => reachesEnd(stride) && isFoundAt(pair, (i) => positionIn(stride, i)))
  return found && strideClue(found, pair.shortSide, pair.longSide)
}

function seriesOf(list: List): Series {
  const numberOr = (item: unknown): number => (typeof item === 'number' ? item : NaN)
  return { length: list.length, at: (index) => numberOr(itemAt(list, index)) }
}

/** The shorter list is the longer with some items left out. */
function unevenClues(lists: Lists): Clue[] {
  const { received, expected } = lists
  const pair = byLength(lists)
  if (!isTelling(expected, pair.short)) return []
  const exact = repeated(pair) ?? trimmed(pair)
  if (exact) return [exact]
  // A curve that has lost every other sample also runs twice as fast, and either may be the bug.
  const resampled = stretchOf(seriesOf(received), seriesOf(expected), (r, e) => lists.agree(r, e))
  return [thinned(pair), resampled].filter((clue) => clue !== undefined)
}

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

function reorderedItems(lists: Lists): Clue[] {
  const { length } = lists.expected
  if (length > 2 && isFoundAt(byLength(lists), (i) => length - 1 - i))
    return [{ kind: 'reordered', text: 'received is expected in reverse order.' }]
  const misplaced: number[] = []
  for (let i = 0; i < length && misplaced.length <= MAX_MISPLACED; i++) if (!lists.same(i, i)) misplaced.push(i)
  const free = new Set(misplaced)
  const findsPlace = (expected: number): boolean =>
    free.delete([...free].find((received) => lists.same(received, expected)) ?? -1)
  if (misplaced.length < 2 || misplaced.length > MAX_MISPLACED || !misplaced.every(findsPlace)) return []
  if (misplaced.length > 2) return [{ ...SHUFFLED, offers: IN_ANY_ORDER }]
  return [{ kind: 'reordered', text: `items ${count(misplaced[0])} and ${count(misplaced[1])} are exchanged.` }]
}

/** A cause is claimed only if the lists that it was found in hold every mismatch. */
export function cluesInLists(comparison: Comparison): Placed[] {
  const { kept, undecided, failed } = comparison.findings
  for (const lists of undecided > 0 ? [] : listsAround(comparison, kept[0].path)) {
    const transposed = transposedShape(lists)
    const otherwise = lists.received.length === lists.expected.length ? reorderedItems : unevenClues
    const clues = transposed ? [transposed] : otherwise(lists)
    const { received, expected, context } = lists.node.pair
    if (clues.length > 0 && walk(received, expected, context).failed === failed) return placed(lists.path, clues)
  }
  return []
}
