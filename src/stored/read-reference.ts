// readReference: a reference file as a test's input.
import { testFilePath } from '../hosts'
import { checkKeys } from '../options'
import { catching, Damaged } from './faults'
import { checkFilePath, checkTable, type FileOptions } from './file-options'
import { formatOf } from './formats/by-extension'
import { TABLE } from './formats/table/format'
import { fetched, locate, quotePath, readBytes } from './stores/file'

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
  if (!bytes) throw new Error(`expect-approx: the file ${quotePath(file)} does not exist.`)
  const warn = (text: string): void => console.warn(`expect-approx: in the file ${quotePath(file)}, ${text}`)
  const content = catching(Damaged, () => format.read(fetched(bytes), table ?? {}, warn))
  if (!(content instanceof Damaged)) return content as Content
  throw new Error(
    `expect-approx: the file ${quotePath(file)} cannot be read: ${content.message}. ${content.cure ?? ''}`.trim(),
  )
}
