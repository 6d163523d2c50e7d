import { badType, mention } from '../base'
import { demandPlainCall, type SnapshotHost } from '../hosts'
import { checkKeys, OPTION_KEYS, parseGiven } from '../options'
import { matchSnapshot } from '../stored'
import { type Host, type Result, storedResult } from './host'

const NAME = 'toMatchSnapshotApprox'
const KEYS = [...OPTION_KEYS, 'hint']

export function toMatchSnapshotApprox(this: Host & SnapshotHost, received: unknown, options?: unknown): Result {
  demandPlainCall(this, NAME)
  if (typeof options === 'string')
    throw badType(`${NAME} takes its hint among the options: { hint: ${mention(options)} }.`)
  const given = checkKeys(options, KEYS, NAME)
  const { hint } = given
  if (hint !== undefined && typeof hint !== 'string')
    throw badType(`\`hint\` must be a string, but was ${mention(hint)}.`)
  const failure = matchSnapshot(this, received, hint, parseGiven(given))
  return storedResult(this, { name: NAME, hasExpected: false, args: [options] }, failure)
}
