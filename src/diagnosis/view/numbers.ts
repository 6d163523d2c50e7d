// The one flat view that every detector works on: received and expected numbers by index, and the rule for each.
import type { Run } from '../../findings'
import { Complex, spacing } from '../../float'
import { allowance, Gap, judge, matches, type Rule, type Shortcut, shortcutFor, surelyMatches } from '../../tolerance'
import { type Axis, guessedAxes, positionOn } from './axes'
import type { ValuePart } from './part'
import { RunCursor, Side } from './side'

export interface Point {
  readonly index: number
  readonly received: number
  readonly expected: number
  /** The absolute difference. */
  readonly error: number
  /** About how far from expected a number may lie. Never less than the rounding of the two. */
  readonly leeway: number
}

/** The fields or channels in which a pattern is sought. The others must be right as they are. */
interface Scope {
  readonly axis: Axis
  readonly positions: readonly number[]
}

/** `received = factor * expected + constant` */
export interface StraightLine {
  readonly factor: number
  readonly constant: number
}

export const IDENTITY: StraightLine = { factor: 1, constant: 0 }
/** A shorter run is not worth a shortcut. */
const MIN_SKIPPED = 64
const MAX_COUNTED = 500
const WHOLE_SAMPLE = 128
const STRETCHES = 16
/** Neighbours are sampled together, so that every channel of an interleaved list is among them. */
const CLUSTER = 4

const gap = new Gap()

export class Numbers {
  readonly size: number
  /** Those longer than 1. A ragged value has none. */
  readonly axes: readonly Axis[]
  /** The real axes, then those that the last of them may hide. */
  readonly possibleAxes: readonly Axis[]
  /** A few numbers and misses from all over. Patterns are fitted to it and ruled out on it. */
  readonly sample: readonly Point[]
  /** The misses of the sample. The first miss of all is among them. */
  readonly misses: readonly Point[]
  private known: { run: Run; shortcut: Shortcut } | undefined = undefined

  constructor(
    readonly part: ValuePart,
    readonly cursor = new RunCursor(part),
    readonly received = new Side(cursor, 'received'),
    readonly expected = new Side(cursor, 'expected'),
    readonly scope?: Scope,
    sample?: readonly Point[],
  ) {
    this.size = part.size
    this.axes = part.axes?.filter(({ length }) => length > 1) ?? []
    const last = this.axes.at(-1)
    const mayHideAxes = last && (this.axes.length === 1 || last.length > 8)
    this.possibleAxes = mayHideAxes ? [...this.axes, ...guessedAxes(last)] : this.axes
    this.sample = sample?.filter(({ index }) => this.inScope(index)) ?? this.takeSample()
    this.misses = this.sample.filter(({ index, received, expected }) => !this.fits(index, received, expected))
  }

  only(axis: Axis, positions: readonly number[]): Numbers {
    return new Numbers(this.part, this.cursor, this.received, this.expected, { axis, positions }, this.sample)
  }

  /** With received as expected, for a pattern that may run either way. */
  swapped(): Numbers {
    const sample = this.sample.map((point) => ({ ...point, received: point.expected, expected: point.received }))
    return new Numbers(this.part, this.cursor, this.expected, this.received, this.scope, sample)
  }

  inScope(index: number): boolean {
    return !this.scope || this.scope.positions.includes(positionOn(this.scope.axis, index))
  }

  /** The positions on an axis at which the sample has a miss, in order. */
  failingOn(axis: Axis): number[] {
    return [...new Set(this.misses.map(({ index }) => positionOn(axis, index)))].sort((a, b) => a - b)
  }

  ruleAt(index: number): Rule {
    return this.cursor.seek(index).rule
  }

  /** The numbers of a string are of many kinds, and their places in it mean nothing. */
  get isText(): boolean {
    return this.sample.every(({ index }) => this.cursor.seek(index).texts)
  }

