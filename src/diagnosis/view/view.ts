import { type Comparison, runsOf } from '../../compare'
import { KEPT, type Run } from '../../findings'
import { Gap, judge } from '../../tolerance'
import { Numbers } from './numbers'
import { Part } from './part'

const MANY_RUNS = 100_000

/** Bigints and decimals are viewed as doubles, which must not hide a miss. */
function hidesMiss(run: Run): boolean {
  const [received, expected] = run.pairAt(0)
  if (typeof received === 'number' && typeof expected === 'number') return false
  if (judge(received, expected, run.rule, run.peak, new Gap())) return false
  return new Numbers(Part.of([run])).misses.length === 0
}

/** Undefined where no number missed, or the numbers cannot be listed. */
export function viewOf(comparison: Comparison): Numbers | undefined {
  const runs = comparison.findings.missed > 0 ? runsOf(comparison) : undefined
  if (!runs?.length || runs.some(hidesMiss)) return undefined
  // Arranging so many separate numbers takes seconds, and the table already shows every miss.
  if (runs.length > MANY_RUNS && comparison.findings.missed <= KEPT) return undefined
  const numbers = new Numbers(Part.of(runs))
  return numbers.misses.length > 0 ? numbers : undefined
}

/** The children that hold a miss, as far as they are asked for. */
export function* failingParts(numbers: Numbers): Generator<Numbers, void> {
  let [start, miss] = [0, -1]
  for (const part of numbers.part.children) {
    if (miss < start) miss = numbers.nextMiss(start)
    start += part.size
    if (miss < start) yield new Numbers(part)
  }
}
