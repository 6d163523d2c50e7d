// Which tests have passed against which file. Without it, under -u each would overwrite the other's value and pass.
import { clip, quote } from '../../base'
import { type RunningTest, runningTest, type SnapshotHost, testFileRun } from '../../hosts'

/** By run of a test file. Undefined stands for a call outside the tests. */
const CLAIMS = new WeakMap<object, Map<string, (RunningTest | undefined)[]>>()

function claimsOn(file: string, host: SnapshotHost): (RunningTest | undefined)[] {
  const run = testFileRun(host) ?? {}
  const byFile = CLAIMS.get(run) ?? new Map()
  CLAIMS.set(run, byFile.set(file, byFile.get(file) ?? []))
  return byFile.get(file)
}

export function claim(file: string, host: SnapshotHost): void {
  claimsOn(file, host).push(runningTest(host))
}

/** Names an earlier call that needs the file to stay as it is. An earlier attempt at the running test does not. */
export function claimant(file: string, host: SnapshotHost): string | undefined {
  const now = runningTest(host)
  for (const test of claimsOn(file, host)) {
    if (!test) return 'A call outside the tests'
    if (test.id !== now?.id) return `The test ${quote(clip(test.name, 200))}`
    if (test.attempt === now?.attempt) return 'An earlier call in this test'
  }
  return undefined
}
