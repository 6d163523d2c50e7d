// Node's built-ins are fetched without an import, so that the package imports in a browser.
import { badType } from './errors'

const FILE_FUNCTIONS = [
  'chmodSync',
  'existsSync',
  'lstatSync',
  'mkdirSync',
  'readdirSync',
  'readFileSync',
  'readlinkSync',
  'realpathSync',
  'renameSync',
  'rmSync',
  'statSync',
  'writeFileSync',
] as const

interface BuiltIns {
  child_process: typeof import('node:child_process')
  module: typeof import('node:module')
  buffer: typeof import('node:buffer')
  crypto: typeof import('node:crypto')
  fs: Pick<typeof import('node:fs'), (typeof FILE_FUNCTIONS)[number]>
  os: typeof import('node:os')
  path: typeof import('node:path')
  url: typeof import('node:url')
  util: typeof import('node:util')
  zlib: typeof import('node:zlib')
}

const builtIn = (name: string): unknown => globalThis.process?.getBuiltinModule?.(`node:${name}`)

// Taken when the package loads: a test may later spy on these, and must not thereby replace its own reference file.
const FS = builtIn('fs') as typeof import('node:fs') | undefined
const FILES = FS && Object.fromEntries(FILE_FUNCTIONS.map((name) => [name, FS[name]]))

/** `complaint` is the message for an engine that has no such module. */
export function nodeModule<Name extends keyof BuiltIns>(name: Name, complaint: string): BuiltIns[Name] {
  const module = name === 'fs' ? FILES : builtIn(name)
  if (module) return module as BuiltIns[Name]
  throw badType(complaint)
}
