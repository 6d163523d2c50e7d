// Reference files on disk.
import { badType, inert, nodeModule, pastLimit } from '../../base'
import { NO_FILES } from '../syntax/encoding'

function failure(action: string, file: string, error: unknown): Error {
  return new Error(`expect-approx: cannot ${action} ${inert(file, 300)}: ${inert((error as Error).message, 300)}`, {
    cause: error,
  })
}

/** `path` is absolute, a `file:` URL, or relative to the test file. */
export function locate(path: string, testPath: string | undefined, caller: string): string {
  const { dirname, isAbsolute, resolve } = nodeModule('path', NO_FILES)
  if (path.startsWith('file://')) return nodeModule('url', NO_FILES).fileURLToPath(path)
  if (isAbsolute(path)) return resolve(path)
  if (testPath) return resolve(dirname(testPath), path)
  throw badType(
    `this host has no snapshot state and does not say which test file is running, so ${caller} needs an absolute path.`,
  )
}

/** Where links lead. */
export function realPath(file: string): string {
  const { existsSync, realpathSync } = nodeModule('fs', NO_FILES)
  return existsSync(file) ? realpathSync(file) : file
}

/** Undefined if there is no such file. */
export function readBytes(file: string, limit: number): Uint8Array | undefined {
  const { readFileSync, statSync } = nodeModule('fs', NO_FILES)
  try {
    const stats = statSync(file, { throwIfNoEntry: false })
    if (!stats) return undefined
    if (!stats.isFile()) throw new Error('it is not a file')
    if (stats.size <= limit) return readFileSync(file)
  } catch (error) {
    throw failure('read', file, error)
  }
  throw pastLimit(inert(file, 300), limit, 'bytes')
}

/** A reader sees the old file or the new one, never a part. A link stays a link. */
export function writeAtomically(file: string, text: string): void {
  const fs = nodeModule('fs', NO_FILES)
  const existing = fs.statSync(file, { throwIfNoEntry: false })
  const target = realPath(file)
  const draft = `${target}.${Math.random().toString(36).slice(2)}.tmp`
  try {
    fs.mkdirSync(nodeModule('path', NO_FILES).dirname(target), { recursive: true })
    fs.writeFileSync(draft, text, { flag: 'wx', mode: existing?.mode })
    fs.renameSync(draft, target)
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft)
    throw failure('write', file, error)
  }
}
