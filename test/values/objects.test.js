// What the adapters read, and that equal values of those kinds do match.
import { createRequire } from 'node:module'
import { approx, compare } from 'expect-approx'
import * as three from 'three'
import { describe, expect, test } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'
import { math } from '../support/mathjs.js'
import { check, write } from '../support/stored.js'
import { element, windows } from './zoo.js'

const require = createRequire(import.meta.url)
const [Big, BigNumber, BN, Fraction4, Long, arrow, Complex64Array] = [
  ...['big.js', 'bignumber.js', 'bn.js', 'fraction.js-4', 'long'],
  ...['apache-arrow', '@stdlib/array-complex64'],
].map((name) => require(name))
const { Temporal } = require('temporal-polyfill')
const { Tensor } = require('onnxruntime-common')

describe.each(Object.entries(windows))('the DOM of %s', (_, window) => {
  const of = (html, datum) => Object.assign(element(window, html), { __data__: datum })
  const chart = (r) => of(`<svg><g><circle r="1"></circle><circle r="${r}"></circle></g></svg>`)
  matches((x) => x(of('<p id="a" lang="b">hi</p>', 1)).toDeepEqualApprox(of('<p lang="b" id="a">hi</p>', 2)))
  differs((x) => x(chart(5)).toDeepEqualApprox(chart(6)), 'g[0].circle[1]["@r"]')
  differs(
    (x) => x(of('<p a:id="1" b:id="2" id="3"></p>')).toDeepEqualApprox(of('<p a:id="0" b:id="2" id="3"></p>')),
    '@a:id',
  )
  differs((x) => x(of('<p xml:lang="nl"></p>')).toDeepEqualApprox(of('<p lang="nl"></p>')))
  const prefixed = (...values) => {
    const node = of('<p></p>')
    for (const [i, value] of values.entries()) node.setAttributeNS('urn:a', `p${i}:x`, value)
    return node
  }
  test('an attribute under a second prefix hides none that the node still has', () => {
    const [a, b] = [prefixed('1', '9'), prefixed('2', '9')]
    expect(compare(a, b).pass).toBe(a.attributes.length === 1)
  })
  matches((x) => x(chart(0.1 * 3)).toDeepEqualApprox(chart(0.3)))
  differs((x) => x(of('<p>$1.10</p>')).toDeepEqualApprox(of('<p>$1.1</p>')))
  matches((x) => x(chart(5)).toDeepEqualApprox(chart(6), { abs: 1, numbersInStrings: true }))
  matches((x) => x(chart(5)).toDeepEqualApprox(chart(6), { paths: { '**["@r"]': 'ignore' } }))
  differs((x) => x({ a: of('<p id="a" lang="b"></p>') }).toMatchObjectApprox({ a: of('<p id="a"></p>') }), '@lang')
  matches((x) => x(of('<p id="a"></p>')).toMatchObjectApprox({ id: 'a' }))
  matches((x) => x(new window.DOMRect(0.1 * 3, 0, 5, 6)).toDeepEqualApprox({ x: 0.3, y: 0, width: 5, height: 6 }))
  differs((x) => x(new window.DOMRect(0, 0, 5, 7)).toBeWithin(new window.DOMRect(0, 0, 5, 6), { abs: 0.5 }), 'height')
  undecided((x) => x(new window.Event('a')).toDeepEqualApprox(new window.Event('a')), 'Event')
  matches((x) => x(new window.MouseEvent('click', { clientX: 3 })).toMatchObjectApprox({ clientX: 3 }))
})

