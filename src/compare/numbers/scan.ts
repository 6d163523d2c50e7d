// Compares a run of numbers. The kernels skip what surely matches, and the rule judges the rest chunk by chunk.
import { asDoubles, CHUNK, clampInto, holdsOnlyNumbers, load, skipDoubles, skipNumbers } from '../../scan'
import { NO_SHORTCUT, type Shortcut, shortcutFor } from '../../tolerance'
import { Broadcast, type Flat, fieldOf } from '../../values'
import { SHORT, type Walk } from '../walk/walk'
import { judgeChunk, type Scan } from './chunk'
import { countNumbers } from './numbers'
import { peakOf } from './peak'

type Chunks = readonly [Float64Array, Float64Array]

// Taken out while in use, because a getter may start another comparison.
let spare: Chunks | undefined

function shortcutOf({ context, width }: Scan): Shortcut {
  const { rule } = context
  if (width === 2 && (rule.ulps >= 0 || rule.period > 0)) return NO_SHORTCUT
  const shortcut = rule.relativeTo === 'peak' ? shortcutFor(rule, peakOf(context)) : context.shortcut
  // Two parts, each within 0.7 of a bound, keep the modulus within it.
  return width === 1 ? shortcut : { ...shortcut, rel: shortcut.rel * 0.7, abs: shortcut.abs * 0.7 }
}

/** A kernel that reads both sides where they lie, if there is one for them. */
function inPlace(
  { received, expected, context, width }: Scan,
  shortcut: Shortcut,
): ((from: number) => number) | undefined {
  if (context.adjusts || expected instanceof Broadcast) return undefined
  const [a, b] = [asDoubles(received), asDoubles(expected)]
  if (a && b) return (from) => Math.floor(skipDoubles(a, b, from, a.length, shortcut) / width) * width
  if (!Array.isArray(received) || !Array.isArray(expected)) return undefined
  return (from) => {
    try {
      return skipNumbers(received, expected, from, received.length, shortcut)
    } catch {
      return from
    }
  }
}

function loadExpected([a, b]: Chunks, expected: Flat | Broadcast, from: number, count: number): number {
  if (!(expected instanceof Broadcast)) return load(b, expected, from, count)
  if (expected.high === undefined) b.fill(expected.value as number, 0, count)
  else clampInto(b, a, count, expected.value as number, expected.high as number)
  return count
}

function leadingNumbers(data: Flat): number {
  let count = holdsOnlyNumbers(data) ? data.length : 0
  while (count < data.length && typeof fieldOf(data, count) === 'number') count++
  return count
}

/** Returns how far it got: to the end, or to the first item that is not a plain number. */
export function scan(walk: Walk, job: Scan): number {
  const { received, expected, context, width, run } = job
  if (context.mode.listing) {
    const length = Math.min(
      leadingNumbers(received),
      expected instanceof Broadcast ? Infinity : leadingNumbers(expected),
    )
    run.width = width
    if (length > 0) walk.findings.list(run.over(received as number[], expected as number[], length, peakOf(context)))
    if (!walk.inTrial) return length
  }
  const shortcut = shortcutOf(job)
  const skip = inPlace(job, shortcut)
  const chunks = spare ?? [new Float64Array(CHUNK), new Float64Array(CHUNK)]
  spare = undefined
  let from = 0
  while (!walk.findings.shouldStop) {
    if (skip) from = skip(from)
    const wanted = Math.min(walk.findings.quick && from === 0 ? SHORT : CHUNK, received.length - from)
    if (wanted <= 0) break
    const count = loadExpected(chunks, expected, from, load(chunks[0], received, from, wanted))
    judgeChunk(walk, job, { a: chunks[0], b: chunks[1], offset: from, count, shortcut })
    from += count
    if (count < wanted) break
  }
  spare = chunks
  countNumbers(walk.findings, from / width, context)
  walk.work += Math.ceil(from / 16)
  return from
}
