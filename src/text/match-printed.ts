// Compares two printed texts, and takes the tolerated drift out of received, so that a diff shows real changes only.
import diffSequences from '@jest/diff-sequences'
import type { NumberSettings } from '../options'
import { findNumbers } from './find'
import { type NumberedText, sameText } from './numbered-text'
import { sameGaps } from './outline'
import { PrintedPair } from './printed'

/** Aligning takes quadratic time where nearly everything changed. Past this many tests, items are paired by position. */
const MAX_TESTS = 5_000_000
const OUT_OF_TESTS = Symbol()

interface NumberedLine {
  readonly start: number
  readonly end: number
  /** The index of its first number, and of the first after it. */
  readonly first: number
  readonly next: number
}

/** Only those with numbers: the many lines such as `/>` would draw the alignment away from them. */
function linesOf({ text, starts, count }: NumberedText): NumberedLine[] {
  const lines: NumberedLine[] = []
  for (let start = 0, next = 0; start <= text.length; ) {
    const found = text.indexOf('\n', start)
    const end = found < 0 ? text.length : found
    const first = next
    while (next < count && starts[next] < end) next++
    if (next > first) lines.push({ start, end, first, next })
    start = end + 1
  }
  return lines
}

function linesMatch(pair: PrintedPair, line: NumberedLine, other: NumberedLine): boolean {
  const { received: a, expected: b } = pair
  if (line.next - line.first !== other.next - other.first) return false
  let aFrom = line.start
  let bFrom = other.start
  for (let i = line.first, j = other.first; i < line.next; i++, j++) {
    if (!pair.tolerates(i, j) || !sameText(a.text, aFrom, a.starts[i], b.text, bFrom, b.starts[j])) return false
    aFrom = a.ends[i]
    bFrom = b.ends[j]
  }
  return sameText(a.text, aFrom, line.end, b.text, bFrom, other.end)
}

/** Calls `paired` for the items of a longest common subsequence. */
function align<T>(a: T[], b: T[], isCommon: (x: T, y: T) => boolean, paired: (x: T, y: T) => void): void {
  let tests = MAX_TESTS
  let i = 0
  let j = 0
  const test = (x: number, y: number): boolean => {
    if (tests-- < 0) throw OUT_OF_TESTS
    return isCommon(a[x], b[y])
  }
  try {
    diffSequences(a.length, b.length, test, (length, x, y) => {
      for (i = x, j = y; i < x + length; i++, j++) paired(a[i], b[j])
    })
  } catch (error) {
    if (error !== OUT_OF_TESTS) throw error
    for (; i < a.length && j < b.length; i++, j++) if (isCommon(a[i], b[j])) paired(a[i], b[j])
  }
}

/** For each received number, the expected one that it stands for, or -1. */
function partnersOf(pair: PrintedPair): Int32Array {
  const { received, expected } = pair
  const partners = new Int32Array(received.count).fill(-1)
  const taken = new Uint8Array(expected.count)
  const pairUp = (i: number, j: number): void => {
    partners[i] = j
    taken[j] = 1
  }
  // Whole lines come first, then the numbers of the lines that changed.
  const pairLines = (line: NumberedLine, other: NumberedLine): void => {
    for (let i = line.first, j = other.first; i < line.next; i++, j++) pairUp(i, j)
  }
  align(linesOf(received), linesOf(expected), (line, other) => linesMatch(pair, line, other), pairLines)
  const ours = [...partners.keys()].filter((i) => partners[i] < 0)
  const theirs = [...taken.keys()].filter((j) => !taken[j])
  align(ours, theirs, (i, j) => pair.tolerates(i, j), pairUp)
  return partners
}

/** The received text, with each tolerated number spelled as in the expected one. */
function respell(pair: PrintedPair): string {
  const { received, expected } = pair
  let respelled = ''
  let copied = 0
  partnersOf(pair).forEach((j, i) => {
    if (j < 0) return
    respelled += received.text.slice(copied, received.starts[i]) + expected.spelling(j)
    copied = received.ends[i]
  })
  respelled += received.text.slice(copied)
  // Two texts that do not match must never be shown as equal.
  return respelled === expected.text ? received.text : respelled
}

interface PrintedMatch {
  readonly pass: boolean
  /** The received text with its tolerated numbers spelled as stored. It equals the stored text only on a pass. */
  readonly respelled: string
}

/** `settings` are checked options; without bounds, only computed floats may drift. */
export function matchPrinted(received: string, stored: string, settings: NumberSettings = {}): PrintedMatch {
  if (received === stored) return { pass: true, respelled: stored }
  const pair = new PrintedPair(findNumbers(received), findNumbers(stored), settings)
  const pass = sameGaps(pair.received, pair.expected) && pair.received.values.every((_, i) => pair.tolerates(i, i))
  return { pass, respelled: pass ? stored : respell(pair) }
}
