// What was measured at one line. Tallies of calls, tests and workers add up in any order, and travel as JSON.
import type { BoundGroup } from '../tolerance'

/** A suggestion leaves this many times the largest error. */
export const ROOM = 10

export const COUNTS = ['calls', 'numbers', 'nonZero', 'unchecked'] as const
const MAXIMA = [
  'used',
  'usedOnFloats',
  'difference',
  'neededAbs',
  'neededAbsBesideRel',
  'neededRel',
  'largest',
  'allowed',
  'defaultAllowed',
  'defaultRel',
  'defaultAbs',
  'defaultAtZero',
] as const
const FLAGS = ['gaveBounds', 'gaveRelative', 'absoluteOnly', 'stored', 'nested', 'incomplete'] as const

export class Tally {
  calls = 0
  numbers = 0
  /** Expected numbers that are not 0, and those of them that a received 0 would match. */
  nonZero = 0
  unchecked = 0

  /** The largest share of an allowance, and the same for the bounds that can be `tight`. */
  used = 0
  usedOnFloats = 0
  /** The largest difference. */
  difference = 0
  /** What a bound must allow beyond the default `rel`: as an `abs`, or as a `rel` with an `abs` for numbers near 0. */
  neededAbs = 0
  neededRel = 0
  neededAbsBesideRel = 0
  /** The magnitudes of the expected numbers, 0 aside. */
  largest = 0
  smallest = Number.MAX_VALUE

  /** The widest allowance that was given, and the widest that the defaults would have given too. */
  allowed = 0
  defaultAllowed = 0
  /** The defaults, which no suggestion goes below. */
  defaultRel = 0
  defaultAbs = 0
  defaultAtZero = 0
  /** Each `period` that was met, 0 for none. */
  periods: number[] = []

  /** The bounds behind `allowed` and `usedOnFloats`, to print. Undefined for the defaults. */
  widest: BoundGroup | undefined = undefined
  tightest: BoundGroup | undefined = undefined

  gaveBounds = false
  gaveRelative = false
  /** No `rel` can be suggested: Dates, angles, or a scale set by the peak. */
  absoluteOnly = false
  stored = false
  /** Some bounds stand in `paths` or `approx()`. */
  nested = false
  /** The numbers of some call were not all listed, so nothing can be suggested. */
  incomplete = false
}

export function addPeriod({ periods }: Tally, period: number): void {
  if (!periods.includes(period)) periods.push(period)
}

function addTally(total: Tally, more: Tally): Tally {
  if (more.allowed > total.allowed) total.widest = more.widest
  if (more.usedOnFloats > total.usedOnFloats) total.tightest = more.tightest
  for (const key of COUNTS) total[key] += more[key]
  for (const key of MAXIMA) total[key] = Math.max(total[key], more[key])
  for (const key of FLAGS) total[key] ||= more[key]
  for (const period of more.periods) addPeriod(total, period)
  total.smallest = Math.min(total.smallest, more.smallest)
  return total
}

/** `file` is absolute. `line` is 0 where the stack had no frame of the user's. */
export interface LineTally {
  readonly file: string
  readonly line: number
  readonly matcher: string
  readonly tally: Tally
}

/** What a worker writes when a test file ends. */
export interface Batch {
  readonly testFile: string
  readonly entries: readonly LineTally[]
  /** The first error that measuring threw, quoted. */
  readonly fault: string | undefined
}

/** Adds an entry to those of the same line and matcher. */
export function addLine(entries: Map<string, LineTally>, entry: LineTally): void {
  const key = `${entry.matcher}:${entry.line}:${entry.file}`
  const earlier = entries.get(key)
  if (earlier) addTally(earlier.tally, entry.tally)
  else entries.set(key, entry)
}
