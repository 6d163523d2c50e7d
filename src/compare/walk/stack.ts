// The walk's own stack: its frames and their paths, and the bookkeeping for cycles, shared parts and trials.
import { checkDepth, MAX_CONTAINERS, MAX_WASTED_STEPS, pastLimit } from '../../base'
import { type Context, sameContext } from '../../context'
import { Findings, type Path } from '../../findings'
import { Frame, TASK } from './frame'
import { Memo, type MemoEntry, Totals } from './memo'

// Below this depth a cycle is found by looking down the stack, which is cheaper than a Map.
const SHALLOW = 32
// A part that took fewer steps is quicker to compare again than to remember.
export const WORTH_REMEMBERING = 64

interface Trial {
  readonly guess: boolean
  readonly outer: Findings
  readonly outerFloor: number
  readonly logged: number
  readonly work: number
  readonly wasted: number
}

export class Stack {
  findings = new Findings()
  /** Steps taken so far. */
  work = 0
  protected readonly frames: Frame[] = []
  protected top = -1
  /** The frame that began the current trial. */
  protected floor = -1
  protected base: Path | undefined = undefined
  private memo: Memo | undefined = undefined
  /** Entries made inside trials, to take back if the trial fails. */
  private readonly log: MemoEntry[] = []
  /** Some pair has been assumed to match, because it was met inside itself. */
  cyclic = false
  private containers = 0
  private wasted = 0

  get inTrial(): boolean {
    return this.floor >= 0
  }

  /** Opens a frame for two containers, unless the answer for them is already known or assumed. */
  open(received: unknown, expected: unknown, context: Context): Frame | undefined {
    for (let i = Math.min(this.top, SHALLOW); i >= 0; i--) {
      const outer = this.frames[i]
      if (outer.received !== received || outer.expected !== expected) continue
      if (!outer.context || !sameContext(outer.context, context)) continue
      this.cyclic = true
      return undefined
    }
    if (this.memo && this.recall(this.memo.find(received as object, expected, context))) return undefined
    const frame = this.push(received, expected, context)
    checkDepth(++frame.depth)
    if (++this.containers > MAX_CONTAINERS) throw pastLimit('the value', MAX_CONTAINERS, 'objects and arrays')
    this.count(frame.before)
    // One frame in 16 is enough to catch a deep cycle on its next round.
    if (this.cyclic || (this.top > SHALLOW && frame.depth % 16 === 0)) frame.entry = this.remember(frame, 'open')
    return frame
  }

  protected push(received: unknown, expected: unknown, context: Context | undefined): Frame {
    const depth = this.top < 0 ? 0 : this.frames[this.top].depth
    if (++this.top === this.frames.length) this.frames.push(new Frame())
    const frame = this.frames[this.top]
    frame.kind = TASK
    frame.received = received
    frame.expected = expected
    frame.context = context
    frame.depth = depth
    frame.index = 0
    frame.hasPath = false
    frame.job = frame.entry = undefined
    frame.work = this.work++
    return frame
  }

  /** `differs` says that a trial is being given up, so the pair is known not to match. */
  close(differs = false): void {
    const frame = this.frames[this.top--]
    if (!frame.context || !(frame.entry || this.cyclic || this.work - frame.work >= WORTH_REMEMBERING)) return
    const totals = this.count(new Totals())
    for (const key of Object.keys(totals) as (keyof Totals)[]) totals[key] -= frame.before[key]
    this.remember(frame, differs ? 'differs' : 'done').totals = totals
  }

  private count(totals: Totals): Totals {
    const { findings } = this
    totals.compared = findings.compared
    totals.failed = findings.failed
    totals.missed = findings.missed
    totals.undecided = findings.undecided
    totals.eligible = findings.eligible
    totals.excused = findings.excusedCount
    return totals
  }

  private remember(frame: Frame, state: MemoEntry['state']): MemoEntry {
    this.memo ??= new Memo()
    const entry = frame.entry ?? this.memo.entryFor(frame.received as object, frame.expected, frame.context as Context)
    entry.state = state
    if (this.inTrial) this.log.push(entry)
    return entry
  }

  private recall(entry: MemoEntry | undefined): boolean {
    const { findings } = this
    if (entry?.state === 'open') this.cyclic = true
    else if (entry?.state === 'differs' && findings.quick) findings.failed++
    else if (entry?.state === 'done') this.replay(entry.totals as Totals)
    else return false
    return true
  }

  /** Counts a shared part as often as it occurs. With cycles that has no end, so there each pair counts once. */
  private replay(totals: Totals): void {
    const { findings } = this
    if (totals.excused > 0) findings.excuse().countMisses(totals.excused)
    if (this.cyclic) return
    // Counts of a widely shared part double at each level, and must stay exact enough to subtract.
    const room = (total: number, more: number): number => (total + more <= 2 ** 52 ? more : 0)
    findings.compared += room(findings.compared, totals.compared)
    findings.eligible += room(findings.eligible, totals.eligible)
    if (room(findings.failed, totals.failed) === 0) return
    findings.failed += totals.failed
    findings.missed += totals.missed
    findings.undecided += totals.undecided
  }

  /** Sends what follows to scratch findings, until `endTrial`. */
  beginTrial(quick: boolean, guess: boolean): Trial {
    const { findings: outer, floor: outerFloor, work, wasted } = this
    this.findings = new Findings(quick)
    this.floor = this.top
    return { guess, outer, outerFloor, logged: this.log.length, work, wasted }
  }

  endTrial(trial: Trial): Findings {
    const result = this.findings
    this.findings = trial.outer
    this.floor = trial.outerFloor
    if (!result.isPerfect) {
      // These may rest on an assumption that has just failed. A difference rests on none.
      while (this.log.length > trial.logged) {
        const entry = this.log.pop() as MemoEntry
        if (entry.state !== 'differs') entry.state = 'void'
      }
    }
    if (result.failed > 0 && trial.guess) this.waste(Math.max(this.work - trial.work - (this.wasted - trial.wasted), 0))
    if (!this.inTrial && this.log.length > 0) this.log.length = 0
    return result
  }

  /** Counts steps spent on candidates that led nowhere. */
  waste(steps: number): void {
    this.wasted += steps
    if (this.wasted <= MAX_WASTED_STEPS) return
    const advice = 'Too many members are alike: tighten the tolerance, or sort both sides and compare them in order.'
    throw pastLimit('the search for a pairing', MAX_WASTED_STEPS, 'wasted steps', advice)
  }

  /** The path of the frame on top. */
  pathOfFrame(): Path | undefined {
    let level = this.top
    while (level >= 0 && !this.frames[level].hasPath) level--
    while (++level <= this.top) {
      this.frames[level].path = level === 0 ? this.base : this.frames[level - 1].position()
      this.frames[level].hasPath = true
    }
    return this.frames[this.top].path
  }

  /** The path of the two values being compared. */
  path(): Path | undefined {
    if (this.top < 0) return this.base
    this.pathOfFrame()
    return this.frames[this.top].position()
  }
}
