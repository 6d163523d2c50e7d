// A .safetensors file: the length of a JSON header, that header, and the tensors' bytes one after another.
import { count, mention } from '../../../base'
import { DTYPES, isObject, sizeOfShape, Tensor } from '../../../values'
import { catching, Damaged, Unsupported } from '../../faults'
import { decodeText } from '../../syntax/encoding'
import { parseText } from '../../syntax/parse'
import { checkDeclaredSize, dataViewOf } from '../format'
import { archiveFormat, bytesPerElement, decodeElements, dtypeFor, MAX_AXES, type Members } from './members'

// That of the format's own reader.
const MAX_HEADER = 100_000_000
// With `tags`, the parser refuses a name that stands twice.
const GRAMMAR = { words: new Map([['null', null]]), tags: new Map() }

interface TensorEntry {
  readonly name: string
  readonly code: string
  readonly shape: number[]
  readonly begin: number
  readonly end: number
}

function splitHeader(bytes: Uint8Array): [object, Uint8Array] {
  if (bytes.length < 10) throw new Damaged(bytes.length === 0 ? 'it is empty' : 'it is cut off inside its header')
  if (bytes[8] !== '{'.charCodeAt(0)) throw new Damaged('it does not start as a .safetensors file does')
  const length = Number(dataViewOf(bytes).getBigUint64(0, true))
  if (length > MAX_HEADER) throw new Damaged(`its header is past the limit of ${count(MAX_HEADER)} bytes`)
  if (8 + length > bytes.length) throw new Damaged('it is cut off inside its header')
  const header = catching(Damaged, () => parseText(decodeText(bytes.subarray(8, 8 + length)), GRAMMAR) as object)
  if (header instanceof Damaged) throw new Damaged(`its header cannot be understood: ${header.message}`)
  return [header, bytes.subarray(8 + length)]
}

const areCounts = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((n) => Number.isInteger(n) && n >= 0)

function entryOf([name, fields]: [string, unknown]): TensorEntry {
  const { dtype, shape, data_offsets: offsets } = (isObject(fields) ? fields : {}) as Record<string, unknown>
  const placed = areCounts(offsets) && offsets.length === 2 && offsets[0] <= offsets[1]
  if (typeof dtype !== 'string' || !areCounts(shape) || shape.length > MAX_AXES || !placed)
    throw new Damaged(`its header gives ${mention(name)} no valid dtype, shape and offsets`)
  checkDeclaredSize(Math.max(offsets[1], sizeOfShape(shape)))
  return { name, code: dtype, shape, begin: offsets[0], end: offsets[1] }
}

/** The format allows no gap and no overlap, which also shows a file that is cut off. */
function checkCoverage(entries: readonly TensorEntry[], length: number): void {
  let covered = 0
  for (const { name, begin, end } of [...entries].sort((a, b) => a.begin - b.begin || a.end - b.end)) {
    if (begin !== covered) throw new Damaged(`the data of ${mention(name)} does not start where the one before ends`)
    covered = end
  }
  if (covered === length) return
  const cause = covered > length ? '. It is cut off' : ''
  throw new Damaged(`its header claims ${count(covered)} bytes of data, but it holds ${count(length)}${cause}`)
}

function decode({ code, shape, begin, end }: TensorEntry, body: Uint8Array): Tensor {
  const dtype = code === 'BOOL' ? DTYPES.bool : dtypeFor(code.toLowerCase(), 1)
  if (!dtype) throw new Unsupported(`its dtype is ${mention(code)}. Save it as F32`)
  const needed = sizeOfShape(shape) * bytesPerElement(dtype)
  if (needed !== end - begin)
    throw new Damaged(`its shape needs ${count(needed)} bytes, but it has ${count(end - begin)}`)
  return new Tensor(shape, dtype, decodeElements(body.subarray(begin, end), dtype, true))
}

function membersOf(bytes: Uint8Array): Members {
  const [header, body] = splitHeader(bytes)
  const entries = Object.entries(header)
    .filter(([name]) => name !== '__metadata__')
    .map(entryOf)
  checkCoverage(entries, body.length)
  return entries.map((entry) => [entry.name, () => decode(entry, body)])
}

export const SAFETENSORS = archiveFormat('save_file', membersOf)
