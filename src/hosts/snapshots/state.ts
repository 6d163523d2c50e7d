// The snapshots of one test file, as Jest and Vitest keep them. Neither has a public way in.

/** What the run may write: missing values, all that differ too, or nothing. */
export type UpdateMode = 'new' | 'all' | 'none'

/** The argument of the host's `match`. It has more keys, which we pass on unread. */
export interface MatchCall {
  readonly testName: string
  readonly received: unknown
  readonly isInline: boolean
  readonly inlineSnapshot?: string | undefined
  /** Vitest's `toMatchFileSnapshot`. */
  readonly rawSnapshot?: { readonly content?: string | undefined } | undefined
  /** Its stack says where an inline snapshot stands in the test file. */
  readonly error?: Error | undefined
  /** With these, Vitest and Jest undo a test's entries before a retry. */
  readonly testId?: unknown
  readonly testIdentity?: unknown
  /** Ours: the call is to reach the host as it is. */
  readonly direct?: boolean
}

export interface MatchResult {
  readonly pass: boolean
  readonly key: string
  /** The printed value, if it did not pass. */
  readonly actual: string
}

export interface SnapshotState {
  _counters: Map<string, number>
  _snapshotData: Record<string, string | undefined>
  _updateSnapshot: UpdateMode
  /** The options of the printer, in Jest from 29.1 on. */
  snapshotFormat?: object
  /** The same, in Vitest and in Jest 29.0. */
  _snapshotFormat?: object
  match(call: MatchCall): MatchResult
}

const formatField = (state: object) => ('snapshotFormat' in state ? 'snapshotFormat' : '_snapshotFormat')

/** Whether it has every field that we use. */
export function isKnown(given: object | undefined): given is SnapshotState {
  const state: Partial<SnapshotState> = given ?? {}
  return Boolean(state._counters && state._snapshotData && state._updateSnapshot && formatField(state) in state)
}

export const isVitest = (state: object): boolean => 'clearTest' in state

/** Does the work with one field changed. */
export function withField<Holder extends object, Key extends keyof Holder, Result>(
  holder: Holder,
  key: Key,
  value: Holder[Key],
  work: () => Result,
): Result {
  const before = holder[key]
  holder[key] = value
  try {
    return work()
  } finally {
    holder[key] = before
  }
}

/** Does the work while the host ignores every serializer, and prints any value as `text` gives it. */
export function printing<Result>(state: Partial<SnapshotState>, text: () => string, work: () => Result): Result {
  return withField(state, formatField(state), { plugins: [{ test: () => true, serialize: text }] }, work)
}

/** The text that the host would store for this value. A blank state prints it, so that nothing is counted. */
export function print(state: SnapshotState, received: unknown): string {
  const State = state.constructor as new (...args: unknown[]) => SnapshotState
  const options = { updateSnapshot: 'none' }
  const blank = isVitest(state) ? new State('', '', null, options) : new State('', options)
  blank[formatField(state)] = state[formatField(state)]
  return blank.match({ testName: '', received, isInline: false, direct: true }).actual
}
