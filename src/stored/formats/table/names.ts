// The names of a table's columns, and which key of received each one means.
import { count, mention } from '../../../base'
import { Damaged } from '../../faults'
import type { Table } from './table'

export const folded = (name: string): string => name.trim().normalize().toLowerCase()

export function namesOf(table: Table): readonly string[] {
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

/** The texts, grouped by their folded spelling. */
function bySpelling(texts: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const text of texts) {
    const spelling = folded(text)
    if (!groups.get(spelling)?.push(text)) groups.set(spelling, [text])
  }
  return groups
}

/** For each column, received's key: the same name, or else the only one that differs just in case. */
export function keysFor(table: Table, keys: readonly string[]): string[] {
  const names = namesOf(table)
  const [nameSet, keySet] = [new Set(names), new Set(keys)]
  const spareKeys = bySpelling(keys.filter((key) => !nameSet.has(key)))
  const spareNames = bySpelling(names.filter((name) => !keySet.has(name)))
  return names.map((name) => {
    const candidates = spareKeys.get(folded(name))
    const fitsAlone = !keySet.has(name) && candidates?.length === 1 && spareNames.get(folded(name))?.length === 1
    return fitsAlone ? candidates[0] : name
  })
}
