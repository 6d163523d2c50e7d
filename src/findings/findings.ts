// What a comparison found: counts, the first mismatches and the extremes. Data only; `report/` has the words.
import type { Gap } from '../tolerance'
import type { Obstacle, Reading } from '../values'
import { Listing } from './listing'
import type { Pair, Path } from './path'
import { Miss, type Run } from './run'

export const KEPT = 10

export type Reason =
  | Obstacle
  | { is: 'kind'; wanted: string }
  | { is: 'empty' | 'unstable' | 'matcher' | 'negated' | 'hole' | 'date' | 'shape' }
  | { is: 'bytes'; offset: number }
  /** Where, in each of two strings, the text around their numbers first differs. */
  | { is: 'text'; at: readonly [number, number]; afterDrift?: true }
  | { is: 'class'; received: string; expected: string }
  | { is: 'unpaired'; nearest?: Findings | undefined }
  | { is: 'not-past'; index: number; close: boolean }

/** Why a value is turned away: its own obstacle, which has a cure, or else that it is not what was wanted. */
export function notTaken(reading: Reading, wanted: string): Reason {
  return reading.kind === 'unreadable' ? reading.value : { is: 'kind', wanted }
}

/** A mismatch that is not a matter of tolerance. */
export interface Difference {
  readonly kind: 'value' | 'type' | 'length' | 'missing' | 'extra' | 'order' | 'unreadable'
  readonly path: Path | undefined
  readonly received: unknown
  readonly expected: unknown
  readonly reason?: Reason | undefined
  /** For two lists of different shapes: the lists. */
  readonly lists?: Pair
}

export class Findings {
  /** Pairs of numbers. */
  compared = 0
  /** Mismatches of every kind. */
  failed = 0
  /** Those of them that are numbers out of tolerance. */
  missed = 0
  /** Those of them that could not be compared. */
  undecided = 0
  readonly kept: (Miss | Difference)[] = []

  worst: Miss | undefined = undefined
  largestAbsolute: Miss | undefined = undefined
  largestRelative: Miss | undefined = undefined
  mostSteps = 0
  largestSize = 0
  /** A miss involves NaN, an infinity or the sign of a zero. */
  incurable = false

  /** Misses that `outliers` may yet forgive, and the count of numbers under that option. */
  excused: Findings | undefined = undefined
  eligible = 0
  /** Where there were more than it allows. */
  tooMany: { found: number; allowed: number; per?: 'pixel' } | undefined = undefined
  /** The first option for lists that was set on something else, and so did nothing. */
  idle: { option: string; path: Path | undefined } | undefined = undefined
  /** In a listing walk: all the numbers. */
  listing: Listing | undefined = undefined

  /** `quick` findings belong to a trial that ends at its first definite difference. */
  constructor(readonly quick = false) {}

  get verdict(): 'match' | 'differ' | 'undecided' {
    return this.failed === 0 ? 'match' : this.failed > this.undecided ? 'differ' : 'undecided'
  }

  get shouldStop(): boolean {
    return this.quick && this.failed > this.undecided
  }

  get excusedCount(): number {
    return this.excused ? this.excused.failed : 0
  }

  /** A match that needs no help from `outliers`. */
  get isPerfect(): boolean {
    return this.failed === 0 && !this.excused
  }

  add(difference: Difference): void {
    this.failed++
    if (difference.kind === 'unreadable') this.undecided++
    if (this.kept.length < KEPT) this.kept.push(difference)
  }

  /** For misses that would be neither kept nor the largest in any figure. */
  countMisses(count: number): void {
    this.failed += count
    this.missed += count
  }

  miss(gap: Gap, run: Run, index: number): void {
    this.countMisses(1)
    if (this.kept.length < KEPT) this.kept.push(new Miss(run).set(gap, run, index))
    if (!this.quick) this.weigh(gap, run, index)
  }

  private weigh(gap: Gap, run: Run, index: number): void {
    const { worst, largestAbsolute, largestRelative } = this
    if (!worst || gap.isWorseThan(worst)) this.worst = (worst ?? new Miss(run)).set(gap, run, index)
    if (!(gap.difference >= 0)) {
      this.incurable = true
      return
    }
    if (!largestAbsolute || gap.difference > largestAbsolute.difference) {
      this.largestAbsolute = (largestAbsolute ?? new Miss(run)).set(gap, run, index)
    }
    if (!largestRelative || gap.relative > largestRelative.relative) {
      this.largestRelative = (largestRelative ?? new Miss(run)).set(gap, run, index)
    }
    if (gap.steps > this.mostSteps) this.mostSteps = gap.steps
    if (Math.abs(gap.expected) > this.largestSize) this.largestSize = Math.abs(gap.expected)
  }

  excuse(): Findings {
    this.excused ??= new Findings()
    return this.excused
  }

  list(run: Run): void {
    this.listed().addRun(run)
  }

  listed(): Listing {
    this.listing ??= new Listing()
    return this.listing
  }

  get runs(): readonly Run[] | undefined {
    return this.listing?.runs
  }

  merge(other: Findings): void {
    this.compared += other.compared
    this.eligible += other.eligible
    if (other.excused) this.excuse().merge(other.excused)
    if (other.listing) this.listed().merge(other.listing)
    this.idle ??= other.idle
    if (other.failed === 0) return
    this.failed += other.failed
    this.missed += other.missed
    this.undecided += other.undecided
    this.kept.push(...other.kept.slice(0, KEPT - this.kept.length))
    this.worst = greater(this.worst, other.worst, (a, b) => b.isWorseThan(a))
    this.largestAbsolute = greater(this.largestAbsolute, other.largestAbsolute, (a, b) => b.difference > a.difference)
    this.largestRelative = greater(this.largestRelative, other.largestRelative, (a, b) => b.relative > a.relative)
    this.mostSteps = Math.max(this.mostSteps, other.mostSteps)
    this.largestSize = Math.max(this.largestSize, other.largestSize)
    this.incurable ||= other.incurable
    this.tooMany ??= other.tooMany
  }
}

function greater(
  a: Miss | undefined,
  b: Miss | undefined,
  secondWins: (a: Miss, b: Miss) => boolean,
): Miss | undefined {
  // A copy, because the leading misses are overwritten in place.
  return b && (!a || secondWins(a, b)) ? Object.assign(new Miss(b.run), b) : a
}
