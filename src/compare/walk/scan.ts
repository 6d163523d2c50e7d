// Compares a run of numbers. The kernels skip what surely matches, and the rule judges the rest chunk by chunk.
import { Complex } from '../../float/numeric'
import { matches } from '../../tolerance/closeness'
import { judge } from '../../tolerance/judge'
import { NO_SHORTCUT, type Shortcut, shortcutFor, surelyMatches } from '../../tolerance/shortcut'
import type { Site } from '../findings/site'
import { asDoubles, CHUNK, clampInto, load, skipDoubles, skipNumbers } from '../kernels'
import type { Context } from '../options/context'
import { peakOf } from '../peak'
import type { Flat } from '../values/tensor'
import { adjust, adjustAll } from './adjust'
import { Every } from './every'
import { countNumbers, record } from './numbers'
import type { Walk } from './walk'

/** Lists shorter than this are not worth setting up a scan for. */
export const SHORT = 24

export interface Run {
  readonly received: Flat
  readonly expected: Flat | Every
  readonly context: Context
  readonly site: Site
  /** 2 where both sides hold complex numbers, interleaved. */
  readonly width: number
}

type Chunks = readonly [Float64Array, Float64Array]

// Taken out while in use, because a getter may start another comparison.
let spare: Chunks | undefined

function shortcutOf({ context, width }: Run): Shortcut {
  const { rule, mode } = context
  if (mode.measure || (width === 2 && (rule.ulps >= 0 || rule.period > 0))) return NO_SHORTCUT
  const shortcut = rule.relativeTo === 'peak' ? shortcutFor(rule, peakOf(context)) : context.shortcut
  // Two parts, each within 0.7 of a bound, keep the modulus within it.
  return width === 1 ? shortcut : { rel: shortcut.rel * 0.7, cap: shortcut.cap, abs: shortcut.abs * 0.7 }
}

/** A kernel that reads both sides where they lie, if there is one for them. */
function inPlace(
  { received, expected, context, width }: Run,
  shortcut: Shortcut,
): ((from: number) => number) | undefined {
  if (context.adjusts || expected instanceof Every) return undefined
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

function loadExpected([a, b]: Chunks, expected: Flat | Every, from: number, count: number): number {
  if (!(expected instanceof Every)) return load(b, expected, from, count)
  if (expected.high === undefined) b.fill(expected.value as number, 0, count)
  else clampInto(b, a, count, expected.value as number, expected.high as number)
  return count
}

/** Returns how far it got: to the end, or to the first item that is not a plain number. */
export function scan(walk: Walk, run: Run): number {
  const { received, expected, context, width } = run
  const shortcut = shortcutOf(run)
  const skip = inPlace(run, shortcut)
  const chunks = spare ?? [new Float64Array(CHUNK), new Float64Array(CHUNK)]
  spare = undefined
  let from = 0
  while (!walk.findings.over) {
    if (skip) from = skip(from)
    const wanted = Math.min(walk.findings.quick && from === 0 ? SHORT : CHUNK, received.length - from)
    if (wanted <= 0) break
    const count = loadExpected(chunks, expected, from, load(chunks[0], received, from, wanted))
    if (width === 2) judgeComplexChunk(walk, run, chunks, from, count, shortcut)
    else judgeChunk(walk, run, chunks, from, count, shortcut)
    from += count
    if (count < wanted) break
  }
  spare = chunks
  countNumbers(walk.findings, from / width, context)
  walk.work += Math.ceil(from / 16)
  return from
}

function judgeChunk(
  walk: Walk,
  { context, site }: Run,
  [a, b]: Chunks,
  offset: number,
  count: number,
  shortcut: Shortcut,
): void {
  if (context.adjusts) adjustAll(a, b, count, context)
  let i = skipDoubles(a, b, 0, count, shortcut)
  if (i === count) return
  const { findings, gap } = walk
  const { rule, mode } = context
  const peak = peakOf(context)
  for (; i < count && !findings.over; i++) {
    if (surelyMatches(a[i], b[i], shortcut)) continue
    const close = matches(a[i], b[i], rule, peak)
    if (close && !mode.measure) continue
    gap.received = a[i]
    gap.expected = b[i]
    gap.measure(rule, peak)
    record(findings, close, gap, site, offset + i, context)
  }
}

function judgeComplexChunk(
  walk: Walk,
  { context, site }: Run,
  [a, b]: Chunks,
  offset: number,
  count: number,
  shortcut: Shortcut,
): void {
  const { findings, gap } = walk
  for (let i = 0; i < count && !findings.over; i += 2) {
    if (!context.adjusts) i = skipDoubles(a, b, i, count, shortcut) & ~1
    if (i === count) return
    const pair = [new Complex(a[i], a[i + 1]), new Complex(b[i], b[i + 1])] as const
    const [received, expected] = context.adjusts ? adjust(...pair, context) : pair
    const close = judge(received, expected, context.rule, peakOf(context), gap)
    site.shown = { received, expected }
    record(findings, close, gap, site, (offset + i) / 2, context)
  }
}
