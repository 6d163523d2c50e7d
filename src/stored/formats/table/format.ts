// Tables, as NumPy, pandas, R, MATLAB, Stata and spreadsheets save them.

import { count, plural, type Step } from '../../../base'
import { type Context, rootContext } from '../../../context'
import { type Findings, type Path, pathLabel } from '../../../findings'
import { compareWithStored } from '../../life-cycle'
import { type FileFormat, MAX_TEXT_BYTES } from '../format'
import { adviceOnUnits, contentOf } from './content'
import { type Layout, layoutFor } from './layout'
import { openTable, type Table } from './table'

/** Undefined below a list whose items may move: there a path counts received's items, not the file's rows. */
function stepsOf(path: Path | undefined, root: Context): Step[] | undefined {
  const steps: Step[] = []
  for (let link = path; link; link = link.parent) steps.unshift(link.step)
  const moves = ({ nodeOptions }: Context): boolean => Boolean(nodeOptions?.unordered || nodeOptions?.cyclic)
  return moves(root) || (typeof steps[0] === 'string' && moves(root.child(steps[0]))) ? undefined : steps
}

function linesOfMismatches({ kept, worst }: Findings, { table, rowAt }: Layout, root: Context): string[] {
  const lines = new Set<string>()
  for (const entry of worst ? [...kept, worst] : kept) {
    const steps = 'kind' in entry && entry.kind === 'unreadable' ? undefined : stepsOf(entry.path, root)
    const row = steps && rowAt(steps)
    if (typeof row === 'number' && row < table.rows)
      lines.add(`  ${pathLabel(entry.path)} is at line ${count(table.line(row))}`)
  }
  return [...lines]
}

/** Shows a header or a title that was taken for data, or the other way round. */
function howItWasRead({ rows, columns, header, hasRowNames, isLegacy, line }: Table): string[] {
  const from = rows > 0 ? `, from line ${count(line(0))}` : ''
  const names = `${header ? 'a header' : 'no header'}${hasRowNames ? ' and row names' : ''}`
  const read = `The file has ${names}${hasRowNames ? ',' : ''} and ${plural(rows, 'row')} of ${plural(columns, 'column')}${from}.`
  return isLegacy ? ['The file is not valid UTF-8, and was read as Windows-1252.', read] : [read]
}

export const TABLE: FileFormat = {
  limit: MAX_TEXT_BYTES,
  read: (bytes, options, warn) => contentOf(openTable(bytes, options, {}), warn),

  compare(received, bytes, options, tableOptions) {
    const root = rootContext(options, { stored: true })
    const layout = layoutFor((expectation) => openTable(bytes, tableOptions, expectation), received, root)
    const { table, expected } = layout
    const comparison = compareWithStored(received, expected, options)
    const remark = (): string => {
      const surplus = layout.rows - table.rows
      const units = surplus < 0 && adviceOnUnits(table)
      return [
        ...howItWasRead(table),
        ...linesOfMismatches(comparison.findings, layout, root),
        ...table.leftOut.sentences(surplus > 0),
        ...(units ? [`Its first row has no number: ${units}.`] : []),
      ].join('\n')
    }
    return { ...comparison, remark }
  },
}
