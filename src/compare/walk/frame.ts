import type { Context } from '../../context'
import { fieldPath, type Pair, Path } from '../../findings'
import type { Broadcast, Fields, Flat } from '../../values'
import { type MemoEntry, Totals } from './memo'

/** Two values that a task asks the walk to compare before it goes on. */
export interface Job extends Pair {
  readonly path: Path | undefined
}

/** Container code is a generator, so that it reads as recursion yet never deepens the call stack. */
export type WalkTask<Result = void> = Generator<Job, Result, void>

export const LIST = 0
export const RECORD = 1
export const TASK = 2

/** One level of the walk. Frames are reused, so a plain array or object costs no allocation. */
export class Frame {
  kind: typeof LIST | typeof RECORD | typeof TASK = TASK
  /** The pair as it was met. A task that only wraps its node has no `context`, and is no level of nesting. */
  received: unknown = undefined
  expected: unknown = undefined
  context: Context | undefined = undefined
  depth = 0

  /** What the two were read as, and the context that their children descend from. */
  a: Flat | Fields | undefined = undefined
  b: Flat | Fields | undefined = undefined
  inner: Context | undefined = undefined
  keys: readonly (string | symbol)[] | undefined = undefined
  /** The next child; the one before it is being compared. */
  index = 0
  length = 0
  task: WalkTask | undefined = undefined
  job: Job | undefined = undefined

  hasPath = false
  path: Path | undefined = undefined

  entry: MemoEntry | undefined = undefined
  work = 0
  readonly before = new Totals()

  overItems(a: Flat, b: Flat | Broadcast, inner: Context): void {
    this.kind = LIST
    this.a = a
    this.b = b as Flat
    this.inner = inner
    this.length = a.length
  }

  overKeys(a: Fields, b: Fields, keys: readonly (string | symbol)[], inner: Context): void {
    this.kind = RECORD
    this.a = a
    this.b = b
    this.inner = inner
    this.keys = keys
  }

  /** The path of the child being compared. Needs `path`. */
  position(): Path | undefined {
    if (this.kind === TASK) return this.job ? this.job.path : this.path
    if (this.index === 0) return this.path
    if (this.kind === LIST) return new Path(this.path, this.index - 1)
    return fieldPath(this.path, (this.keys as string[])[this.index - 1], this.a, this.b)
  }
}
