// Reference files on disk.
import { badType, inert, nodeModule, pastLimit } from '../../base'
import { Damaged } from '../faults'

const NO_FILES =
  'toMatchFileApprox needs a file system: Node 20.16, 22.3 or later. In a browser use toMatchSnapshotApprox.'

function failure(action: string, file: string, error: unknown): Error {
  return new Error(`expect-approx: cannot ${action} ${inert(file, 300)}: ${inert((error as Error).message, 300)}`, {
    cause: error,
  })
}

export function locate(path: string, testPath: string | undefined): string {
  const { dirname, isAbsolute, resolve } = nodeModule('path', NO_FILES)
  if (isAbsolute(path)) return path
  if (testPath) return resolve(dirname(testPath), path)
  throw badType(
    'this host has no snapshot state and does not say which test file is running, so toMatchFileApprox needs an absolute path.',
  )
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

/** JSON starts with an ASCII character, so a zero byte beside it gives UTF-16 away even without a byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  const littleEndian = (first === 0xff && second === 0xfe) || second === 0
  const encoding = littleEndian ? 'utf-16le' : (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8'
  const decoder = new (nodeModule('util', NO_FILES).TextDecoder)(encoding, { fatal: true })
  try {
    // The decoder drops one mark, and some tools add a second.
    return decoder.decode(bytes).replace(/^\ufeff+/, '')
  } catch {
    throw new Damaged(`it is not valid ${encoding.toUpperCase()}. Save it as UTF-8`)
  }
}

/** A reader sees the old file or the new one, never a part. A link stays a link. */
export function writeAtomically(file: string, text: string): void {
  const fs = nodeModule('fs', NO_FILES)
  const existing = fs.statSync(file, { throwIfNoEntry: false })
  const target = existing ? fs.realpathSync(file) : file
  if (/\.npy$/i.test(target))
    throw badType(`${inert(file, 300)} is a link to a .npy file, and those are never written.`)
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
