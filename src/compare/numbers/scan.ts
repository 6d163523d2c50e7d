// Compares a run of numbers. The hot loops skip what surely matches, and the rule judges the rest chunk by chunk.
import { CHUNK, holdsOnlyNumbers, leapMatching, load, loadPairs, skipNumbers, withChunks } from '../../scan'
import { NO_SHORTCUT, type Shortcut, shortcutFor } from '../../tolerance'
import { Broadcast, type Flat, fieldOf } from '../../values'
import { SHORT } from '../walk/plain'
import { judgeComplexChunk, judgeRealChunk, type Scan } from './chunk'
import { countNumbers } from './numbers'
import { peakOf } from './peak'

function shortcutOf({ context, run: { width } }: Scan): Shortcut {
  const { rule } = context
  if (width === 2 && (rule.ulps >= 0 || rule.period > 0)) return NO_SHORTCUT
  const shortcut =
    rule.relativeTo === 'peak' || context.mode.listing ? shortcutFor(rule, peakOf(context)) : context.shortcut
  // Two parts, each within 0.7 of a bound, keep the modulus within it.
  return width === 1 ? shortcut : { ...shortcut, rel: shortcut.rel * 0.7, abs: shortcut.abs * 0.7 }
}

/** A loop that skips over both sides as they are, with no chunk in between, if there is one for them. */
function skipperFor(
  { received, expected, context, run }: Scan,
  shortcut: Shortcut,
): ((from: number) => number) | undefined {
  if (context.negated) return undefined
  if (holdsOnlyNumbers(received) && holdsOnlyNumbers(expected)) {
    // It leaps by an even count, so it never parts `re` from `im`.
    return (from) => leapMatching(received, expected, from, received.length, shortcut)
  }
  if (run.width === 2 || !Array.isArray(received) || !Array.isArray(expected)) return undefined
  return (from) => skipNumbers(received, expected, from, shortcut)
}

function leadingNumbers(data: Flat): number {
  let count = holdsOnlyNumbers(data) ? data.length : 0
  while (count < data.length && typeof fieldOf(data, count) === 'number') count++
  return count
}

function list({ walk, received, expected, context, run }: Scan): number {
  const length = Math.min(leadingNumbers(received), expected instanceof Broadcast ? Infinity : leadingNumbers(expected))
  if (length > 0) walk.findings.list(run.over(received as number[], expected as number[], length, peakOf(context)))
  return length
}

function judgeAll(job: Scan): number {
  const { walk, received, expected, context, run } = job
  const { findings } = walk
  const judgeChunk = run.width === 1 ? judgeRealChunk : judgeComplexChunk
  const shortcut = shortcutOf(job)
  const skip = skipperFor(job, shortcut)
  return withChunks((chunks) => {
    const [a, b] = chunks
    let from = 0
    let missed = false
    while (!findings.shouldStop) {
      // Misses come in runs, and a leap that goes nowhere has copied a block for nothing.
      if (skip && !missed) from = skip(from)
      const { failed } = findings
      const wanted = Math.min(findings.quick && from === 0 ? SHORT : CHUNK, received.length - from)
      if (wanted <= 0) break
      const count = loadPairs(chunks, received, expected, from, wanted)
      if (context.negated) for (let i = 0; i < count; i++) b[i] = -b[i]
      const start = skip ? 0 : leapMatching(a, b, 0, count, shortcut)
      judgeChunk(job, { a, b, offset: from, start, count, shortcut })
      missed = findings.failed > failed
      from += count
      if (count < wanted) break
    }
    return from
  })
}

/** A plain array is copied, up to its first item that is not a number. */
function copied(side: Flat): Float64Array {
  if (!Array.isArray(side)) return side as Float64Array
  const copy = new Float64Array(side.length)
  return copy.subarray(0, load(copy, side, 0, copy.length))
}

/** The audit reads the numbers again to measure them. An array's items may be getters, or have changed by then. */
function readOnce(job: Scan): Scan {
  const received = copied(job.received)
  if (job.expected instanceof Broadcast) return { ...job, received }
  const expected = copied(job.expected)
  const length = Math.min(received.length, expected.length)
  const cut = (side: Float64Array): Float64Array => (side.length > length ? side.subarray(0, length) : side)
  return { ...job, received: cut(received), expected: cut(expected) }
}

/** Returns how far it got: to the end, or to the first item that is not a plain number. */
export function scan(given: Scan): number {
  const { walk, context, run } = given
  const job = context.mode.judging ? readOnce(given) : given
  const listed = context.mode.listing ? list(job) : 0
  if (walk.onlyLists(context)) return listed
  const end = judgeAll(job)
  countNumbers(walk.findings, end / run.width, context)
  walk.work += Math.ceil(end / 16)
  return end
}
