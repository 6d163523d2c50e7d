// Guesses from the first rows how to read a table. Each option takes the place of one guess.
import { count, mention } from '../../../base'
import { Damaged } from '../../faults'
import type { TableOptions } from '../../file-options'
import { LONG_COLOUR, ROW_OR_COMMENT } from './comments'
import { Grid, splitLine } from './grid'
import { type Expectation, findHeader, type Header } from './header'
import { findSeparator } from './marks'
import { isAligned, kindsOf, profileOf, type Shape } from './profile'
import type { Source } from './source'
import { Top } from './top'

export interface Plan {
  readonly separator: string
  readonly shape: Shape
  readonly header: Header | undefined
  /** The first line below the titles and the header. */
  readonly start: number
}

/** Whether a line such as `% change,12.5` or `#ff0000 1 2` fits the columns as it stands. */
export function fitsAsRow(text: string, { separator, shape }: Plan): boolean {
  const grid = shape.numeric.includes(0) ? undefined : splitLine(text, separator)
  if (!grid) return false
  const kinds = kindsOf(grid, 0)
  if (!isAligned(grid, 0, shape)) return LONG_COLOUR.test(text) && kinds.includes('value')
  const numbers = shape.numeric.map((column) => kinds[column])
  return numbers.includes('value') || !numbers.includes('text')
}

/** Lines that may be comments have a say only where no other row has a number. */
function sampleOf(source: Source, options: TableOptions): Top {
  const given = options.separator ?? source.separator
  const sample = (
    separator = options.decimal === ',' ? ';' : ',',
    isRow?: (text: string, line: number) => boolean,
  ): Top => {
    const grid = new Grid(source, { separator, isSample: true, isRow })
    return new Top(grid, profileOf(grid))
  }
  const separator = given ?? findSeparator(source, options.decimal)
  const top = sample(separator)
  const { grid, profile } = top
  if (profile.numeric.length > 0 || !grid.comments.some(({ text }) => ROW_OR_COMMENT.test(text))) return top
  const isRow = (text: string, line: number): boolean => line > (grid.lines[0] ?? 0) && /\d/.test(text)
  return sample(separator ?? findSeparator(source, options.decimal, isRow), isRow)
}

/** Where a table without a row for its header starts. */
function belowTitles(top: Top): number {
  let first = top.body < top.grid.rows ? top.body : 0
  while (first > 0 && !top.isTitle(first - 1)) first--
  return first
}

/** No line that could be a row is left out on a guess, unless a header stands between it and the data. */
function checkTitles(top: Top, titles: number, plan: Plan): void {
  const { grid } = top
  const row = plan.header?.row
  const isHeaded = row !== undefined && top.isFull(row)
  // A header with numbers in it is itself too like a row to vouch for one.
  if (isHeaded && !top.has(row, 'value')) return
  const suspects = [
    ...grid.lines.slice(0, titles).flatMap((line, title) => {
      const isSuspect = top.couldBeRow(title) && (!isHeaded || top.isFull(title))
      return isSuspect ? [{ line, text: grid.row(title).join(grid.separator) }] : []
    }),
    ...grid.comments.filter(
      ({ text, line }) => row === undefined && line < plan.start && ROW_OR_COMMENT.test(text) && fitsAsRow(text, plan),
    ),
  ]
  if (suspects.length === 0) return
  const [{ line, text }] = suspects
  throw new Damaged(
    `line ${count(line)} may be a title or a row: ${mention(text)}`,
    `For a title, give \`table: { skip: ${grid.lines[titles - 1] ?? line} }\`. As a row it does not fit the others: ` +
      `give the \`separator\`\nthat splits them all alike, or leave it out with \`{ skipLines: [${line}] }\`.`,
  )
}

export function planOf(source: Source, options: TableOptions, expectation: Expectation): Plan {
  const top = sampleOf(source, options)
  const { grid, profile } = top
  if (grid.rows === 0) {
    const cure = grid.leftOut.sentences(true).join('\n')
    if (!/\S/.test(source.text)) throw new Damaged('it is empty')
    throw new Damaged(
      `it has no rows${options.skip ? ` after line ${count(options.skip)}` : ''}`,
      cure || 'Give a smaller `skip`.',
    )
  }
  const first = options.skip === undefined ? belowTitles(top) : 0
  const header = options.header === false ? undefined : findHeader(top, first, options, expectation)
  const above = header?.row === undefined ? first : header.row + 1
  const start = above > 0 ? grid.lines[above - 1] + 1 : source.line
  const plan = { separator: grid.separator, shape: profile, header, start }
  checkTitles(top, header?.row ?? first, plan)
  return plan
}
