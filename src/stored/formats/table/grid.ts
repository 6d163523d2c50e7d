// Splits text into rows of cells. Quotes follow RFC 4180, or R's `\"`.
import { count, pastLimit } from '../../../base'
import { catching, Damaged } from '../../faults'
import { lineEndsIn } from '../../syntax/encoding'
import { CELL_WITH_MARK, LONG_COLOUR, ROW_OR_COMMENT, USUAL_MARKS } from './comments'
import { LeftOut } from './left-out'
import { matchAt, type Source } from './source'

const MAX_CELLS = 20_000_000
/** As a separator: any run of spaces and tabs. */
export const BLANKS = ' '
export const SAMPLE_ROWS = 1000
const SAMPLE_CHARACTERS = 100_000
const SAMPLE_COMMENTS = 10_000

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34]
const REST_OF_LINE = /[^\r\n]*/y
const LINE_ENDS = /[\r\n]*/y
/** Ends at the first quote of the line that has no backslash before it. */
const UP_TO_BARE_QUOTE = /[^\r\n]*?(?<!\\)"/y

export interface Splitting {
  readonly separator: string
  /** Stops after enough rows to guess from. */
  readonly isSample?: boolean
  /** Empty rows are kept from this line on, as rows of no cells. */
  readonly emptyFrom?: number | undefined
  /** Decides a line that may be a row or a comment. Default: a comment. */
  readonly isRow?: (text: string, line: number) => boolean
}

/** Cells are kept as offsets into the text: a million strings would cost more than all the rest. */
export class Grid {
  /** The line of the file on which each row starts. */
  readonly lines: number[] = []
  readonly leftOut = new LeftOut()
  /** In a sample: the comments, each with the row below it, and the rows that have an empty line above them. */
  readonly comments: { text: string; line: number; row: number }[] = []
  readonly gaps = new Set<number>()
  readonly separator: string
  private readonly firstCells = [0]
  /** The start and the end of each cell. The end is negated if the cell was in quotes, and the start if R's. */
  private offsets = new Int32Array(16)
  private cells = 0
  private readonly text: string
  private readonly separatorCode: number
  private readonly hasEscapes: boolean
  private at: number
  private line: number

  constructor(
    private readonly source: Source,
    private readonly splitting: Splitting,
  ) {
    const { text, start } = source
    this.text = text
    this.at = start
    this.line = source.line
    this.separator = splitting.separator
    this.separatorCode = this.separator.charCodeAt(0)
    this.hasEscapes = text.includes('\\')
    for (; this.at < text.length; this.line++) {
      if (splitting.isSample && (this.rows >= SAMPLE_ROWS || (this.rows > 4 && this.at - start > SAMPLE_CHARACTERS)))
        break
      this.readLine()
      this.at += text.startsWith('\r\n', this.at) ? 2 : 1
    }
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
    const [start, end] = [this.offsets[at], this.offsets[at + 1]]
    if (end >= 0) return this.text.slice(start, end)
    return this.text.slice(Math.abs(start), -end).replaceAll(start < 0 ? '\\"' : '""', '"')
  }

  row(row: number, most = Infinity): string[] {
    return Array.from({ length: Math.min(this.size(row), most) }, (_, column) => this.cell(row, column))
  }

  isQuoted(row: number, column = 0): boolean {
    return this.size(row) > column && this.offsets[2 * (this.firstCells[row] + column) + 1] < 0
  }

  private isEmpty(cell: number): boolean {
    return this.offsets[2 * cell] === Math.abs(this.offsets[2 * cell + 1])
  }

  private isPadding(at: number): boolean {
    const code = this.text.charCodeAt(at)
    return code === SPACE || (code === TAB && this.separatorCode !== TAB)
  }

  private endsLine(at: number): boolean {
    const code = at < this.text.length ? this.text.charCodeAt(at) : LF
    return code === LF || code === CR
  }

