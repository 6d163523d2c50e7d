// The right numbers in the wrong places, each fault a map of positions: the test for any, then `transposed` and `stride`.
import { count } from '../../base'
import { isBorneOut } from '../evidence'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, isUsual, movedTo, positionOn, rowLengthsOf } from '../view/axes'
import type { Numbers } from '../view/numbers'

/** For a place in expected, the place in received that should match it; -1 if that has fallen off an end. */
export type IndexMap = (index: number) => number

/** The map of indices for a map of the positions on an axis. */
export function mapAlong(axis: Axis, order: IndexMap): IndexMap {
  return (index) => {
    const position = order(positionOn(axis, index))
    return position >= 0 && position < axis.length ? movedTo(axis, index, position) : -1
  }
}

/** `cost` is in digits: about the logarithm of how many such moves are tried. A guessed axis is one of many. */
export function isMoved(numbers: Numbers, axis: Axis, order: IndexMap, cost: number, plainly = 4): boolean {
  const { received, expected, size } = numbers
  // What has moved is wrong in two places.
  if (numbers.misses.length < 2) return false
  const source = mapAlong(axis, order)
  const costs = [cost, isUsual(axis) ? 0 : 1.5]
  const undo = (_: number, wanted: number, i: number): number => (source(i) < 0 ? wanted : received.at(source(i)))
  if (!isBorneOut(numbers, { undo, isGiven: (i) => source(i) < 0, costs, plainly, jumps: true })) return false
  for (let i = 0; i < size; i++) {
    const from = source(i)
    if (from >= 0 && received.at(from) !== expected.at(i) && !numbers.fits(i, received.at(from), expected.at(i)))
      return false
  }
  return true
}

export const TRANSPOSED: Clue = {
  kind: 'transposed',
  text: 'received is expected with rows and columns swapped.',
  advice: 'Is it a transpose, or column-major for row-major?',
}

/** Expected holds square or flat matrices of `rows` by `columns` cells, and each cell holds `depth` numbers. */
function isTransposed(numbers: Numbers, rows: number, columns: number, depth: number): boolean {
  const cells: Axis = { length: rows * columns, stride: depth, noun: 'item' }
  const order = (cell: number): number => (cell % columns) * rows + Math.floor(cell / columns)
  return rows === columns ? isMoved(numbers, cells, order, 0, 2) : isMoved(numbers, cells, order, 2)
}

function asFlat(numbers: Numbers, cells: number, depth: number): Clue | undefined {
  // Among four numbers, a transpose only exchanges the middle two.
  if (!Number.isInteger(cells) || cells === 4) return undefined
  const columns = rowLengthsOf(cells).find((width) => isTransposed(numbers, cells / width, width, depth))
  if (!columns) return undefined
  const rows = cells / columns
  const text = `received is expected with rows and columns swapped, read as a ${count(rows)} × ${count(columns)} matrix.`
  const isPlanar = rows !== columns && Math.min(rows, columns) <= 4
  return { ...TRANSPOSED, text, ...(isPlanar && { advice: 'Are the channels interleaved on one side only?' }) }
}

export const transposed: Detector = (numbers) => {
  const { axes, size } = numbers
  const squares = axes.filter(({ length }, n) => axes[n - 1]?.length === length)
  if (squares.some(({ length, stride }) => isTransposed(numbers, length, length, stride))) return TRANSPOSED
  // Flat matrices: the whole or each row, then those of pixels or of complex numbers, then a buffer of mat4s.
  const lengths = new Set([size, ...axes.map(({ length, stride }) => length * stride)])
  const whole = firstOf(lengths, (length) => firstOf([1, 2, 3, 4], (depth) => asFlat(numbers, length / depth, depth)))
  return whole ?? firstOf([16, 9], (cells) => size % cells === 0 && asFlat(numbers, cells, 1))
}

/** Of every `period` items, `kept` in a row stay, starting at `phase`. */
export type Stride = readonly [period: number, kept: number, phase: number]

/** The position in the full list of an item of the thinned one. */
export const positionIn = ([period, kept, phase]: Stride, position: number): number =>
  Math.floor(position / kept) * period + (position % kept) + phase

export function strideClue([period, kept]: Stride, thinned: string, full: string): Clue {
  const text = `${thinned} holds only ${kept} of every ${count(period)} items of ${full}.`
  return { kind: 'stride', text, advice: 'Is a stride, a count of channels or the size of an element wrong?' }
}

/** One item of each period is kept, or one is dropped; or the first half is kept. */
export const stridesOf = (period: number): Stride[] => [
  ...[...new Set([0, 1, 2, period - 1])].map((phase): Stride => [period, 1, phase]),
  ...[0, 1].map((phase): Stride => [period, period - 1, phase]),
  [2 * period, period, 0],
]

/** Whether expected is a thinned copy of received. The two are named as the user knows them. */
const thinning = (numbers: Numbers, thinned: string, full: string): Clue | undefined =>
  firstOf(numbers.axes, (axis) => {
    if (axis.label || axis.length < 6) return undefined
    // The first miss is where the first item was dropped.
    const periods = [2, 3, 4, 5, 6, 7, 8, numbers.failingOn(axis)[0] + 1].filter((n) => n > 1 && n <= axis.length / 2)
    const holds = (stride: Stride): boolean => isMoved(numbers, axis, (at) => positionIn(stride, at), 2.5, Infinity)
    const found = periods.flatMap(stridesOf).find(holds)
    return found && strideClue(found, thinned, full)
  })

export const stride: Detector = (numbers) =>
  thinning(numbers.swapped(), 'received', 'expected') ?? thinning(numbers, 'expected', 'received')
