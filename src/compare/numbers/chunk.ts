// Judges the numbers of one chunk by the rule, and records the misses.
import { KEPT, type Run } from '../../findings'
import { Complex } from '../../float'
import type { Context } from '../../options'
import { Leaders } from '../../scan'
import { judge, matches, type Rule, type Shortcut, surelyMatches } from '../../tolerance'
import type { Broadcast, Flat } from '../../values'
import type { Walk } from '../walk/walk'
import { adjust } from './adjust'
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

function nextMiss({ a, b, count, shortcut }: Chunk, from: number, rule: Rule, peak: number): number {
  let i = from
  while (i < count && (surelyMatches(a[i], b[i], shortcut) || matches(a[i], b[i], rule, peak))) i++
  return i
}

function judgeOne({ findings, gap }: Walk, { context, run }: Scan, { a, b, offset }: Chunk, i: number): void {
  record(findings, judge(a[i], b[i], context.rule, peakOf(context), gap), gap, run, offset + i, context)
}

/** Once the first mismatches are kept, only the misses that lead in some figure are recorded. The rest are counted. */
function countMisses(walk: Walk, job: Scan, chunk: Chunk, from: number, to: number): void {
  const { findings } = walk
  const leaders = new Leaders(job.context.rule, peakOf(job.context), true)
  leaders.enter(chunk.a, chunk.b, from, to, 0)
  const { indices, entered } = leaders
  for (const i of indices) judgeOne(walk, job, chunk, i)
  findings.failed += entered - indices.length
  findings.missed += entered - indices.length
}

export function judgeRealChunk(walk: Walk, job: Scan, chunk: Chunk): void {
  const { context, run } = job
  const { findings } = walk
  for (let i = chunk.start; !findings.shouldStop; i++) {
    i = nextMiss(chunk, i, context.rule, peakOf(context))
    if (i === chunk.count) return
    judgeOne(walk, job, chunk, i)
    const end = Math.min(chunk.count, run.spotEnd - chunk.offset)
    if (context.outliers || findings.quick || findings.kept.length < KEPT || end - i < 12) continue
    countMisses(walk, job, chunk, i + 1, end)
    i = end - 1
  }
}

export function judgeComplexChunk({ findings, gap }: Walk, { context, run }: Scan, chunk: Chunk): void {
  const { a, b, offset, count, shortcut } = chunk
  for (let i = chunk.start; i < count && !findings.shouldStop; i += 2) {
    if (surelyMatches(a[i], b[i], shortcut) && surelyMatches(a[i + 1], b[i + 1], shortcut)) continue
    const pair = [new Complex(a[i], a[i + 1]), new Complex(b[i], b[i + 1])] as const
    const [received, expected] = context.adjusts ? adjust(...pair, context) : pair
    const close = judge(received, expected, context.rule, peakOf(context), gap)
    run.shown = { received, expected }
    record(findings, close, gap, run, (offset + i) / 2, context)
  }
}