describe('platform objects', () => {
  const click = () => new windows.jsdom.MouseEvent('click')
  const list = (n) => element(windows.jsdom, `<p><b>${n}</b></p>`).childNodes
  const { DOMMatrix, DOMPoint, ImageData } = windows['happy-dom']
  const box = () => element(windows['happy-dom'], '<svg viewBox="0 0 1 2"></svg>').viewBox.baseVal
  const moves = () => element(windows['happy-dom'], '<svg><g transform="scale(2)"/></svg>').firstChild.transform.baseVal
  undecided((x) => x(box()).toDeepEqualApprox(box()), 'SVGRect')
  undecided((x) => x(moves()).toDeepEqualApprox(moves()), 'SVGTransform')
  matches((x) => x(box()).toMatchObjectApprox({ width: 1, height: 2 }))
  undecided((x) => x(click()).toDeepEqualApprox(click()), 'MouseEvent', 'adapter')
  matches((x) => x(element(windows.jsdom, '<p data-a="b"></p>').dataset).toDeepEqualApprox({ a: 'b' }))
  matches((x) => x(list(1)).toDeepEqualApprox(list(1)))
  matches((x) => x(new DOMPoint(0.1 * 3, 2)).toDeepEqualApprox([0.3, 2, 0, 1]))
  differs((x) => x(new DOMMatrix().translate(1, 0)).toDeepEqualApprox(new DOMMatrix()), 'm41')
  differs((x) => x(new ImageData(2, 3)).toDeepEqualApprox(new ImageData(3, 2), { abs: 2 }), 'width')
})

describe('views that have lost their buffer', () => {
  const transferred = () => {
    const view = Float32Array.of(1, 2)
    structuredClone(view.buffer, { transfer: [view.buffer] })
    return view
  }
  const shrunk = () => {
    const buffer = new ArrayBuffer(16, { maxByteLength: 16 })
    const view = new Float64Array(buffer, 8, 1)
    buffer.resize(8)
    return view
  }
  undecided((x) => x(transferred()).toDeepEqualApprox(transferred()), 'detached')
  undecided((x) => x(shrunk()).toDeepEqualApprox([]), 'shrunk')
  undecided((x) => x(transferred()).toBeMonotonic(), 'detached')
  matches((x) => x(new Float32Array(0)).toDeepEqualApprox([]))
})

describe('decimals and fractions', () => {
  for (const make of [Big, BigNumber, (n) => new BN(n), (n) => new Fraction4(n)]) {
    matches((x) => x(make(999)).toBeWithin(make(1000), { abs: 1 }))
    differs((x) => x(make(998)).toBeWithin(1000, { abs: 1 }), '998')
  }
  differs((x) => x(Big('-0')).toDeepEqualApprox(Big(0), { signedZero: true }))
  differs((x) => x(-0).toDeepEqualApprox(0, { signedZero: true }))

  test.each([
    ['{ "s": 1, "e": 2, "c": [700] }', (n) => BigNumber(n)],
    ['{ "negative": 0, "words": [700], "length": 1, "red": null }', (n) => new BN(n)],
    ['{ "s": 1, "n": 700, "d": 1 }', (n) => new Fraction4(n)],
  ])('a snapshot that holds their fields still serves: %s', (fields, make) => {
    const outcomeOf = (n) => check(make(n), `approx/1 ${fields}`, { abs: 2 }).outcome
    expect([700, 701, -700].map(outcomeOf)).toEqual(['passes', 'passes', 'fails'])
  })
})

describe('units', () => {
  matches((x) => x(math.unit(2000.001, 'm')).toBeWithin(math.unit(2, 'km'), { abs: 1e-5 }))
  differs((x) => x(math.unit(2, 'km')).toBeWithin(math.unit(2000.001, 'm'), { abs: 1e-5 }))
  matches((x) => x(math.unit(0, 'degC')).toDeepEqualApprox(math.unit(273.15, 'K')))
  differs(
    (x) => x(math.unit(2, 'm^2')).toDeepEqualApprox(math.unit(2, 'm^3'), { abs: 1, numbersInStrings: true }),
    'm^3',
  )
  const lengths = (unit, factor) =>
    new Set(Array.from({ length: 20 }, (_, i) => math.unit(((i * factor) % 20) * (unit === 'm' ? 1000 : 1), unit)))
  matches((x) => x(lengths('m', 7)).toDeepEqualApprox(lengths('km', 1)))

  test('a snapshot keeps the value and the unit', () => {
    const { text } = write(math.unit(2, 'km'))
    expect(text).toBe('approx/1 { "value": 2, "unit": "km" }')
    expect(['2000 m', '2 m'].map((given) => check(math.unit(given), text).outcome)).toEqual(['passes', 'fails'])
  })
})

