// Reference files on disk.
import { badType, clip, inert, nodeModule, pastLimit, quote } from '../../base'
import { Damaged } from '../faults'
import { latin1 } from '../syntax/encoding'

/** Linux follows as many. */
const MAX_LINKS = 40
/** What follows a file's name in the name of its draft. A word of the user's, such as `.backup.tmp`, does not fit. */
const DRAFT = /^\.(?=.*\d)[0-9a-z]{10,13}\.tmp$/
const LFS_POINTER = 'version https://git-lfs'

export const quotePath = (path: string): string => quote(clip(path, 300))

/** Refuses what stands in for a file that was not downloaded. */
export function fetched(bytes: Uint8Array): Uint8Array {
  if (latin1(bytes.subarray(0, LFS_POINTER.length)) !== LFS_POINTER) return bytes
  throw new Damaged('it looks like a Git LFS pointer', 'Fetch the file itself with `git lfs pull`.')
}

function trying<Result>(action: string, file: string, work: () => Result): Result {
  try {
    return work()
  } catch (cause) {
    const reason = inert((cause as Error).message, 300)
    throw new Error(`expect-approx: cannot ${action} ${inert(file, 300)}: ${reason}`, { cause })
  }
}

/** `path` is absolute, a `file:` URL, or relative to the test file. */
export function locate(path: string, testPath: string | undefined, caller: string): string {
  const { dirname, isAbsolute, resolve } = nodeModule('path')
  if (path.startsWith('file://')) return nodeModule('url').fileURLToPath(path)
  if (isAbsolute(path)) return resolve(path)
  if (testPath) return resolve(dirname(testPath), path)
  throw badType(
    `this host has no snapshot state and does not say which test file is running, so ${caller} needs an absolute path.`,
  )
}

function followLinks(file: string, followed: number): string {
  const { lstatSync, readlinkSync } = nodeModule('fs')
  const { basename, dirname, isAbsolute, join, sep } = nodeModule('path')
  if (dirname(file) === file) return file
  const folder = followLinks(dirname(file), followed)
  const place = join(folder, basename(file))
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place
  if (followed === MAX_LINKS) throw new Error('its links lead in a circle')
  const target = readlinkSync(place)
  // Not `join`, which would resolve a `..` before the links in front of it are followed.
  return followLinks(isAbsolute(target) ? target : folder + sep + target, followed + 1)
}

/** Where links lead. Unlike Node's `realpath`, it also answers if the file or its folder is missing. */
export function realPath(file: string): string {
  return trying('read', file, () => followLinks(file, 0))
}

/** Undefined if there is no such file. */
export function readBytes(file: string, limit: number): Uint8Array | undefined {
  const { readFileSync, statSync } = nodeModule('fs')
  const stats = trying('read', file, () => statSync(file, { throwIfNoEntry: false }))
  if (!stats) return undefined
  if (stats.size > limit) throw pastLimit(inert(file, 300), limit, 'bytes')
  return trying('read', file, () => {
    if (!stats.isFile()) throw new Error('it is not a file')
    return readFileSync(file)
  })
}

/** Of a link, it removes the link. */
export function remove(file: string): void {
  trying('remove', file, () => nodeModule('fs').rmSync(file, { force: true }))
}

/** Those of killed runs too. */
function removeDrafts(file: string): void {
  const { basename, dirname, join } = nodeModule('path')
  const [folder, name] = [dirname(file), basename(file)]
  for (const other of nodeModule('fs').readdirSync(folder))
    if (other.startsWith(name) && DRAFT.test(other.slice(name.length))) remove(join(folder, other))
}

/** A reader sees the old file or the new one, never a part. `file` is no link. */
export function writeAtomically(file: string, bytes: Uint8Array): void {
  const fs = nodeModule('fs')
  // Tests often replace Math.random.
  const draft = `${file}.0${nodeModule('crypto').randomBytes(6).toString('hex')}.tmp`
  trying('write', file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false })
    // Renaming asks only the folder's permission. Writing nothing asks the file's.
    if (existing) fs.writeFileSync(file, '', { flag: 'r+' })
    fs.mkdirSync(nodeModule('path').dirname(file), { recursive: true })
    try {
      fs.writeFileSync(draft, bytes, { flag: 'wx', mode: existing?.mode })
      if (existing) fs.chmodSync(draft, existing.mode)
      fs.renameSync(draft, file)
    } catch (error) {
      // Another worker has just written the file and removed our draft, which is as if it had written after us.
      if ((error as { code?: string }).code === 'ENOENT' && fs.existsSync(file)) return
      if (fs.existsSync(draft)) fs.rmSync(draft)
      throw error
    }
    removeDrafts(file)
  })
}
