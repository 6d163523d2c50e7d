import { MAX_BINARY_BYTES, MAX_STORED_CHARACTERS, pastLimit } from '../../base'
import type { ParsedOptions } from '../../options'
import type { TableOptions } from '../file-options'
import type { StoredComparison } from '../life-cycle'

/** A character takes up to three bytes, and whatever was written must open again. */
export const MAX_TEXT_BYTES = 3 * MAX_STORED_CHARACTERS

/** A kind of reference file. `read` and `compare` throw Damaged for a file that they cannot read. */
export interface FileFormat {
  /** The size of the largest file, in bytes. */
  readonly limit: number
  /** Whether `strictTypes` has anything to check. */
  readonly keepsTypes?: boolean
  /** The function that makes such files, if there is a usual one. */
  readonly maker?: string
  /** The content, as `readReference` gives it. `warn` takes what is likely to surprise its caller. */
  read(bytes: Uint8Array, table: TableOptions, warn?: (text: string) => void): unknown
  compare(received: unknown, bytes: Uint8Array, options: ParsedOptions, table: TableOptions): StoredComparison
  /** Absent in a format that is never written. `replaced` is the file as it is now. Throws Unstorable. */
  encode?(value: unknown, options: ParsedOptions, replaced?: Uint8Array): Uint8Array
}

/** For a size that a header gives, before anything is allocated for it. */
export function checkDeclaredSize(bytes: number): void {
  if (bytes > MAX_BINARY_BYTES) throw pastLimit('the size that the reference file claims', MAX_BINARY_BYTES, 'bytes')
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}
