// Which tests have passed against which file. Without it, under -u each would overwrite the other's value and pass.
import { clip, quote } from '../../base'
import { type RunningTest, runningTest, type SnapshotHost, testFileRun } from '../../hosts'

/** Undefined for a call outside the tests. */
type Claim = RunningTest | undefined

const CLAIMS = new WeakMap<object, Map<string, Claim[]>>()

function claimsOn(file: string, host: SnapshotHost): Claim[] {
  const run = testFileRun(host)
  if (!run) return []
  const byFile = CLAIMS.get(run) ?? new Map()
  CLAIMS.set(run, byFile)
  if (!byFile.has(file)) byFile.set(file, [])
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
