// Reads a zip archive, stored or deflated, with or without zip64. The offsets are those of PKWARE's APPNOTE, 4.3.
import { nodeModule } from '../../../base'
import { Damaged, Unsupported } from '../../faults'
import { decodeText, latin1 } from '../../syntax/encoding'
import { checkDeclaredSize, dataViewOf } from '../format'

const LOCAL_HEADER = 0x04034b50
const DIRECTORY_ENTRY = 0x02014b50
const END = 0x06054b50
const END_64 = 0x06064b50
const END_64_LOCATOR = 0x07064b50
/** Stands in a field whose value is in the zip64 record. */
const SEE_ZIP64 = 0xffffffff
const [STORED, DEFLATED] = [0, 8]

const corrupt = (): Damaged => new Damaged("the archive's directory is corrupt")

interface ZipEntry {
  readonly name: string
  readonly encrypted: boolean
  readonly method: number
  readonly checksum: number
  readonly size: number
  readonly packedSize: number
  readonly offset: number
}

class Archive {
  constructor(private readonly bytes: Uint8Array) {}

  private slice(at: number, length: number): Uint8Array {
    if (at < 0 || at + length > this.bytes.length) throw new Damaged('a part of the archive lies outside the file')
    return this.bytes.subarray(at, at + length)
  }

  private uint(at: number, length: 2 | 4 | 8): number {
    return this.slice(at, length).reduceRight((value, byte) => value * 256 + byte, 0)
  }

  private demand(signature: number, at: number): void {
    if (this.uint(at, 4) !== signature) throw corrupt()
  }

  /** The last record has a comment of up to 65,535 bytes after it. */
  private findEnd(): number {
    const last = this.bytes.length - 22
    const view = dataViewOf(this.bytes)
    for (let at = last; at >= Math.max(last - 0xffff, 0); at--) if (view.getUint32(at, true) === END) return at
    const start = latin1(this.bytes.subarray(0, 6))
    if (start.startsWith('PK')) throw new Damaged("it is cut off: the archive's directory is missing")
    if (start === '\x93NUMPY') throw new Damaged('it holds one array, as numpy.save writes. Name it .npy')
    throw new Damaged(start === '' ? 'it is empty' : 'it is not a zip archive')
  }

  private directory(): { entries: number; length: number; start: number } {
    const end = this.findEnd()
    if (end < 20 || this.uint(end - 20, 4) !== END_64_LOCATOR)
      return { entries: this.uint(end + 10, 2), length: this.uint(end + 12, 4), start: this.uint(end + 16, 4) }
    const end64 = this.uint(end - 12, 8)
    this.demand(END_64, end64)
    return { entries: this.uint(end64 + 32, 8), length: this.uint(end64 + 40, 8), start: this.uint(end64 + 48, 8) }
  }

  /** Looks up those of the fields that say SEE_ZIP64 in an entry's extra data. */
  private widened(fields: number[], from: number, to: number): number[] {
    let at = from
    while (at < to && this.uint(at, 2) !== 1) at += 4 + this.uint(at + 2, 2)
    let taken = 0
    return fields.map((field) => (field === SEE_ZIP64 && at < to ? this.uint(at + 4 + 8 * taken++, 8) : field))
  }

  entries(): ZipEntry[] {
    const { entries, length, start } = this.directory()
    const found: ZipEntry[] = []
    let at = start
    while (at < start + length) {
      this.demand(DIRECTORY_ENTRY, at)
      const name = this.slice(at + 46, this.uint(at + 28, 2))
      const extra = at + 46 + name.length
      const comment = extra + this.uint(at + 30, 2)
      const narrow = [24, 20, 42].map((field) => this.uint(at + field, 4))
      const [size, packedSize, offset] = this.widened(narrow, extra, comment)
      // No checksum covers a name, but each stands in two places.
      if (latin1(this.slice(offset + 30, this.uint(offset + 26, 2))) !== latin1(name)) throw corrupt()
      const [flags, method, checksum] = [this.uint(at + 8, 2), this.uint(at + 10, 2), this.uint(at + 16, 4)]
      const encrypted = (flags & 1) === 1
      found.push({ name: decodeText(name, 'utf-8'), encrypted, method, checksum, size, packedSize, offset })
      at = comment + this.uint(at + 32, 2)
    }
    if (found.length !== entries) throw corrupt()
    return found
  }

  extract({ encrypted, method, checksum, size, packedSize, offset }: ZipEntry): Uint8Array {
    if (encrypted) throw new Unsupported('it is encrypted')
    if (method !== STORED && method !== DEFLATED)
      throw new Unsupported(`it is packed by method ${method}, not deflated`)
    this.demand(LOCAL_HEADER, offset)
    const packed = this.slice(offset + 30 + this.uint(offset + 26, 2) + this.uint(offset + 28, 2), packedSize)
    const data = method === STORED ? packed : inflate(packed, size)
    if (data.length !== size || nodeModule('zlib').crc32(data) !== checksum)
      throw new Damaged('its checksum or its size is wrong')
    return data
  }
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const { inflateRawSync } = nodeModule('zlib')
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1 })
  } catch {
    throw new Damaged('its compressed data is corrupt')
  }
}

/** The files of an archive, without its folders. */
export function zipEntries(bytes: Uint8Array): { name: string; extract(): Uint8Array }[] {
  const archive = new Archive(bytes)
  const entries = archive.entries().filter(({ name }) => !name.endsWith('/'))
  checkDeclaredSize(entries.reduce((sum, { size }) => sum + size, 0))
  return entries.map((entry) => ({ name: entry.name, extract: () => archive.extract(entry) }))
}
