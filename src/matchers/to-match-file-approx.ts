import { demandPlainCall, type SnapshotHost } from '../hosts'
import { checkFlag, checkKeys, OPTION_KEYS, parseGiven } from '../options'
import { checkFilePath, checkTable, matchFile } from '../stored'
import { type Host, type Result, storedResult } from './host'

const NAME = 'toMatchFileApprox'
const KEYS = [...OPTION_KEYS, 'readOnly', 'table']

export function toMatchFileApprox(
  this: Host & SnapshotHost,
  received: unknown,
  location: unknown,
  options?: unknown,
): Result {
  demandPlainCall(this, NAME)
  const path = checkFilePath(location, NAME)
  const given = checkKeys(options, KEYS, NAME)
  const readOnly = checkFlag('readOnly', given.readOnly ?? false)
  const failure = matchFile(this, received, {
    path,
    readOnly,
    table: checkTable(given.table),
    options: parseGiven(given),
  })
  return storedResult(this, { name: NAME, hasExpected: false, args: [path, options] }, failure)
}
