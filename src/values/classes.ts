// What a prototype chain says about its instances. Names stand in for `instanceof`, which fails across realms.
import { declaresPrivateField } from './private-fields'

export interface Lineage {
  readonly name: string
  /** An object literal of any realm, or an object without a prototype. */
  readonly plain: boolean
  /** The class itself is the engine's. */
  readonly native: boolean
  /** The engine's class at the root of the chain, such as `Map` or `Error`. */
  readonly builtIn: string | undefined
  readonly privateClassName: boolean
}

const NO_PROTOTYPE: Lineage = {
  name: 'Object',
  plain: true,
  native: false,
  builtIn: undefined,
  privateClassName: false,
}
const lineages = new WeakMap<object, Lineage>()

function describe(prototype: object, base: Lineage): Lineage {
  const made = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
  const source = typeof made === 'function' ? Function.prototype.toString.call(made) : ''
  const name = source && typeof made.name === 'string' && made.name ? made.name : base.name
  const native = /\{\s*\[native code\]\s*\}\s*$/.test(source.slice(-60))
  return {
    name,
    native,
    plain: native && name === 'Object' && base === NO_PROTOTYPE,
    builtIn: base.builtIn ?? (native && name !== 'Object' ? name : undefined),
    privateClassName: base.privateClassName || declaresPrivateField(source),
  }
}

export function lineageOf(value: object): Lineage {
  const unknown: object[] = []
  let prototype = Object.getPrototypeOf(value)
  // Only a Proxy can make a chain that never ends.
  for (; prototype && !lineages.has(prototype) && unknown.length < 1000; prototype = Object.getPrototypeOf(prototype)) {
    unknown.push(prototype)
  }
  let lineage = lineages.get(prototype) ?? NO_PROTOTYPE
  for (let link = unknown.pop(); link; link = unknown.pop()) {
    lineage = describe(link, lineage)
    lineages.set(link, lineage)
  }
  return lineage
}

export function sameClass(a: object, b: object): boolean {
  if (Object.getPrototypeOf(a) === Object.getPrototypeOf(b)) return true
  const [x, y] = [lineageOf(a), lineageOf(b)]
  return x.native && y.native && x.name === y.name
}
