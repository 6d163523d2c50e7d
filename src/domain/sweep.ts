// Compares two functions on every input of a domain, and keeps a bounded account of how they differ.
import { badRange, isDeliberate } from '../base'
import { type Comparison, compareDeeply, measure } from '../compare'
import { type Context, type Mode, rootContext } from '../context'
import type { ParsedOptions } from '../options'
import { Gap, judge, NO_SHORTCUT } from '../tolerance'
import { type Callable, PairedCalls } from './calls'
import { type Case, Cases, caseOf } from './cases'
import { blocksOf } from './inputs'
import type { CheckedDomain } from './options'
import { Sample } from './sample'

export interface SweepTask {
  readonly received: Callable
  readonly reference: Callable
  readonly domain: CheckedDomain
  readonly options: ParsedOptions
  readonly mode: Mode
  /** The largest errors are wanted even if they are within tolerance. */
  readonly measures: boolean
  /** Is shown every comparison that matches. */
  readonly onMatch: ((comparison: Comparison) => void) | undefined
}

export class Sweep {
  tried = 0
  missed = 0
  /** The input whose results could not be compared. It is the last that was tried. */
  undecided: Case | undefined = undefined
  readonly misses = new Cases()
  readonly matches = new Cases()
  readonly sample: Sample
  readonly context: Context
  private readonly calls: PairedCalls
  /** Plain numbers that match wait here, to be shown to `onMatch` as two lists. */
  private readonly waiting = { received: [] as number[], expected: [] as number[] }
  private readonly gap = new Gap()

  constructor(readonly task: SweepTask) {
    this.context = rootContext(task.options, task.mode)
    this.sample = new Sample(task.domain)
    this.calls = new PairedCalls(
      task.received,
      task.reference,
      task.domain.args.map(({ min }) => min),
      this.context.settings,
    )
  }

  run(): this {
    const { task, calls, sample, waiting } = this
    const { args } = calls
    const maySkip = this.context.onlyBounds && !task.measures && !task.onMatch
    for (const block of blocksOf(task.domain)) {
      for (let place = 0; place < block.length; ) {
        const next = calls.make(block, place, maySkip && !sample.isOpen ? this.context.shortcut : NO_SHORTCUT)
        this.tried += (next - place) / args.length
        place = next
        const missed = this.differ(args, sample.wantsMisses)
        if (sample.isOpen) sample.addInput(calls, missed)
        if (missed) this.missed++
        if (this.undecided) return this
      }
      if (waiting.received.length > 0)
        task.onMatch?.(this.compare(waiting.received.splice(0), waiting.expected.splice(0)))
    }
    if (calls.isTelling) return this
    throw badRange(
      'the reference gave nothing but NaN, null or undefined, so nothing was checked. Is it defined there?',
    )
  }

  /** Whether one more input misses, which is not counted. Undefined if the reference does not take it. */
  probe(args: readonly number[]): boolean | undefined {
    try {
      this.calls.make(Float64Array.from(args), 0, NO_SHORTCUT)
    } catch (error) {
      if (isDeliberate(error)) return undefined
      throw error
    }
    const missed = this.differFully(args, false)
    if (missed) this.sample.addResults(this.calls, true)
    return missed
  }

  /** Two plain numbers need only the rule, unless they are to be kept. */
  private differ(args: readonly number[], isSampled: boolean): boolean {
    const { task, context, gap } = this
    const { received, expected, threw } = this.calls
    if (typeof received !== 'number' || typeof expected !== 'number' || threw || !context.onlyBounds)
      return this.differFully(args, isSampled)
    if (!judge(received, expected, context.rule, 0, gap))
      return isSampled || this.misses.wants(gap) ? this.differFully(args, isSampled) : true
    if (task.measures && gap.difference > 0 && this.matches.wants(gap)) return this.differFully(args, isSampled)
    if (task.onMatch) {
      this.waiting.received.push(received)
      this.waiting.expected.push(expected)
    }
    return false
  }

  private differFully(args: readonly number[], isSampled: boolean): boolean {
    const { received, expected, threw } = this.calls
    const comparison = threw ? undefined : this.compare(received, expected)
    if (comparison?.findings.verdict === 'match') {
      this.task.onMatch?.(comparison)
      const errors = this.task.measures ? measure(comparison.again?.({ listing: true }).runs ?? []) : undefined
      if (errors?.worst) this.matches.add(caseOf(args, errors))
      return false
    }
    const found = caseOf(args, comparison?.findings, threw ? received : undefined)
    if (comparison?.findings.verdict === 'undecided') this.undecided = found
    this.misses.add(found)
    if (isSampled) {
      this.misses.addExample(found)
      this.sample.addMiss(found)
    }
    return true
  }

  private compare(received: unknown, expected: unknown): Comparison {
    // What was read of one result's iterables says nothing of the next.
    return compareDeeply(received, expected, { ...this.task.options, iterables: undefined }, this.task.mode)
  }
}
