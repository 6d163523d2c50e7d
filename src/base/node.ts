// Node's built-ins are fetched when they are needed, so that the package imports in a browser.
import { badType } from './errors'

interface BuiltIns {
  fs: typeof import('node:fs')
  os: typeof import('node:os')
  path: typeof import('node:path')
  url: typeof import('node:url')
  util: typeof import('node:util')
  zlib: typeof import('node:zlib')
}

/** `complaint` is the message for an engine that has no such module. */
export function nodeModule<Name extends keyof BuiltIns>(name: Name, complaint: string): BuiltIns[Name] {
  const module = globalThis.process?.getBuiltinModule?.(`node:${name}`)
  if (module) return module as BuiltIns[Name]
  throw badType(complaint)
}
