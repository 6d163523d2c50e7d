// What we need to know of Jest and of Vitest. Neither has a public way into its snapshots, so most of it is private.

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
  /** Where an inline snapshot stands in the test file. */
  readonly error?: Error | undefined
  /** Ours: the call is to reach the host as it is. */
  readonly direct?: boolean
}

export interface MatchResult {
  readonly pass: boolean
  readonly key: string
  /** The printed value, if it did not pass. */
  readonly actual: string
}

/** The snapshots of one test file. */
export interface SnapshotState {
  _counters: Map<string, number>
  _snapshotData: Record<string, string | undefined>
  _updateSnapshot: UpdateMode
  /** The options of Jest's printer. */
  snapshotFormat?: object
  /** The options of Vitest's printer. */
  _snapshotFormat?: object
  match(call: MatchCall): MatchResult
}

/** A matcher's `this`. Each runner's file reads more of it. */
export interface SnapshotHost {
  readonly isNot?: boolean | undefined
  readonly poll?: boolean
  readonly snapshotState?: Partial<SnapshotState>
  readonly testPath?: string
  readonly currentTestName?: string
  readonly utils?: { diff?(a: string, b: string, options: object): unknown } | undefined
}

export interface RunningTest {
  /** Differs between tests, even of one name, and stays the same across retries. */
  readonly id: unknown
  /** As it stands in the keys of snapshots. */
  readonly name: string
  /** Changes with each retry or repeat. */
  readonly attempt: number
  /** It is a `test.failing` or `test.fails`. */
  readonly mustFail: boolean
}

export interface Runner {
  readonly formatField: 'snapshotFormat' | '_snapshotFormat'
  /** Stands between a test's name and a hint. */
  readonly beforeHint: string
  /** The ways in which this key may be spelled in the file. */
  spellings(key: string): string[]
  /** The two texts, without the white space that the host overlooks. */
  comparable(received: string, stored: string, call: MatchCall): [string, string]
  /** The call, such that the host finds an inline snapshot in the test file although our code is on the stack. */
  located(call: MatchCall): MatchCall
  /** A state of the same class that has no entries and writes nothing. */
  blankState(state: SnapshotState): SnapshotState
  runningTest(host: SnapshotHost): RunningTest | undefined
  /** What `match` needs in order to undo this test's entries before a retry. */
  retryFields(test: RunningTest): object
  testFile(): string | undefined
}

/** Lets printer options ignore every serializer and print a string as it is, or as `change` makes it. */
export function verbatim(change = (text: string, _options: { indent: string }): string => text): object {
  return { plugins: [{ test: () => true, serialize: change }] }
}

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
