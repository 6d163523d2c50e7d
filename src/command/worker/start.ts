// Runs in each worker of the command's runs: measures, moves Math, and records the assertions that fail.
import type * as Vitest from 'vitest'
import {
  type DriftFinding,
  type FailedCall,
  Locator,
  matcherKind,
  node,
  send,
  testFileOf,
  type Wrappers,
  watch,
} from '../../audit'
import { installDrift } from '../../drift'
import {
  type SnapshotFailure,
  stopJestWrites,
  stopVitestWrites,
  type WatchedHost,
  watchedJest,
  watchedVitest,
  watchSnapshots,
} from '../../hosts/audit'
import { assertionKey, type Plan, planFolder, RUN_FILES, type Sent, testOf } from '../plan'
import { addLenientTester } from './rounding'
import { judgeFailure, judgeSnapshot } from './verdict'

type Hooks = Pick<typeof Vitest, 'afterAll' | 'afterEach' | 'beforeEach' | 'expect'>

const UNJUDGED: DriftFinding = { finding: 'unstable', measured: '', advice: '', need: 0 }

class Worker {
  // First, so that the rest of the package loads with the true Math.
  private readonly drift = installDrift()
  // Now, because a test may replace the environment.
  private readonly folder = planFolder()
  private readonly plan: Plan = JSON.parse(node('fs').readFileSync(`${this.folder}/${RUN_FILES.plan}`, 'utf8'))
  private readonly failedBefore = new Set(this.plan.failed)
  private readonly opposite = new Set(this.plan.opposite)
  private readonly needs = new Map<string, number>()
  private readonly locator = new Locator()
  private wrappers: Wrappers | undefined = undefined
  private testFile = ''
  private test = ''

  constructor() {
    this.drift.direction = this.plan.direction
  }

  /** Records a failure. Returns whether its test is to go on. */
  private record(failure: FailedCall | SnapshotFailure, key: string | undefined, judge: () => DriftFinding): boolean {
    const { matcher, origin, callee } = failure
    const place = this.locator.locate(origin, callee, this.testFile) ?? { file: this.testFile, line: 0, column: 0 }
    const line = { ...place, matcher, test: key ? testOf(this.testFile, key) : this.test }
    const id = assertionKey(line)
    const stands = !this.plan.failed || this.failedBefore.has(id)
    const verdict = stands ? UNJUDGED : judge()
    // In a loop, only a failure that needs more tolerance is news.
    if (verdict.need > (this.needs.get(id) ?? -Infinity)) {
      this.needs.set(id, verdict.need)
      send<Sent>(this.folder, { miss: { ...line, ...verdict } })
    }
    return !stands
  }

  /** The matchers that take digits compute their bound with `Math.pow`, which is no part of the code under test. */
  private isBoundMoved({ matcher, negated, passesAgain }: FailedCall): boolean {
    const { direction } = this.drift
    if (direction === 0 || matcherKind(matcher) !== 'digits') return false
    this.drift.direction = 0
    const passes = passesAgain() !== negated
    this.drift.direction = direction
    return passes
  }

  startFile(host: WatchedHost, hooks: Hooks, beforeEach: (hook: (key?: string) => void) => void): void {
    const { drift, plan } = this
    const testFile = testFileOf(host)
    this.testFile = testFile
    const forgives = (call: FailedCall): boolean =>
      this.isBoundMoved(call) || this.record(call, call.attempt().key, () => judgeFailure(call, host))
    const made = watch(host, hooks.afterAll, forgives)
    if (made && plan.failed) addLenientTester(host.expect)
    this.wrappers ??= made
    const isOurs = (): boolean => this.wrappers?.running?.matcher.endsWith('Approx') === true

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
      this.wrappers?.wrapAll()
      watchSnapshots(host.expect, isOurs, (failure) => this.record(failure, undefined, () => judgeSnapshot(failure)))
    })
    hooks.afterEach(() => enter())
    hooks.afterAll(() => {
      enter()
      if (drift.count > 0) send<Sent>(this.folder, { moved: { testFile, tests: [...moved] } })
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
  const { expect, beforeEach } = hooks
  startDrift().startFile(watchedJest(expect), hooks, (hook) =>
    beforeEach(() => hook(expect.getState().currentTestName)),
  )
  stopJestWrites(expect)
}

export function startVitest(vitest: typeof Vitest): void {
  const { expect, beforeEach, chai } = vitest
  startDrift().startFile(watchedVitest(expect, chai), vitest, (hook) => beforeEach(({ task }) => hook(task.id)))
  stopVitestWrites()
}
