import type { Comparison } from '../compare'
import { negated, offset, scaled } from './arithmetic'
import type { Detector, Hint } from './hint'
import { shifted, transposed } from './layout'
import { reordered } from './reordered'
import { boundary, float32, floatSpacing, nearZero } from './rounding'

// Simplest first: a pattern without a parameter before one with, and a special order before any order.
const PATTERNS: readonly Detector[] = [negated, float32, scaled, offset, transposed, shifted, reordered]
const ROUNDING: readonly Detector[] = [boundary, floatSpacing, nearZero]

export function hintsFor(comparison: Comparison): Hint[] {
  // Misses that are all within rounding of the bound need no other cause.
  const detectors = comparison.sides ? [boundary, ...PATTERNS, floatSpacing, nearZero] : ROUNDING
  for (const detect of detectors) {
    const hint = detect(comparison)
    if (hint) return [hint]
  }
  return []
}
