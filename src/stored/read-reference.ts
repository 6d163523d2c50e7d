// readReference, and the checks of a file that the matcher makes too.
import { clip, quote } from '../base'
import { testFilePath } from '../hosts'
import { checkKeys } from '../tolerance'
import { catching, Damaged } from './faults'
import { checkFilePath, checkTable, type FileOptions } from './file-options'
import { formatOf } from './formats/by-extension'
import { TABLE } from './formats/table/format'
import { locate, readBytes } from './stores/file'
import { latin1 } from './syntax/encoding'

const LFS_POINTER = 'version https://git-lfs'

export const named = (path: string): string => quote(clip(path, 300))

/** Refuses what stands in for a file that was not downloaded. */
export function fetched(bytes: Uint8Array): Uint8Array {
  if (latin1(bytes.subarray(0, LFS_POINTER.length)) !== LFS_POINTER) return bytes
  throw new Damaged('it looks like a Git LFS pointer', 'Fetch the file itself with `git lfs pull`.')
}

/**
 * The content of a reference file, for use as a test's input.
 * The path is absolute, a `file:` URL, or relative to the running test file.
 */
// biome-ignore lint/suspicious/noExplicitAny: as with JSON.parse, only the caller knows what the file holds.
export function readReference<Content = any>(
  path: string | { readonly href: string },
  options?: Pick<FileOptions, 'table'>,
): Content {
  const file = locate(checkFilePath(path, 'readReference'), testFilePath(), 'readReference')
  const table = checkTable(checkKeys(options, ['table'], 'readReference').table)
  const format = table ? TABLE : formatOf(file)
  const bytes = readBytes(file, format.limit)
  if (!bytes) throw new Error(`expect-approx: the file ${named(file)} does not exist.`)
  const warn = (text: string): void => console.warn(`expect-approx: in the file ${named(file)}, ${text}`)
  const content = catching(Damaged, () => format.read(fetched(bytes), table ?? {}, warn))
  if (!(content instanceof Damaged)) return content as Content
  throw new Error(
    `expect-approx: the file ${named(file)} cannot be read: ${content.message}. ${content.cure ?? ''}`.trim(),
  )
}
