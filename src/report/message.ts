// Puts the parts of a failure message together, and keeps it within its size.

import { clip, count, MAX_MESSAGE_BYTES, plural } from '../base'
import type { Comparison } from '../compare'
import type { Diagnosis, Hint } from '../diagnosis'
import { type Difference, Miss } from '../findings'
import { mustBeEqual } from '../tolerance'
import { differenceLine } from './differences'
import { shapeLine } from './lengths'
import { extremesText, sameMiss, tableOf } from './misses'
import { pictureOf } from './picture'
import { pixelCounts } from './pixels'
import type { Colours } from './style'
import { Printer, showOptions } from './values'

export interface Failure extends Diagnosis {
  readonly comparison: Comparison
}

const OUT_OF = { number: 'out of tolerance', range: 'out of range', order: 'out of order' }
export const isAre = (n: number): string => (n === 1 ? 'is' : 'are')

export function shareText(part: number, whole: number): string {
  const percent = (100 * part) / whole
  if (part === whole) return '100%'
  return percent < 0.01 ? '<0.01%' : percent > 99.9 ? '>99.9%' : `${Number(percent.toPrecision(percent < 10 ? 2 : 3))}%`
}

function summary({ comparison, images = [] }: Failure): string {
  const { compared, failed, missed, undecided, kept, tooMany } = comparison.findings
  const ordered = kept.some((entry) => (entry instanceof Miss ? entry.run.kind : entry.kind) === 'order')
  const numbers = ordered ? failed - undecided : missed
  const others = failed - numbers - undecided
  const first = kept.find((entry) => entry instanceof Miss)
  const state = OUT_OF[ordered ? 'order' : (first?.run.kind ?? 'number')]
  const noun = ordered ? 'value' : 'number'
  const sentence = (part: number, whole: number, unit: string): string =>
    `${whole === 1 ? `The ${unit}` : `${count(part)} of ${plural(whole, unit)} (${shareText(part, whole)})`} ${isAre(part)} ${state}.`
  const pixels = pixelCounts(images)
  const onlyPixels = pixels.samples >= numbers && (!tooMany || tooMany.per)
  return [
    pixels.missed > 0 && sentence(pixels.missed, pixels.all, 'pixel'),
    numbers > 0 && !onlyPixels && sentence(numbers, compared, noun),
    tooMany &&
      `That includes ${plural(tooMany.found, tooMany.per ? 'outlying pixel' : 'outlier')}, where ${count(tooMany.allowed)} ${isAre(tooMany.allowed)} allowed.`,
    others > 0 && `${plural(others, 'difference')} ${isAre(others)} not a matter of tolerance.`,
    undecided > 0 && `${plural(undecided, 'value')} could not be compared.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** What the call does not show: which bounds applied, if it gave none. */
function toleranceNote(worst: Miss): string | undefined {
  const { rule, kind, ends, negated } = worst.run
  const countsSteps = !worst.shown || worst.steps >= 0
  const notes = [
    ends && `Range: ${showOptions(ends)}`,
    negated && 'Expected is shown negated, the sign that fits better.',
    kind !== 'order' && rule.ulps >= 0 && !rule.integers && countsSteps && `ULPs are those of ${rule.format.name}.`,
    rule.ulps % 1 > 0 &&
      !worst.shown &&
      'Floats lie whole steps apart. A fraction of one counts only against a decimal.',
    rule.ulps >= 0 &&
      !rule.defaulted &&
      !countsSteps &&
      worst.difference >= 0 &&
      '`ulps` does not apply unless one of the two is a float.',
    rule.wholeExact &&
      !rule.defaulted &&
      worst.allowed === 0 &&
      "Under wholeNumbers: 'exact', whole numbers must be equal.",
  ]
  if (rule.defaulted && worst.difference >= 0) {
    const defaults = `the default applies: ${showOptions(rule.bounds)} for ${rule.format.name}`
    const whole = mustBeEqual(worst.received, worst.expected, rule) ? ', and whole numbers must be equal' : ''
    const exact = worst.allowed === 0 && (rule.integers || worst.shown)
    notes.push(`No bound was given, so ${exact ? 'integers, decimals and fractions must be equal' : defaults + whole}.`)
  }
  return notes.filter(Boolean).join('\n') || undefined
}

/** Where a shape explains the differences, a few of them are enough. */
const ROWS_UNDER_SHAPE = 2
/** A miss in a string takes three lines. */
const ROWS_IN_TEXT = 4

function listing(comparison: Comparison, most: number, colours: Colours): string[] {
  const { findings, context } = comparison
  const [first] = findings.kept
  const shape = first instanceof Miss ? undefined : first && shapeLine(comparison, first)
  const rows = Math.min(most, shape ? ROWS_UNDER_SHAPE : first instanceof Miss && first.run.texts ? ROWS_IN_TEXT : most)
  const printer = new Printer(context.settings.adapters)
  const entries = findings.kept.slice(0, rows)
  const misses = entries.filter((entry) => entry instanceof Miss)
  const differences = entries.filter((entry): entry is Difference => !(entry instanceof Miss))
  const { worst } = findings
  if (worst && !misses.some((miss) => sameMiss(miss, worst))) misses.push(worst)
  const marked = worst && findings.missed > 1 ? misses.find((miss) => sameMiss(miss, worst)) : undefined
  const more = findings.failed - misses.length - differences.length
  const parts = [
    misses.length > 0 ? tableOf(misses, marked, printer, colours) : [],
    [...(shape ? [shape] : []), ...differences.map((difference) => differenceLine(difference, printer, colours))],
  ].filter((lines) => lines.length > 0)
  if (more > 0) parts.at(-1)?.push(colours.dim(`  … and ${count(more)} more`))
  return parts.map((lines) => lines.join('\n'))
}

function closing({ comparison: { findings }, tolerance }: Failure): string {
  const suggestion = tolerance()
  return [
    findings.worst && toleranceNote(findings.worst),
    extremesText('Largest error', findings),
    suggestion && `Tightest passing tolerance: ${showOptions(suggestion)}`,
  ]
    .filter(Boolean)
    .join('\n')
}

function byteLength(text: string): number {
  let bytes = 0
  for (let i = 0; i < text.length; i++) bytes += text.charCodeAt(i) < 0x80 ? 1 : text.charCodeAt(i) < 0x800 ? 2 : 3
  return bytes
}

export function paragraphs(...parts: (string | undefined | false)[]): string {
  const text = parts.filter(Boolean).join('\n\n')
  return byteLength(text) <= MAX_MESSAGE_BYTES ? text : clip(text, Math.floor(MAX_MESSAGE_BYTES / 3))
}

/** `lead` and `tail` are the caller's own paragraphs. Rows are dropped until all fits. */
export function failureText(
  failure: Failure,
  colours: Colours,
  lead: readonly string[] = [],
  tail: readonly string[] = [],
): string {
  const { comparison, hints, leads, plot } = failure
  const { findings } = comparison
  const hintLines = (some: readonly Hint[]): string => some.map(({ text }) => `Hint: ${text}`).join('\n')
  const before = [...lead, leads ? hintLines(hints) : '', summary(failure)]
  const after = [leads ? '' : hintLines(hints), plot ? pictureOf(plot) : '', closing(failure), ...tail]
  for (let rows = findings.kept.length; ; rows = Math.floor(rows / 2)) {
    const parts = [...before, ...listing(comparison, rows, colours), ...after]
    if (rows <= 1 || byteLength(parts.join('\n\n')) <= MAX_MESSAGE_BYTES) return paragraphs(...parts)
  }
}
