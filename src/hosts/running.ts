// Questions about the run, whichever host it is.
import { badType } from '../base'
import { JEST } from './jest'
import type { Runner, RunningTest, SnapshotHost, SnapshotState, UpdateMode } from './runner'
import { VITEST } from './vitest'

const RUNNERS = [VITEST, JEST]

/** Undefined unless the state has every field that we use. */
export function runnerOf(state: Partial<SnapshotState> | undefined): Runner | undefined {
  if (!state?._counters || !state._snapshotData || !state._updateSnapshot || !state.match) return undefined
  return RUNNERS.find(({ formatField }) => formatField in state)
}

export function runningTest(host: SnapshotHost): RunningTest | undefined {
  return runnerOf(host.snapshotState)?.runningTest(host)
}

/** Undefined where the host has no snapshots. A test that is meant to fail must not store its wrong value. */
export function updateMode(host: SnapshotHost): UpdateMode | undefined {
  return runningTest(host)?.mustFail ? 'none' : host.snapshotState?._updateSnapshot
}

/** The running test file. It is known outside a matcher too, and before the first test. */
export function testFilePath(): string | undefined {
  return VITEST.testFile() ?? JEST.testFile()
}

export function demandPlainCall(host: SnapshotHost, name: string): void {
  if (host.isNot) throw badType(`${name} cannot be used with \`.not\`.`)
  if (host.poll)
    throw badType(`${name} cannot be used with \`expect.poll\`. Wait for the value first, then compare it.`)
}

export function noSnapshotState(name: string): TypeError {
  return badType(
    `${name} needs the snapshot state of Jest or Vitest, and this host has none that it knows. ` +
      'Elsewhere, compare with an existing file: toMatchFileApprox with an absolute path.',
  )
}
