// `compare` and `formatReport`: a comparison as plain data.
import { badType, count, inert, mention, plural } from '../base'
import { compareDeeply } from '../compare'
import { diagnose, type Hint, type Suggestion, suggestionFor } from '../diagnosis'
import { type Difference, Miss, pathText, ROOT, shortPath } from '../findings'
import { Complex, Exact } from '../float'
import { type ApproxOptions, parseOptions } from '../options'
import { explain } from './message'
import { hintLines, NO_COLOURS, paragraphs } from './phrases'
import { show, showNumber } from './values'

export interface Mismatch {
  /** As one would type it after the value: `''`, `[1][0]`, `items[3].pos.x`. */
  path: string
  /** Later releases may add kinds. */
  kind: 'number' | 'value' | 'type' | 'length' | 'missing' | 'extra' | 'order' | 'range' | 'unreadable' | (string & {})
  /** For the kind `'length'`, these two are the lengths or shapes. */
  received: unknown
  expected: unknown
}

export interface Report {
  pass: boolean
  /** How many pairs of numbers were compared. */
  compared: number
  /** How many mismatches there are, of every kind. */
  failed: number
  /** The first ten. */
  mismatches: Mismatch[]
  /** The numeric mismatch furthest past its allowance, wherever it lies. */
  worst: Mismatch | undefined
  /** Bounds that pass in place of the given ones, where any would. */
  suggestion: Suggestion | undefined
  /** Likely causes. */
  hints: Hint[]
  /** The text of a failure, as `formatReport` gives it. */
  message?: string
}

function publicValue(value: unknown): unknown {
  if (value instanceof Complex) return { re: value.re, im: value.im }
  return value instanceof Exact ? showNumber(value) : value
}

function toMismatch(entry: Miss | Difference): Mismatch {
  const { received, expected } = entry instanceof Miss ? (entry.run.given ?? entry.shown ?? entry) : entry
  const kind = entry instanceof Miss ? entry.run.kind : entry.kind
  return { path: pathText(entry.path), kind, received: publicValue(received), expected: publicValue(expected) }
}

/** Compares as `toDeepEqualApprox` does, and returns what it found. */
export function compare(received: unknown, expected: unknown, options?: ApproxOptions): Report {
  const comparison = compareDeeply(received, expected, parseOptions(options, 'compare'))
  const { failed, compared, kept, worst } = comparison.findings
  const suggestion = suggestionFor(comparison)
  const diagnosis = diagnose(comparison, () => suggestion)
  const report: Report = {
    pass: failed === 0,
    compared,
    failed,
    mismatches: kept.map(toMismatch),
    worst: worst && toMismatch(worst),
    suggestion,
    hints: [...diagnosis.hints],
  }
  if (failed > 0) report.message = explain(comparison, NO_COLOURS, [], [], diagnosis)
  return report
}

/** The text of a report. One without its `message` prints the fields that it has. */
export function formatReport(report: Report): string {
  if (!Array.isArray(report?.mismatches))
    throw badType(`formatReport takes what compare() returns, but got ${mention(report)}.`)
  if (report.pass) return `The values match (${plural(report.compared, 'number')} compared).`
  if (typeof report.message === 'string') return report.message
  const line = ({ path, kind, received, expected }: Mismatch): string =>
    `  ${inert(shortPath(path)) || ROOT}: ${inert(kind)}, received ${show(received)}, expected ${show(expected)}`
  return paragraphs(
    `Mismatches: ${count(report.failed)}. Numbers compared: ${count(report.compared)}.`,
    report.mismatches.map(line).join('\n'),
    report.worst && `Worst:\n${line(report.worst)}`,
    hintLines(report.hints.map(({ text }) => inert(text, 400))),
  )
}
