// Guesses from the first rows how to read a table. Each option takes the place of one guess.
import { count } from '../../../../base'
import { Damaged } from '../../../faults'
import type { TableOptions } from '../../../file-options'
import { matchAt, type TableText } from '../source'
import { BLANKS, mayBeRow, Splitter, type Splitting } from '../split'
import { type Expectation, findHeader, type TableHeader } from './header'
import { findSeparator } from './marks'
import { fitsAsRow, type TableShape } from './profile'
import { couldBeRow, hasValue, isTitle, quoted, type Top, type TopLine, topOf } from './top'

export interface TablePlan {
  readonly separator: string
  readonly shape: TableShape
  readonly header: TableHeader | undefined
  /** The first line below the titles and the header. */
  readonly start: number
}

/** The rows without a mark show the columns. A marked line below their header is a row too, if it fits those. */
function sampleOf(source: TableText, { decimal, separator: given = source.separator }: TableOptions): Top {
  const sample = (separator = decimal === ',' ? ';' : ',', isRow?: Splitting['isRow']): Top =>
    topOf(new Splitter(source, { separator, isSample: true, isRow }))
  const separator = given ?? findSeparator(source, decimal)
  let top = sample(separator)
  if (!top.grid.comments.some(({ text }) => mayBeRow(text))) return top
  if (!separator && top.shape.numeric.length === 0) {
    const first = top.rows[0]?.line ?? 0
    top = sample(findSeparator(source, decimal, (text, line) => line > first && /\d/.test(text)))
  }
  const { grid, shape, rows } = top
  // With no numbers to go by, a first row of words is the header, and any line with a digit fits.
  const isBlind = shape.numeric.length === 0
  const headers = rows.filter(({ role, kinds }) =>
    isBlind ? !kinds.includes('value') && !kinds.includes('odd') : role === 'header',
  )
  const fits = (text: string): boolean => (isBlind ? /\d/.test(text) : fitsAsRow(text, grid.separator, shape))
  return sample(grid.separator, (text, line) => line > (headers.at(-1)?.line ?? 0) && fits(text))
}

/** No line that could be a row is left out on a guess, unless a header stands between it and the data. */
function checkTitles(top: Top, titles: readonly TopLine[], header: TopLine | undefined): void {
  const last = titles[titles.length - 1]
  // A header with numbers in it is itself too like a row to vouch for one that fits.
  const suspects = header?.isFull ? titles.filter((row) => row.isFull && hasValue(header)) : titles
  const row = suspects.find((some) => couldBeRow(some, top.shape, some === last))
  if (!row) return
  throw new Damaged(
    `line ${count(row.line)} may be a title or a row: ${quoted(top, row.index)}`,
    `If it is a title, give \`table: { skip: ${last.line} }\`. If it is a row, give the \`separator\` that ` +
      `splits all rows alike,\nor leave it out with \`{ skipLines: [${row.line}] }\`.`,
  )
}

/** Written with one blank between cells, `1 2 ` ends in an empty cell. A lone title may then be the header. */
function checkEmptyColumns(top: Top, title: TopLine, { text }: TableText): void {
  const { grid, shape } = top
  const [next, spare] = [title.index + 1, title.size - shape.size]
  if (grid.separator !== BLANKS || spare < 1 || hasValue(title) || grid.gaps.has(next)) return
  const tailOf = (row: number): string => matchAt(/[^\r\n]*/y, text, grid.end(row))[0]
  if (!grid.everyRow(next, (row) => tailOf(row) === ' '.repeat(spare))) return
  throw new Damaged(
    `line ${count(title.line)} may be a title, or a header whose last column is empty: ${quoted(top, title.index)}`,
    `If it is a title, give \`table: { skip: ${title.line} }\`. If it is the header, save the file with commas or tabs.`,
  )
}

export function planOf(source: TableText, options: TableOptions, expectation: Expectation): TablePlan {
  const top = sampleOf(source, options)
  const { grid, shape, rows, body } = top
  if (grid.rows === 0) {
    const cure = [...(options.skip ? ['Give a smaller `skip`.'] : []), ...grid.leftOut.sentences(true)].join('\n')
    throw /\S/.test(source.text) ? new Damaged('it has no rows', cure) : new Damaged('it is empty')
  }
  // Advice to skip this line would leave every number wrong by its factor.
  const scale = rows.find(({ cells }) => /^1\.0+e[-+]\d+ \*$/.test(cells.join(' ')))
  if (scale)
    throw new Damaged(
      `line ${count(scale.line)} scales the numbers below it, as in MATLAB's display`,
      'Save the matrix with `writematrix`.',
    )
  let first = options.skip === undefined && body < grid.rows ? body : 0
  while (first > 0 && !isTitle(rows[first - 1], top)) first--
  const header = options.header === false ? undefined : findHeader(top, first, options, expectation)
  const titles = rows.slice(0, header?.row?.index ?? first)
  checkTitles(top, titles, header?.row)
  if (!header && titles.length === 1) checkEmptyColumns(top, titles[0], source)
  return { separator: grid.separator, shape, header, start: ((header?.row ?? titles.at(-1))?.line ?? 0) + 1 }
}
