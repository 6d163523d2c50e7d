// The one classifier: the walk, the encoder and the printer all see values through `read`.
import { rethrowDeliberate } from '../base'
import { Complex, Exact, FORMAT_NAMES } from '../float'
import { checkChoice } from '../tolerance'
import type { Adapter } from './adapter'
import { readLibraryObject } from './adapters/libraries'
import { type Lineage, lineageOf } from './classes'
import { DTYPES, dtypeOfData, isTypedArray } from './dtype'
import { type Fields, fieldOf, Known, ownKeys, type Reading, setField, unreadable } from './reading'
import { Tensor } from './tensor'

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function'
}

export function read(value: unknown, adapters?: readonly Adapter[]): Reading {
  if (typeof value === 'number' || typeof value === 'bigint') return { kind: 'number', value }
  if (!isObject(value)) return { kind: 'atom', value }
  try {
    return readOurs(value) ?? (adapters && adapt(value, adapters)) ?? readObject(value)
  } catch (error) {
    rethrowDeliberate(error)
    return unreadable({ is: 'threw', error })
  }
}

function readOurs(value: object): Reading | undefined {
  if (value instanceof Known) return value.reading
  if (value instanceof Complex || value instanceof Exact) return { kind: 'number', value }
  if (!(value instanceof Tensor)) return undefined
  if (value.shape.length === 0) return { ...read(value.at(0)), dtype: value.dtype, tensor: value }
  return { kind: 'list', value, dtype: value.dtype, tensor: value }
}

function adapt(value: object, adapters: readonly Adapter[]): Reading | undefined {
  const adapter = adapters.find((candidate) => candidate.test(value))
  if (!adapter) return undefined
  const result = adapter.read(value)
  // A forgotten `return` would make any two values equal.
  if (result === undefined) return unreadable({ is: 'blank' })
  // Each adapter gets one turn, so one that returns what it takes cannot loop.
  const reading = read(
    result,
    adapters.filter((other) => other !== adapter),
  )
  const format = adapter.format?.(value)
  if (format === undefined) return reading
  return { ...reading, dtype: DTYPES[checkChoice("an adapter's format()", format, FORMAT_NAMES)] }
}

function readObject(value: object): Reading {
  if (Array.isArray(value)) return { kind: 'list', value }
  if (isTypedArray(value)) return { kind: 'list', value, dtype: dtypeOfData(value) }
  if (typeof value === 'function') return { kind: 'atom', value }
  const lineage = lineageOf(value)
  if (!lineage.plain) {
    const known = readBuiltIn(value, lineage)
    if (known) return known
    const adapted = readLibraryObject(value)
    if (adapted !== undefined) return read(adapted)
  }
  const { [Symbol.iterator]: iterate, next } = value as Fields
  if (typeof iterate === 'function') {
    if (typeof next === 'function' && iterate.call(value) === value) return unreadable({ is: 'iterator' })
    return { kind: 'iterable', value: value as Fields & Iterable<unknown> }
  }
  if (!lineage.plain && ownKeys(value).length === 0) return unreadable({ is: 'hidden', name: lineage.name })
  return {
    kind: 'record',
    value: value as Fields,
    privateClassName: lineage.privateClassName ? lineage.name : undefined,
  }
}

function readBuiltIn(value: object, { builtIn, name, privateClassName }: Lineage): Reading | undefined {
  switch (builtIn) {
    case 'Map':
      return { kind: 'map', value: value as Map<unknown, unknown> }
    case 'Set':
      return { kind: 'set', value: value as Set<unknown> }
    case 'Date':
      return { kind: 'date', value: (value as Date).getTime() }
    case 'Error':
      return { kind: 'error', value: errorFields(value), privateClassName: privateClassName ? name : undefined }
    case 'RegExp':
      return { kind: 'text', value: `/${(value as RegExp).source}/${(value as RegExp).flags}`, label: builtIn }
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return { kind: 'bytes', value: new Uint8Array(value as ArrayBuffer), label: 'ArrayBuffer' }
    case 'DataView': {
      const { buffer, byteOffset, byteLength } = value as DataView
      return { kind: 'bytes', value: new Uint8Array(buffer, byteOffset, byteLength), label: builtIn }
    }
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return { kind: 'boxed', value: value.valueOf() }
    case 'Promise':
      return unreadable({ is: 'promise' })
    case 'WeakMap':
    case 'WeakSet':
    case 'WeakRef':
      return unreadable({ is: 'hidden', name })
  }
  // Node and jsdom write these two in JavaScript.
  const label = (value as Fields)[Symbol.toStringTag]
  const isUrl = (label === 'URL' && 'href' in value) || (label === 'URLSearchParams' && 'getAll' in value)
  return isUrl ? { kind: 'text', value: String(value), label } : undefined
}

function errorFields(error: object): Fields {
  const fields = {}
  const hidden = ['cause', 'errors'].filter((key) => key in error)
  for (const key of ['name', 'message', ...hidden, ...ownKeys(error)]) setField(fields, key, fieldOf(error, key))
  return fields
}
