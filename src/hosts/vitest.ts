// The insides of Vitest 3, 4 and 5.
import type { Runner, SnapshotHost, SnapshotState } from './runner'
import { refuseStandIn, registry, requestOf } from './tolerant'

interface Task {
  readonly id: string
  readonly name: string
  readonly fails?: boolean
  readonly suite?: Task
  /** Only the file's own task has this. */
  readonly filepath?: string
  readonly result?: { readonly retryCount?: number; readonly repeatCount?: number }
}

interface VitestHost extends SnapshotHost {
  readonly task?: Task
}

type Method = (this: object, ...args: unknown[]) => unknown

export interface Chai {
  readonly Assertion: { readonly prototype: object }
  readonly util: {
    flag(assertion: object, key: string, value?: unknown): unknown
    overwriteMethod(holder: object, name: string, change: (original: Method) => Method): void
  }
}

const worker = (): { filepath?: string; current?: Task } | undefined =>
  (globalThis as { __vitest_worker__?: object }).__vitest_worker__

let heldTask: Task | undefined

/** Vitest 3 tells a matcher only which test started last, but the assertion knows whose it is. */
export function passTaskTo({ Assertion, util }: Chai, matcherName: string): void {
  const holdingTask = (original: Method): Method =>
    function (...args) {
      const outer = heldTask
      heldTask = util.flag(this, 'vitest-test') as Task | undefined
      try {
        return original.apply(this, args)
      } finally {
        heldTask = outer
      }
    }
  util.overwriteMethod(Assertion.prototype, matcherName, holdingTask)
}

function fullName(task: Task): string {
  const names = [task.name]
  for (let suite = task.suite; suite && suite.filepath === undefined; suite = suite.suite)
    if (suite.name) names.unshift(suite.name)
  return names.join(' > ')
}

export const VITEST: Runner = {
  formatField: '_snapshotFormat',
  beforeHint: ' > ',
  spellings: (key) => [key],

  comparable(received, stored, { rawSnapshot }) {
    if (!rawSnapshot) return [received.trim(), stored.trim()]
    return [received, received.includes('\r\n') ? stored : stored.replace(/\r\n/g, '\n')]
  },

  located(call) {
    if (!call.isInline || call.error) return call
    // Vitest counts frames down from its own matcher to the test, so ours must not be among them.
    const error = new Error('snapshot')
    const frames = (error.stack ?? '').split('\n')
    error.stack = frames.filter((frame) => !frame.includes('__TAKING_STAND_IN__')).join('\n')
    return { ...call, error }
  },

  blankState(state) {
    const State = state.constructor as new (test: string, path: string, data: null, options: object) => SnapshotState
    return new State('', '', null, { updateSnapshot: 'none' })
  },

  runningTest(host: VitestHost) {
    const task = heldTask ?? host.task ?? (host.currentTestName ? worker()?.current : undefined)
    if (!task) return undefined
    const attempt = (task.result?.retryCount ?? 0) + (task.result?.repeatCount ?? 0)
    return { id: task.id, name: fullName(task), attempt, mustFail: task.fails === true }
  },

  retryFields: ({ id }) => ({ testId: id }),
  testFile: () => worker()?.filepath,
}

const SNAPSHOT_MATCHER = /^(matchSnapshot|(toMatch|toThrowErrorMatching)(Inline)?Snapshot)$/
// Chai's own assertions all end in `assert`. `toMatchFileSnapshot` hands a stand-in on to `match` by itself.
const OTHER_MATCHER = /^(assert$|to(?!MatchFileSnapshot$|String$)[A-Z])/

function takingStandIn(matcher: Method, { util }: Chai): Method {
  // `located` knows this frame by its name, so no other function of ours may stand between it and the matcher.
  return function __TAKING_STAND_IN__(...args) {
    const standIn = util.flag(this, 'object')
    const shared = registry()
    const outer = shared.current
    shared.current = requestOf(standIn)
    util.flag(this, 'object', shared.current?.value)
    try {
      return matcher.apply(this, args)
    } finally {
      util.flag(this, 'object', standIn)
      shared.current = outer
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
