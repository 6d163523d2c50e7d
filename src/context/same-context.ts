import type { Context } from './context'

function sameItems(a: readonly unknown[] = [], b: readonly unknown[] = []): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i])
}

function sameFields(a: object = {}, b: object = {}): boolean {
  if (a === b) return true
  const other = b as Record<string, unknown>
  const same = ([key, value]: [string, unknown]): boolean =>
    Array.isArray(value) ? sameItems(value, other[key] as unknown[]) : value === other[key]
  return Object.keys(a).length === Object.keys(b).length && Object.entries(a).every(same)
}

const outerArray = ({ peak }: Context): unknown => (peak?.outermost ? peak.expected.value : undefined)

/** Going round a cycle makes new contexts that are equal to old ones, so identity is not enough. */
export function sameContext(a: Context, b: Context): boolean {
  if (a === b) return true
  const flags = a.negated === b.negated && a.paired === b.paired && a.numeric === b.numeric && a.int64 === b.int64
  if (!flags || outerArray(a) !== outerArray(b) || !sameItems(a.cursors, b.cursors)) return false
  return (
    sameFields(a.settings, b.settings) && sameFields(a.nodeOptions, b.nodeOptions) && sameFields(a.elements, b.elements)
  )
}
