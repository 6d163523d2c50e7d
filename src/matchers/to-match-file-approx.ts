import { badType } from '../base/errors'
import { MAX_NPY_BYTES, MAX_STORED_CHARACTERS } from '../base/limits'
import { clip, mention, quote } from '../base/text'
import { type Layer, parseOptions } from '../compare/options/layer'
import { decodeText, locate, readBytes, writeAtomically } from '../snapshot/files'
import { demandPlainCall, noSnapshotState, type SnapshotHost, updateMode } from '../snapshot/host-state'
import { decodeJson, encodeJson } from '../snapshot/json'
import { decodeNpy } from '../snapshot/npy'
import { compareWithStored, matched, prepare } from '../snapshot/stored'
import type { Host, Result } from './host'
import { PASSED, StoredResults } from './stored-results'

const NAME = 'toMatchFileApprox'
const CODEC = { encode: encodeJson, decode: decodeJson }
// A character takes up to three bytes, and whatever was written must open again.
const MAX_JSON_BYTES = 3 * MAX_STORED_CHARACTERS

function matchNpy(received: unknown, file: string, layer: Layer, results: StoredResults): Result {
  const remake = 'save it again with numpy.save (-u never writes a .npy file)'
  const bytes = readBytes(file, MAX_NPY_BYTES)
  if (!bytes)
    return results.fail(
      `does not exist at ${quote(clip(file, 300))}. Make it with numpy.save: a .npy file is never written from here.`,
    )
  const outcome = compareWithStored(received, () => decodeNpy(bytes), layer)
  return matched(outcome) ? PASSED : results.differs(outcome, remake)
}

function matchJson(host: SnapshotHost, received: unknown, file: string, layer: Layer, results: StoredResults): Result {
  if (layer.settings.strictTypes)
    throw badType('`strictTypes` has no meaning for a JSON file, which keeps no types. Use toMatchSnapshotApprox.')
  // The same goes for a configured `strictTypes`, which is not this call's fault.
  layer.settings.strictTypes = false
  const bytes = readBytes(file, MAX_JSON_BYTES)
  const outcome = bytes && compareWithStored(received, () => decodeJson(decodeText(bytes)), layer)
  if (matched(outcome)) return PASSED
  const mode = updateMode(host)
  if (outcome && mode !== 'all') return results.differs(outcome, mode ? 'run with -u to replace it' : 'write it anew')
  if (!mode) throw noSnapshotState(`To write a file, ${NAME}`)
  if (mode === 'none') return results.notWritten()
  const prepared = prepare(received, CODEC, layer)
  if (typeof prepared !== 'string')
    return results.cannotStore(prepared, 'What JSON cannot hold, toMatchSnapshotApprox often can. ')
  writeAtomically(file, prepared)
  return PASSED
}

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
  const layer = parseOptions(options, NAME)
  const file = locate(path, this.testPath)
  const results = new StoredResults(
    this,
    { name: NAME, hasExpected: false, args: [path, options] },
    `The file ${quote(clip(path, 300))}`,
  )
  return /\.npy$/i.test(path)
    ? matchNpy(received, file, layer, results)
    : matchJson(this, received, file, layer, results)
}
