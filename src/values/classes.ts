// What a prototype chain says about its instances. Names stand in for `instanceof`, which fails across realms.

import type { LibraryAdapter } from './adapters/library'
import { adaptersFor } from './adapters/registry'
import { declaresPrivateField } from './private-fields'

export interface ClassInfo {
  readonly name: string
  /** An object literal of any realm, or an object without a prototype. */
  readonly plain: boolean
  /** The class itself is the engine's. */
  readonly native: boolean
  /** The engine's class at the root of the chain, such as `Map` or `Error`. */
  readonly builtIn: string | undefined
  readonly hasPrivateFields: boolean
  /** The enumerable getters that it inherits, where platform objects keep their state. */
  readonly getters: readonly string[]
  /** The method that converts an instance to a number. */
  readonly converter: 'toNumber' | 'valueOf' | undefined
  readonly adapters: readonly LibraryAdapter[]
}

const NO_PROTOTYPE: ClassInfo = {
  name: 'Object',
  plain: true,
  native: false,
  builtIn: undefined,
  hasPrivateFields: false,
  getters: [],
  converter: undefined,
  adapters: [],
}
const classes = new WeakMap<object, ClassInfo>()

function describeClass(prototype: object, base: ClassInfo): ClassInfo {
  const members = Object.getOwnPropertyDescriptors(prototype) as Record<string, PropertyDescriptor | undefined>
  const made = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  const source = typeof made === 'function' ? Function.prototype.toString.call(made) : ''
  const name = source && typeof made.name === 'string' && made.name ? made.name : base.name
  // A fake clock makes its Dates with a subclass: that of Jest and of Vitest, and that of `vi.setSystemTime` alone.
  if (base.native && base.name === 'Date' && (name === 'ClockDate' || name === 'MockDate')) return base
  const native = /\{\s*\[native code\]\s*\}\s*$/.test(source.slice(-60))
  const plain = native && name === 'Object' && base === NO_PROTOTYPE
  const has = (method: string): boolean => !plain && typeof members[method]?.value === 'function'
  return {
    name,
    native,
    plain,
    // An EventTarget holds nothing but listeners, and users' classes extend it.
    builtIn: base.builtIn ?? (native && name !== 'Object' && name !== 'EventTarget' ? name : undefined),
    hasPrivateFields: base.hasPrivateFields || declaresPrivateField(source),
    getters: [...base.getters, ...Object.keys(prototype).filter((key) => members[key]?.get)],
    converter: has('toNumber') ? 'toNumber' : (base.converter ?? (has('valueOf') ? 'valueOf' : undefined)),
    adapters: plain ? [] : adaptersFor(prototype, name),
  }
}

export function classOf(value: object): ClassInfo {
  const unknown: object[] = []
  let prototype = Object.getPrototypeOf(value)
  // Only a Proxy can make a chain that never ends.
  for (; prototype && !classes.has(prototype) && unknown.length < 1000; prototype = Object.getPrototypeOf(prototype)) {
    unknown.push(prototype)
  }
  let info = classes.get(prototype) ?? NO_PROTOTYPE
  for (let link = unknown.pop(); link; link = unknown.pop()) {
    info = describeClass(link, info)
    classes.set(link, info)
  }
  return info
}

export function sameClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true
  const [x, y] = [classOf(a), classOf(b)]
  return x.native && y.native && x.name === y.name
}