describe('classes that we do not know', () => {
  class Scaled {
    constructor(digits, exponent) {
      Object.assign(this, { digits, exponent })
    }
    toNumber() {
      return this.digits * 10 ** this.exponent
    }
  }
  class Broken extends Scaled {
    toNumber() {
      throw new Error('too large')
    }
  }
  class Body extends EventTarget {
    constructor(mass) {
      super()
      this.mass = mass
    }
  }
  differs((x) => x(new Scaled(2.5, 1)).toDeepEqualApprox(new Scaled(2.5, 2), { abs: 1 }), '250')
  differs((x) => x([new Scaled(2.5, 1)]).toMatchObjectApprox([new Scaled(2.5, 2)], { abs: 1 }))
  matches((x) => x(new Scaled(2.6, 3)).toDeepEqualApprox(new Scaled(2.5, 3), { abs: 0.2 }))
  matches((x) => x(new Scaled(2, 0)).toDeepEqualApprox(new Scaled(3, 0), { abs: 1 }))
  differs((x) => x(new Broken(2.5, 1)).toDeepEqualApprox(new Broken(2.5, 2), { abs: 1 }), 'exponent')
  matches((x) => x(Long.fromInt(5)).toDeepEqualApprox(Long.fromInt(6), { abs: 1 }))
  matches((x) => x(new Body(0.1 * 3)).toMatchObjectApprox({ mass: 0.3 }))
})

describe('a key that the user added to a library object', () => {
  class Particle extends three.Vector3 {
    constructor(x, mass) {
      super(x, 0, 0)
      this.mass = mass
    }
  }
  differs((x) => x(new Particle(1, 5)).toDeepEqualApprox(new Particle(1, 9)), 'mass')
  differs((x) => x(new Particle(1, 5)).toBeWithin(new Particle(1, 9), { abs: 1 }), 'mass')
  matches((x) => x(new Particle(1, 5)).toDeepEqualApprox({ x: 1, y: 0, z: 0, mass: 5 }))
  differs((x) => x(Object.assign(Big(5), { unit: 'kg' })).toDeepEqualApprox(Big(5)), 'unit: extra')
  matches((x) => x(new Particle(1, 5)).toDeepEqualApprox([1, 0, 0]))
  matches((x) => x(new Particle(1, 5)).toBeWithin(new three.Vector3(1), { abs: 0 }))
})

describe('collections', () => {
  const { List, Map: IMap, OrderedMap, Record, Set: ISet } = require('immutable')
  const { observable } = require('mobx')
  matches((x) => x(IMap({ a: 0.1 * 3, b: 1 })).toDeepEqualApprox(IMap({ b: 1, a: 0.3 })))
  matches((x) => x(ISet([1, 2])).toDeepEqualApprox(ISet([2, 1])))
  matches((x) => x(List([0, 1, 2]).shift()).toDeepEqualApprox(List([1, 2])))
  differs((x) => x(OrderedMap({ a: 1, b: 1 })).toDeepEqualApprox(OrderedMap({ b: 1, a: 1 })))
  matches((x) => x(Record({ a: 0 })({ a: 0.1 * 3 })).toDeepEqualApprox({ a: 0.3 }))
  matches((x) => x(observable.map({ a: 0.1 * 3 })).toDeepEqualApprox(observable.map({ a: 0.3 })))
  differs((x) => x(observable.set([1])).toDeepEqualApprox(observable.set([2])))

  test('a snapshot that holds one as an iterable still serves', () => {
    class Bag {
      [Symbol.toStringTag] = 'Set';
      *[Symbol.iterator]() {
        yield 1.5
      }
    }
    const bag = Object.defineProperty(new Bag(), Symbol.toStringTag, { enumerable: false })
    const outcomeOf = (item) => check(bag, `approx/1 Iterable { "items": [${item}], "keys": {} }`).outcome
    expect([1.5, 2.5].map(outcomeOf)).toEqual(['passes', 'fails'])
  })
})

