// toMatchSnapshotApprox: the life cycle over an entry of the host's snapshot file.
import { badType, clip, quote } from '../base'
import { noSnapshotState, runnerOf, type SnapshotHost, type SnapshotState } from '../hosts'
import { type ParsedOptions, rootContext } from '../options'
import { type Failure, failureOf } from './failures'
import { decodeSnapshot } from './formats/snapshot/decode'
import { encodeSnapshot } from './formats/snapshot/encode'
import { compareWithStored, matchStored, type Outcome, type StoredFormat } from './life-cycle'
import { Entry, HostSnapshots } from './stores/snapshot'

export { demandPlainCall, noSnapshotState, type SnapshotHost, updateMode } from '../hosts'

const NAME = 'toMatchSnapshotApprox'

const VALUES: StoredFormat<string> = {
  compare: (received, text, options) => compareWithStored(received, decodeSnapshot(text), options),
  writer: {
    encode: (value, options) => encodeSnapshot(value, rootContext(options, { stored: true })),
    asRead: (text) => text,
  },
}

function snapshotsOf({ snapshotState }: SnapshotHost, user: string): HostSnapshots {
  if (!runnerOf(snapshotState)) throw noSnapshotState(user)
  return new HostSnapshots(snapshotState as SnapshotState)
}

export function matchSnapshot(
  host: SnapshotHost,
  received: unknown,
  hint: string | undefined,
  options: ParsedOptions,
): Failure | undefined {
  const snapshots = snapshotsOf(host, NAME)
  const { runner, state } = snapshots
  const test = runner.runningTest(host)
  if (!test) throw badType(`${NAME} must be called inside a test.`)
  const testName = [test.name, hint].filter(Boolean).join(runner.beforeHint)
  const entry = new Entry(snapshots, { testName, received, isInline: false, ...runner.retryFields(test) })

  let written = ''
  const write = (text: string): void => {
    written = text
  }
  let outcome: Outcome | undefined
  try {
    const mode = test.mustFail ? 'none' : state._updateSnapshot
    outcome = matchStored(received, { mode, read: () => entry.stored, write }, VALUES, options)
  } finally {
    // The entry takes its number whatever happens, so that the next call does not get its key.
    if (outcome?.is === 'matched') entry.keep()
    else if (outcome?.is === 'written') entry.offer(written)
    else if (!outcome || outcome.is === 'unstorable' || test.mustFail) entry.skip()
    else entry.fail()
  }
  return failureOf(outcome, { what: `Snapshot ${quote(clip(entry.key, 300))}`, remake: 'run with -u to replace it' })
}
