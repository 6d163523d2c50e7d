// One of the host's own snapshots, under a tolerance. The host prints, counts and writes, and we compare the texts.
import type { MatchCall, MatchResult, SnapshotState } from '../hosts'
import { matchPrinted } from '../text'
import type { NumberSettings } from '../tolerance'
import { Entry, HostSnapshots } from './stores/snapshot'

export function matchTolerantly(state: SnapshotState, call: MatchCall, settings: NumberSettings): MatchResult {
  const snapshots = new HostSnapshots(state)
  const { runner } = snapshots
  const entry = new Entry(snapshots, runner.located(call))
  const { received, rawSnapshot } = call
  const text = rawSnapshot && typeof received === 'string' ? received : snapshots.print(received)
  if (entry.stored === undefined) return entry.offer(text)
  const { pass, respelled } = matchPrinted(...runner.comparable(text, entry.stored, call), settings)
  if (pass) return entry.keep()
  // The host draws its diff from the text that it is offered, and under -u it writes that text.
  return entry.offer(state._updateSnapshot === 'all' ? text : respelled)
}
