// Splits text into rows of cells. Quotes follow RFC 4180, or R's `\"`.
import { count } from '../../../base'
import { catching, Damaged } from '../../faults'
import { lineEndsIn } from '../../syntax/encoding'
import { CellGrid } from './grid'
import { LeftOut } from './left-out'
import { matchAt, type TableText } from './source'

/** As a separator: any run of spaces and tabs. */
export const BLANKS = ' '
const SAMPLE = { rows: 1000, characters: 100_000, comments: 10_000 }

const [TAB, LF, CR, SPACE, QUOTE] = [9, 10, 13, 32, 34]
const REST_OF_LINE = /[^\r\n]*/y
const LINE_ENDS = /[\r\n]*/y
const UP_TO_BARE_QUOTE = /[^\r\n]*?(?<!\\)"/y
/** A spreadsheet's error (#N/A, #DIV/0!, ###), or a colour that fills a cell. */
const NO_COMMENT = /^#(?:N\/[A-Z]|NV|[A-Z][A-Z/0]+[!?]|[\da-fA-F]{6})(?:[,;\t]|$)|^#N\/A |^#{3,}[,;\t]-?\d/
export const MARKED_CELL = /^#(?:[\da-fA-F]{6}|[\da-fA-F]{8}|[A-Z/0]+[!?])(?!\w)/
/** As common at the start of a row as of a comment, so the columns decide. */
export const mayBeRow = (comment: string): boolean => /^%|^#[\da-f]{3,4}\b/i.test(comment) || MARKED_CELL.test(comment)

export interface Splitting {
  readonly separator: string
  /** Stops after enough rows to guess from. */
  readonly isSample?: boolean
  /** Empty rows are kept from this line on. */
  readonly emptyFrom?: number | undefined
  /** Decides a line that may be a row or a comment. Default: a comment. */
  readonly isRow?: ((text: string, line: number) => boolean) | undefined
}

export class Splitter extends CellGrid {
  readonly leftOut = new LeftOut()
  /** In a sample: the comments, each with the row below it, and the rows that have an empty line above them. */
  readonly comments: { text: string; line: number; row: number }[] = []
  readonly gaps = new Set<number>()
  private readonly separatorCode: number
  private readonly hasEscapes: boolean
  /** What ends a cell, and where each is next. */
  private readonly stops: string[]
  private readonly nextStops = [-1, -1, -1, -1]
  private at: number
  private lineAt: number

  constructor(
    private readonly source: TableText,
    private readonly splitting: Splitting,
  ) {
    super(source.text, splitting.separator)
    const { text, start, skipLines } = source
    this.separatorCode = this.separator.charCodeAt(0)
    this.stops = [this.separator, '\n', '\r', ...(this.separator === BLANKS ? ['\t'] : [])]
    this.hasEscapes = text.includes('\\')
    for (this.at = start, this.lineAt = source.line; this.at < text.length; this.lineAt++) {
      if (splitting.isSample && this.rows >= (this.at - start > SAMPLE.characters ? 5 : SAMPLE.rows)) break
      this.at = this.pastPadding(this.at)
      if (skipLines?.has(this.lineAt)) this.leaveOut('by `skipLines`')
      else if (this.isComment()) this.leaveOut('as comments')
      else this.readRow()
      this.at += text.charCodeAt(this.at) === CR && text.charCodeAt(this.at + 1) === LF ? 2 : 1
    }
  }

  private isPadding(at: number): boolean {
    const code = this.text.charCodeAt(at)
    return code === SPACE || (code === TAB && this.separatorCode !== TAB)
  }

  private endsLine(at: number): boolean {
    return at >= this.text.length || this.text.charCodeAt(at) === LF || this.text.charCodeAt(at) === CR
  }

  private endsCell(at: number): boolean {
    const code = this.endsLine(at) ? this.separatorCode : this.text.charCodeAt(at)
    return code === this.separatorCode || (code === TAB && this.separatorCode === SPACE)
  }

  private pastPadding(from: number): number {
    let at = from
    while (at < this.text.length && this.isPadding(at)) at++
    return at
  }

  private restOfLine(): string {
    return matchAt(REST_OF_LINE, this.text, this.at)[0]
  }

