// `transposed`: received is expected with rows and columns swapped.
import { count } from '../../base'
import { type Clue, type Detector, firstOf } from '../hint'
import { type Axis, rowLengthsOf } from '../view/axes'
import type { Numbers } from '../view/numbers'
import { along, isMoved } from './moves'

export const TRANSPOSED: Clue = {
  kind: 'transposed',
  text: 'received is expected with rows and columns swapped.',
  advice: 'Is it a transpose, or column-major for row-major?',
}

/** Expected holds matrices of `rows` by `columns` cells, and each cell holds `depth` numbers. */
function isTransposed(numbers: Numbers, rows: number, columns: number, depth: number, cost: number): boolean {
  const cells: Axis = { length: rows * columns, stride: depth, noun: 'item' }
  const source = along(cells, (cell) => (cell % columns) * rows + Math.floor(cell / columns))
  return isMoved(numbers, source, cost, rows === columns ? 2 : 4)
}

function asFlat(numbers: Numbers, cells: number, depth: number): Clue | undefined {
  return firstOf(Number.isInteger(cells) ? rowLengthsOf(cells) : [], (columns) => {
    const rows = cells / columns
    // Among four numbers, that only exchanges the middle two.
    if (cells === 4 || !isTransposed(numbers, rows, columns, depth, rows === columns ? 0 : 2)) return undefined
    const text = `received is expected with rows and columns swapped, read as a ${count(rows)} × ${count(columns)} matrix.`
    if (rows === columns || Math.min(rows, columns) > 4) return { ...TRANSPOSED, text }
    return {
      ...TRANSPOSED,
      text,
      advice: 'Are the channels interleaved on one side, and one after another on the other?',
    }
  })
}

export const transposed: Detector = (numbers) => {
  const { axes, size } = numbers
  const square = axes.some(
    ({ length }, n) => axes[n + 1]?.length === length && isTransposed(numbers, length, length, axes[n + 1].stride, 0),
  )
  if (square) return TRANSPOSED
  // Flat matrices: the whole or each row, then those of pixels or of complex numbers, then a buffer of mat4s.
  const lengths = new Set([size, ...axes.map(({ length, stride }) => length * stride)])
  return (
    firstOf(lengths, (length) => firstOf([1, 2, 3, 4], (depth) => asFlat(numbers, length / depth, depth))) ??
    firstOf([16, 9], (cells) => size % cells === 0 && asFlat(numbers, cells, 1))
  )
}