  private endsCell(at: number): boolean {
    if (this.endsLine(at)) return true
    const code = this.text.charCodeAt(at)
    return code === this.separatorCode || (code === TAB && this.separatorCode === SPACE)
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
      if (code === separatorCode || (code <= CR && this.endsCell(end))) break
    }
    this.at = end
    while (end > start && this.isPadding(end - 1)) end--
    this.add(start, end)
  }

  /** False, having read nothing, if the cell goes on after this quote. */
  private closesAt(close: number, start: number): boolean {
    const next = this.separator === BLANKS ? close + 1 : this.pastPadding(close + 1)
    if (!this.endsCell(next)) return false
    this.line += lineEndsIn(this.text, this.at, close)
    this.add(start, -close)
    this.at = next
    return true
  }

  /** False if the cell is to be taken as it stands. */
  private readQuoted(): boolean {
    const { text } = this
    const start = this.at + 1
    const [inside = ''] = this.hasEscapes ? matchAt(UP_TO_BARE_QUOTE, text, start) : []
    if (inside.includes('\\"') && this.closesAt(this.at + inside.length, -start)) return true
    let close = text.indexOf('"', start)
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2)
    if (close >= 0 && this.closesAt(close, start)) return true
    if (text.slice(start, close < 0 ? undefined : close + 1).includes('\\"')) {
      const cure = 'Have its writer double the quotes, as write.csv in R does.'
      throw new Damaged(`line ${count(this.line)} opens a quote whose end is unclear, as it holds \\"`, cure)
    }
    if (close < 0) throw new Damaged(`line ${count(this.line)} opens a quote that is never closed`)
    return false
  }

  private readComment(): boolean {
    const { comments } = this.source
    if (!(comments ?? USUAL_MARKS).includes(this.text[this.at])) return false
    const [text] = matchAt(REST_OF_LINE, this.text, this.at)
    const { isRow, isSample } = this.splitting
    if (!comments && (CELL_WITH_MARK.test(text) || (ROW_OR_COMMENT.test(text) && isRow?.(text, this.line))))
      return false
    if (isSample && this.comments.length < SAMPLE_COMMENTS)
      this.comments.push({ text, line: this.line, row: this.rows })
    this.leftOut.add('as comments', this.line)
    this.at += text.length
    return true
  }

  /** Also skips a comment after a number, as `numpy.loadtxt` does. */
  private skipBlanks(): void {
    const { text, at: end, source } = this
    this.at = this.pastPadding(end)
    if (!(source.comments ?? '#').includes(text[this.at]) || !/[\d.]/.test(text[end - 1])) return
    const [rest] = matchAt(REST_OF_LINE, text, this.at)
    if (source.comments || !(CELL_WITH_MARK.test(rest) || LONG_COLOUR.test(rest))) this.at += rest.length
  }

  private readLine(): void {
    if (this.source.skipLines?.has(this.line)) {
      this.leftOut.add('by `skipLines`', this.line)
      this.at += matchAt(REST_OF_LINE, this.text, this.at)[0].length
      return
    }
    this.at = this.pastPadding(this.at)
    if (!this.readComment()) this.readRow()
  }

  private readRow(): void {
    const { text, line, cells: first } = this
    for (;;) {
      if (text.charCodeAt(this.at) !== QUOTE || !this.readQuoted()) this.readPlain()
      if (this.separatorCode === SPACE) this.skipBlanks()
      if (this.endsLine(this.at)) break
      if (this.separatorCode !== SPACE) this.at = this.pastPadding(this.at + 1)
    }
    const row = this.lines.push(line) - 1
    if (row === MAX_CELLS) throw pastLimit('the table', MAX_CELLS, 'cells')
    this.firstCells.push(this.cells)
    // A lone "" is how a missing number is written in a table of one column.
    if (this.filled(row) > 0 || (this.size(row) === 1 && this.isQuoted(row))) return
    this.cells = first
    this.firstCells[row + 1] = first
    if (line < (this.splitting.emptyFrom ?? Infinity)) this.dropEmptyRow()
  }

  private dropEmptyRow(): void {
    const line = this.lines.pop() as number
    this.firstCells.pop()
    if (this.splitting.isSample) this.gaps.add(this.rows)
    if (this.splitting.emptyFrom === undefined && this.endsLine(this.at + 2)) {
      // A run of blank lines is passed in one step, up to its last character.
      const last = this.at + Math.max(matchAt(LINE_ENDS, this.text, this.at)[0].length - 1, 0)
      this.line += lineEndsIn(this.text, this.at, last)
      this.at = last
    }
    this.leftOut.add('as empty rows', line, this.line)
  }
}

/** Undefined if the line has no cells, or leaves a quote open. */
export function splitLine(text: string, separator: string): Grid | undefined {
  const grid = catching(Damaged, () => new Grid({ text, start: 0, line: 1, comments: '' }, { separator }))
  return grid instanceof Grid && grid.rows > 0 ? grid : undefined
}
