// Judges the numbers of one chunk by the rule, and records the misses.
import { KEPT, type Run } from '../../findings'
import { Complex } from '../../float'
import type { Context } from '../../options'
import { Leaders } from '../../scan'
import { judge, matches, type Shortcut, surelyMatches } from '../../tolerance'
import type { Broadcast, Flat } from '../../values'
import type { Walk } from '../walk/walk'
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
  /** Where in the run its first number lies. */
  readonly offset: number
  /** The numbers before this index are known to match. */
  readonly start: number
  readonly count: number
  readonly shortcut: Shortcut
}

function judgeOne(walk: Walk, { context, run }: Scan, { a, b, offset }: Chunk, i: number): void {
  record(walk, judge(a[i], b[i], context.rule, peakOf(context), walk.gap), run, offset + i, context)
}

/** Once the first mismatches are kept, only the misses that lead in some figure are recorded. The rest are counted. */
function countMisses(walk: Walk, job: Scan, chunk: Chunk, from: number): void {
  const leaders = new Leaders(job.context.rule, peakOf(job.context), true)
  leaders.enter(chunk.a, chunk.b, from, chunk.count, 0)
  const { indices, entered } = leaders
  for (const i of indices) judgeOne(walk, job, chunk, i)
  walk.findings.failed += entered - indices.length
  walk.findings.missed += entered - indices.length
}

export function judgeRealChunk(walk: Walk, job: Scan, chunk: Chunk): void {
  const { a, b, count, shortcut } = chunk
  const { context } = job
  const { findings } = walk
  for (let i = chunk.start; i < count; i++) {
    if (surelyMatches(a[i], b[i], shortcut) || matches(a[i], b[i], context.rule, peakOf(context))) continue
    if (findings.kept.length >= KEPT && !context.outliers) {
      countMisses(walk, job, chunk, i)
      return
    }
    judgeOne(walk, job, chunk, i)
    if (findings.shouldStop) return
  }
}

export function judgeComplexChunk(walk: Walk, { context, run }: Scan, chunk: Chunk): void {
  const { findings, gap } = walk
  const { a, b, offset, count, shortcut } = chunk
  for (let i = chunk.start; i < count && !findings.shouldStop; i += 2) {
    if (surelyMatches(a[i], b[i], shortcut) && surelyMatches(a[i + 1], b[i + 1], shortcut)) continue
    const received = new Complex(a[i], a[i + 1])
    const expected = new Complex(b[i], b[i + 1])
    const close = judge(received, expected, context.rule, peakOf(context), gap)
    run.shown = { received, expected }
    record(walk, close, run, (offset + i) / 2, context)
  }
}
