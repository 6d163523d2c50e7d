// toMatchFileApprox: the life cycle over a file on disk, in the format that its extension names.
import { badType, inert, mention } from '../base'
import { noSnapshotState, type SnapshotHost, updateMode } from '../hosts'
import type { ParsedOptions } from '../options'
import { checkNotDifference, withDifferenceFile } from './difference-file'
import { failureOf, type StoredFailure, saying } from './failures'
import type { FileOptions } from './file-options'
import { EXTENSIONS, formatOf } from './formats/by-extension'
import type { FileFormat } from './formats/format'
import { PNG } from './formats/png/format'
import { printMarkup } from './formats/snapshot/markup'
import { TABLE } from './formats/table/format'
import { TEXT } from './formats/text'
import { matchStored, type StoredOutcome } from './life-cycle'
import { claim, claimant } from './stores/claims'
import { fetched, locate, quotePath, readBytes, realPath, writeAtomically } from './stores/file'

const NAME = 'toMatchFileApprox'

export interface FileCall extends Pick<FileOptions, 'readOnly' | 'table'> {
  readonly path: string
  readonly options: ParsedOptions
}

/** The format, and the value as that takes it. Opposite a string or markup, a table's file or a PNG is text too. */
function chooseFormat(file: string, received: unknown, host: SnapshotHost, { table }: FileCall): [FileFormat, unknown] {
  if (table && typeof received === 'string')
    throw badType('`table` has no meaning for a string: it is compared as text.')
  if (table) return [TABLE, received]
  const format = formatOf(file)
  if (![TEXT, TABLE, PNG].includes(format)) return [format, received]
  const text = typeof received === 'string' ? received : printMarkup(received, host)
  if (text !== undefined) return [TEXT, text]
  if (format === PNG) checkNotDifference(file)
  if (format !== TEXT) return [format, received]
  throw badType(
    `${quotePath(file)} is compared as text, so received must be a string or markup, but was ${mention(received)}. ` +
      `For other values, ${NAME} takes ${EXTENSIONS.join(', ')}, and any other table with \`table: {}\`.`,
  )
}

function optionsFor(format: FileFormat, { path, options }: FileCall): ParsedOptions {
  if (format.keepsTypes) return options
  if (options.settings.strictTypes)
    throw badType(
      `\`strictTypes\` has no meaning for ${quotePath(path)}, which keeps no types. Use toMatchSnapshotApprox.`,
    )
  // The same goes for a configured `strictTypes`, which is not this call's fault.
  return { ...options, settings: { ...options.settings, strictTypes: false } }
}

function writeFile(file: string, target: string, bytes: Uint8Array): void {
  if (![formatOf(file), TEXT].includes(formatOf(target)))
    throw badType(`${inert(file, 300)} is a link to ${inert(target, 300)}, which is another kind of file.`)
  writeAtomically(target, bytes)
}

function failureOfReadOnly(
  outcome: StoredOutcome,
  call: FileCall,
  file: string,
  format: FileFormat,
): StoredFailure | undefined {
  const what = `The file ${quotePath(call.path)}`
  const maker = format.maker ?? 'its own tool'
  const caveat = `-u never writes ${call.readOnly ? 'a `readOnly` file' : 'this kind of file'}.`
  if (outcome.is !== 'absent') return failureOf(outcome, { what, remake: `save it again with ${maker}`, caveat })
  return saying(`${what} does not exist at ${quotePath(file)}.\n\nMake it with ${maker}: ${caveat}`)
}

export function matchFile(host: SnapshotHost, value: unknown, call: FileCall): StoredFailure | undefined {
  const { path, readOnly, table } = call
  const file = locate(path, host.testPath, NAME)
  const [format, received] = chooseFormat(file, value, host, call)
  const encode = readOnly ? undefined : format.encode
  const mode = updateMode(host)
  const target = realPath(file)
  const rival = encode && claimant(target, host)
  const options = optionsFor(format, call)
  const stored = readBytes(file, format.limit)
  const result = matchStored({
    mode: rival && mode === 'all' ? 'new' : (mode ?? 'none'),
    stored,
    compare: (bytes) => format.compare(received, fetched(bytes), options, table ?? {}),
    encode: encode && (() => encode(received, options, stored)),
    write: (bytes) => writeFile(file, target, bytes),
  })
  const outcome = format === PNG ? withDifferenceFile(file, result, host) : result
  if (outcome.is === 'matched' || outcome.is === 'written') claim(target, host)

  if (!encode) return failureOfReadOnly(outcome, call, file, format)
  if (!mode && outcome.is === 'absent') throw noSnapshotState(`To write a file, ${NAME}`)
  const what = `The file ${quotePath(path)}`
  if (rival) {
    const caveat = `${rival} gave this file a different value, and -u cannot satisfy both.`
    return failureOf(outcome, { what, remake: 'give this call a file of its own', caveat })
  }
  const otherwise = 'What this file cannot hold, toMatchSnapshotApprox often can. '
  return failureOf(outcome, { what, remake: mode ? 'run with -u to replace it' : 'write it anew', otherwise })
}
