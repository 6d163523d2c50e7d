// Two strings whose numbers get a tolerance: under `numbersInStrings`, or as printed text.

import { Context } from '../../context'
import { Run } from '../../findings'
import { findNumbers, type NumberedText, PrintedPair, sameGaps, WrittenPair, whereOutlinesPart } from '../../text'
import { isContainer, Known } from '../../values'
import { survey } from '../walk/survey'
import type { Walk } from '../walk/walk'
import { recordMiss } from './numbers'
import { peakOf } from './peak'
import { scan } from './scan'

const LONG_TEXT = 10_000
/** The latest long texts of each comparison, which a failure walks again to try its hints. */
const latest = new WeakMap<object, NumberedText[]>()

function numbersIn(text: string, { settings: { numbersInStrings }, mode }: Context): NumberedText {
  if (text.length < LONG_TEXT) return findNumbers(text, numbersInStrings)
  const known = latest.get(mode.iterables) ?? []
  const numbered =
    known.find((other) => other.words === (numbersInStrings === 'words') && other.text === text) ??
    findNumbers(text, numbersInStrings)
  latest.set(mode.iterables, [numbered, ...known.slice(0, 1)])
  return numbered
}

/** Returns false, having recorded nothing, if their numbers get no tolerance here. */
export function compareStrings(walk: Walk, a: string, b: string, context: Context): boolean {
  const { numbersInStrings, printed } = context.settings
  if (!numbersInStrings && !printed) return false
  const [received, expected] = [numbersIn(a, context), numbersIn(b, context)]
  if (numbersInStrings) compareAllNumbers(walk, received, expected, context)
  else comparePrinted(walk, received, expected, context)
  return true
}

function compareAllNumbers(walk: Walk, a: NumberedText, b: NumberedText, context: Context): void {
  const at = whereOutlinesPart(a, b)
  if (!at) scanNumbers(walk, a, b, contextInString(context, b))
  else walk.report('value', a.text, b.text, a.count + b.count > 0 ? { is: 'text', at } : undefined)
}

/** A string is an array of its own: it has its own peak, and is never negated. */
export function contextInString(outer: Context, expected: NumberedText): Context {
  return outer
    .with({ peak: undefined, negated: false, cursors: undefined })
    .around({ kind: 'list', value: expected.values })
}

/** The scan judges doubles. A pair that those cannot settle is judged here, and handed on as one that matches. */
function scanNumbers(walk: Walk, a: NumberedText, b: NumberedText, context: Context, given = a.values): void {
  const { rule } = context
  const { findings, gap } = walk
  const run = new Run('number', rule, walk.path())
  run.texts = { received: a.text, expected: b.text, words: a.words }
  const pair = new WrittenPair(a, b, peakOf(context))
  let received = given
  for (let i = 0; i < a.count && !findings.shouldStop; i++) {
    if (received[i] !== a.values[i] || !pair.inDoubt(i, i, rule)) continue
    const close = pair.judge(i, i, rule, gap)
    if (!close && walk.onlyLists(context)) continue
    if (received === a.values) received = [...received]
    received[i] = close ? pair.nearestMatch(i, rule) : b.values[i]
    if (close) continue
    run.shown = { received: a.written(i), expected: b.written(i) }
    recordMiss(walk, run, i, context)
  }
  run.shown = undefined
  scan({ walk, received, expected: b.values, context, run })
}

/** A part of some markup has the peak of the whole, as it has in a snapshot. */
function markupPeak(peak: NonNullable<Context['peak']>): Context['peak'] {
  if (peak.value !== undefined) return peak
  let largest = 0
  survey(new Known(peak.expected), peak.context, (reading) => {
    // The year in a namespace is no scale.
    if (typeof reading.value === 'string' && !/^https?:/.test(reading.value)) {
      largest = Math.max(largest, findNumbers(reading.value).largest())
    }
    return isContainer(reading) ? 'descend' : 'skip'
  })
  peak.value = largest
  return peak
}

/** `PrintedPair` decides. The scan records its misses as numbers, if the bounds alone explain all of them. */
function comparePrinted(walk: Walk, a: NumberedText, b: NumberedText, outer: Context): void {
  const { configured: _, ...settings } = outer.settings
  const stored = new Context({ ...outer.mode, stored: true }, { settings, paired: outer.paired })
  const context = outer.peak?.expected.printed
    ? stored.with({ peak: markupPeak(outer.peak) })
    : contextInString(stored, b)
  const peak = peakOf(context)
  const pair = new PrintedPair(a, b, settings, peak)
  const received = [...a.values]
  let explained = sameGaps(a, b)
  for (let i = 0; i < a.count && explained; i++) {
    const close = pair.matches(i, i, context.rule, walk.gap)
    if (!pair.tolerates(i, i)) explained = !close
    else if (!close) received[i] = b.values[i]
  }
  if (explained) scanNumbers(walk, a, b, context, received)
  else reportPrinted(walk, pair)
}

/** A message shows where two strings first differ, so it is told where to look if that is only drift. */
function reportPrinted(walk: Walk, pair: PrintedPair): void {
  const [a, b] = [pair.received.text, pair.expected.text]
  const at = pair.whereTheyPart()
  const reason = { is: 'text', at, afterDrift: true } as const
  walk.report('value', a, b, a.slice(0, at[0]) === b.slice(0, at[1]) ? undefined : reason)
}
