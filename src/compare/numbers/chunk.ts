// Judges one chunk of a job, from the first number that the shortcut cannot vouch for.

import { KEPT, type Run } from '../../findings'
import { Complex } from '../../float'
import type { Context } from '../../options'
import { skipDoubles } from '../../scan'
import { judge, matches, type Rule, type Shortcut, surelyMatches } from '../../tolerance'
import type { Broadcast, Flat } from '../../values'
import type { Walk } from '../walk/walk'
import { adjust, adjustAll } from './adjust'
import { record } from './numbers'
import { peakOf } from './peak'

export interface Scan {
  readonly received: Flat
  readonly expected: Flat | Broadcast
  readonly context: Context
  readonly run: Run
  /** 2 where both sides hold complex numbers, interleaved. */
  readonly width: number
}

interface Chunk {
  readonly a: Float64Array
  readonly b: Float64Array
  /** Where in the run it starts. */
  readonly offset: number
  readonly count: number
  readonly shortcut: Shortcut
}

// Below this, picking out the leaders of a stretch costs more than it saves.
const MIN_STRETCH = 12

export function judgeChunk(walk: Walk, job: Scan, chunk: Chunk): void {
  if (job.width === 2) {
    judgeComplex(walk, job, chunk)
    return
  }
  const { context, run } = job
  const { a, b, offset, count, shortcut } = chunk
  const { findings } = walk
  if (context.adjusts) adjustAll(a, b, count, context)
  const onlyCounts = !context.outliers && !findings.quick
  for (let i = skipDoubles(a, b, 0, count, shortcut); i < count && !findings.shouldStop; i++) {
    i = nextMiss(chunk, i, context.rule, peakOf(context))
    if (i === count) return
    judgeOne(walk, job, chunk, i)
    const end = Math.min(count, run.spotEnd - offset)
    if (!onlyCounts || findings.kept.length < KEPT || end - i < MIN_STRETCH) continue
    judgeStretch(walk, job, chunk, i + 1, end)
    i = end - 1
  }
}

function nextMiss({ a, b, count, shortcut }: Chunk, from: number, rule: Rule, peak: number): number {
  let i = from
  while (i < count && (surelyMatches(a[i], b[i], shortcut) || matches(a[i], b[i], rule, peak))) i++
  return i
}

function judgeOne({ findings, gap }: Walk, { context, run }: Scan, { a, b, offset }: Chunk, i: number): void {
  const peak = peakOf(context)
  const close = matches(a[i], b[i], context.rule, peak)
  if (close) return
  gap.received = a[i]
  gap.expected = b[i]
  gap.measure(context.rule, peak)
  record(findings, close, gap, run, offset + i, context)
}

/**
 * Once the first mismatches are kept, a miss matters only if it sets a record for its cell of the plot.
 * So the plain misses of a stretch are counted, and only their leaders take the long way.
 */
function judgeStretch(walk: Walk, job: Scan, chunk: Chunk, from: number, to: number): void {
  const { a, b, shortcut } = chunk
  const { findings, gap } = walk
  const { rule } = job.context
  const peak = peakOf(job.context)
  const leaders = [-1, -1, -1, -1, -1]
  let excess = -1
  let tie = -1
  let difference = -1
  let relative = -1
  let steps = -1
  let size = -1
  let misses = 0
  for (let i = from; i < to; i++) {
    if (surelyMatches(a[i], b[i], shortcut)) continue
    gap.received = a[i]
    gap.expected = b[i]
    gap.measure(rule, peak)
    if (!gap.isPlainMiss) {
      judgeOne(walk, job, chunk, i)
      continue
    }
    misses++
    if (gap.excess > excess || (gap.excess === excess && gap.extent > tie)) {
      excess = gap.excess
      tie = gap.extent
      leaders[0] = i
    }
    if (gap.difference > difference) {
      difference = gap.difference
      leaders[1] = i
    }
    if (gap.relative > relative) {
      relative = gap.relative
      leaders[2] = i
    }
    if (gap.steps > steps) {
      steps = gap.steps
      leaders[3] = i
    }
    if (Math.abs(b[i]) > size) {
      size = Math.abs(b[i])
      leaders[4] = i
    }
  }
  for (const [n, i] of leaders.entries()) {
    if (i < 0 || leaders.indexOf(i) < n) continue
    judgeOne(walk, job, chunk, i)
    misses--
  }
  findings.failed += misses
  findings.missed += misses
}

function judgeComplex({ findings, gap }: Walk, { context, run }: Scan, { a, b, offset, count, shortcut }: Chunk): void {
  for (let i = 0; i < count && !findings.shouldStop; i += 2) {
    if (!context.adjusts) i = skipDoubles(a, b, i, count, shortcut) & ~1
    if (i === count) return
    const pair = [new Complex(a[i], a[i + 1]), new Complex(b[i], b[i + 1])] as const
    const [received, expected] = context.adjusts ? adjust(...pair, context) : pair
    const close = judge(received, expected, context.rule, peakOf(context), gap)
    run.shown = { received, expected }
    record(findings, close, gap, run, (offset + i) / 2, context)
  }
}
