// The ways to an entry of the host's snapshots: from a matcher of ours, and from one of the host's.
import { badType } from '../../base'
import type { NumberSettings } from '../../options'
import { runningTest, updateMode } from '../running'
import type { SnapshotHost } from '../test'
import { requestOf, snapshotTolerance } from '../tolerant'
import { SnapshotEntry } from './entry'
import { isKnown, isVitest, type MatchCall, type MatchResult, print, type SnapshotState } from './state'

export function noSnapshotState(name: string): TypeError {
  return badType(
    `${name} needs the snapshot state of Jest or Vitest, and this host has none that it knows. ` +
      'Elsewhere, compare with an existing file: toMatchFileApprox with an absolute path.',
  )
}

function stateOf({ snapshotState }: SnapshotHost, caller: string): SnapshotState {
  if (!isKnown(snapshotState)) throw noSnapshotState(caller)
  return snapshotState
}

/** The text that the host would store for this value, with the user's serializers. */
export const printSnapshot = (host: SnapshotHost, value: unknown, caller: string): string =>
  print(stateOf(host, caller), value)

/** The running test's next entry. */
export function openSnapshot(host: SnapshotHost, hint: string | undefined, caller: string): SnapshotEntry {
  const state = stateOf(host, caller)
  const test = runningTest(host)
  if (!test) throw badType(`${caller} must be called inside a test.`)
  const testName = [test.name, hint].filter(Boolean).join(isVitest(state) ? ' > ' : ': ')
  const owner = isVitest(state) ? { testId: test.id } : typeof test.id === 'object' && { testIdentity: test.id }
  return new SnapshotEntry(state, { testName, received: '', isInline: false, ...owner }, updateMode(host))
}

const intercepted = new WeakSet<object>()

/** Every snapshot matcher of either host ends in `match`. Without a tolerance, the call passes untouched. */
export function interceptSnapshots(
  expect: { getState(): object },
  judge: (entry: SnapshotEntry, settings: NumberSettings) => MatchResult,
): void {
  const { snapshotState } = expect.getState() as SnapshotHost
  const prototype = snapshotState && (Object.getPrototypeOf(snapshotState) as Partial<SnapshotState>)
  const match = prototype?.match
  if (!match || intercepted.has(prototype)) return
  intercepted.add(prototype)
  prototype.match = function (this: SnapshotState, call: MatchCall): MatchResult {
    const request = requestOf(call.received)
    const settings = call.direct ? undefined : snapshotTolerance(request)
    if (!settings) return match.call(this, call)
    const received = request ? request.value : call.received
    // Made deeper in our code, the error would have no room left for the test's frame.
    const error = call.error ?? (call.isInline ? new Error('snapshot') : undefined)
    return judge(new SnapshotEntry(this, { ...call, received, error }), settings)
  }
}