describe('Temporal', () => {
  const at = (nanoseconds) => Temporal.Instant.fromEpochNanoseconds(1_700_000_000_000_000_000n + nanoseconds)
  matches((x) => x([at(1n)]).toDeepEqualApprox([at(1n)]))
  differs((x) => x([at(1n)]).toDeepEqualApprox([at(2n)], { abs: 5 }))
  matches((x) => x(at(1_000_000n)).toBeWithin(at(0n), { abs: 1 }))
  differs((x) => x(at(1_000_001n)).toBeWithin(at(0n), { abs: 1 }))
  matches((x) => x({ t: at(5n) }).toDeepEqualApprox({ t: approx(at(0n), { abs: 1 }) }))
  differs((x) => x(Temporal.PlainDate.from('2020-01-01')).toDeepEqualApprox('2020-01-01'), 'types')
})

describe('tensors', () => {
  /** Shaped as the Tensor of transformers.js. */
  class Wrapper {
    constructor(...args) {
      this.ort_tensor = new Tensor(...args)
      // biome-ignore lint/correctness/noConstructorReturn: as that library does.
      return new Proxy(this, {})
    }
    get dims() {
      return this.ort_tensor.dims
    }
    get type() {
      return this.ort_tensor.type
    }
    get data() {
      return this.ort_tensor.data
    }
  }
  const vector = (items, type) => arrow.vectorFromArray(items, type)
  const mask = (...items) => new Tensor('bool', items, [1, items.length])
  matches((x) => x(new Wrapper('float32', [0.1, 0.2], [1, 2])).toDeepEqualApprox([[0.1, 0.2]]))
  differs((x) =>
    x(new Wrapper('float32', [1, 2], [1, 2])).toDeepEqualApprox(new Wrapper('float32', [1, 2], [2, 1]), { abs: 1 }),
  )
  matches((x) => x(vector([0.1], new arrow.Float32())).toDeepEqualApprox([0.1]))
  matches((x) => x(vector([0.1, null], new arrow.Float16())).toDeepEqualApprox([0.1, null]))
  matches((x) => x(vector([5n, null], new arrow.Int64())).toDeepEqualApprox([5, null]))
  matches((x) => x(vector([Uint32Array.of(125, 0, 0, 0)], new arrow.Decimal(2, 20))).toDeepEqualApprox([1.25]))
  matches((x) => x(new Complex64Array([0.1, 0.2])).toDeepEqualApprox([{ re: 0.1, im: 0.2 }]))
  matches((x) => x(mask(true, false)).toDeepEqualApprox([[true, false]]))
  matches((x) => x([[1, 0]]).toDeepEqualApprox(mask(true, false)))
  differs((x) => x([[true, true]]).toDeepEqualApprox(mask(true, false), { abs: 1 }), '[0][1]')
  differs((x) => x([true]).toDeepEqualApprox(Uint8Array.of(1)))
  matches((x) => x(math.sparse([[true, false]])).toDeepEqualApprox([[true, false]]))
  test.each(['0', 'false'])('a snapshot of a sparse mask may hold %s for a gap', (gap) => {
    const entry = `approx/1 Tensor { "dtype": "any", "shape": [1, 2], "data": [[true, ${gap}]] }`
    expect([false, true].map((last) => check(math.sparse([[true, last]]), entry).outcome)).toEqual(['passes', 'fails'])
  })
  differs((x) => x([4.9, -1.5]).toBeUlpClose(new Tensor('int64', [1n, 2n], [2])))
  differs((x) =>
    x(new Tensor('float32', [1], [])).toDeepEqualApprox(new Tensor('float64', [1], []), { strictTypes: true }),
  )
})

