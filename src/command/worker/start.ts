// Runs in each worker of the command's runs: measures, moves Math, and records the assertions that fail.
import type * as Vitest from 'vitest'
import {
  type Failure,
  kindOf,
  type Location,
  node,
  plainPath,
  send,
  type WatchedHost,
  type Wrappers,
  watch,
  watchedJest,
  watchedVitest,
} from '../../audit'
import { installDrift } from '../../drift'
import { stopJestWrites, stopVitestWrites, watchSnapshots } from '../../hosts'
import { assertionOf, FILES, type Plan, planFolder, type Sent, testOf } from '../plan'
import { addLenientTester } from './rounding'
import { judgeFailure, judgeSnapshot, type Verdict } from './verdict'

type Hooks = Pick<typeof Vitest, 'afterAll' | 'afterEach' | 'beforeEach' | 'expect'>

class Worker {
  // First, so that the rest of the package loads with the true Math.
  private readonly drift = installDrift()
  // Now, because a test may replace the environment.
  private readonly folder = planFolder()
  private readonly plan: Plan = JSON.parse(node('fs').readFileSync(`${this.folder}/${FILES.plan}`, 'utf8'))
  private readonly failedBefore = new Set(this.plan.failed)
  private readonly opposite = new Set(this.plan.opposite)
  private readonly needs = new Map<string, number>()
  private wrappers: Wrappers | undefined = undefined
  private testFile = ''
  private test = ''

  constructor() {
    this.drift.direction = this.plan.direction
  }

  private tell(record: Sent): void {
    send(this.folder, record)
  }

  /** Records a failure. Returns whether its test is to go on. */
  private record(matcher: string, place: Location | undefined, key: string | undefined, judge: () => Verdict): boolean {
    const test = key ? testOf(this.testFile, key) : this.test
    const line = { file: this.testFile, line: 0, column: 0, ...place, matcher, test }
    const id = assertionOf(line)
    const stands = !this.plan.failed || this.failedBefore.has(id)
    const verdict: Verdict = stands ? { finding: 'unstable', measured: '', advice: '', need: 0 } : judge()
    // In a loop, only a failure that needs more tolerance is news.
    if (verdict.need > (this.needs.get(id) ?? -Infinity)) {
      this.needs.set(id, verdict.need)
      this.tell({ miss: { ...line, ...verdict } })
    }
    return !stands
  }

  /** The matchers that take digits compute their bound with `Math.pow`, which is no part of the code under test. */
  private isBoundMoved({ matcher, assertion, passesAgain }: Failure): boolean {
    const { direction } = this.drift
    if (direction === 0 || kindOf(matcher) !== 'digits') return false
    this.drift.direction = 0
    const passes = passesAgain() !== assertion.negated
    this.drift.direction = direction
    return passes
  }

  startFile(host: WatchedHost, hooks: Hooks, beforeEach: (hook: (key?: string) => void) => void): void {
    const { expect, afterEach, afterAll } = hooks
    const { drift, plan } = this
    const testFile = plainPath(expect.getState().testPath ?? '')
    this.testFile = testFile
    const made = watch(host, (failure) => {
      const { matcher, place, assertion } = failure
      const judge = (): Verdict => judgeFailure(failure, expect, 'toDeepEqualApprox' in host.methods)
      return this.isBoundMoved(failure) || this.record(matcher, place, assertion.attempt().key, judge)
    })
    if (made && plan.failed) addLenientTester(expect)
    this.wrappers ??= made
    const { wrappers } = this

    const moved = new Set<string>()
    let counted = drift.count
    const enter = (key = ''): void => {
      if (drift.count > counted) moved.add(this.test)
      counted = drift.count
      this.test = testOf(testFile, key)
      drift.direction = this.opposite.has(this.test) ? -plan.direction : plan.direction
    }
    enter()
    beforeEach((key) => {
      enter(key)
      wrappers?.wrapAll()
      const isOurs = (): boolean => wrappers?.running?.matcher.endsWith('Approx') === true
      watchSnapshots(expect, isOurs, (failure) => {
        const place = wrappers?.placeOf(failure.origin, failure.callee)
        return this.record(failure.matcher, place, undefined, () => judgeSnapshot(failure))
      })
    })
    afterEach(() => enter())
    afterAll(() => {
      enter()
      if (drift.count > 0) this.tell({ moved: { testFile, tests: [...moved] } })
    })
  }
}

// A worker that is not isolated keeps it for its next file.
let worker: Worker | undefined

export function startDrift(): Worker {
  worker ??= new Worker()
  return worker
}

export function startJest(hooks: Hooks): void {
  const { expect, afterAll } = hooks
  startDrift().startFile(watchedJest(expect, afterAll), hooks, (hook) =>
    hooks.beforeEach(() => hook(expect.getState().currentTestName)),
  )
  stopJestWrites(expect)
}

export function startVitest(vitest: typeof Vitest): void {
  startDrift().startFile(watchedVitest(vitest.expect, vitest.afterAll, vitest.chai), vitest, (hook) =>
    vitest.beforeEach(({ task }) => hook(task.id)),
  )
  stopVitestWrites()
}
