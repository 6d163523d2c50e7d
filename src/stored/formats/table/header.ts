// Finds the names of a table's columns: in a row of their own, or else in a comment.
import { catching, Damaged } from '../../faults'
import { BLANKS, Grid } from './grid'
import { profileOf } from './profile'
import { type Expectation, Top } from './top'

/** A comment with one word for each column, as `numpy.savetxt` writes its header. */
function namesInComment(grid: Grid, row: number): string[] | undefined {
  const text = grid.comments.get(row)?.trim()
  if (text === undefined) return undefined
  return [grid.separator, ',', BLANKS]
    .map((separator) => catching(Damaged, () => new Grid({ text, start: 0, line: 1 }, separator)))
    .map((words) => (words instanceof Grid && words.rows === 1 ? words.row(0) : []))
    .find((names) => names.length === grid.size(row) || names.length === grid.filled(row))
}

/** The first row of data, and the names above it. */
export function findHeader(grid: Grid, header: boolean | undefined, expectation: Expectation): [number, string[]?] {
  const profile = profileOf(grid)
  const top = new Top(grid, profile, expectation)
  const headedBy = (row: number): [number, string[]] => [row + 1, grid.row(row)]
  if (header === false) return [top.firstRow()]
  // The user has settled that one name over two columns is no title.
  if (header && grid.size(0) === 1 && profile.size === 2) return headedBy(0)
  const row = top.rowOfNames() ?? top.rowOfText()
  if (row !== undefined) return headedBy(row)
  const first = top.firstRow()
  const wanted = header || expectation.names !== undefined
  const names = wanted ? namesInComment(grid, first) : undefined
  if (names) return [first, names]
  const onlyText = profile.numeric.length === 0
  const onlyHeader = onlyText && grid.rows === first + 1 && !expectation.columns
  return first < grid.rows && (header || onlyHeader || (wanted && onlyText)) ? headedBy(first) : [first]
}
