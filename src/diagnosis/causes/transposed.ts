// `transposed`: received is expected with rows and columns swapped.
import { count } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, rowLengthsOf } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { isMoved } from './moves'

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
