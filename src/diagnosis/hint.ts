// What the detectors share. Each rules its pattern out on a few misses before it looks at the whole.
import type { Comparison } from '../compare'
import { type Findings, Miss } from '../findings'
import { spacing } from '../float'
import type { Undo } from '../options'
import { allowance } from '../tolerance'

export interface Hint {
  /** Later releases may add kinds. */
  kind:
    | 'negated'
    | 'scaled'
    | 'offset'
    | 'transposed'
    | 'shifted'
    | 'reordered'
    | 'float32'
    | 'near-zero'
    | 'boundary'
    | 'spacing'
    | (string & {})
  text: string
}

export type Detector = (comparison: Comparison) => Hint | undefined

export function samplesOf({ kept, worst, largestAbsolute, largestRelative }: Findings): Miss[] {
  return [...kept, worst, largestAbsolute, largestRelative].filter(
    (entry): entry is Miss => entry instanceof Miss && entry.difference >= 0,
  )
}

export function onlyNumbersDiffer({ failed, missed }: Findings): boolean {
  return failed === missed
}

/** A few misses barely past the bound fit many patterns by chance. */
export function isTelling({ worst, missed, compared }: Findings): boolean {
  return !worst || worst.excess >= 8 || (missed >= 8 && missed >= compared / 2)
}

/** About how far from its expected number a corrected one may land. */
export function leewayOf({ expected, allowed, shown, run: { rule } }: Miss): number {
  const size = Math.abs(expected)
  const byBounds = rule.relativeTo === 'peak' ? allowed : allowance(size, size, rule, 0)
  const step = rule.integers ? 1 : spacing(size, rule.format)
  // A complex number is sampled by its larger part.
  return Math.max(byBounds * (shown ? 1.5 : 1), rule.ulps * step, size * 1e-15)
}

export interface Trial {
  readonly passes: boolean
  readonly witnesses: number
  readonly left: Findings | undefined
}

export function tryUndoing({ again, findings }: Comparison, fault: Partial<Undo>): Trial {
  const undo = { factor: 1, offset: 0, roundExpected: false, witnesses: 0, ...fault }
  const left = again?.({ undo })
  return { passes: left?.failed === 0 && left.compared >= findings.compared, witnesses: undo.witnesses, left }
}