describe('iterables that are used up', () => {
  const queue = (...items) => ({
    *[Symbol.iterator]() {
      while (items.length > 0) yield items.shift()
    },
  })
  const reusing = (...values) => ({
    *[Symbol.iterator]() {
      const item = {}
      for (const value of values) yield Object.assign(item, { value })
    },
  })
  differs((x) => x(queue(1, 2)).toDeepEqualApprox(queue(70, 90), { upToSign: true }), '70')
  matches((x) => x(queue(1, 2)).toDeepEqualApprox(queue(-1, -2), { upToSign: true }))
  differs((x) => x(queue(1, 2)).toDeepEqualApprox(queue(1, 3), { rel: 0.01, relativeTo: 'peak' }), '[1]')
  differs((x) => x(new Set([queue(1), queue(2)])).toDeepEqualApprox(new Set([queue(2), queue(3)])))
  differs((x) => x([queue(1), queue(2)]).toContainApprox(queue(3)))
  differs((x) => x(reusing(9, 2)).toDeepEqualApprox(reusing(1, -2), { rel: 0.01, relativeTo: 'peak', upToSign: true }))
  matches((x) => x(reusing(1, 2)).toDeepEqualApprox(reusing(-1, -2), { upToSign: true }))

  test('a snapshot holds all their items', () => {
    expect(check(queue(1.5), write(queue(2.5)).text, undefined, 'all').text).toContain('[1.5]')
  })

  test('nothing is remembered from one comparison to the next', () => {
    const cursor = { at: 0, next: () => ({ done: cursor.at === 2, value: cursor.at++ }) }
    const rewinding = { [Symbol.iterator]: () => Object.assign(cursor, { at: 0 }) }
    expect([1, 2].map(() => compare(rewinding, queue(0, 1)).pass)).toEqual([true, true])
  })

  test('one that is too long to keep is read again, or refused if it cannot be', () => {
    const counting = (rewinds) => {
      let next = 0
      return {
        *[Symbol.iterator]() {
          if (rewinds) next = 0
          while (next < 600_000) yield [next++]
        },
      }
    }
    expect(compare(counting(true), counting(true)).pass).toBe(true)
    expect(() => expect(counting(false)).not.toDeepEqualApprox(counting(false))).toThrow('Spread it')
  })
})

describe("the host's matchers get the host's testers", () => {
  test.each([
    [1, true],
    [2, false],
  ])('a Set of %d', (member, pass) => {
    const expected = expect.objectContaining({ s: new Set([member]) })
    expect(compare({ s: new Set([1]) }, expected).pass).toBe(pass)
  })
})

describe('Proxies that throw', () => {
  const revoked = () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    return proxy
  }
  const throwing = (trap, target) => new Proxy(target, { [trap]: () => JSON.parse('{') })
  undecided((x) => x([revoked()]).toDeepEqualApprox([{}]), 'revoked')
  undecided((x) => x([{}]).toDeepEqualApprox([revoked()]), 'revoked')
  undecided((x) => x([throwing('ownKeys', { a: 1 })]).toDeepEqualApprox([{ a: 1 }]), 'threw')
  undecided((x) => x([throwing('get', [1])]).toDeepEqualApprox([[1]]), 'threw')
  undecided((x) => x([throwing('has', { a: 1 })]).toMatchObjectApprox([{ a: 1 }]), 'threw')
  undecided((x) => x([Object.create(Map.prototype)]).toDeepEqualApprox([new Map()]), 'threw')
  throws((x) => x(1).toDeepEqualApprox(approx(1, { period: 1 })))
})

describe('a buffer of tfjs', () => {
  const { buffer } = require('@tensorflow/tfjs-core')
  const one = (value) => buffer([1], 'float32', Float32Array.of(value))
  matches((x) => x(one(1)).toDeepEqualApprox(one(2), { abs: 1 }))
  differs((x) => x(buffer([2, 3])).toDeepEqualApprox(buffer([3, 2]), { abs: 2 }), 'shape[0]')
})
