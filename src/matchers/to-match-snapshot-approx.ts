import { badType } from '../base/errors'
import { clip, mention, quote } from '../base/text'
import { OPTION_KEYS, toLayer } from '../compare/options/layer'
import { decodeSnapshot } from '../snapshot/decode'
import { encodeSnapshot } from '../snapshot/encode'
import { demandPlainCall, nextEntry, type SnapshotHost } from '../snapshot/host-state'
import { compareWithStored, matched, prepare } from '../snapshot/stored'
import { checkKeys } from '../tolerance/option-keys'
import type { Host, Result } from './host'
import { PASSED, StoredResults } from './stored-results'

const NAME = 'toMatchSnapshotApprox'
const KEYS = [...OPTION_KEYS, 'hint']
const CODEC = { encode: encodeSnapshot, decode: decodeSnapshot }

export function toMatchSnapshotApprox(this: Host & SnapshotHost, received: unknown, options?: unknown): Result {
  demandPlainCall(this, NAME)
  if (typeof options === 'string')
    throw badType(`${NAME} takes its hint among the options: { hint: ${mention(options)} }.`)
  const given = checkKeys(options, KEYS, NAME)
  const { hint } = given
  if (hint !== undefined && typeof hint !== 'string')
    throw badType(`\`hint\` must be a string, but was ${mention(hint)}.`)
  const layer = toLayer(given)
  const { key, stored, settle } = nextEntry(this, hint)
  const results = new StoredResults(
    this,
    { name: NAME, hasExpected: false, args: [options] },
    `Snapshot ${quote(clip(key, 300))}`,
  )

  let toKeep = stored
  try {
    const outcome = stored === undefined ? undefined : compareWithStored(received, () => decodeSnapshot(stored), layer)
    if (matched(outcome)) return PASSED
    const prepared = prepare(received, CODEC, layer)
    if (typeof prepared !== 'string') return results.cannotStore(prepared)
    toKeep = undefined
    if (settle(prepared)) return PASSED
    return outcome ? results.differs(outcome, 'run with -u to replace it') : results.notWritten()
  } finally {
    // Within tolerance, or with nothing fit to replace it, the entry stays as it is and is not taken for obsolete.
    if (toKeep !== undefined) settle(toKeep)
  }
}
