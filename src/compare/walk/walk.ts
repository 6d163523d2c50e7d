// The one walk. Plain arrays, objects and numbers take the fast paths here; all else goes to `dispatch`.

import { type Difference, type Findings, KEPT, type Pair, type Path, type Reason } from '../../findings'
import type { Context, HostMatcher } from '../../options'
import { allSurelyMatch } from '../../scan'
import { Gap, surelyMatches } from '../../tolerance'
import { Broadcast, type Fields, type Flat, isOrdinary, ReadError, readError } from '../../values'
import { type Frame, LIST, RECORD, type Task } from './frame'
import { Stack } from './stack'

/** Lists shorter than this are not worth setting up a scan for. */
export const SHORT = 24

const { getPrototypeOf, getOwnPropertySymbols, keys: keysOf, prototype: OBJECT } = Object

interface SignOutcome extends Pair {
  readonly quick: boolean
  readonly findings: Findings
}

export class Walk extends Stack {
  readonly gap = new Gap()
  /** What `upToSign` found for the nested values that it has been through. */
  signs: Map<unknown, SignOutcome[]> | undefined = undefined
  /** The prototypes whose instances have proved to be records. */
  private ordinary: Set<unknown> | undefined = undefined

  constructor(private readonly dispatch: (walk: Walk, received: unknown, expected: unknown, context: Context) => void) {
    super()
  }

  run(received: unknown, expected: unknown, context: Context, base?: Path): Findings {
    this.base = base
    for (let started = false; !started || this.top >= 0; ) {
      try {
        if (!started) {
          started = true
          this.visit(received, expected, context)
        }
        this.drain()
      } catch (error) {
        if (!(error instanceof ReadError)) throw error
        this.recover(error.cause, received === expected)
      }
    }
    return this.findings
  }

  /** A getter, an iterator or a Proxy threw. Frames move on before they read, so the walk can go on. */
  private recover(error: unknown, sameRoot: boolean): void {
    const frame = this.frames[this.top]
    if (frame ? frame.received === frame.expected : sameRoot) return
    this.report('unreadable', undefined, undefined, { is: 'threw', error })
  }

  report(kind: Difference['kind'], received: unknown, expected: unknown, reason?: Reason): void {
    const path = this.findings.kept.length < KEPT ? this.path() : undefined
    this.findings.add({ kind, path, received, expected, reason })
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
    if (context.direct) {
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
    const frame = this.open(received, expected, context)
    if (frame) this.overItems(frame, received, expected, context)
    return true
  }

  private plainRecords(received: Fields, expected: Fields, context: Context): boolean {
    const keys = this.sharedKeys(received, expected)
    if (!keys) return false
    const frame = this.open(received, expected, context)
    if (frame) this.overKeys(frame, received, expected, keys, context)
    return true
  }

  /** The keys of two records of one class, if they are the same strings in the same order. */
  private sharedKeys(received: object, expected: object): string[] | undefined {
    try {
      const prototype = getPrototypeOf(expected)
      if (getPrototypeOf(received) !== prototype) return undefined
      if (prototype !== OBJECT && !this.ordinary?.has(prototype)) {
        if (!isOrdinary(expected) || !isOrdinary(received)) return undefined
        this.ordinary = (this.ordinary ?? new Set()).add(prototype)
      }
      if (getOwnPropertySymbols(expected).length > 0 || getOwnPropertySymbols(received).length > 0) return undefined
      if ((expected as HostMatcher).asymmetricMatch !== undefined) return undefined
      const keys = keysOf(expected)
      if (prototype === OBJECT) return hasKeys(received, keys) ? keys : undefined
      // An instance with no keys hides its state.
      return keys.length > 0 && sameKeys(keysOf(received), keys) ? keys : undefined
    } catch {
      // A Proxy threw, which `dispatch` will report.
      return undefined
    }
  }

  overItems(frame: Frame, a: Flat, b: Flat | Broadcast, inner: Context): void {
    frame.kind = LIST
    frame.a = a
    frame.b = b as Flat
    frame.inner = inner
    frame.length = a.length
  }

  overKeys(frame: Frame, a: Fields, b: Fields, keys: readonly (string | symbol)[], inner: Context): void {
    frame.kind = RECORD
    frame.a = a
    frame.b = b
    frame.inner = inner
    frame.keys = keys
  }

  /** Runs a task as the comparison of two containers. It gets their path. */
  descend({ received, expected, context }: Pair, start: (path: Path | undefined) => Task): void {
    const frame = this.open(received, expected, context)
    if (frame) frame.task = start(this.pathOfFrame())
  }

  /** Runs a task that visits its own node again, under other options. */
  wrap({ received, expected }: Pair, start: (path: Path | undefined) => Task): void {
    const frame = this.push(received, expected, undefined)
    frame.task = start(this.pathOfFrame())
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
      this.visit(received, expected, context)
      if (this.top !== top || findings.shouldStop) return
    }
    this.close()
  }

  private stepTask(frame: Frame): void {
    frame.job = undefined
    const { done, value: job } = (frame.task as Task).next()
    if (done) this.close(this.findings.shouldStop)
    else if (!this.findings.shouldStop) {
      frame.job = job
      this.work++
      this.visit(job.received, job.expected, job.context)
    }
  }
}

/** Unlike `Object.keys`, this allocates nothing. */
function hasKeys(value: object, keys: readonly string[]): boolean {
  let i = 0
  for (const key in value) if (key !== keys[i++]) return false
  return i === keys.length
}

function sameKeys(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

/** The length of two short arrays that have the same one, or else -1. */
function shortLength(received: unknown, expected: unknown): number {
  try {
    if (!Array.isArray(expected) || !Array.isArray(received)) return -1
    const { length } = expected
    return received.length === length && length < SHORT ? length : -1
  } catch {
    return -1
  }
}