  /** Asks the rule that holds at `index` about two numbers. */
  fits(index: number, received: number, expected: number): boolean {
    const { rule, peak } = this.cursor.seek(index)
    if (!this.cursor.complex) return matches(received, expected, rule, peak)
    // The allowance of a complex number comes from its modulus, so the other part goes along.
    const other = this.otherPart(index)
    return judge(new Complex(received, other), new Complex(expected, other), rule, peak, gap)
  }

  private otherPart(index: number): number {
    const other = this.expected.at((index + this.cursor.shift) % 2 === 0 ? index + 1 : index - 1)
    return Number.isFinite(other) ? other : 0
  }

  isMiss(index: number): boolean {
    return !this.fits(index, this.received.at(index), this.expected.at(index))
  }

  /** The first index from `from` on that the rule's shortcut cannot vouch for, once a line is undone. */
  nextDoubt(from: number, to: number, { factor, constant }: StraightLine = IDENTITY): number {
    const { received, expected, cursor } = this
    for (let i = from; i < to; ) {
      const run = cursor.seek(i)
      const runEnd = cursor.end
      if (cursor.complex || runEnd - cursor.start < MIN_SKIPPED) return i
      received.cover(i)
      expected.cover(i)
      const { start, window } = received
      if (this.known?.run !== run) this.known = { run, shortcut: shortcutFor(run.rule, run.peak) }
      const { shortcut } = this.known
      const others = expected.window
      const end = Math.min(to, runEnd, received.end)
      for (; i < end; i++)
        if (!surelyMatches((window[i - start] - constant) / factor, others[i - start], shortcut)) return i
    }
    return to
  }

  /** The first miss in a range, or its end. */
  nextMiss(from: number, to = this.size): number {
    let index = from
    while (index < to && !this.isMiss(index)) index = this.nextDoubt(index + 1, to)
    return index
  }

  /** Counted only as far as more would be more evidence. */
  get missCount(): number {
    let found = 0
    for (let i = this.misses[0].index; i < this.size && found < MAX_COUNTED; i = this.nextMiss(i + 1)) found++
    return found
  }

  /** Whether something holds for every miss. It is tried on the sample first. */
  everyMiss(holds: (received: number, expected: number, index: number) => boolean): boolean {
    if (!this.misses.every(({ received, expected, index }) => holds(received, expected, index))) return false
    for (let i = 0; i < this.size; i++)
      if (!holds(this.received.at(i), this.expected.at(i), i) && this.isMiss(i)) return false
    return true
  }

  /** The gap between floats at this size. */
  stepAt(index: number, size: number): number {
    return Number.isFinite(size) ? spacing(size, this.ruleAt(index).format) : 0
  }

  private pointAt(index: number): Point {
    const [received, expected] = [this.received.at(index), this.expected.at(index)]
    const { rule, peak } = this.cursor.seek(index)
    const size = this.cursor.complex ? Math.hypot(expected, this.otherPart(index)) : Math.abs(expected)
    const step = this.stepAt(index, size)
    const byBounds = Number.isFinite(size) ? allowance(size, size, rule, peak) : 0
    const leeway = Math.max(byBounds, rule.ulps * (rule.integers ? 1 : step), step)
    return { index, received, expected, error: Math.abs(received - expected), leeway }
  }

  /** Of each stretch, the last few numbers and the first few misses. */
  private takeSample(): Point[] {
    if (this.size <= WHOLE_SAMPLE) return Array.from({ length: this.size }, (_, index) => this.pointAt(index))
    const indices = new Set<number>()
    for (let n = 0; n < STRETCHES; n++) {
      const [from, to] = [n, n + 1].map((k) => Math.floor((k * this.size) / STRETCHES))
      for (let k = 0, miss = from - 1; k < CLUSTER; k++) {
        indices.add(to - 1 - k)
        miss = this.nextMiss(miss + 1, to)
        if (miss < to) indices.add(miss)
      }
    }
    return [...indices].sort((a, b) => a - b).map((index) => this.pointAt(index))
  }
}
