// The names of a table's columns, and which key of received each one means.
import { count, mention } from '../../../base'
import { namesOfItems, type Reading, setField } from '../../../values'
import { Damaged } from '../../faults'
import type { Table } from './table'

export const folded = (name: string): string => name.trim().normalize().toLowerCase()

export function columnNames(table: Table): readonly string[] {
  const { header } = table
  if (!header) {
    throw new Damaged(
      `received has names, but no header was found above the first row, at line ${count(table.line(0))}`,
      'If that row is the header, give `table: { header: true }`. If there is none, compare rows of numbers.',
    )
  }
  if (header.doubt) throw header.doubt
  const seen = new Set([''])
  for (const [column, name] of header.names.entries()) {
    if (seen.has(name)) {
      const fault = name ? `the name ${mention(name)} stands twice` : `column ${count(column + 1)} has no name`
      const cure = `To read the rows without names, give \`table: { skip: ${header.line} }\` and compare lists.`
      throw new Damaged(`${fault} in the header, at line ${count(header.line)}`, cure)
    }
    seen.add(name)
  }
  return header.names
}

/** The texts that the other side lacks, by their folded spelling. Undefined where two are spelled alike. */
function spares(texts: readonly string[], others: ReadonlySet<string>): Map<string, string | undefined> {
  const spare = new Map<string, string | undefined>()
  for (const text of texts) if (!others.has(text)) spare.set(folded(text), spare.has(folded(text)) ? undefined : text)
  return spare
}

/** For each column, received's key: the same name, or else the only one that differs just in case. */
export function keysFor(table: Table, keys: readonly string[]): string[] {
  const names = columnNames(table)
  const [spareNames, spareKeys] = [spares(names, new Set(keys)), spares(keys, new Set(names))]
  return names.map((name) => (spareNames.get(folded(name)) === name && spareKeys.get(folded(name))) || name)
}

/** The names of a vector's items, if the header has them all in other places, as `w,x,y,z` does for a quaternion. */
export function displacedNames({ header }: Table, vector: Reading): readonly string[] | undefined {
  const [names, given] = [namesOfItems(vector), header?.names.map(folded) ?? []]
  return names?.every((name) => given.includes(name)) && given.join() !== names.join() ? names : undefined
}

export function recordOfColumns(keys: readonly string[], at: (column: number) => unknown): object {
  const record = {}
  for (let column = 0; column < keys.length; column++) setField(record, keys[column], at(column))
  return record
}
