// Of all the inputs whose results differ, the few that are worth showing.
import type { Findings } from '../findings'
import { Gap } from '../tolerance'

export interface Case {
  readonly args: readonly number[]
  /** Of the worst pair of numbers. Where something else is wrong, it says that no tolerance can help. */
  readonly gap: Gap
  /** Absent if the function threw. */
  readonly findings: Findings | undefined
  readonly thrown: unknown
  /** Lower for inputs that are easier to read and think about: few digits, and an everyday size. */
  readonly awkwardness: number
}

const EXAMPLES = 3
/** An error of this share of another is as good an example. */
const NEARLY = 0.995

function awkwardnessOf(x: number): number {
  const [digits] = x.toExponential().split('e')
  return x === 0 ? 0 : digits.replace('.', '').length + Math.abs(Math.log10(Math.abs(x))) / 3
}

export function caseOf(args: readonly number[], findings: Findings | undefined, thrown?: unknown): Case {
  const gap = new Gap()
  const worst = findings?.failed === findings?.missed ? findings?.worst : undefined
  if (worst) gap.copy(worst)
  else gap.setIncurable()
  // Among the subnormals a relative allowance underflows, which would make every miss there the worst.
  if (worst && gap.difference < 1e-300) gap.excess = Math.min(gap.excess, gap.relative / worst.run.rule.share)
  return { args: [...args], gap, findings, thrown, awkwardness: args.reduce((sum, x) => sum + awkwardnessOf(x), 0) }
}

function isNearlyAsBad(gap: Gap, worst: Gap): boolean {
  if (!worst.isWorseThan(gap)) return true
  if (worst.excess < Infinity) return gap.excess >= NEARLY * worst.excess
  return gap.excess === Infinity && gap.extent >= NEARLY * worst.extent
}

const isPlainer = (a: Case, b: Case | undefined): boolean => !b || a.awkwardness < b.awkwardness

/** The case with the largest of one figure and, of equals, the plainest. */
class Largest {
  found: Case | undefined = undefined
  figure = 0

  add(found: Case, figure = 0): void {
    if (figure < this.figure || !(figure > 0) || (figure === this.figure && !isPlainer(found, this.found))) return
    this.found = found
    this.figure = figure
  }
}

export class Cases {
  worst: Case | undefined = undefined
  /** The plainest input that is nearly as bad as the worst. Without this, failures would open with `f(-5e-324)`. */
  lead: Case | undefined = undefined
  readonly absolute = new Largest()
  readonly relative = new Largest()
  plainest: Case[] = []

  /** Whether a pair of numbers would set a record. */
  wants(gap: Gap): boolean {
    const { worst, absolute, relative } = this
    return !worst || gap.isWorseThan(worst.gap) || gap.difference > absolute.figure || gap.relative > relative.figure
  }

  add(found: Case): void {
    if (!this.worst || found.gap.isWorseThan(this.worst.gap)) this.worst = found
    const { gap } = this.worst
    const lead = this.lead && isNearlyAsBad(this.lead.gap, gap) ? this.lead : undefined
    if (isNearlyAsBad(found.gap, gap) && isPlainer(found, lead)) this.lead = found
    this.absolute.add(found, found.findings?.largestAbsolute?.difference)
    this.relative.add(found, found.findings?.largestRelative?.relative)
  }

  addExample(found: Case): void {
    if (!isPlainer(found, this.plainest[EXAMPLES - 1])) return
    if (this.plainest.some(({ args }) => args.join() === found.args.join())) return
    this.plainest = [...this.plainest, found].sort((a, b) => a.awkwardness - b.awkwardness).slice(0, EXAMPLES)
  }
}
