/** A matcher's `this`. Only this layer looks inside `snapshotState`. */
export interface SnapshotHost {
  readonly isNot?: boolean | undefined
  readonly poll?: boolean
  readonly snapshotState?: object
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
