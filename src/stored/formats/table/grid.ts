// Rows of cells, kept as offsets into the text: a million strings would cost more than all the rest.
import { pastLimit } from '../../../base'
import { cellKind } from './cells'

const MAX_CELLS = 20_000_000

/** By much, since a copy costs time and room that is never touched costs none. */
function grown(full: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.min(4 * full.length, 2 * MAX_CELLS + 4))
  larger.set(full)
  return larger
}

export class CellGrid {
  rows = 0
  /** For each row, its first cell and its line in the file. */
  private starts = new Int32Array(16)
  /** The start and the end of each cell. The end is negated if the cell was in quotes, and the start too if R's. */
  private offsets = new Int32Array(16)
  private cells = 0

  constructor(
    protected readonly text: string,
    readonly separator: string,
  ) {}

  line(row: number): number {
    return this.starts[2 * row + 1]
  }

  /** 0 for an empty row that is kept. */
  size(row: number): number {
    return row < this.rows ? this.starts[2 * row + 2] - this.starts[2 * row] : 0
  }

  /** The size without the empty cells at the end. */
  filled(row: number): number {
    const first = this.starts[2 * row]
    let end = this.starts[2 * row + 2]
    while (end > first && this.offsets[2 * end - 2] === Math.abs(this.offsets[2 * end - 1])) end--
    return end - first
  }

  /** The offset in the text after the row's last cell, and its quote. */
  end(row: number): number {
    const end = this.offsets[2 * this.starts[2 * row + 2] - 1]
    return end < 0 ? 1 - end : end
  }

  /** Empty past the end of the row. */
  cell(row: number, column: number): string {
    if (column >= this.size(row)) return ''
    const at = 2 * (this.starts[2 * row] + column)
    const start = this.offsets[at]
    const end = this.offsets[at + 1]
    if (end >= 0) return this.text.slice(start, end)
    return this.text.slice(Math.abs(start), -end).replaceAll(start < 0 ? '\\"' : '""', '"')
  }

  row(row: number, most = Infinity): string[] {
    return Array.from({ length: Math.min(this.size(row), most) }, (_, column) => this.cell(row, column))
  }

  isQuoted(row: number, column = 0): boolean {
    return column < this.size(row) && this.offsets[2 * (this.starts[2 * row] + column) + 1] < 0
  }

  /** Passes over empty rows. */
  everyRow(first: number, holds: (row: number) => boolean): boolean {
    for (let row = first; row < this.rows; row++) if (this.size(row) > 0 && !holds(row)) return false
    return true
  }

  /** Whether the first column holds distinct text, quoted cells or whole numbers. */
  hasRowNames(first: number): boolean {
    const seen = new Set<string>()
    return this.everyRow(first, (row) => {
      const cell = this.cell(row, 0)
      return (
        seen.size < seen.add(cell).size && (/^-?\d+$/.test(cell) || this.isQuoted(row) || cellKind(cell) === 'text')
      )
    })
  }

  protected addCell(start: number, end: number): void {
    if (this.cells === MAX_CELLS || this.rows === MAX_CELLS) throw pastLimit('the table', MAX_CELLS, 'cells')
    if (2 * this.cells === this.offsets.length) this.offsets = grown(this.offsets)
    this.offsets[2 * this.cells] = start
    this.offsets[2 * this.cells++ + 1] = end
  }

  /** False if the row is left out. */
  protected endRow(line: number, keepsEmpty: boolean): boolean {
    const row = this.rows++
    if (2 * this.rows === this.starts.length) this.starts = grown(this.starts)
    this.starts[2 * row + 1] = line
    this.starts[2 * row + 2] = this.cells
    // A lone "" is how a missing number is written in a table of one column.
    if (this.filled(row) > 0 || (this.size(row) === 1 && this.isQuoted(row))) return true
    this.cells = this.starts[2 * row + 2] = this.starts[2 * row]
    if (!keepsEmpty) this.rows--
    return keepsEmpty
  }
}
