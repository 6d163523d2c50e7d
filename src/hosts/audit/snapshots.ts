// Keeps a worker from writing snapshots, and shows their failures to the command.
import type { WatchedExpect } from './matchers'

interface WatchedState {
  _updateSnapshot: string
  save(): unknown
  match(call: { isInline?: boolean; rawSnapshot?: object; error?: Error }): {
    pass: boolean
    actual?: string
    expected?: string
  }
}

export interface SnapshotFailure {
  readonly matcher: string
  readonly received: string
  readonly expected: string
  /** An error made where the assertion was written, if the host has one. */
  readonly origin: Error | undefined
  /** The running call, above which the test's frame lies. */
  readonly callee: (call: never) => unknown
}

const stateOf = (expect: WatchedExpect): WatchedState | undefined =>
  (expect.getState() as { snapshotState?: WatchedState }).snapshotState

// Even when told to update nothing, both hosts write a file again if it has an obsolete entry.

export function stopJestWrites(expect: WatchedExpect): void {
  const state = stateOf(expect)
  if (state) Object.assign(state, { _updateSnapshot: 'none', save: () => ({ deleted: false, saved: false }) })
}

export function stopVitestWrites(): void {
  type Worker = { config: { snapshotOptions: { updateSnapshot: string; snapshotEnvironment: object } } }
  const options = (globalThis as unknown as { __vitest_worker__: Worker }).__vitest_worker__.config.snapshotOptions
  const nothing = async (): Promise<void> => {}
  options.updateSnapshot = 'none'
  Object.assign(options.snapshotEnvironment, { saveSnapshotFile: nothing, removeSnapshotFile: nothing })
}

/**
 * `forgives` is asked about each mismatch, unless `isOurs`. A snapshot that is not stored yet passes, as it does in a
 * run that may write it. The matchers themselves cannot be wrapped, because Vitest counts the frames below them.
 */
export function watchSnapshots(
  expect: WatchedExpect,
  isOurs: () => boolean,
  forgives: (f: SnapshotFailure) => boolean,
): void {
  const state = stateOf(expect)
  if (!state || Object.hasOwn(state, 'match')) return
  let inside = false
  state.match = function match(call) {
    // A tolerant snapshot comes here a second time.
    const outermost = !inside && !isOurs()
    const before = inside
    inside = true
    try {
      const result = (Object.getPrototypeOf(state) as WatchedState).match.call(this, call)
      const { pass, actual: received = '', expected } = result
      if (pass || !outermost) return result
      const matcher = `toMatch${call.isInline ? 'Inline' : call.rawSnapshot ? 'File' : ''}Snapshot`
      const failure = { matcher, received, origin: call.error, callee: match }
      return { ...result, pass: expected === undefined || forgives({ ...failure, expected }) }
    } finally {
      inside = before
    }
  }
}
