import { badType, clip, MAX_NPY_BYTES, MAX_STORED_CHARACTERS, mention, quote } from '../base'
import { type ParsedOptions, parseOptions, rootContext } from '../options'
import {
  compareWithStored,
  decodeJson,
  decodeNpy,
  decodeText,
  demandPlainCall,
  encodeJson,
  locate,
  matchStored,
  noSnapshotState,
  readBytes,
  type SnapshotHost,
  type StoredFormat,
  updateMode,
  writeAtomically,
} from '../stored'
import type { Host, Result } from './host'
import { StoredResults } from './stored-results'

const NAME = 'toMatchFileApprox'
const NPY: StoredFormat<Uint8Array> = {
  compare: (received, bytes, options) => compareWithStored(received, decodeNpy(bytes), options),
}
const JSON_FILE: StoredFormat<Uint8Array | string> = {
  compare: (received, data, options) =>
    compareWithStored(received, decodeJson(typeof data === 'string' ? data : decodeText(data)), options),
  writer: {
    encode: (value, options) => encodeJson(value, rootContext(options, { stored: true })),
    asRead: (text) => text,
  },
}
// A character takes up to three bytes, and whatever was written must open again.
const MAX_JSON_BYTES = 3 * MAX_STORED_CHARACTERS

function matchNpy(received: unknown, file: string, parsed: ParsedOptions, results: StoredResults): Result {
  const remake = 'save it again with numpy.save (-u never writes a .npy file)'
  const bytes = readBytes(file, MAX_NPY_BYTES)
  if (!bytes)
    return results.fail(
      `does not exist at ${quote(clip(file, 300))}. Make it with numpy.save: a .npy file is never written from here.`,
    )
  return results.of(matchStored(received, { mode: 'none', read: () => bytes, write() {} }, NPY, parsed), remake)
}

function matchJson(
  host: SnapshotHost,
  received: unknown,
  file: string,
  parsed: ParsedOptions,
  results: StoredResults,
): Result {
  if (parsed.settings.strictTypes)
    throw badType('`strictTypes` has no meaning for a JSON file, which keeps no types. Use toMatchSnapshotApprox.')
  // The same goes for a configured `strictTypes`, which is not this call's fault.
  parsed.settings.strictTypes = false
  const mode = updateMode(host)
  const read = (): Uint8Array | undefined => readBytes(file, MAX_JSON_BYTES)
  const write = (text: string): void => writeAtomically(file, text)
  const outcome = matchStored(received, { mode: mode ?? 'none', read, write }, JSON_FILE, parsed)
  if (!mode && outcome.is === 'absent') throw noSnapshotState(`To write a file, ${NAME}`)
  const remake = mode ? 'run with -u to replace it' : 'write it anew'
  return results.of(outcome, remake, 'What JSON cannot hold, toMatchSnapshotApprox often can. ')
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
  const parsed = parseOptions(options, NAME)
  const file = locate(path, this.testPath)
  const results = new StoredResults(
    this,
    { name: NAME, hasExpected: false, args: [path, options] },
    `The file ${quote(clip(path, 300))}`,
  )
  return /\.npy$/i.test(path)
    ? matchNpy(received, file, parsed, results)
    : matchJson(this, received, file, parsed, results)
}
