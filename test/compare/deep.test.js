import { runInNewContext } from 'node:vm'
import Complex from 'complex.js'
import { approx, compare } from 'expect-approx'
import { describe, expect, test } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'

const THIRD = 1 - 2 / 3
const strict = { strictTypes: true }
const holey = () => Object.assign([], { 1: 1 })

class Body {
  constructor(mass) {
    this.mass = mass
  }
  get weight() {
    return this.mass * 9.81
  }
}
class Vault {
  #sum
  label = 'vault'
  constructor(sum) {
    this.#sum = sum
  }
  get sum() {
    return this.#sum
  }
}
class Branch extends Vault {}
class Bag {
  #items
  constructor(...items) {
    this.#items = items
  }
  *[Symbol.iterator]() {
    yield* this.#items
  }
}
const vaults = { adapters: [{ test: (v) => v instanceof Vault, read: (v) => v.sum }] }

describe('objects and arrays', () => {
  matches((x) => x({ b: [THIRD], a: 'a', c: undefined }).toDeepEqualApprox({ a: 'a', b: [1 / 3], d: undefined }))
  matches((x) => x(Object.assign(Object.create(null), { mass: THIRD })).toDeepEqualApprox(new Body(1 / 3)))
  matches((x) => x(holey()).toDeepEqualApprox([undefined, 1]))
  matches((x) => x(Buffer.from([1, 2])).toDeepEqualApprox([1, 2]))
  matches((x) => x(Object.assign([1], { unit: 'm' })).toDeepEqualApprox([1]))
  differs((x) => x(holey()).toDeepEqualApprox([0, 1]), '[0]')
  differs((x) => x({ 0: 1, length: 1 }).toDeepEqualApprox([1]), 'different types')
  differs((x) => x([...Array(40).fill(1), '1']).toDeepEqualApprox(Array(41).fill(1)), '[40]')
  differs((x) => x({}).toDeepEqualApprox({ toString: Object.prototype.toString }), 'missing')
  differs((x) => x(JSON.parse('{"__proto__":1}')).toDeepEqualApprox({}), '__proto__')
  differs((x) => x({ [Symbol.for('k')]: 1 }).toDeepEqualApprox({}), '[Symbol.for("k")]')
  differs((x) => x({ 'a b': [0, 1] }).toDeepEqualApprox({ 'a b': [0, 2] }), '["a b"][1]')
  differs((x) => x(() => 1).toDeepEqualApprox(() => 1), 'print alike')
  differs((x) => x('e\u0301').toDeepEqualApprox('\u00e9'), 'composed differently')
  differs((x) => x(null).toDeepEqualApprox(undefined))

  test('the same object is still looked at', () => {
    const value = { a: [NaN] }
    expect(value).not.toDeepEqualApprox(value, { nan: 'reject' })
  })

  test('inputs are not changed', () => {
    const [received, expected] = [Float64Array.of(3, 2, 1), Object.freeze([1, 2, 3])]
    compare(received, expected)
    compare(received, expected, { unordered: true, upToSign: true })
    expect([...received]).toEqual([3, 2, 1])
  })

  test('a shared part counts as often as it occurs, and a cycle once', () => {
    const rows = (last) => Array(5).fill([...Array(1999).fill(1), last])
    expect(compare(rows(2), rows(1))).toMatchObject({ compared: 10_000, failed: 5 })
    const loop = (value) => {
      const node = { value }
      return Object.assign(node, { self: node })
    }
    expect(compare(loop(1), loop(2))).toMatchObject({ compared: 1, failed: 1 })
    const wrapped = { value: 1 }
    wrapped.self = approx(wrapped, { abs: 0.1 })
    expect([compare(loop(1), wrapped).pass, compare({ value: 1, self: loop(1.05) }, wrapped).pass]).toEqual([
      true,
      true,
    ])
  })
})

describe('strictTypes', () => {
  matches((x) => x([new Body(THIRD), holey()]).toDeepEqualApprox([new Body(1 / 3), holey()], strict))
  matches((x) =>
    x(runInNewContext('({ a: [new Set(), Float32Array.of(1)] })')).toDeepEqualApprox(
      { a: [new Set(), Float32Array.of(1)] },
      strict,
    ),
  )
  differs((x) => x(new Body(1)).toDeepEqualApprox({ mass: 1 }, strict), 'received Body, expected Object')
  differs((x) => x(new Body(1)).toDeepEqualApprox(runInNewContext('new (class Body { mass = 1 })'), strict))
  differs((x) => x(Float32Array.of(1)).toDeepEqualApprox([1], strict), 'Float32Array')
  differs((x) => x({ a: undefined }).toDeepEqualApprox({}, strict), 'extra')
  differs((x) => x(holey()).toDeepEqualApprox([undefined, 1], strict), 'hole')
  differs((x) => x(Object.assign(Int8Array.of(1), { unit: 'm' })).toDeepEqualApprox(Int8Array.of(1), strict), 'unit')
  matches((x) => {
    const own = () => {
      const list = [1]
      return Object.assign(list, { list })
    }
    x(own()).toDeepEqualApprox(own(), strict)
  })
})

