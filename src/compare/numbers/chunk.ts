// Judges the numbers of one chunk by the rule, and records the misses.

import type { Context } from '../../context'
import { type Findings, KEPT, type Run } from '../../findings'
import { Complex } from '../../float'
import { CHUNK, Leaders } from '../../scan'
import { distance, judge, matches, type Shortcut, surelyMatches } from '../../tolerance'
import type { Broadcast, Flat } from '../../values'
import type { Walk } from '../walk/walk'
import { mayExcuse, recordMiss, startsPixel } from './numbers'
import { peakOf } from './peak'

export interface Scan {
  readonly walk: Walk
  readonly received: Flat
  readonly expected: Flat | Broadcast
  readonly context: Context
  readonly run: Run
}

interface Chunk {
  readonly a: Float64Array
  readonly b: Float64Array
  /** Where in the run its first number lies. */
  readonly offset: number
  /** The numbers before this index are known to match. */
  readonly start: number
  readonly count: number
  readonly shortcut: Shortcut
}

function judgeOne({ walk, context, run }: Scan, { a, b, offset }: Chunk, i: number): void {
  if (!judge(a[i], b[i], context.rule, peakOf(context), walk.gap)) recordMiss(walk, run, offset + i, context)
}

/**
 * For misses that all go to the same findings. Once the first are kept there, only those that lead in some figure are
 * recorded. The rest are counted.
 */
function judgeAlike(scan: Scan, chunk: Chunk, target: Findings | undefined): void {
  const { a, b, count, shortcut } = chunk
  const { walk, context } = scan
  for (let i = chunk.start; i < count; i++) {
    if (surelyMatches(a[i], b[i], shortcut) || matches(a[i], b[i], context.rule, peakOf(context))) continue
    if (target && target.kept.length >= KEPT) {
      const leaders = new Leaders(context.rule, peakOf(context), true)
      leaders.enter(a, b, i, count, 0)
      const { indices, entered } = leaders
      for (const leader of indices) judgeOne(scan, chunk, leader)
      target.countMisses(entered - indices.length)
      return
    }
    judgeOne(scan, chunk, i)
    if (walk.findings.shouldStop) return
  }
}

/** Moves the pairs that `outliers` could forgive to a chunk of their own. Two zeros, which match, fill the gaps. */
function takeSmall({ context }: Scan, chunk: Chunk): Chunk {
  const { a, b, count } = chunk
  const small = { ...chunk, a: new Float64Array(count), b: new Float64Array(count) }
  for (let i = chunk.start; i < count; i++) {
    if (!Number.isFinite(a[i] - b[i]) || a[i] === b[i]) continue
    if (!mayExcuse(distance(a[i], b[i], context.rule), false, context)) continue
    small.a[i] = a[i]
    small.b[i] = b[i]
    a[i] = b[i] = 0
  }
  return small
}

/** If they are too many, the image is compared again, so that their number is all that is needed. */
function countPixels({ walk, context, run }: Scan, chunk: Chunk, channels: number): void {
  const { a, b, offset, start, count } = chunk
  const excused = walk.findings.excuse()
  for (let i = start; i < count; i++) {
    if (a[i] === b[i] || matches(a[i], b[i], context.rule, peakOf(context))) continue
    if (startsPixel(walk, run, offset + i, context.outliers as object, channels)) excused.countMisses(1)
    i += channels - 1 - ((offset + i) % channels)
  }
}

export function judgeRealChunk(scan: Scan, chunk: Chunk): void {
  const { findings } = scan.walk
  const { outliers, settings } = scan.context
  const areMany = findings.failed + findings.excusedCount > CHUNK
  if (!outliers || !areMany || findings.quick || settings.wholeNumbers === 'exact') {
    judgeAlike(scan, chunk, outliers ? undefined : findings)
    return
  }
  const small = takeSmall(scan, chunk)
  judgeAlike(scan, chunk, findings)
  if (outliers.channels) countPixels(scan, small, outliers.channels)
  else judgeAlike(scan, small, findings.excused)
}

export function judgeComplexChunk({ walk, context, run }: Scan, chunk: Chunk): void {
  const { findings, gap } = walk
  const { a, b, offset, count, shortcut } = chunk
  for (let i = chunk.start; i < count && !findings.shouldStop; i += 2) {
    if (surelyMatches(a[i], b[i], shortcut) && surelyMatches(a[i + 1], b[i + 1], shortcut)) continue
    const received = new Complex(a[i], a[i + 1])
    const expected = new Complex(b[i], b[i + 1])
    if (judge(received, expected, context.rule, peakOf(context), gap)) continue
    run.shown = { received, expected }
    recordMiss(walk, run, (offset + i) / 2, context)
  }
}
