// One of the host's own snapshots, under a tolerance. The host prints, counts and writes, and we compare the texts.
import type { MatchResult, SnapshotEntry } from '../hosts'
import type { NumberSettings } from '../options'
import { printedMissText } from '../report'
import { matchPrinted } from '../text'

export function matchTolerantly(entry: SnapshotEntry, settings: NumberSettings): MatchResult {
  const text = entry.print()
  if (entry.stored === undefined) return entry.write(text)
  const texts = entry.comparable(text, entry.stored)
  const { pass, respelled } = matchPrinted(...texts, settings)
  if (pass) return entry.keep()
  if (entry.mode === 'all') return entry.write(text)
  const worst = printedMissText(...texts, settings)
  if (worst) entry.remark(worst)
  // The host draws its diff from the text that it is given.
  return entry.write(respelled)
}
