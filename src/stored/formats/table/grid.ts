// Rows of cells, kept as offsets into the text: a million strings would cost more than all the rest.
import { pastLimit } from '../../../base'

const MAX_CELLS = 20_000_000

export class CellGrid {
  /** The line of the file on which each row starts. */
  readonly lines: number[] = []
  private readonly firstCells = [0]
  /** The start and the end of each cell. The end is negated if the cell was in quotes, and the start too if R's. */
  private offsets = new Int32Array(16)
  private cells = 0

  constructor(
    protected readonly text: string,
    readonly separator: string,
  ) {}

  get rows(): number {
    return this.lines.length
  }

  /** 0 for an empty row that is kept. */
  size(row: number): number {
    return this.firstCells[row + 1] - this.firstCells[row]
  }

  /** The size without the empty cells at the end. */
  filled(row: number): number {
    let at = 2 * this.firstCells[row + 1]
    while (at > 2 * this.firstCells[row] && this.offsets[at - 2] === Math.abs(this.offsets[at - 1])) at -= 2
    return at / 2 - this.firstCells[row]
  }

  /** Empty past the end of the row. */
  cell(row: number, column: number): string {
    if (!(column < this.size(row))) return ''
    const at = 2 * (this.firstCells[row] + column)
    const start = this.offsets[at]
    const end = this.offsets[at + 1]
    if (end >= 0) return this.text.slice(start, end)
    return this.text.slice(Math.abs(start), -end).replaceAll(start < 0 ? '\\"' : '""', '"')
  }

  row(row: number, most = Infinity): string[] {
    return Array.from({ length: Math.min(this.size(row), most) }, (_, column) => this.cell(row, column))
  }

  isQuoted(row: number, column = 0): boolean {
    return column < this.size(row) && this.offsets[2 * (this.firstCells[row] + column) + 1] < 0
  }

  protected addCell(start: number, end: number): void {
    if (this.cells === MAX_CELLS || this.lines.length === MAX_CELLS) throw pastLimit('the table', MAX_CELLS, 'cells')
    if (2 * this.cells === this.offsets.length) {
      const full = this.offsets
      this.offsets = new Int32Array(2 * full.length)
      this.offsets.set(full)
    }
    this.offsets[2 * this.cells] = start
    this.offsets[2 * this.cells++ + 1] = end
  }

  /** False if the row is left out. */
  protected endRow(line: number, keepsEmpty: boolean): boolean {
    const row = this.lines.push(line) - 1
    this.firstCells.push(this.cells)
    // A lone "" is how a missing number is written in a table of one column.
    if (this.filled(row) > 0 || (this.size(row) === 1 && this.isQuoted(row))) return true
    this.cells = this.firstCells[row]
    this.firstCells.pop()
    if (keepsEmpty) this.firstCells.push(this.cells)
    else this.lines.pop()
    return keepsEmpty
  }
}
