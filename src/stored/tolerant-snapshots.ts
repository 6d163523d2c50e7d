// One of the host's own snapshots, under a tolerance. The host prints, counts and writes, and we compare the texts.
import type { MatchResult, SnapshotEntry } from '../hosts'
import { matchPrinted } from '../text'
import type { NumberSettings } from '../tolerance'

export function matchTolerantly(entry: SnapshotEntry, settings: NumberSettings): MatchResult {
  const text = entry.print()
  if (entry.stored === undefined) return entry.write(text)
  const { pass, respelled } = matchPrinted(...entry.comparable(text, entry.stored), settings)
  if (pass) return entry.keep()
  // The host draws its diff from the text that it is given, and under -u it writes that text.
  return entry.write(entry.mode === 'all' ? text : respelled)
}