describe('built-in kinds', () => {
  const foreign = runInNewContext(
    '[new Date(5), /a/g, new RangeError("e"), Object(0.5), new Set([1]), Int8Array.of(1).buffer]',
  )
  matches((x) =>
    x(foreign).toDeepEqualApprox([
      new Date(5),
      /a/g,
      new RangeError('e'),
      Object(0.5),
      new Set([1]),
      Int8Array.of(1).buffer,
    ]),
  )
  matches((x) => x(new Date(NaN)).toDeepEqualApprox(new Date(NaN)))
  differs((x) => x(new Date(1)).toDeepEqualApprox(new Date(2), { abs: 9 }), 'a Date is exact')
  differs((x) => x([new Date(1)]).toDeepEqualApprox(approx([new Date(2)], { abs: 9 })))
  matches((x) => x([new Date(1)]).toDeepEqualApprox([approx(new Date(2), { abs: 9 })]))
  matches((x) => x({ at: new Date(1) }).toDeepEqualApprox({ at: new Date(2) }, { paths: { at: { abs: 1 } } }))
  differs((x) => x(new Date(1e12)).toBeWithin(new Date(1e12 + 2), { abs: 1, rel: 0.5 }), '{ abs: 2 }')
  differs((x) => x(new Date(NaN)).toBeWithin(new Date(0), { abs: 1 }), 'Invalid Date')
  differs((x) => x(/a/g).toDeepEqualApprox(/a/i))
  differs((x) => x(new URL('file:///a')).toDeepEqualApprox(new URL('file:///b')), 'file:///a')
  matches((x) => x(new URLSearchParams('a=1')).toDeepEqualApprox(new URLSearchParams({ a: 1 })))
  differs(
    (x) => x(new DataView(Uint8Array.of(1, 2).buffer, 1)).toDeepEqualApprox(new DataView(Uint8Array.of(1).buffer)),
    'byte 0',
  )
  matches((x) => x(new Error('e', { cause: THIRD })).toDeepEqualApprox(new Error('e', { cause: 1 / 3 })))
  differs((x) => x(new Error('e', { cause: 1 })).toDeepEqualApprox(new Error('e')), 'cause')
  differs((x) => x(new TypeError('e')).toDeepEqualApprox(new Error('e')), 'name')
  differs((x) => x(new AggregateError([1], 'e')).toDeepEqualApprox(new AggregateError([2], 'e')), 'errors[0]')
  matches((x) => x(Object(THIRD)).toDeepEqualApprox(Object(1 / 3)))
  differs((x) => x(Object(1)).toDeepEqualApprox(1))
  differs((x) => x(Object('a')).toDeepEqualApprox(Object('b')))
  differs(
    (x) => x({ [Symbol.toStringTag]: 'Map', a: 1 }).toDeepEqualApprox({ [Symbol.toStringTag]: 'Map', a: 2 }),
    'out of tolerance',
  )
})

describe('iterables', () => {
  const once = (...items) => {
    const iterator = items.values()
    return { [Symbol.iterator]: () => iterator }
  }
  matches((x) => x(new Bag(THIRD, 'a')).toDeepEqualApprox(new Bag(1 / 3, 'a')))
  differs((x) => x(new Bag(1, 2)).toDeepEqualApprox(new Bag(1, 3)), '[1]')
  differs((x) => x(new Bag(1, 2, 3)).toDeepEqualApprox(new Bag(1)), 'received 3, expected 1')
  differs((x) => x(Object.assign(new Bag(), { rate: 1 })).toDeepEqualApprox(new Bag()), 'rate')
  differs((x) => x(once(1)).toDeepEqualApprox(once(2)), '[0]')
  differs((x) => x({ a: once(1) }).toDeepEqualApprox({ a: once(2) }, { paths: { 'a[0]': 'exact' } }), 'a[0]')
})

