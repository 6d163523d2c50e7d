// Makes the flat view of a failed comparison, and finds the parts of it that fail.
import type { Comparison } from '../../compare'
import { type Findings, KEPT, Miss, type Path, type Run } from '../../findings'
import { approximate, type Real } from '../../float'
import { Gap, judge, matches } from '../../tolerance'
import { Numbers } from './numbers'
import { ValuePart } from './part'

/** Bigints and decimals are viewed as doubles, which must not hide a miss. */
function hidesMiss(run: Run): boolean {
  const [received, expected] = run.pairAt(0)
  if (run.isComplex || (typeof received === 'number' && typeof expected === 'number')) return false
  const asDoubles = matches(approximate(received as Real), approximate(expected as Real), run.rule, run.peak)
  return asDoubles && !judge(received, expected, run.rule, run.peak, new Gap())
}

/** Listing so many records would cost more than the verdict, and the table already shows every miss. */
function isPlainFromTable({ compared, missed, kept }: Findings): boolean {
  const inItem = (path: Path | undefined): boolean => !!path && (typeof path.step !== 'string' || inItem(path.parent))
  const isSingle = ({ run }: Miss): boolean => run.shape.length === 0 && (run.base?.depth ?? 0) < 9 && inItem(run.base)
  return compared >= 100_000 && missed <= KEPT && kept.every((miss) => miss instanceof Miss && isSingle(miss))
}

/** Undefined where no number missed, or the numbers cannot be listed. */
export function flatViewOf(comparison: Comparison): Numbers | undefined {
  const { findings, again } = comparison
  const listing = findings.missed > 0 && !isPlainFromTable(findings) ? again?.({ listing: true }).listing : undefined
  if (!listing || listing.isFull || listing.runs.some(hidesMiss)) return undefined
  const numbers = new Numbers(new ValuePart(listing))
  return numbers.misses.length > 0 ? numbers : undefined
}

/** The first few children that hold a miss. */
export function failingParts(numbers: Numbers, most: number): ValuePart[] {
  const parts: ValuePart[] = []
  let miss = -1
  for (const part of numbers.part.children()) {
    const start = part.start - numbers.part.start
    if (miss < start) miss = numbers.nextMiss(start)
    if (miss < start + part.size) parts.push(part)
    if (miss === numbers.size || parts.length === most) break
  }
  return parts
}
