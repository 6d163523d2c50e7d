// Splits text into rows of cells, leaving out comments and empty rows. Quotes follow RFC 4180.
import { count, pastLimit } from '../../../base'
import { Damaged } from '../../faults'

const MAX_CELLS = 20_000_000
/** As a separator: any run of spaces and tabs. */
export const BLANKS = ' '

const [TAB, NEWLINE, SPACE, QUOTE] = [9, 10, 32, 34]
// A spreadsheet's error (#N/A, #DIV/0!) or a colour at the start of a row is no comment.
const COMMENT = /(?!#(?:N\/[A-Z]|NV|[A-Z][A-Z/0]+[!?]|[\da-fA-F]{6})(?:[,;\t\n]|$)|#N\/A |#{3,}[,;\t]-?\d)[#%][^\n]*/y

/** Text with Unix line ends, and the place in it where the table may begin. */
export interface Source {
  readonly text: string
  readonly start: number
  readonly line: number
}

/** Cells are kept as offsets into the text: a million strings would cost more than all the rest. */
export class Grid {
  /** The line of the file on which each row starts. */
  readonly lines: number[] = []
  /** By row: the last comment between it and the row before, without its mark. */
  readonly comments = new Map<number, string>()
  private readonly firstCells = [0]
  /** The start and the end of each cell. The end is negated if the cell was in quotes. */
  private offsets = new Int32Array(1024)
  private cells = 0
  private readonly text: string
  private readonly separatorCode: number
  private at: number
  private line: number

  constructor(
    { text, start, line }: Source,
    readonly separator: string,
    isEnough = (_rows: number, _characters: number): boolean => false,
  ) {
    this.text = text
    this.at = start
    this.line = line
    this.separatorCode = separator.charCodeAt(0)
    for (; this.at < text.length && !isEnough(this.rows, this.at - start); this.at++, this.line++) this.readRow()
  }

  get rows(): number {
    return this.lines.length
  }

  size(row: number): number {
    return this.firstCells[row + 1] - this.firstCells[row]
  }

  /** The size without the empty cells at the end. */
  filled(row: number): number {
    let size = this.size(row)
    while (size > 0 && this.isEmpty(this.firstCells[row] + size - 1)) size--
    return size
  }

  /** Empty past the end of the row. */
  cell(row: number, column: number): string {
    if (column >= this.size(row)) return ''
    const at = 2 * (this.firstCells[row] + column)
    const end = this.offsets[at + 1]
    return end >= 0
      ? this.text.slice(this.offsets[at], end)
      : this.text.slice(this.offsets[at], -end).replaceAll('""', '"')
  }

  row(row: number, most = Infinity): string[] {
    return Array.from({ length: Math.min(this.size(row), most) }, (_, column) => this.cell(row, column))
  }

  startsQuoted(row: number): boolean {
    return this.offsets[2 * this.firstCells[row] + 1] < 0
  }

  private isEmpty(cell: number): boolean {
    return this.offsets[2 * cell] === Math.abs(this.offsets[2 * cell + 1])
  }

  private isPadding(at: number): boolean {
    const code = this.text.charCodeAt(at)
    return code === SPACE || (code === TAB && this.separatorCode !== TAB)
  }

  private endsCell(at: number): boolean {
    const code = at < this.text.length ? this.text.charCodeAt(at) : NEWLINE
    return code === this.separatorCode || code === NEWLINE || (code === TAB && this.separatorCode === SPACE)
  }

  private pastPadding(from: number): number {
    let at = from
    while (at < this.text.length && this.isPadding(at)) at++
    return at
  }

  private add(start: number, end: number): void {
    if (this.cells === MAX_CELLS) throw pastLimit('the table', MAX_CELLS, 'cells')
    if (2 * this.cells === this.offsets.length) {
      const full = this.offsets
      this.offsets = new Int32Array(2 * full.length)
      this.offsets.set(full)
    }
    this.offsets[2 * this.cells] = start
    this.offsets[2 * this.cells++ + 1] = end
  }

  private readPlain(): void {
    const { text, at: start, separatorCode } = this
    let end = start
    for (; end < text.length; end++) {
      // This loop meets every character, so it asks only about tabs and line ends.
      const code = text.charCodeAt(end)
      if (code === separatorCode || (code <= NEWLINE && this.endsCell(end))) break
    }
    this.at = end
    while (end > start && this.isPadding(end - 1)) end--
    this.add(start, end)
  }

  /** False, having read nothing, if the cell goes on after its closing quote. It is then taken as it stands. */
  private readQuoted(): boolean {
    const { text, at } = this
    let close = text.indexOf('"', at + 1)
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2)
    if (close < 0) throw new Damaged(`line ${count(this.line)} opens a quote that is never closed`)
    const next = this.separator === BLANKS ? close + 1 : this.pastPadding(close + 1)
    if (!this.endsCell(next)) return false
    for (let i = at; i < close; i++) if (text.charCodeAt(i) === NEWLINE) this.line++
    this.add(at + 1, -close)
    this.at = next
    return true
  }

  private readComment(): boolean {
    COMMENT.lastIndex = this.at
    const comment = COMMENT.exec(this.text)?.[0]
    if (comment === undefined) return false
    const words = comment.replace(/^[#%]+/, '')
    if (words.trim() !== '') this.comments.set(this.rows, words)
    this.at += comment.length
    return true
  }

  /** Also skips a comment after a number, as `numpy.loadtxt` does. */
  private skipBlanks(): void {
    const end = this.at
    this.at = this.pastPadding(end)
    if (this.text[this.at] !== '#' || !/[\d.]/.test(this.text[end - 1])) return
    COMMENT.lastIndex = this.at
    this.at += COMMENT.exec(this.text)?.[0].length ?? 0
  }

  private readRow(): void {
    const { text, line, cells: first } = this
    this.at = this.pastPadding(this.at)
    if (this.readComment()) return
    for (;;) {
      if (text.charCodeAt(this.at) !== QUOTE || !this.readQuoted()) this.readPlain()
      if (this.separator === BLANKS) this.skipBlanks()
      if (this.at >= text.length || text.charCodeAt(this.at) === NEWLINE) break
      if (this.separator !== BLANKS) this.at = this.pastPadding(this.at + 1)
    }
    const row = this.lines.push(line) - 1
    this.firstCells.push(this.cells)
    // A lone "" is how a missing number is written in a table of one column.
    if (this.filled(row) > 0 || (this.size(row) === 1 && this.startsQuoted(row))) return
    this.lines.pop()
    this.firstCells.pop()
    this.cells = first
  }
}
