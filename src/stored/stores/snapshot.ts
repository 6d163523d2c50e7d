// Keeps our entries in Jest's and Vitest's own snapshot files. Neither has a public way, so this reads private fields.

import { badType } from '../../base'
import type { UpdateMode } from '../life-cycle'

interface SnapshotState {
  _counters: Map<string, number>
  _snapshotData: Record<string, string | undefined>
  _updateSnapshot: UpdateMode
  /** Only Vitest has this. */
  clearTest?: unknown
  match(options: object): { pass: boolean }
}

interface Task {
  id: string
  name: string
  fails?: boolean
  suite?: Task
  filepath?: string
}

export interface SnapshotHost {
  readonly isNot?: boolean | undefined
  readonly poll?: boolean
  readonly snapshotState?: Partial<SnapshotState>
  readonly testPath?: string
  readonly task?: Task
  readonly testFailing?: boolean
  readonly currentTestName?: string
  currentConcurrentTestName?(): string | undefined
  currentTestIdentity?(): unknown
}

let heldTask: Task | undefined

/** For hosts that do not hand the running test to a matcher. */
export function duringTask<T>(task: Task | undefined, call: () => T): T {
  const outer = heldTask
  heldTask = task
  try {
    return call()
  } finally {
    heldTask = outer
  }
}

export function demandPlainCall(host: SnapshotHost, name: string): void {
  if (host.isNot) throw badType(`${name} cannot be used with \`.not\`.`)
  if (host.poll)
    throw badType(`${name} cannot be used with \`expect.poll\`. Wait for the value first, then compare it.`)
}

/** A test that is meant to fail must not store its wrong value. */
export function updateMode(host: SnapshotHost): UpdateMode | undefined {
  const mode = host.snapshotState?._updateSnapshot
  return mode && (host.testFailing || host.task?.fails) ? 'none' : mode
}

export function noSnapshotState(name: string): TypeError {
  return badType(
    `${name} needs the snapshot state of Jest or Vitest, and this host has none that it knows. ` +
      'Elsewhere, compare with an existing file: toMatchFileApprox with an absolute path.',
  )
}

function testNameOf(host: SnapshotHost, task: Task | undefined): string | undefined {
  if (!task) return host.currentConcurrentTestName?.() ?? host.currentTestName
  const names = [task.name]
  for (let suite = task.suite; suite && suite.filepath === undefined; suite = suite.suite)
    if (suite.name) names.unshift(suite.name)
  return names.join(' > ')
}

export interface Entry {
  readonly key: string
  readonly stored: string | undefined
  /** Hands the host the text that the entry should have. It counts, writes or updates, and says whether all is well. */
  settle(text: string): boolean
}

export function nextEntry(host: SnapshotHost, hint: string | undefined): Entry {
  const state = host.snapshotState
  if (!state?._counters || !state._snapshotData || !state._updateSnapshot || !state.match)
    throw noSnapshotState('toMatchSnapshotApprox')
  const task = heldTask ?? host.task
  const name = testNameOf(host, task)
  if (name === undefined) throw badType('toMatchSnapshotApprox must be called inside a test.')
  const testName = [name, hint].filter(Boolean).join(state.clearTest ? ' > ' : ': ')
  const key = `${testName} ${(state._counters.get(testName) ?? 0) + 1}`
  // Jest 30 escapes line breaks in the key, but not in the counter.
  const escaped = state.clearTest ? key : key.replaceAll('\r', '\\r').replaceAll('\n', '\\n')
  const raw = state._snapshotData[escaped] ?? state._snapshotData[key]
  const stored = raw && raw.length > 2 && raw.startsWith('\n') && raw.endsWith('\n') ? raw.slice(1, -1) : raw

  const settle = (text: string): boolean => {
    // Hosts print this kind of object as it is. A string would be quoted, and rewritten by users' serializers.
    const received = {
      $$typeof: Symbol.for('jest.asymmetricMatcher'),
      toString: () => 'ApproxSnapshot',
      toAsymmetricMatcher: () => text,
    }
    const ofHost = state.clearTest
      ? { testId: task?.id }
      : { testIdentity: host.currentTestIdentity?.(), testFailing: host.testFailing }
    return (state as SnapshotState).match({ testName, received, isInline: false, ...ofHost }).pass
  }
  return { key, stored, settle }
}
