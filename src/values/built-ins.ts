// The language's own classes, and platform objects that no adapter takes.

import type { ClassInfo } from './classes'
import { type Fields, fieldOf, hasKey, ownKeys, type Reading, unreadable } from './reading'

function errorFields(error: object): Fields {
  const hidden = ['cause', 'errors'].filter((key) => key in error)
  return Object.fromEntries(['name', 'message', ...hidden, ...ownKeys(error)].map((key) => [key, fieldOf(error, key)]))
}

export function readBuiltIn(
  value: object,
  { builtIn, name, native, hasPrivateFields }: ClassInfo,
): Reading | undefined {
  const label = (value as Fields)[Symbol.toStringTag]
  // Observable collections, such as those of MobX, say what they are without being one.
  const standsIn = (label === 'Map' || label === 'Set') && Symbol.iterator in value
  switch (builtIn ?? (standsIn && label)) {
    // A subclass may override anything, so it is copied here, where what it throws is caught. `size` throws on a fake.
    case 'Map': {
      const map = value as Map<unknown, unknown>
      return { kind: 'map', value: native && map.size >= 0 ? map : new Map(map) }
    }
    case 'Set': {
      const set = value as Set<unknown>
      return { kind: 'set', value: native && set.size >= 0 ? set : new Set(set) }
    }
    case 'Date':
      return { kind: 'date', value: (value as Date).getTime() }
    case 'Error':
      return { kind: 'error', value: errorFields(value), privateClassName: hasPrivateFields ? name : undefined }
    case 'RegExp':
      return { kind: 'text', value: `/${(value as RegExp).source}/${(value as RegExp).flags}`, label: 'RegExp' }
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return { kind: 'bytes', value: new Uint8Array(value as ArrayBuffer), label: 'ArrayBuffer' }
    case 'DataView': {
      const { buffer, byteOffset, byteLength } = value as DataView
      return { kind: 'bytes', value: new Uint8Array(buffer, byteOffset, byteLength), label: 'DataView' }
    }
    case 'Number':
    case 'String':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return { kind: 'boxed', value: value.valueOf() }
    case 'Promise':
      return unreadable({ is: 'promise' })
  }
  // Node and jsdom write these two in JavaScript.
  const isUrl = (label === 'URL' && 'href' in value) || (label === 'URLSearchParams' && 'getAll' in value)
  return isUrl ? { kind: 'text', value: String(value), label } : undefined
}

const hasHiddenKeys = (value: object): boolean => Reflect.ownKeys(value).some((key) => !hasKey(value, key))

/** Whether the object keeps state where its own keys do not show it, whatever keys have been put on it. */
export function isPlatformObject(value: object, { builtIn, getters }: ClassInfo): boolean {
  const tagged = Symbol.toStringTag in value
  // A NodeList or a DOMTokenList holds its items and no more. A CSSStyleDeclaration yields only its names.
  if (Symbol.iterator in value) return tagged && getters.some((key) => key !== 'length' && key !== 'value')
  if (builtIn !== undefined || (tagged && getters.length > 0)) return true
  // Hidden keys alone prove nothing, since frameworks put their bookkeeping there.
  return (tagged || getters.length > 0) && hasHiddenKeys(value)
}
