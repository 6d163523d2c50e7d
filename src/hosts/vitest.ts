// The insides of Vitest 3, 4 and 5.
import type { Runner, SnapshotHost, SnapshotState } from './runner'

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
    flag(assertion: object, key: string): unknown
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
  trims: true,
  spellings: (key) => [key],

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
