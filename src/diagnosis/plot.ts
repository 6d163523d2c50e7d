// The data of the picture: the largest failing difference in each cell of a small grid.
import { distance } from '../tolerance'
import { firstOf } from './hint'
import { type Axis, labelOn } from './view/axes'
import { Numbers } from './view/numbers'
import type { ValuePart } from './view/part'
import { failingParts } from './view/view'

const MAX_WIDTH = 64
const MAX_HEIGHT = 12
const MIN_VECTOR = 32
const MIN_MATRIX = 16
/** A long list of items with at most this many columns is drawn as a strip for each. */
const MAX_STRIPS = 8
/** So many failing parts are searched for one that can be drawn. */
const MAX_SEARCHED = 32

export interface Plot {
  /** The path of the vector or matrix. */
  readonly subject: string
  readonly rows: number
  readonly columns: number
  /** Where the grid's lines are the columns of the data: their names. */
  readonly strips?: readonly string[]
  /** Line by line. -1 is a cell without a miss, and Infinity one that no tolerance can help. */
  readonly cells: readonly (readonly number[])[]
}

/** Skips the numbers that differ by no more than `known`, at most to the last of the range or of the window. */
function skipped({ received, expected }: Numbers, from: number, to: number, known: number): number {
  received.cover(from)
  expected.cover(from)
  const [a, b, last] = [received.window, expected.window, Math.min(to, received.end) - 1 - received.start]
  let k = from - received.start
  while (k < last && Math.abs(a[k] - b[k]) <= known) k++
  return received.start + k
}

/** Only a number that would set a record for its cell is worth asking the rule about. */
function largestMiss(numbers: Numbers, from: number, to: number, known: number): number {
  let largest = known
  for (let i = known < 0 && to - from > 8 ? numbers.nextMiss(from, to) : from; i < to && largest < Infinity; i++) {
    if (to - i > 8) i = skipped(numbers, i, to, largest)
    const a = numbers.received.at(i)
    const b = numbers.expected.at(i)
    if (Math.abs(a - b) <= largest || !numbers.isMiss(i)) continue
    const curable = a !== b && Number.isFinite(a) && Number.isFinite(b)
    largest = Math.max(largest, curable ? Math.min(distance(a, b, numbers.ruleAt(i)), Number.MAX_VALUE) : Infinity)
  }
  return largest
}

function cellsOf(numbers: Numbers, rows: number, columns: number, tallest: number, widest: number): number[][] {
  const [height, width] = [Math.min(rows, tallest), Math.min(columns, widest)]
  const cells = Array.from({ length: height }, () => Array<number>(width).fill(-1))
  const depth = numbers.size / rows / columns
  const edges = Array.from({ length: width + 1 }, (_, cell) => Math.ceil((cell * columns) / width) * depth)
  for (let row = 0; row < rows; row++) {
    const line = cells[Math.floor((row * height) / rows)]
    const start = row * columns * depth
    for (let cell = 0; cell < width; cell++)
      line[cell] = largestMiss(numbers, start + edges[cell], start + edges[cell + 1], line[cell])
  }
  return cells
}

function plotOfGrid(numbers: Numbers, first: Axis, second: Axis | undefined): Plot | undefined {
  const [subject, rows, columns] = [numbers.part.path, first.length, second?.length ?? 1]
  if (second && columns <= MAX_STRIPS && rows >= MIN_MATRIX) {
    const cells = cellsOf(numbers, rows, columns, MAX_WIDTH, columns)
    const strips = cells[0].map((_, column) => labelOn(second, column))
    return { subject, rows, columns, strips, cells: strips.map((_, column) => cells.map((line) => line[column])) }
  }
  const isMatrix = second && !second.label && columns >= 4 && rows * columns >= MIN_MATRIX
  if (!isMatrix && rows < MIN_VECTOR) return undefined
  const [down, across] = isMatrix ? [rows, columns] : [1, rows]
  return { subject, rows: down, columns: across, cells: cellsOf(numbers, down, across, MAX_HEIGHT, MAX_WIDTH) }
}

/** Of the first long vector or matrix that has a miss. */
export function plotOf(numbers: Numbers): Plot | undefined {
  if (numbers.size < MIN_MATRIX || numbers.isText) return undefined
  const [first, second] = numbers.axes
  const isList = first && !first.label && !numbers.part.axes?.[0].label
  const inPart = (part: ValuePart): Plot | false | undefined => part.size >= MIN_MATRIX && plotOf(new Numbers(part))
  return (isList && plotOfGrid(numbers, first, second)) || firstOf(failingParts(numbers, MAX_SEARCHED), inPart)
}
