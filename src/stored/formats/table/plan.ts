// Guesses from the first rows how to read a table. Each option takes the place of one guess.
import { count } from '../../../base'
import { Damaged } from '../../faults'
import type { TableOptions } from '../../file-options'
import { type Expectation, findHeader, type TableHeader } from './header'
import { findSeparator } from './marks'
import { fitsAsRow, type Shape } from './profile'
import type { TableText } from './source'
import { mayBeRow, Splitter, type Splitting } from './split'
import { Top } from './top'

export interface TablePlan {
  readonly separator: string
  readonly shape: Shape
  readonly header: TableHeader | undefined
  /** The first line below the titles and the header. */
  readonly start: number
}

/** The rows without a mark show the columns. A marked line below their header is a row too, if it fits those. */
function sampleOf(source: TableText, { decimal, separator: given = source.separator }: TableOptions): Top {
  const sample = (separator = decimal === ',' ? ';' : ',', isRow?: Splitting['isRow']): Top =>
    new Top(new Splitter(source, { separator, isSample: true, isRow }))
  const separator = given ?? findSeparator(source, decimal)
  const top = sample(separator)
  const { grid, profile } = top
  if (!grid.comments.some(({ text }) => mayBeRow(text))) return top
  if (profile.numeric.length === 0) {
    const isRow = (text: string, line: number): boolean => line > (grid.lines[0] ?? 0) && /\d/.test(text)
    return sample(separator ?? findSeparator(source, decimal, isRow), isRow)
  }
  const headers = grid.lines.slice(0, top.body).filter((_, row) => top.isFullHeader(row) && !top.isDoubtful(row))
  return sample(separator, (text, line) => line > (headers.at(-1) ?? 0) && fitsAsRow(text, grid.separator, profile))
}

/** No line that could be a row is left out on a guess, unless a header stands between it and the data. */
function checkTitles(top: Top, titles: number, isHeaded: boolean): void {
  const { grid } = top
  // A header with numbers in it is itself too like a row to vouch for one that fits.
  const isExcused = (row: number): boolean => isHeaded && !(top.has(titles, 'value') && top.isFull(row))
  const row = grid.lines.findIndex(
    (_, some) => some < titles && top.couldBeRow(some, some === titles - 1) && !isExcused(some),
  )
  if (row < 0) return
  throw new Damaged(
    `line ${count(grid.lines[row])} may be a title or a row: ${top.quoted(row)}`,
    `If it is a title, give \`table: { skip: ${grid.lines[titles - 1]} }\`. If it is a row, give the \`separator\` that ` +
      `splits all rows alike,\nor leave it out with \`{ skipLines: [${grid.lines[row]}] }\`.`,
  )
}

export function planOf(source: TableText, options: TableOptions, expectation: Expectation): TablePlan {
  const top = sampleOf(source, options)
  const { grid, profile } = top
  if (grid.rows === 0) {
    const cure = [...(options.skip ? ['Give a smaller `skip`.'] : []), ...grid.leftOut.sentences(true)].join('\n')
    throw /\S/.test(source.text) ? new Damaged('it has no rows', cure) : new Damaged('it is empty')
  }
  let first = options.skip === undefined && top.body < grid.rows ? top.body : 0
  while (first > 0 && !top.isTitle(first - 1)) first--
  const header = options.header === false ? undefined : findHeader(top, first, options, expectation)
  const row = header?.row
  checkTitles(top, row ?? first, row !== undefined && top.isFull(row))
  const start = (grid.lines[row ?? first - 1] ?? 0) + 1
  return { separator: grid.separator, shape: profile, header, start }
}
