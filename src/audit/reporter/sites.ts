// From what was measured at a line to what is wrong with it.
import type { LineTally, Tally } from '../tally'
import { type SuggestedBounds, suggest } from './suggestion'

export type Finding = 'blind' | 'loose' | 'tight'

/** A line of a test file, as `outputFile` holds it. */
export interface Site {
  /** Relative to the root, with forward slashes. */
  file: string
  line: number
  matcher: string
  calls: number
  numbers: number
  /** How many expected numbers that are not 0 would accept a received 0. */
  unchecked: number
  /** The largest share of an allowance that any number used. */
  used: number
  findings: Finding[]
  /** Bounds that pass every call with tenfold room. */
  suggestion?: SuggestedBounds | undefined
}

export interface Judged {
  readonly site: Site
  readonly tally: Tally
}

const LOOSE_SHARE = 1e-3
// Ten times, and a little for the rounding of a bound that is exactly that.
const LOOSE_WIDTH = 10.001
const TIGHT_SHARE = 0.8
const NOTED_SHARE = 0.25

function findingsOf(tally: Tally): Finding[] {
  const findings: Finding[] = []
  // What could not be listed might clear the line of the first two.
  const complete = !tally.incomplete
  if (complete && tally.nonZero > 0 && tally.unchecked === tally.nonZero) findings.push('blind')
  if (complete && tally.used < LOOSE_SHARE && tally.allowed > LOOSE_WIDTH * tally.defaultAllowed) findings.push('loose')
  if (tally.usedOnFloats > TIGHT_SHARE) findings.push('tight')
  return findings
}

/** Many of its numbers could be 0, but not all. */
export function isPartlyBlind({ unchecked, nonZero }: Tally): boolean {
  return unchecked > NOTED_SHARE * nonZero && unchecked < nonZero
}

/** The default floor for stored values hides many of its numbers, so suggesting that floor again would not help. */
export function isUnderFloor(tally: Tally): boolean {
  return tally.stored && !tally.gaveBounds && isPartlyBlind(tally)
}

export function judgeLine({ file, line, matcher, tally }: LineTally): Judged {
  const { calls, numbers, unchecked, used } = tally
  const suggestion = suggest(tally, isUnderFloor(tally) ? 0 : tally.defaultAtZero)
  return {
    site: { file, line, matcher, calls, numbers, unchecked, used, findings: findingsOf(tally), suggestion },
    tally,
  }
}
