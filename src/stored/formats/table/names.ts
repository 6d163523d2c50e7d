// The names of a table's columns, and which key of received each one means.
import { count } from '../../../base'
import { Damaged } from '../../faults'
import type { Table } from './table'
import { folded } from './top'

export function namesOf(table: Table): readonly string[] {
  const { header } = table
  if (!header) {
    throw new Damaged(
      `received has names, but no header was found above the first row, at line ${count(table.line(0))}`,
      'If that row is the header, give `table: { header: true }`. If there is none, compare rows of numbers.',
    )
  }
  const unnamed = header.names.indexOf('')
  if (unnamed < 0) return header.names
  throw new Damaged(
    `column ${count(unnamed + 1)} has no name in the header, at line ${count(header.line)}`,
    'Give it one.',
  )
}

/** The texts, grouped by their folded spelling. */
function bySpelling(texts: readonly string[]): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const text of texts) {
    const spelling = folded(text)
    groups.set(spelling, [...(groups.get(spelling) ?? []), text])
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
