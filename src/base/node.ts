// Node's built-ins are fetched without an import, so that the package imports in a browser.
import { badType } from './errors'

// biome-ignore format: a plain list
const FILE_FUNCTIONS = [
  'chmodSync', 'existsSync', 'lstatSync', 'mkdirSync', 'readdirSync', 'readFileSync', 'readlinkSync', 'realpathSync',
  'renameSync', 'rmSync', 'statSync', 'writeFileSync',
] as const

interface BuiltIns {
  buffer: typeof import('node:buffer')
  child_process: typeof import('node:child_process')
  crypto: typeof import('node:crypto')
  fs: Pick<typeof import('node:fs'), (typeof FILE_FUNCTIONS)[number]>
  module: typeof import('node:module')
  os: typeof import('node:os')
  path: typeof import('node:path')
  url: typeof import('node:url')
  util: typeof import('node:util')
  zlib: typeof import('node:zlib')
}

const NO_FILES =
  'reference files need a file system: Node 20.16, 22.3 or later. In a browser use toMatchSnapshotApprox.'

// Taken when the package loads: a test may later replace `process`.
const { process } = globalThis
const builtIn = (name: string): object | undefined => process?.getBuiltinModule?.(`node:${name}`)

// Likewise, a test may spy on these, and must not thereby replace its own reference file.
const FS = builtIn('fs') as Record<string, unknown> | undefined
const FILES = FS && Object.fromEntries(FILE_FUNCTIONS.map((name) => [name, FS[name]]))

/** `complaint` is the message for an engine that has no such module. Of `fs` it gives only the functions above. */
export function nodeModule<Name extends keyof BuiltIns>(name: Name, complaint = NO_FILES): BuiltIns[Name] {
  const module = name === 'fs' ? FILES : builtIn(name)
  if (module) return module as BuiltIns[Name]
  throw badType(complaint)
}