describe('unreadable values', () => {
  const vault = new Vault(1)
  const broken = {
    get a() {
      throw new Error('no signal')
    },
    b: 1,
  }
  undecided((x) => x([new Vault(1)]).toDeepEqualApprox([new Vault(1)]), '[0]', 'v instanceof Vault')
  undecided((x) => x(new Branch(1)).toDeepEqualApprox(new Branch(2)), '#private')
  matches((x) => x([vault, broken]).toDeepEqualApprox([vault, broken]))
  matches((x) => x(vault).toDeepEqualApprox({ label: 'vault' }))
  undecided((x) => x(new (class Empty {})()).toDeepEqualApprox({}), 'Empty')
  undecided((x) => x(1).toDeepEqualApprox(Object.assign(Promise.resolve(1), { id: 1 })), 'await')
  undecided((x) => x([1].values()).toDeepEqualApprox([1].values()), 'iterator')
  undecided((x) => x(new WeakSet()).toDeepEqualApprox(new WeakSet()))
  undecided((x) => x(broken).toDeepEqualApprox({ a: 1, b: 1 }), 'a: ', 'no signal')
  undecided((x, host) => x(broken).toMatchObjectApprox({ a: host.anything() }), 'no signal')
  undecided((x) => x(broken).toDeepEqualApprox({ b: 1 }), 'no signal')
  differs((x) => x(broken).toDeepEqualApprox({ a: 1, b: 2 }), 'no signal', 'out of tolerance')
  matches((x) => x(broken).toDeepEqualApprox({ a: 1, b: 1 }, { paths: { a: 'ignore' } }))
  undecided(
    (x) =>
      x(Object.defineProperty(Array(50).fill(1), 30, { get: () => broken.a })).toDeepEqualApprox(Array(50).fill(1)),
    '[30]',
  )
  undecided((x) => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    x({ proxy }).toDeepEqualApprox({ proxy: {} })
  }, 'revoked')

  test.each([
    ['a comment', 'class { /** {@link A#b} */ a = 1 // #region\n }'],
    ['strings and patterns', 'class { a = "#b"; m() { return [`#c ${/#d}/} #e`, \'}\'] } }'],
    ['a private method', 'class { a = this.#m(); #m() { return 1 } }'],
    ['a static field', 'class { static #made = 0; a = 1 }'],
    ['a nested class', 'class { a = 1; m() { return class { #b } } }'],
  ])('a # in %s hides no state', (_, source) => {
    const Class = runInNewContext(`(${source})`)
    expect(new Class()).toDeepEqualApprox(new Class())
  })

  test.each([
    'class{a=1;#b}',
    'class { a = /["\']/; m() { return `${{}}}` } #b = 1 }',
    'class extends Object { a = 1\n #é }',
  ])('%s does', (source) => {
    const Class = runInNewContext(`(${source})`)
    expect(compare(new Class(), new Class()).mismatches[0].kind).toBe('unreadable')
  })
})

describe('adapters', () => {
  const adapter = (more) => ({ adapters: [{ ...vaults.adapters[0], ...more }] })
  matches((x) => x([THIRD, new Vault([2])]).toDeepEqualApprox([new Vault(1 / 3), [2]], vaults))
  matches((x) => x(new Vault([1.1, 0.9])).toBeWithin(new Vault(1), { ...vaults, abs: 0.2 }))
  matches((x) =>
    x(new Vault({ a: [Math.fround(0.1)] })).toDeepEqualApprox({ a: [0.1] }, adapter({ format: () => 'float32' })),
  )
  matches((x) =>
    x([2, 1]).toDeepEqualApprox([1, 2], { adapters: [{ test: Array.isArray, read: (v) => [...v].sort() }] }),
  )
  matches((x) => x([new Vault(1)]).toDeepEqualApprox([approx(7, adapter({ read: () => 7 }))], vaults))
  undecided((x) => x(new Vault(1)).toDeepEqualApprox(new Vault(2), adapter({ read() {} })), '`return`')
  undecided((x) => x(new Vault(1)).toDeepEqualApprox(1, adapter({ read: (v) => v.no.such })), 'threw')
  throws((x) => x(new Vault(1)).toDeepEqualApprox(1, adapter({ format: () => 'half' })), 'format()')
  throws((x) => x(1).toDeepEqualApprox(1, { adapters: [{ test() {} }] }), '`adapters`')
})

describe('asymmetric matchers', () => {
  matches((x, host) =>
    x({ a: 'k', b: [1.05] }).toDeepEqualApprox({ a: host.any(String), b: [host.toBeWithin(1, { abs: 0.1 })] }),
  )
  differs((x, host) => x({}).toDeepEqualApprox({ a: host.anything() }), 'missing')
  matches((x, host) => x([2]).toEqual([host.not.toBeUlpClose(1)]))
  differs((x, host) => x(['1']).toEqual([host.not.toBeUlpClose(1)]))
  matches((x, host) =>
    x([[1, 2], { a: 1, b: 2 }, [THIRD], 0.5]).toEqual([
      host.toBeMonotonic(),
      host.toMatchObjectApprox({ a: 1 }),
      host.toContainApprox(1 / 3),
      host.toBeBetweenApprox(0, 1),
    ]),
  )
  throws((x, host) => x({ a: 1 }).toDeepEqualApprox({ a: host.toBeWithin(1, { epsilon: 1 }) }), 'epsilon')
  matches((x) => x({ a: [THIRD] }).toEqual({ a: approx([1 / 3]) }))
  differs((x) => x({ a: Promise.resolve() }).toEqual({ a: approx(1) }))
  differs((x) => x([1.5, 1.5]).toDeepEqualApprox([1, approx(1, { rel: 0.01 })], { abs: 1 }), '1 of 2', '[1]')
  matches((x) => x([1.5]).toDeepEqualApprox([approx(1, { signedZero: true })], { abs: 1 }))
  throws((x) => x(1).toEqual(approx(1, { epsilon: 1 })), 'epsilon')
})

const invalid = Complex(NaN, 1)
differs((x) => x([invalid]).toDeepEqualApprox([invalid], { nan: 'reject' }))
