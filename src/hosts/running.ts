// Questions about the run, whichever host it is.
import { badType } from '../base'
import { jestTestFile, runningJestTest } from './jest'
import { isKnown, isVitest, type SnapshotState, type UpdateMode } from './snapshots/state'
import type { RunningTest, SnapshotHost } from './test'
import { runningVitestTest, vitestTestFile } from './vitest'

export function runningTest(host: SnapshotHost): RunningTest | undefined {
  if (!isKnown(host.snapshotState)) return undefined
  return isVitest(host.snapshotState) ? runningVitestTest(host) : runningJestTest(host)
}

/** Undefined where the host has no snapshots. A test that is meant to fail must not store its wrong value. */
export function updateMode(host: SnapshotHost): UpdateMode | undefined {
  return runningTest(host)?.mustFail ? 'none' : (host.snapshotState as SnapshotState | undefined)?._updateSnapshot
}

/** The running test file. It is known outside a matcher too, and before the first test. */
export const testFilePath = (): string | undefined => vitestTestFile() ?? jestTestFile()

/** An object that is new each time that the host runs a test file, in watch mode too. */
export const testFileRun = (host: SnapshotHost): object | undefined => host.snapshotState

export function demandPlainCall(host: SnapshotHost, name: string): void {
  if (host.isNot) throw badType(`${name} cannot be used with \`.not\`.`)
  if (host.poll)
    throw badType(`${name} cannot be used with \`expect.poll\`. Wait for the value first, then compare it.`)
}
