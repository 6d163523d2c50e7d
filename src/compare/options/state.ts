// The plain data inside a Context.
import type { Holding } from '../../tolerance/rule'
import type { Reading } from '../values/reading'
import type { Context } from './context'
import type { Here, Layer, Settings } from './layer'
import type { Cursor } from './patterns'

/** A fault to take out of the numbers before judging them, so that a hint can be confirmed. */
export interface Undo {
  readonly factor: number
  readonly offset: number
  readonly roundExpected: boolean
  /** Counts, up to 2, the numbers that missed an expected other than 0 before the change. */
  witnesses: number
}

/** What holds for a whole comparison. */
export interface Mode {
  /** Expected was computed and stored, not typed. */
  readonly stored: boolean
  /** Only the keys that expected names count. */
  readonly subset: boolean
  /** Also measures the numbers that match. */
  readonly measure: boolean
  readonly undo: Undo | undefined
  /** The running matcher's `this`, for the asymmetric matchers that cannot be asked directly. */
  readonly host: { equals?(received: unknown, matcher: unknown): unknown } | undefined
  /** Set on meeting per-path bounds or outliers, which no single suggestion can replace. */
  mixedBounds: boolean
}

export interface Peak {
  readonly expected: Reading
  readonly context: Context
  /** An array, all of whose numbers count; otherwise only the container's own children do. */
  readonly outermost: boolean
  value: number | undefined
}

export interface State {
  readonly settings: Settings
  readonly here: Here | undefined
  readonly cursors: readonly Cursor<Layer>[] | undefined
  readonly holding: Holding
  /** Inside a tensor of 64-bit integers. */
  readonly int64: boolean
  /** Only numeric data is taken. */
  readonly numeric: boolean
  readonly negated: boolean
  /** Inside a member that is being paired. */
  readonly paired: boolean
  readonly peak: Peak | undefined
}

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

const outerArray = ({ peak }: State): unknown => (peak?.outermost ? peak.expected.value : undefined)

/** Going round a cycle makes new contexts that are equal to old ones, so identity is not enough. */
export function sameContext({ state: a }: Context, { state: b }: Context): boolean {
  if (a === b) return true
  const flags = a.negated === b.negated && a.paired === b.paired && a.numeric === b.numeric && a.int64 === b.int64
  if (!flags || outerArray(a) !== outerArray(b) || !sameItems(a.cursors, b.cursors)) return false
  return sameFields(a.settings, b.settings) && sameFields(a.here, b.here) && sameFields(a.holding, b.holding)
}
