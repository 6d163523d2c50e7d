// Puts the parts of a failure message together, and keeps it within its size.
import { count, plural } from '../base'
import type { Comparison } from '../compare'
import { type Diagnosis, diagnose } from '../diagnosis'
import { type Difference, Miss } from '../findings'
import { mustBeEqual } from '../tolerance'
import { differenceText } from './differences'
import { shapeLine } from './lengths'
import { extremesText, sameMiss, tableOf } from './misses'
import {
  type Colours,
  fitsInMessage,
  hintLines,
  isAre,
  joinPhrases,
  paragraphs,
  partOfWhole,
  placeLabel,
} from './phrases'
import { plotText } from './picture'
import { Printer, showOptions } from './values'

const OUT_OF = { number: 'out of tolerance', range: 'out of range', order: 'out of order' }
/** Where a shape explains the differences, a few of them are enough. */
const ROWS_UNDER_SHAPE = 2
/** A miss in a string takes three lines. */
const ROWS_IN_TEXT = 4

function summary({ findings }: Comparison, { pixels }: Diagnosis): string {
  const { compared, failed, missed, undecided, kept, tooMany } = findings
  const ordered = kept.some((entry) => (entry instanceof Miss ? entry.run.kind : entry.kind) === 'order')
  const numbers = ordered ? failed - undecided : missed
  const others = failed - numbers - undecided
  const first = kept.find((entry) => entry instanceof Miss)
  const state = OUT_OF[ordered ? 'order' : (first?.run.kind ?? 'number')]
  const sentence = (part: number, whole: number, noun: string): string =>
    `${whole === 1 ? `The ${noun}` : partOfWhole(part, whole, noun)} ${isAre(part)} ${state}.`
  const onlyPixels = pixels.missedSamples >= numbers && (!tooMany || tooMany.per)
  return joinPhrases(' ', [
    pixels.missed > 0 && sentence(pixels.missed, pixels.all, 'pixel'),
    numbers > 0 && !onlyPixels && sentence(numbers, compared, ordered ? 'value' : 'number'),
    tooMany &&
      `That includes ${plural(tooMany.found, tooMany.per ? 'outlying pixel' : 'outlier')}, where ${count(tooMany.allowed)} ${isAre(tooMany.allowed)} allowed.`,
    others > 0 && `${plural(others, 'difference')} ${isAre(others)} not a matter of tolerance.`,
    undecided > 0 && `${plural(undecided, 'value')} could not be compared.`,
  ])
}

function defaultsNote({ received, expected, allowed, shown, run: { rule } }: Miss): string {
  if (allowed === 0 && (rule.integers || shown))
    return 'No bound was given, so integers, decimals and fractions must be equal.'
  const whole = mustBeEqual(received, expected, rule) ? ', and whole numbers must be equal' : ''
  return `No bound was given, so the default applies: ${showOptions(rule.bounds)} for ${rule.format.name}${whole}.`
}

/** What the call does not show about the bounds that applied. */
function toleranceNotes(worst: Miss): string {
  const { rule, kind, ends, negated } = worst.run
  const [hasUlps, isGiven, isCurable] = [rule.ulps >= 0, !rule.defaulted, worst.difference >= 0]
  const countsSteps = !worst.shown || worst.steps >= 0
  const isIdleFraction = rule.ulps % 1 > 0 && !worst.shown
  return joinPhrases('\n', [
    ends && `Range: ${showOptions(ends)}`,
    negated && 'Expected is shown negated, the sign that fits better.',
    hasUlps && countsSteps && kind !== 'order' && !rule.integers && `ULPs are those of ${rule.format.name}.`,
    isIdleFraction && 'Floats lie whole steps apart. A fraction of one counts only against a decimal.',
    isGiven && hasUlps && !countsSteps && isCurable && '`ulps` does not apply unless one of the two is a float.',
    isGiven && rule.wholeExact && worst.allowed === 0 && "Under wholeNumbers: 'exact', whole numbers must be equal.",
    !isGiven && isCurable && defaultsNote(worst),
  ])
}

/** A table of the misses and a list of the other mismatches. The worst miss is shown even if it is not among the first. */
function mismatchLists(comparison: Comparison, most: number, colours: Colours): string {
  const { kept, worst, missed, failed } = comparison.findings
  const [first] = kept
  const shape = first instanceof Miss ? undefined : first && shapeLine(comparison, first)
  const inText = first instanceof Miss && first.run.texts
  const entries = kept.slice(0, Math.min(most, shape ? ROWS_UNDER_SHAPE : most, inText ? ROWS_IN_TEXT : most))
  const misses = entries.filter((entry) => entry instanceof Miss)
  const differences = entries.filter((entry): entry is Difference => !(entry instanceof Miss))
  if (worst && !misses.some((miss) => sameMiss(miss, worst))) misses.push(worst)

  const printer = new Printer(comparison.context.settings.adapters)
  const lines = differences.map((each) => `  ${placeLabel(each.path)}: ${differenceText(each, printer, colours)}`)
  const table = tableOf(misses, missed > 1 ? worst : undefined, printer, colours)
  const lists = joinPhrases('\n\n', [table, joinPhrases('\n', [shape, ...lines])])
  const more = failed - misses.length - differences.length
  return lists && more > 0 ? `${lists}\n${colours.dim(`  … and ${count(more)} more`)}` : lists
}

/** Words a failure. `lead` and `tail` are the caller's own paragraphs. Rows are dropped until all fits. */
export function explain(
  comparison: Comparison,
  colours: Colours,
  lead: readonly string[] = [],
  tail: readonly string[] = [],
  diagnosis: Diagnosis = diagnose(comparison),
): string {
  const { findings } = comparison
  const { leads, plot, tolerance } = diagnosis
  const hints = hintLines(diagnosis.hints.map(({ text }) => text))
  const closing = joinPhrases('\n', [
    findings.worst && toleranceNotes(findings.worst),
    extremesText('Largest error', findings),
    tolerance && `Tightest passing tolerance: ${showOptions(tolerance)}`,
  ])
  const before = [...lead, leads ? hints : '', summary(comparison, diagnosis)]
  const after = [leads ? '' : hints, plot ? plotText(plot) : '', closing, ...tail]
  for (let rows = findings.kept.length; ; rows = Math.floor(rows / 2)) {
    const parts = [...before, mismatchLists(comparison, rows, colours), ...after]
    if (rows <= 1 || fitsInMessage(parts.join('\n\n'))) return paragraphs(...parts)
  }
}
