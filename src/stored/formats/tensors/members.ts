// What the formats that hold tensors share.
import { clip, MAX_BINARY_BYTES, quote } from '../../../base'
import { decodeBfloat16, decodeFloat16 } from '../../../float'
import {
  DTYPES,
  type Dtype,
  dtypeNamed,
  type Flat,
  Known,
  ReferenceTensor,
  setField,
  type Tensor,
  type TypedArray,
  type TypedArrayClass,
  unreadable,
} from '../../../values'
import { catching, Damaged, Unsupported } from '../../faults'
import { compareWithStored } from '../../life-cycle'
import type { FileFormat } from '../format'

// NumPy's arrays stop here.
export const MAX_AXES = 64
const LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1

/** The tensors of an archive, each decoded when it is called. */
export type Members = readonly (readonly [name: string, decode: () => Tensor])[]

const KINDS: Record<string, string> = { f: 'float', bf: 'bfloat', c: 'complex', i: 'int', u: 'uint' }

/** For a code such as `f32`, or NumPy's `f4`, whose size counts units of 8 bits. */
export function dtypeFor(code: string, bitsPerUnit: number): Dtype | undefined {
  const [, kind, size] = /^(bf|[fciu])(\d+)$/.exec(code) ?? []
  return dtypeNamed(`${KINDS[kind]}${bitsPerUnit * Number(size)}`)
}

function storageInFile(dtype: Dtype): TypedArrayClass {
  return (dtype === DTYPES.float16 || dtype === DTYPES.bfloat16 ? Uint16Array : dtype.storage) as TypedArrayClass
}

export function bytesPerElement(dtype: Dtype): number {
  return storageInFile(dtype).BYTES_PER_ELEMENT * dtype.width
}

export function decodeElements(bytes: Uint8Array, dtype: Dtype, littleEndian: boolean): Flat {
  const storage = storageInFile(dtype)
  const unit = storage.BYTES_PER_ELEMENT
  // The copy also aligns the data.
  const copy = new Uint8Array(bytes)
  for (let at = 0; littleEndian !== LITTLE_ENDIAN && at < copy.length; at += unit) {
    for (let i = 0; i < unit; i++) copy[at + i] = bytes[at + unit - 1 - i]
  }
  if (dtype === DTYPES.float16) return decodeFloat16(new Uint16Array(copy.buffer))
  return dtype === DTYPES.bfloat16 ? decodeBfloat16(new Uint16Array(copy.buffer)) : new storage(copy.buffer)
}

export function toReferenceTensor({ dtype, shape, source }: Tensor): ReferenceTensor {
  return new ReferenceTensor(dtype === DTYPES.bool ? 'bool' : dtype.name, [...shape], source as TypedArray)
}

function decodeMembers(members: Members): Map<string, Tensor | string> {
  const decoded = new Map<string, Tensor | string>()
  for (const [name, decode] of members) {
    const member = `the member ${quote(clip(name, 60))}`
    if (decoded.has(name)) throw new Damaged(`${member} stands twice`)
    const tensor = catching(Damaged, decode)
    if (!(tensor instanceof Damaged)) decoded.set(name, tensor)
    else if (tensor instanceof Unsupported) decoded.set(name, `${member} cannot be read: ${tensor.message}.`)
    else throw new Damaged(`${member} is damaged: ${tensor.message}`)
  }
  return decoded
}

/** A format whose content is a record of tensors. A member that we cannot read fails only where it is used. */
export function archiveFormat(maker: string, membersOf: (bytes: Uint8Array) => Members): FileFormat {
  return {
    limit: MAX_BINARY_BYTES,
    keepsTypes: true,
    maker,

    read(bytes) {
      const record = {}
      for (const [name, member] of decodeMembers(membersOf(bytes))) {
        const get = (): never => {
          throw new Error(`expect-approx: ${member}`)
        }
        if (typeof member === 'string') Object.defineProperty(record, name, { get, enumerable: true })
        else setField(record, name, toReferenceTensor(member))
      }
      return record
    },

    compare(received, bytes, options) {
      const record = {}
      for (const [name, member] of decodeMembers(membersOf(bytes))) {
        const cure = `${member} Or mark its path 'ignore' in \`paths\`.`
        setField(record, name, typeof member === 'string' ? new Known(unreadable({ is: 'unavailable', cure })) : member)
      }
      return compareWithStored(received, record, options)
    },
  }
}
