// Reference files: the life cycle over a file on disk, in the format that its extension names.
import { badType, clip, MAX_NPY_BYTES, MAX_STORED_CHARACTERS, quote } from '../base'
import { type ParsedOptions, rootContext } from '../options'
import { type Failure, failureOf, saying } from './failures'
import { decodeJson, encodeJson } from './formats/json'
import { decodeNpy } from './formats/npy'
import { compareWithStored, matchStored, type StoredFormat } from './life-cycle'
import { noSnapshotState, type SnapshotHost, updateMode } from './snapshots'
import { decodeText, locate, readBytes, writeAtomically } from './stores/file'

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

export function matchFile(
  host: SnapshotHost,
  received: unknown,
  path: string,
  parsed: ParsedOptions,
): Failure | undefined {
  const file = locate(path, host.testPath)
  const what = `The file ${quote(clip(path, 300))}`
  if (/\.npy$/i.test(path)) {
    const bytes = readBytes(file, MAX_NPY_BYTES)
    if (!bytes)
      return saying(
        `${what} does not exist at ${quote(clip(file, 300))}. Make it with numpy.save: a .npy file is never written from here.`,
      )
    const remake = 'save it again with numpy.save (-u never writes a .npy file)'
    return failureOf(matchStored(received, { mode: 'none', read: () => bytes, write() {} }, NPY, parsed), {
      what,
      remake,
    })
  }
  if (parsed.settings.strictTypes)
    throw badType('`strictTypes` has no meaning for a JSON file, which keeps no types. Use toMatchSnapshotApprox.')
  // The same goes for a configured `strictTypes`, which is not this call's fault.
  parsed.settings.strictTypes = false
  const mode = updateMode(host)
  const read = (): Uint8Array | undefined => readBytes(file, MAX_JSON_BYTES)
  const write = (text: string): void => writeAtomically(file, text)
  const outcome = matchStored(received, { mode: mode ?? 'none', read, write }, JSON_FILE, parsed)
  if (!mode && outcome.is === 'absent') throw noSnapshotState('To write a file, toMatchFileApprox')
  const remake = mode ? 'run with -u to replace it' : 'write it anew'
  return failureOf(outcome, { what, remake, otherwise: 'What JSON cannot hold, toMatchSnapshotApprox often can. ' })
}
