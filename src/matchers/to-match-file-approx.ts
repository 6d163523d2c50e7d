import { badType, mention } from '../base'
import { parseOptions } from '../options'
import { demandPlainCall, matchFile, type SnapshotHost } from '../stored'
import type { Host, Result } from './host'
import { storedResult } from './stored-results'

const NAME = 'toMatchFileApprox'

export function toMatchFileApprox(
  this: Host & SnapshotHost,
  received: unknown,
  path: unknown,
  options?: unknown,
): Result {
  demandPlainCall(this, NAME)
  if (typeof path !== 'string' || !/\.(json|geojson|npy)$/i.test(path)) {
    throw badType(`${NAME} takes the path of a .json, .geojson or .npy file, but got ${mention(path)}.`)
  }
  const failure = matchFile(this, received, path, parseOptions(options, NAME))
  return storedResult(this, { name: NAME, hasExpected: false, args: [path, options] }, failure)
}
