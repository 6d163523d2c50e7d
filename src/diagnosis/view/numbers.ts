// The one flat view that every detector works on: received and expected numbers by index, and the rule for each.
import type { Run } from '../../findings'
import { Complex, spacing } from '../../float'
import { allowance, Gap, judge, matches, type Rule, type Shortcut, shortcutFor, surelyMatches } from '../../tolerance'
import { type Axis, guessedAxes, positionOn } from './axes'
import type { Part } from './part'
import { sampleIndices } from './sample'
import { Cursor, Side } from './side'

export interface Point {
  readonly index: number
  readonly received: number
  readonly expected: number
  readonly missed: boolean
  /** About how far from expected a number may lie. Never less than the rounding of the two. */
  readonly leeway: number
}

/** The fields or channels in which a pattern is sought. The others must be right as they are. */
export interface Scope {
  readonly whole: Numbers
  readonly axis: Axis
  readonly positions: readonly number[]
}

/** `received = factor * expected + constant` */
export interface Line {
  readonly factor: number
  readonly constant: number
}

const IDENTITY: Line = { factor: 1, constant: 0 }
/** A shorter run is not worth a shortcut. */
const MIN_SKIPPED = 64
const MAX_COUNTED = 500

const gap = new Gap()

export class Numbers {
  readonly size: number
  private known: { run: Run; shortcut: Shortcut } | undefined = undefined
  private knownGuesses: Axis[] | undefined = undefined
  private knownSample: Point[] | undefined = undefined
  private knownMisses: Point[] | undefined = undefined

  constructor(
    readonly part: Part,
    private readonly cursor = new Cursor(part),
    readonly received = new Side(cursor, 'received'),
    readonly expected = new Side(cursor, 'expected'),
    readonly scope?: Scope,
  ) {
    this.size = part.size
  }

  only(axis: Axis, positions: readonly number[]): Numbers {
    return new Numbers(this.part, this.cursor, this.received, this.expected, { whole: this, axis, positions })
  }

  /** With received as expected, for a pattern that may run either way. */
  swapped(): Numbers {
    return new Numbers(this.part, this.cursor, this.expected, this.received)
  }

  /** Those longer than 1. A ragged value has none. */
  get axes(): readonly Axis[] {
    return this.part.axes?.filter(({ length }) => length > 1) ?? []
  }

  /** The real axes, then those that the last of them may hide. */
  get possibleAxes(): readonly Axis[] {
    const { axes } = this
    const couldHide = ({ length }: Axis): boolean => axes.length === 1 || length > 8
    this.knownGuesses ??= [...axes, ...axes.slice(-1).filter(couldHide).flatMap(guessedAxes)]
    return this.knownGuesses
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

  isComplexAt(index: number): boolean {
    this.cursor.seek(index)
    return this.cursor.complex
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
  nextDoubt(from: number, to: number, { factor, constant }: Line = IDENTITY): number {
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
    const size = this.isComplexAt(index) ? Math.hypot(expected, this.otherPart(index)) : Math.abs(expected)
    const { rule, peak } = this.cursor.seek(index)
    const step = this.stepAt(index, size)
    const byBounds = Number.isFinite(size) ? allowance(size, size, rule, peak) : 0
    const leeway = Math.max(byBounds, rule.ulps * (rule.integers ? 1 : step), step)
    return { index, received, expected, missed: !this.fits(index, received, expected), leeway }
  }

  /** A few numbers and misses from all over. Patterns are fitted to it and ruled out on it. */
  get sample(): readonly Point[] {
    this.knownSample ??=
      this.scope?.whole.sample.filter(({ index }) => this.inScope(index)) ??
      sampleIndices(this.size, (from, to) => this.nextMiss(from, to)).map((index) => this.pointAt(index))
    return this.knownSample
  }

  /** The misses of the sample. The first miss of all is among them. */
  get misses(): readonly Point[] {
    this.knownMisses ??= this.sample.filter(({ missed }) => missed)
    return this.knownMisses
  }
}
