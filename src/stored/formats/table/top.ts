// The rows at the top of a table: which are titles, which is the header, and where the data begins.
import { count } from '../../../base'
import { Damaged } from '../../faults'
import { integerIn, type Kind } from './cells'
import { BLANKS, type Grid } from './grid'
import type { Profile } from './profile'

/** What received shows of the table that it expects. For `readReference` it is empty. */
export interface Expectation {
  readonly names?: readonly string[]
  readonly columns?: number
}

export const folded = (name: string): string => name.trim().normalize().toLowerCase()

export class Top {
  /** The first row that can only be data. */
  private readonly body: number

  constructor(
    private readonly grid: Grid,
    private readonly profile: Profile,
    private readonly expectation: Expectation,
  ) {
    const body = profile.kinds.findIndex((_, row) => this.isData(row))
    this.body = body < 0 ? profile.kinds.length : body
  }

  /** Whether the row has as many cells as one of data. */
  private isFull(row: number): boolean {
    return this.grid.size(row) === this.profile.size
  }

  /** Looks only above the columns of numbers, if the row is lined up with them. */
  private has(row: number, kind: Kind): boolean {
    const { kinds, numeric } = this.profile
    return this.isFull(row) ? numeric.some((column) => kinds[row][column] === kind) : kinds[row].includes(kind)
  }

  private isData(row: number): boolean {
    if (this.has(row, 'text') || this.isNumberedByPandas(row)) return false
    return !this.isFull(row) || this.has(row, 'value') || this.profile.numeric.length === 0
  }

  /** The header of a DataFrame whose columns have no names: `,0,1,2`. */
  private isNumberedByPandas(row: number): boolean {
    const cells = this.grid.row(row, 20)
    const numbered = cells.length > 1 && cells.every((cell, i) => cell === (i === 0 ? '' : String(i - 1)))
    return row === 0 && numbered && this.grid.rows > 1 && this.grid.cell(1, 0) !== ''
  }

  private hasGapBelow(row: number): boolean {
    return this.grid.lines[row + 1] > this.grid.lines[row] + 1 && !this.grid.comments.has(row + 1)
  }

  /** One cell of several words. */
  private isSentence(row: number): boolean {
    return this.grid.filled(row) === 1 && this.grid.cell(row, 0).includes(' ')
  }

  private firstColumn(): string[] {
    return this.profile.kinds.slice(this.body).map((_, i) => this.grid.cell(this.body + i, 0))
  }

  /** A title can be one cell short by chance: a single cell, or a few words over columns that blanks separate. */
  private standsOverRowNames(row: number): boolean {
    const { grid, profile, expectation } = this
    if (this.hasGapBelow(row) || this.isSentence(row) || (this.has(row, 'value') && !grid.startsQuoted(row)))
      return false
    if (grid.separator !== BLANKS && grid.size(row) > 1) return true
    const labels = this.firstColumn()
    const numbered = labels.every((label) => integerIn(label) !== undefined)
    if (expectation.columns === profile.size || (profile.numeric.includes(0) && !numbered)) return false
    if (numbered && grid.size(row) === 1 && !grid.startsQuoted(this.body)) throw this.unsureOfOneName(row)
    return new Set(labels).size === labels.length
  }

  private unsureOfOneName(row: number): Damaged {
    const example = this.grid.row(row + 1).join(this.grid.separator)
    return new Damaged(
      `line ${count(this.grid.lines[row])} has one cell, but line ${count(this.grid.lines[row + 1])} has two: ${example}`,
      "Say how to read it: `table: { skip: 1 }` for a title, `{ header: true }` for row names, or `{ decimal: ',' }`.",
    )
  }

  private couldBeHeader(row: number): boolean {
    const { grid, profile } = this
    if (this.isFull(row))
      return this.isNumberedByPandas(row) || (this.has(row, 'text') && grid.filled(row) >= Math.min(profile.used, 2))
    // Only the header, or only the data, may have a separator at the end.
    if (grid.size(row) > profile.size) return grid.filled(row) === profile.size
    if (grid.size(row) < profile.size - 1 || this.body === grid.rows) return false
    return grid.size(row) === profile.used || this.standsOverRowNames(row)
  }

  /** The row that has all of received's names. */
  rowOfNames(): number | undefined {
    const wanted = this.expectation.names?.map(folded) ?? []
    for (let row = 0; wanted.length > 0 && row <= this.body && row < this.grid.rows; row++) {
      const cells = new Set(this.grid.row(row).map(folded))
      if (!wanted.every((name) => cells.has(name))) continue
      // "volts" above "1,25" is more likely a decimal comma than a row name.
      const split = this.grid.size(row) === 1 && row + 1 < this.grid.rows && this.grid.separator === ','
      if (split && /^-?\d+,\d+$/.test(this.grid.row(row + 1).join()) && !this.grid.startsQuoted(row + 1))
        throw this.unsureOfOneName(row)
      return row
    }
    return undefined
  }

  /** The row with text above the columns of numbers. Of several, the last that has no number in it. */
  rowOfText(): number | undefined {
    const upwards: number[] = []
    for (let row = this.body - 1; row >= 0; row--) {
      upwards.push(row)
      // Between blanks, any line of prose further up may have as many words as there are columns.
      if (this.grid.separator === BLANKS && !this.isFull(row)) break
    }
    const row =
      upwards.find((r) => !this.has(r, 'value') && this.couldBeHeader(r)) ?? upwards.find((r) => this.couldBeHeader(r))
    if (row !== undefined && row > 0) this.checkIsOnlyHeader(row)
    return row
  }

  /** Of two like rows, the first may be a title or the second a row of units. */
  private checkIsOnlyHeader(row: number): void {
    const { grid, expectation } = this
    const filled = (r: number): number => grid.row(r).filter(Boolean).length
    const alike = grid.size(row - 1) === grid.size(row) && filled(row - 1) >= filled(row)
    // Here a title often has as many cells as the header, and for bare rows it does not matter which is which.
    const harmless = expectation.columns !== undefined && (grid.separator === BLANKS || grid.size(row) === 1)
    const isTitle = this.isSentence(row - 1) && !this.isSentence(row)
    if (!alike || harmless || isTitle || this.hasGapBelow(row - 1)) return
    const [upper, lower] = [grid.lines[row - 1], grid.lines[row]]
    throw new Damaged(
      `both line ${count(upper)} and line ${count(lower)} have text above the numbers`,
      `If the first is a title, give \`table: { skip: ${lower - 1} }\`. If the second holds units, start it with #.`,
    )
  }

  private isTitle(row: number): boolean {
    const { grid, profile } = this
    const texts = profile.kinds[row].filter((kind) => kind === 'text').length
    const hasTooMuchText = texts > profile.size - profile.numeric.length
    const cannotBeData = hasTooMuchText || profile.numeric.includes(0) || !(this.isFull(row) || this.has(row, 'value'))
    const isAlone = grid.filled(row) === 1 && profile.used > 1
    return cannotBeData && (isAlone || (!this.isFull(row) && (grid.separator === BLANKS || this.hasGapBelow(row))))
  }

  /** Where a table without a row for its header starts. */
  firstRow(): number {
    let first = this.body < this.grid.rows ? this.body : 0
    while (first > 0 && !this.isTitle(first - 1)) first--
    return first
  }
}
