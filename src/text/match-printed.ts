import type { NumberSettings } from '../tolerance'
import { findNumbers } from './find'
import { sameGaps } from './outline'
import { PrintedPair } from './printed'
import { respell } from './respell'

export interface PrintedMatch {
  readonly pass: boolean
  /** The received text with its tolerated numbers spelled as stored. It equals the stored text only on a pass. */
  readonly respelled: string
}

/** Compares two printed texts. `settings` are checked options; without bounds, only computed floats may drift. */
export function matchPrinted(received: string, stored: string, settings: NumberSettings = {}): PrintedMatch {
  if (received === stored) return { pass: true, respelled: stored }
  const pair = new PrintedPair(findNumbers(received), findNumbers(stored), settings)
  const pass = sameGaps(pair.received, pair.expected) && pair.received.values.every((_, i) => pair.tolerates(i, i))
  return { pass, respelled: pass ? stored : respell(pair) }
}
