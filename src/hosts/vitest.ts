// The insides of Vitest 3, 4 and 5.
import { withField } from './snapshots/state'
import type { RunningTest, SnapshotHost } from './test'
import { refuseStandIn, registry, requestOf } from './tolerant'

interface VitestTask {
  readonly id: string
  readonly name: string
  readonly fails?: boolean
  readonly suite?: VitestTask
  /** Only the file's own task has this. */
  readonly filepath?: string
  readonly file?: VitestTask
  readonly tasks?: readonly VitestTask[]
  readonly context?: { onTestFailed(hook: () => void): void }
  readonly result?: {
    readonly retryCount?: number
    readonly repeatCount?: number
    readonly errors?: readonly { readonly message: string; diff?: string }[]
  }
}

type Method = (this: object, ...args: unknown[]) => unknown

export interface Chai {
  readonly Assertion: { readonly prototype: object }
  readonly util: {
    flag(assertion: object, key: string, value?: unknown): unknown
    overwriteMethod(holder: object, name: string, change: (original: Method) => Method): void
  }
}

const worker = (): { filepath?: string; current?: VitestTask } | undefined =>
  (globalThis as { __vitest_worker__?: object }).__vitest_worker__

/** What `import('vitest')` would give, at a cost of some milliseconds in each test file. */
export const loadedVitest = (): unknown => (globalThis as { __vitest_index__?: object }).__vitest_index__

const held: { task?: VitestTask | undefined } = {}

/** Vitest 3 tells a matcher only which test started last, but the assertion knows whose it is. */
export function passTaskTo({ Assertion, util }: Chai, matcherName: string): void {
  const holdingTask = (original: Method): Method =>
    function (...args) {
      return withField(held, 'task', util.flag(this, 'vitest-test') as VitestTask, () => original.apply(this, args))
    }
  util.overwriteMethod(Assertion.prototype, matcherName, holdingTask)
}

function fullName(task: VitestTask): string {
  const names = [task.name]
  for (let suite = task.suite; suite && suite.filepath === undefined; suite = suite.suite)
    if (suite.name) names.unshift(suite.name)
  return names.join(' > ')
}

export function runningVitestTest(host: SnapshotHost & { task?: VitestTask }): RunningTest | undefined {
  const task = held.task ?? host.task ?? (host.currentTestName ? worker()?.current : undefined)
  if (!task) return undefined
  const attempt = (task.result?.retryCount ?? 0) + (task.result?.repeatCount ?? 0)
  return { id: task.id, name: fullName(task), attempt, mustFail: task.fails === true }
}

export const vitestTestFile = (): string | undefined => worker()?.filepath

const tasksIn = (task: VitestTask | undefined): VitestTask[] =>
  task ? [task, ...(task.tasks ?? []).flatMap(tasksIn)] : []

/** Vitest draws a snapshot's diff only when the test has ended. */
export function remarkInVitest(testId: unknown, key: string, remark: string): void {
  const test = tasksIn(worker()?.current?.file).find(({ id }) => id === testId)
  test?.context?.onTestFailed(() => {
    const error = test.result?.errors?.filter(({ message }) => message.includes(`\`${key}\``)).at(-1)
    if (error?.diff) error.diff += `\n\n${remark}`
  })
}

/**
 * Calls back at each `expect`, which looks up its state. Hooks are not enough: without isolation, a worker
 * evaluates an imported entry once, and its hooks belong to the first test file.
 */
export function onVitestState(callback: () => void): void {
  const states = (globalThis as Record<symbol, WeakMap<object, object> | undefined>)[Symbol.for('matchers-object')]
  if (!states) return
  const callbackIs = { running: false }
  states.get = (expect) => {
    if (!callbackIs.running) withField(callbackIs, 'running', true, callback)
    return WeakMap.prototype.get.call(states, expect)
  }
}

const SNAPSHOT_MATCHER = /^(matchSnapshot|(toMatch|toThrowErrorMatching)(Inline)?Snapshot)$/
// Chai's own assertions all end in `assert`. `toMatchFileSnapshot` hands a stand-in on to `match` by itself.
const OTHER_MATCHER = /^(assert$|to(?!MatchFileSnapshot$|String$)[A-Z])/

/** To find an inline snapshot in the test file, Vitest goes two frames down from a function of this name. */
function __INLINE_SNAPSHOT__(): Error {
  return new Error('snapshot')
}

function takingStandIn(matcher: Method, { util }: Chai): Method {
  return function (...args) {
    const [standIn, error] = [util.flag(this, 'object'), util.flag(this, 'error')]
    const request = requestOf(standIn)
    util.flag(this, 'object', request?.value)
    util.flag(this, 'error', error ?? __INLINE_SNAPSHOT__())
    try {
      return withField(registry(), 'current', request, () => matcher.apply(this, args))
    } finally {
      util.flag(this, 'object', standIn)
      util.flag(this, 'error', error)
    }
  }
}

/** Turns each matcher into a getter, so that an assertion about anything but a stand-in gets the original. */
export function wrapVitestMatchers(chai: Chai): void {
  const { prototype } = chai.Assertion
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const takes = SNAPSHOT_MATCHER.test(name)
    if (typeof value !== 'function' || !(takes || OTHER_MATCHER.test(name))) continue
    let matcher: Method = value
    Object.defineProperty(prototype, name, {
      // `util.flag` would give flags to the prototype, when that is what is asked.
      get(this: { __flags?: { object?: unknown } }) {
        if (!requestOf(this.__flags?.object)) return matcher
        return takes ? takingStandIn(matcher, chai) : refuseStandIn
      },
      set(replacement: Method) {
        matcher = replacement
      },
    })
  }
}
