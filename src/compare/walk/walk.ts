// The one walk. Plain arrays, objects and numbers take the fast paths here; all else goes to `dispatch`.

import type { Context } from '../../context'
import { type Difference, type Findings, KEPT, type Pair, type Path, type Reason } from '../../findings'
import { allSurelyMatch } from '../../scan'
import { Gap, surelyMatches } from '../../tolerance'
import { Broadcast, type Fields, type Flat, ReadError, readError } from '../../values'
import { type Frame, LIST, RECORD, type WalkTask } from './frame'
import { forSize, mayBeOtherSize } from './image-size'
import { PlainRecords, shortLength } from './plain'
import { Stack } from './stack'

export class Walk extends Stack {
  readonly gap = new Gap()
  /** What `upToSign` found for the nested values that it has been through. */
  signs: Map<unknown, (Pair & { quick: boolean; findings: Findings })[]> | undefined = undefined
  /** The part whose outliers are being counted, and how many numbers it has, once that is needed. */
  outlierPart: { pair: Pair; numbers: number | undefined } | undefined = undefined
  /** The last pixel that `outliers` counted. */
  lastOutlier: { findings: Findings; image: object; pixel: number } | undefined = undefined
  private readonly records = new PlainRecords()

  constructor(private readonly dispatch: (walk: Walk, received: unknown, expected: unknown, context: Context) => void) {
    super()
  }

  run(received: unknown, expected: unknown, context: Context, base?: Path): Findings {
    this.base = base
    const same = received === expected
    this.recovering(() => this.visit(received, expected, context), same)
    while (this.top >= 0) this.recovering(() => this.drain(), same)
    return this.findings
  }

  /** A getter, an iterator or a Proxy may throw. Frames move on before they read, so the walk can go on. */
  private recovering(work: () => void, sameRoot: boolean): void {
    try {
      work()
    } catch (error) {
      if (!(error instanceof ReadError)) throw error
      const frame = this.frames[this.top]
      const isItself = frame ? frame.received === frame.expected : sameRoot
      if (!isItself) this.report('unreadable', undefined, undefined, { is: 'threw', error: error.cause })
    }
  }

  /** Whether numbers are listed in place of being judged. A trial needs their verdict. */
  onlyLists({ mode }: Context): boolean {
    return mode.listing === true && !mode.judging && !this.inTrial
  }

  report(kind: Difference['kind'], received: unknown, expected: unknown, reason?: Reason): void {
    this.reportAt(this.findings.kept.length < KEPT ? this.path() : undefined, kind, received, expected, reason)
  }

  reportAt(path: Path | undefined, kind: Difference['kind'], received: unknown, expected: unknown, why?: Reason): void {
    this.findings.add({ kind, path, received, expected, reason: why })
  }

  noteIdle(option: string): void {
    this.findings.idle ??= { option, path: this.path() }
  }

  private drain(): void {
    while (this.top >= 0) {
      const frame = this.frames[this.top]
      if (this.findings.shouldStop && this.top > this.floor) this.close(true)
      else if (frame.kind === RECORD) this.stepRecord(frame)
      else if (frame.kind === LIST) this.stepList(frame)
      else this.stepTask(frame)
    }
  }

  private visit(received: unknown, expected: unknown, context: Context): void {
    if (context.takesFastPaths) {
      if (typeof expected === 'number') {
        if (typeof received === 'number' && surelyMatches(received, expected, context.shortcut)) {
          this.findings.compared++
          return
        }
      } else if (typeof expected !== 'object') {
        if (received === expected && typeof expected !== 'bigint' && !context.numeric) return
      } else if (typeof received === 'object' && received !== null && expected !== null) {
        if (this.plainArrays(received as unknown[], expected as unknown[], context)) return
        if (!context.numeric && this.plainRecords(received as Fields, expected as Fields, context)) return
      }
    }
    this.dispatch(this, received, expected, context)
  }

  private plainArrays(received: unknown[], expected: unknown[], context: Context): boolean {
    const length = shortLength(received, expected)
    if (length < 0) return false
    // A tuple of matching numbers, the commonest short array, needs no frame at all.
    if (context.uniform && allSurelyMatch(received, expected, context.shortcut)) {
      this.findings.compared += length
      return true
    }
    this.open(received, expected, context)?.overItems(received, expected, context)
    return true
  }

  /** Counts a number or a short array that surely matches, which a task then need not yield. */
  passesAtOnce(received: unknown, expected: unknown, { onlyBounds, shortcut }: Context): boolean {
    if (!onlyBounds) return false
    const areNumbers = typeof received === 'number' && typeof expected === 'number'
    const length = areNumbers ? 1 : shortLength(received, expected)
    const passes = areNumbers
      ? surelyMatches(received, expected, shortcut)
      : length >= 0 && allSurelyMatch(received as unknown[], expected as unknown[], shortcut)
    if (passes) this.findings.compared += length
    return passes
  }

  private plainRecords(received: Fields, expected: Fields, context: Context): boolean {
    const keys = this.records.sharedKeys(received, expected)
    if (keys) this.open(received, expected, context)?.overKeys(received, expected, keys, context)
    return keys !== undefined
  }

  /** Runs a task as the comparison of two containers. It gets their path. */
  descend({ received, expected, context }: Pair, start: (path: Path | undefined) => WalkTask): void {
    const frame = this.open(received, expected, context)
    if (frame) frame.task = start(this.pathOfFrame())
  }

  /** Runs a task that visits its own node again, under other options. */
  wrap({ received, expected }: Pair, start: (path: Path | undefined) => WalkTask): void {
    const frame = this.push(received, expected, undefined)
    frame.task = start(this.pathOfFrame())
  }

  /** Compares `other` in place of this pair. */
  replace(pair: Pair, other: Pair): void {
    this.wrap(pair, function* (path) {
      yield { ...other, path }
    })
  }

  private stepList(frame: Frame): void {
    const { length } = frame
    const a = frame.a as Flat
    const b = frame.b as Flat
    const inner = frame.inner as Context
    const broadcast = b instanceof Broadcast
    const { top, findings } = this
    while (frame.index < length) {
      const i = frame.index++
      this.work++
      let received: unknown
      let expected: unknown
      try {
        received = a[i]
        expected = broadcast ? b : b[i]
      } catch (error) {
        throw readError(error)
      }
      this.visit(received, expected, inner.child(i))
      if (this.top !== top || findings.shouldStop) return
    }
    this.close()
  }

  private stepRecord(frame: Frame): void {
    const a = frame.a as Fields
    const b = frame.b as Fields
    const keys = frame.keys as string[]
    const inner = frame.inner as Context
    const { top, findings } = this
    while (frame.index < keys.length) {
      const key = keys[frame.index++]
      const context = inner.child(key)
      this.work++
      if (context.ignored) continue
      let received: unknown
      let expected: unknown
      try {
        received = a[key]
        expected = b[key]
      } catch (error) {
        throw readError(error)
      }
      this.visit(received, expected, mayBeOtherSize(key, received, expected) ? forSize(context, a, b) : context)
      if (this.top !== top || findings.shouldStop) return
    }
    this.close()
  }

  private stepTask(frame: Frame): void {
    frame.job = undefined
    const { done, value: job } = (frame.task as WalkTask).next()
    if (done) this.close(this.findings.shouldStop)
    else if (!this.findings.shouldStop) {
      frame.job = job
      this.work++
      this.visit(job.received, job.expected, job.context)
    }
  }
}
