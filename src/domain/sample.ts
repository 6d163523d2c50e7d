// The first few thousand inputs and their results. A failure is explained from these, so memory does not grow.
import type { PairedCalls } from './calls'
import type { Case } from './cases'
import { BLOCK } from './inputs'
import type { CheckedDomain } from './options'

/** Larger results are not kept. This is about a hundred numbers in an array, or a dozen small records. */
const MAX_SIZE = 64
/** Misses may be so rare that the first inputs have none. */
const LATER_MISSES = 256

export class Sample {
  isOpen = true
  wantsMisses = true
  /** The values of each argument. */
  readonly columns: number[][]
  /** For each input, its index in `misses`, or -1. */
  readonly outcomes: number[] = []
  readonly misses: Pick<Case, 'args' | 'gap'>[] = []
  /** Those of a search too. Undefined if some could not be kept. */
  results: { received: unknown; expected: unknown; missed: boolean }[] | undefined = []
  private later = 0
  private readonly size: number

  constructor(domain: CheckedDomain) {
    this.size = Math.min(domain.at.length, BLOCK) + BLOCK
    this.columns = domain.args.map(() => [])
  }

  addResults(calls: PairedCalls, missed: boolean): void {
    if (calls.threw) this.results = undefined
    this.results?.push({ received: calls.copy(calls.received), expected: calls.expected, missed })
    if (calls.largestCopy > MAX_SIZE) this.results = undefined
  }

  addMiss({ args, gap }: Case): void {
    this.misses.push({ args, gap })
    this.wantsMisses = this.isOpen || ++this.later < LATER_MISSES
  }

  /** If it missed, it is the last of `misses`. */
  addInput(calls: PairedCalls, missed: boolean): void {
    for (let n = 0; n < calls.args.length; n++) this.columns[n].push(calls.args[n])
    this.addResults(calls, missed)
    this.isOpen = this.outcomes.push(missed ? this.misses.length - 1 : -1) < this.size
  }
}
