import { badType, clip, mention, quote } from '../base'
import { OPTION_KEYS, parseGiven, rootContext } from '../options'
import {
  compareWithStored,
  decodeSnapshot,
  demandPlainCall,
  encodeSnapshot,
  matchStored,
  nextEntry,
  type Outcome,
  type SnapshotHost,
  type StoredFormat,
} from '../stored'
import { checkKeys } from '../tolerance'
import type { Host, Result } from './host'
import { StoredResults } from './stored-results'

const NAME = 'toMatchSnapshotApprox'
const KEYS = [...OPTION_KEYS, 'hint']
const FORMAT: StoredFormat<string> = {
  compare: (received, text, options) => compareWithStored(received, decodeSnapshot(text), options),
  writer: {
    encode: (value, options) => encodeSnapshot(value, rootContext(options, { stored: true })),
    asRead: (text) => text,
  },
}

export function toMatchSnapshotApprox(this: Host & SnapshotHost, received: unknown, options?: unknown): Result {
  demandPlainCall(this, NAME)
  if (typeof options === 'string')
    throw badType(`${NAME} takes its hint among the options: { hint: ${mention(options)} }.`)
  const given = checkKeys(options, KEYS, NAME)
  const { hint } = given
  if (hint !== undefined && typeof hint !== 'string')
    throw badType(`\`hint\` must be a string, but was ${mention(hint)}.`)
  const parsed = parseGiven(given)
  const { key, stored, settle } = nextEntry(this, hint)
  const results = new StoredResults(
    this,
    { name: NAME, hasExpected: false, args: [options] },
    `Snapshot ${quote(clip(key, 300))}`,
  )

  let text = stored
  const write = (fresh: string): void => {
    text = fresh
  }
  let outcome: Outcome
  try {
    // The host decides whether the new text is kept.
    outcome = matchStored(received, { mode: 'all', read: () => stored, write }, FORMAT, parsed)
  } catch (error) {
    if (stored !== undefined) settle(stored)
    throw error
  }
  if (text !== undefined && !settle(text) && outcome.is === 'written')
    outcome = matchStored(received, { mode: 'none', read: () => stored, write }, FORMAT, parsed)
  return results.of(outcome, 'run with -u to replace it')
}
