// What each line at the top of a table could be: a title, the header or a row.
import { mention } from '../../../base'
import type { CellKind } from './cells'
import { areRowNames } from './extent'
import { countOf, isAligned, type Profile, profileOf } from './profile'
import { BLANKS, type Splitter } from './split'

const isFraction = (cell: string): boolean => /\d[.,]\d|^[-+]?[.,]\d/.test(cell)

export class Top {
  readonly profile: Profile
  /** The first row that can only be data. */
  readonly body: number

  constructor(readonly grid: Splitter) {
    this.profile = profileOf(grid)
    const body = this.profile.kinds.findIndex((_, row) => this.isData(row))
    this.body = body < 0 ? this.profile.kinds.length : body
  }

  quoted(row: number): string {
    return mention(this.grid.row(row, 60).join(this.grid.separator))
  }

  isFull(row: number): boolean {
    return isAligned(this.grid, row, this.profile)
  }

  /** Looks only above the columns of numbers, if the row is lined up with them. */
  has(row: number, kind: CellKind): boolean {
    const { kinds, numeric } = this.profile
    return this.isFull(row) ? numeric.some((column) => kinds[row][column] === kind) : kinds[row].includes(kind)
  }

  private isData(row: number): boolean {
    if (this.has(row, 'text') || this.has(row, 'odd') || this.standsOverIndex(row)) return false
    return !this.isFull(row) || this.has(row, 'value') || this.profile.numeric.length === 0
  }

  private values(row: number): string[] {
    return this.profile.kinds[row].flatMap((kind, i) => (kind === 'value' ? [this.grid.cell(row, i)] : []))
  }

  /** Whether its numbers are 0, 1, 2, as pandas names columns that have no names. */
  countsUp(row: number, least = 2): boolean {
    const values = this.values(row)
    return values.length >= least && values.every((cell, i) => cell === String(i))
  }

  /** `,0,1` above any index, and `,name` above that of pandas or R. */
  private standsOverIndex(row: number): boolean {
    const { grid, profile } = this
    const [first, ...rest] = profile.kinds[row]
    if (first !== 'empty' || row + 1 >= grid.rows || !this.isFull(row)) return false
    const isIndex = grid.cell(row + 1, 0) === (grid.isQuoted(row + 1) ? '1' : '0')
    const isHeader = rest.includes('text') ? isIndex : this.countsUp(row, rest.length)
    return isHeader && areRowNames(grid, row + 1)
  }

  /** One cell of several words. */
  isSentence(row: number): boolean {
    return this.grid.filled(row) === 1 && this.grid.cell(row, 0).includes(' ')
  }

  isFullHeader(row: number): boolean {
    const hasWords = this.has(row, 'text') || this.has(row, 'odd')
    const isFilled = this.grid.filled(row) >= Math.min(this.profile.used, 2)
    return this.isFull(row) && ((hasWords && isFilled) || this.standsOverIndex(row))
  }

  /** One cell short, as over row names. A title can be so by chance: a single cell, or a few words between blanks. */
  isShortHeader(row: number): boolean {
    const { grid, profile, body } = this
    const size = grid.size(row)
    if (size !== profile.size - 1 || body === grid.rows || grid.gaps.has(row + 1) || this.isSentence(row)) return false
    const isQuotedAlone = grid.isQuoted(row, size - 1) && !grid.isQuoted(body, size)
    if ((this.has(row, 'value') || this.has(row, 'odd')) && !isQuotedAlone) return false
    // Under a full header, it is a row that lacks its number.
    return !(size === 1 && row > 0 && this.isFull(row - 1) && !profile.numeric.includes(0))
  }

  /** Whether a row with text above the numbers may as well be data with a faulty cell. */
  isDoubtful(row: number): boolean {
    const { kinds, numeric, hasLabels } = this.profile
    if (!this.isFull(row) || this.standsOverIndex(row)) return false
    if (!this.has(row, 'text')) return true
    // Names such as `true`, `inf` and `Na` are values too.
    const numbers = this.values(row).filter((cell) => /\d/.test(cell))
    // A date above dates, but not `2theta` above numbers.
    const beginsWithDigit = [row, row + 1].every((some) => /^\W*\d/.test(this.grid.cell(some, 0)))
    if (!numeric.includes(0)) return beginsWithDigit || numbers.some(isFraction)
    return numbers.length > 0 && !this.countsUp(row) && (beginsWithDigit || hasLabels || kinds[row][0] !== 'text')
  }

  /** Whether a line that does not fit the columns may be a row with a cell too many or too few. */
  couldBeRow(row: number, isAboveData: boolean): boolean {
    const { kinds, numeric, used, hasLabels } = this.profile
    const isNumber = kinds[row].map((kind) => kind === 'value' || kind === 'odd')
    const hasAll = isNumber.filter(Boolean).length >= numeric.length
    if (numeric.length === 0 || !isNumber.includes(true)) return false
    if (numeric.includes(0)) {
      // A preamble may say "36 observations", and a title "-- results --".
      if (!isAboveData) return kinds[row][0] !== 'text' && hasAll && this.has(row, 'value')
      if (kinds[row][0] !== 'text') return this.has(row, 'value') || !this.has(row, 'text')
    }
    // "Run 7 of the sweep" goes on too long after its number.
    const goesOn = numeric.includes(used - 1) && kinds[row].lastIndexOf('text') > isNumber.lastIndexOf(true) + 1
    return hasLabels && (this.values(row).some(isFraction) || (hasAll && !goesOn))
  }

  isTitle(row: number): boolean {
    const { grid, profile } = this
    const hasTooMuchText = countOf(profile.kinds[row], 'text') > profile.size - profile.numeric.length
    const cannotBeData = hasTooMuchText || profile.numeric.includes(0) || !(this.isFull(row) || this.has(row, 'value'))
    const isAlone = grid.filled(row) === 1 && profile.used > 1
    return cannotBeData && (isAlone || (!this.isFull(row) && (grid.separator === BLANKS || grid.gaps.has(row + 1))))
  }
}