  private readPlain(): void {
    const { at: start, stops, nextStops } = this
    let end = this.text.length
    // The engine's search is quicker than a loop over the characters, and no stretch is searched twice.
    for (let i = 0; i < stops.length; i++) {
      if (nextStops[i] < start) nextStops[i] = (this.text.indexOf(stops[i], start) + 1 || this.text.length + 1) - 1
      if (nextStops[i] < end) end = nextStops[i]
    }
    this.at = end
    while (end > start && this.isPadding(end - 1)) end--
    this.addCell(start, end)
  }

  /** False, having read nothing, if the cell goes on after this quote. */
  private closesAt(close: number, start: number): boolean {
    const next = this.separator === BLANKS ? close + 1 : this.pastPadding(close + 1)
    if (!this.endsCell(next)) return false
    this.lineAt += lineEndsIn(this.text, this.at, close)
    this.addCell(start, -close)
    this.at = next
    return true
  }

  /** False if the cell is to be taken as it stands. */
  private readQuoted(): boolean {
    const { text } = this
    const start = this.at + 1
    const inside = this.hasEscapes ? matchAt(UP_TO_BARE_QUOTE, text, start)[0] : undefined
    if (inside?.includes('\\"') && this.closesAt(this.at + inside.length, -start)) return true
    let close = text.indexOf('"', start)
    while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2)
    if (close >= 0 && this.closesAt(close, start)) return true
    const opens = `line ${count(this.lineAt)} opens a quote`
    if (text.slice(start, close + 1 || undefined).includes('\\"'))
      throw new Damaged(
        `${opens} whose end is unclear, as it holds \\"`,
        "R's write.csv doubles quotes, which is clear.",
      )
    if (close < 0) throw new Damaged(`${opens} that is never closed`)
    return false
  }

  private isComment(): boolean {
    const { comments: marks } = this.source
    if (!(marks ?? '#%').includes(this.text[this.at])) return false
    const { lineAt: line, rows: row, splitting, comments } = this
    const text = this.restOfLine()
    if (!marks && (NO_COMMENT.test(text) || (mayBeRow(text) && splitting.isRow?.(text, line)))) return false
    if (splitting.isSample && comments.length < SAMPLE.comments) comments.push({ text, line, row })
    return true
  }

  private leaveOut(reason: 'as comments' | 'by `skipLines`'): void {
    this.leftOut.add(reason, this.lineAt)
    this.at += this.restOfLine().length
  }

  /** Also skips a comment after a number, as `numpy.loadtxt` does. */
  private skipBlanks(): void {
    const { text, at: end, source } = this
    this.at = this.pastPadding(end)
    if (!(source.comments ?? '#').includes(text[this.at]) || !/[\d.]/.test(text[end - 1])) return
    const [word] = matchAt(/\S*/y, text, this.at)
    if (source.comments || !(NO_COMMENT.test(word) || MARKED_CELL.test(word))) this.at += this.restOfLine().length
  }

  private readRow(): void {
    const { text, lineAt: line, splitting } = this
    for (;;) {
      if (text.charCodeAt(this.at) !== QUOTE || !this.readQuoted()) this.readPlain()
      if (this.separatorCode === SPACE) this.skipBlanks()
      if (this.endsLine(this.at)) break
      if (this.separatorCode !== SPACE) this.at = this.pastPadding(this.at + 1)
    }
    if (this.endRow(line, line >= (splitting.emptyFrom ?? Infinity))) return
    if (splitting.isSample) this.gaps.add(this.rows)
    if (splitting.emptyFrom === undefined && this.at < text.length) {
      // A run of blank lines is passed in one step, up to its last character.
      const last = this.at + matchAt(LINE_ENDS, text, this.at)[0].length - 1
      this.lineAt += lineEndsIn(text, this.at, last)
      this.at = last
    }
    this.leftOut.add('as empty rows', line, this.lineAt)
  }
}

/** Undefined if the line has no cells, or leaves a quote open. */
export function splitLine(text: string, separator: string): CellGrid | undefined {
  const grid = catching(Damaged, () => new Splitter({ text, start: 0, line: 1, comments: '' }, { separator }))
  return grid instanceof Splitter && grid.rows > 0 ? grid : undefined
}
