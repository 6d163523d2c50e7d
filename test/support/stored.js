// Drives the stored matchers in this process, on Jest's real snapshot state. test/hosts drives whole runs.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'expect'
import { SnapshotState } from 'jest-snapshot'
import { onTestFinished } from 'vitest'
import { attempt } from './cases.js'

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** Without a mode there is no snapshot state, as under a host that has none. */
export function inRun(mode, body, entry) {
  const snapshotState =
    mode && new SnapshotState(join(tmpdir(), 'never-saved.snap'), { updateSnapshot: mode, snapshotFormat: {} })
  if (entry !== undefined) snapshotState._snapshotData['t 1'] = entry.includes('\n') ? `\n${entry}\n` : entry
  // Jest's `expect` shares this state with Vitest's, so it must be put back.
  const before = { ...expect.getState() }
  expect.setState({ snapshotState, currentTestName: 't' })
  try {
    return { ...attempt(() => body(expect)), text: snapshotState?._snapshotData['t 1']?.replace(/^\n|\n$/g, '') }
  } finally {
    expect.setState({ snapshotState: before.snapshotState, currentTestName: before.currentTestName })
  }
}

export const write = (value, options) => inRun('new', (x) => x(value).toMatchSnapshotApprox(options))

export const check = (value, entry, options, mode = 'none') =>
  inRun(mode, (x) => x(value).toMatchSnapshotApprox(options), entry)
