// What a comparison found: counts, the first mismatches and the extremes. Data only; `report/` has the words.
import type { Gap } from '../../tolerance/gap'
import type { Obstacle, Reading } from '../values/reading'
import type { Pair, Place } from './place'
import { Plot } from './plot'
import { Miss, type Site } from './site'

export const KEPT = 10

export type Reason =
  | Obstacle
  | { is: 'kind'; wanted: string }
  | { is: 'empty' | 'unstable' | 'matcher' | 'hole' | 'date' | 'shape' }
  | { is: 'bytes'; offset: number }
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
  readonly place: Place | undefined
  readonly received: unknown
  readonly expected: unknown
  readonly reason?: Reason | undefined
  /** For two lists of different shapes: the lists. */
  readonly lists?: Pair
}

export type Verdict = 'match' | 'differ' | 'undecided'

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
  plot: Plot | undefined = undefined

  /** Misses that `outliers` may yet forgive, and the count of numbers under that option. */
  excused: Findings | undefined = undefined
  eligible = 0
  /** Where there were more than it allows. */
  tooMany: { found: number; allowed: number } | undefined = undefined
  /** In a measuring walk: the numbers that match without being equal. */
  passed: Findings | undefined = undefined

  /** `quick` findings belong to a trial that ends at its first definite difference. */
  constructor(readonly quick = false) {}

  get verdict(): Verdict {
    return this.failed === 0 ? 'match' : this.failed > this.undecided ? 'differ' : 'undecided'
  }

  get over(): boolean {
    return this.quick && this.failed > this.undecided
  }

  add(difference: Difference): void {
    this.failed++
    if (difference.kind === 'unreadable') this.undecided++
    if (this.kept.length < KEPT) this.kept.push(difference)
  }

  miss(gap: Gap, site: Site, index: number): void {
    this.failed++
    this.missed++
    if (this.kept.length < KEPT) this.kept.push(new Miss(site).set(gap, site, index))
    if (!this.quick) this.weigh(gap, site, index)
  }

  private weigh(gap: Gap, site: Site, index: number): void {
    const { worst, largestAbsolute, largestRelative } = this
    if (!worst || gap.isWorseThan(worst)) this.worst = (worst ?? new Miss(site)).set(gap, site, index)
    const spot = site.spotAt(index)
    if (spot) {
      this.plot ??= new Plot(spot)
      this.plot.paint(spot, gap)
    }
    if (!(gap.difference >= 0)) {
      this.incurable = true
      return
    }
    if (!largestAbsolute || gap.difference > largestAbsolute.difference) {
      this.largestAbsolute = (largestAbsolute ?? new Miss(site)).set(gap, site, index)
    }
    if (!largestRelative || gap.relative > largestRelative.relative) {
      this.largestRelative = (largestRelative ?? new Miss(site)).set(gap, site, index)
    }
    if (gap.steps > this.mostSteps) this.mostSteps = gap.steps
    if (Math.abs(gap.expected) > this.largestSize) this.largestSize = Math.abs(gap.expected)
  }

  excuse(): Findings {
    this.excused ??= new Findings()
    return this.excused
  }

  measured(): Findings {
    this.passed ??= new Findings()
    return this.passed
  }

  merge(other: Findings): void {
    this.compared += other.compared
    this.eligible += other.eligible
    if (other.excused) this.excuse().merge(other.excused)
    if (other.passed) this.measured().merge(other.passed)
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
    if (this.plot && other.plot) this.plot.merge(other.plot)
    else this.plot ??= other.plot
  }
}

function greater(
  a: Miss | undefined,
  b: Miss | undefined,
  secondWins: (a: Miss, b: Miss) => boolean,
): Miss | undefined {
  return a && b ? (secondWins(a, b) ? b : a) : (a ?? b)
}
