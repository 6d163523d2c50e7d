// From what was measured at a line to what is wrong with it.
import type { LineTally } from '../lines'
import { type Tally, TIGHT_SHARE } from '../tally'
import { type Advice, advise, isPartlyBlind, type Measured, measuredText } from './advice'
import type { SourceFile } from './source'
import type { SuggestedBounds } from './suggestion'

/** Only the command finds `brittle` and `unstable` lines. */
export type Finding = 'blind' | 'loose' | 'tight' | 'vacuous' | 'brittle' | 'unstable'

/** A line of a test file, as the JSON holds it. */
export interface Site {
  /** Relative to the root, with forward slashes. */
  file: string
  line: number
  /** Of the line's first call, counted from 1. */
  column: number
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
  /** The call as it stands and as `--fix` writes it. Only the command gives this. */
  fix?: { from: string; to: string; written: boolean } | undefined
}

/** What a line under drift did, in place of passing. */
export interface DriftFinding {
  readonly finding: 'brittle' | 'unstable'
  readonly measured: string
  readonly advice: string
  /** Of two failures at one line, the one with the greater need has the advice that suits both. */
  readonly need: number
}

export interface Judged extends LineTally {
  readonly site: Site
  /** What the report says of it. It is printed once, under its gravest finding. */
  row: { readonly under: Finding | Measured; readonly measured: string; readonly advice: Advice } | undefined
}

const LOOSE_SHARE = 1e-3
// Ten times, and a little for the rounding of a bound that is exactly that.
const LOOSE_WIDTH = 10.001

function findingsOf(tally: Tally): Exclude<Measured, 'partly blind'>[] {
  const findings: ReturnType<typeof findingsOf> = []
  // What could not be listed might clear the line of the first two.
  const complete = !tally.incomplete
  if (complete && tally.nonZero > 0 && tally.unchecked === tally.nonZero) findings.push('blind')
  if (complete && tally.used < LOOSE_SHARE && tally.allowed > LOOSE_WIDTH * tally.defaultAllowed) findings.push('loose')
  if (tally.usedOnFloats > TIGHT_SHARE) findings.push('tight')
  return findings
}

/** `file` is how the report names the file. Its source is read only where there is something to say. */
export function judgeLine(line: LineTally, file: string, source: () => SourceFile, drifted?: DriftFinding): Judged {
  const { matcher, tally } = line
  const { calls, numbers, unchecked, used } = tally
  const column = Math.min(...line.columns)
  const site: Site = { file, line: line.line, column, matcher, calls, numbers, unchecked, used, findings: [] }
  const findings = findingsOf(tally)
  const under = findings.at(0) ?? (isPartlyBlind(tally) && 'partly blind')
  const onlyNaN = numbers > 0 && !tally.notAllNaN && !tally.incomplete
  const judged: Judged = { site, row: undefined, ...line }
  if (!(under || onlyNaN || drifted) || source().isIgnored(line)) return judged

  if (drifted) {
    site.findings = [drifted.finding, ...findings.filter((finding) => finding === 'blind')]
    judged.row = { under: drifted.finding, measured: drifted.measured, advice: { text: drifted.advice } }
  } else if (under) {
    const advice = advise(line, under)
    site.findings = findings
    site.suggestion = advice.bounds
    judged.row = { under, measured: measuredText(line, under), advice }
  } else if (!source().saysNaN(line)) {
    site.findings = ['vacuous']
    const text = 'find where the NaN comes from, or write NaN if that is meant'
    judged.row = { under: 'vacuous', measured: 'both sides are NaN', advice: { text } }
  }
  return judged
}
