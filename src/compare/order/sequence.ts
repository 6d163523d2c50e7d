// Takes values one by one and checks that they keep their direction. It fills the same findings as the walk.
import { rethrowDeliberate } from '../../base'
import type { Context } from '../../context'
import { Findings, KEPT, notTaken, Path, type Reason, Run } from '../../findings'
import { approximate, Complex, orderOf, type Real } from '../../float'
import { dateRule, Gap, judge, type Rule } from '../../tolerance'
import { type Fields, type Reading, read, timeOf } from '../../values'

export interface Order {
  readonly sign: 1 | -1
  readonly strict: boolean
  readonly by: PropertyKey | ((item: unknown, index: number) => unknown) | undefined
}

const WANTED = { number: 'a number', bigint: 'a bigint', date: 'a Date' }

export class Sequence {
  readonly findings = new Findings()
  /** What the next value is held against: the running extreme or, if strict, the value before. */
  mark: Real | undefined = undefined
  markIndex = -1
  private kind: keyof typeof WANTED | undefined = undefined
  rule: Rule
  private run: Run | undefined = undefined
  private readonly gap = new Gap()

  constructor(
    readonly order: Order,
    readonly context: Context,
    private readonly length: number,
  ) {
    this.rule = context.rule
  }

  get holdsPlainNumbers(): boolean {
    return this.kind === 'number' && typeof this.mark === 'number'
  }

  setMark(value: Real, index: number): void {
    this.mark = value
    this.markIndex = index
  }

  refuse(index: number | undefined, received: unknown, reason: Reason): void {
    const path = index === undefined || this.findings.kept.length >= KEPT ? undefined : new Path(undefined, index)
    this.findings.add({ kind: 'unreadable', path, received, expected: undefined, reason })
  }

  /** Returns the item's value. */
  addItem(item: unknown, index: number): unknown {
    const { by } = this.order
    let value = item
    try {
      if (typeof by === 'function') value = by(item, index)
      else if (by !== undefined) value = item === null || item === undefined ? undefined : (item as Fields)[by]
    } catch (error) {
      rethrowDeliberate(error)
      this.refuse(index, item, { is: 'threw', error })
      return undefined
    }
    if (typeof value === 'number' && this.kind === 'number') this.addValue(value, index)
    else this.addReading(value, read(value, this.context.settings.adapters), index)
    return value
  }

  private addReading(value: unknown, reading: Reading, index: number): void {
    const real = reading.kind === 'number' && !(reading.value instanceof Complex)
    const time = timeOf(reading)
    const kind =
      time !== undefined ? 'date' : !real ? undefined : typeof reading.value === 'bigint' ? 'bigint' : 'number'
    if (!kind || kind !== (this.kind ?? kind)) {
      const wanted = this.kind
        ? `${WANTED[this.kind]}, like the items before it`
        : 'a number, a bigint or a Date (`by` picks one from an item)'
      this.refuse(index, value, notTaken(reading, wanted))
      return
    }
    if (!this.kind) this.rule = kind === 'date' ? dateRule(this.rule) : this.context.withElements(reading, reading).rule
    this.kind = kind
    this.addValue((time ?? reading.value) as Real, index)
  }

  private addValue(value: Real, index: number): void {
    const { gap, mark, rule } = this
    const { sign, strict } = this.order
    this.findings.compared++
    if (Number.isNaN(value)) this.addNotPast(value, index, false)
    else if (mark === undefined) this.setMark(value, index)
    else {
      const side = orderOf(value, mark) * sign
      if (strict) {
        const close = side === 0 || (side > 0 && judge(value, mark, rule, 0, gap))
        if (close || side < 0) this.addNotPast(value, index, close)
      } else if (side < 0) this.addShortfall(value, index, judge(value, mark, rule, 0, gap))
      if (strict || side >= 0) this.setMark(value, index)
    }
  }

  private shown(value: Real | undefined): unknown {
    return this.kind === 'date' && value !== undefined ? new Date(approximate(value)) : value
  }

  private addNotPast(value: Real, index: number, close: boolean): void {
    if (this.findings.kept.length >= KEPT) {
      this.findings.failed++
      return
    }
    const reason: Reason = { is: 'not-past', index: Number.isNaN(value) ? -1 : this.markIndex, close }
    const [received, expected] = [this.shown(value), this.shown(this.mark)]
    this.findings.add({ kind: 'order', path: new Path(undefined, index), received, expected, reason })
  }

  private addShortfall(value: Real, index: number, close: boolean): void {
    if (close && !this.context.mode.listing) return
    this.run ??= new Run('order', this.rule, undefined, [this.length])
    this.run.other = this.markIndex
    const plain = this.holdsPlainNumbers && typeof value === 'number'
    this.run.shown = plain ? undefined : { received: this.shown(value), expected: this.shown(this.mark) }
    if (this.kind === 'date') this.gap.relative = Infinity
    if (!close) this.findings.miss(this.gap, this.run, index)
    else {
      const pair = new Run('order', this.rule, new Path(undefined, index))
      pair.shown = this.run.shown
      this.findings.list(pair.over([value], [this.mark as Real], 1, 0))
    }
  }
}
