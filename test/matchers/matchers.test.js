import { approx } from 'expect-approx'
import { describe } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'

const loose = { abs: 0.1 }

describe('toBeWithin and toBeUlpClose', () => {
  matches((x) => x([]).toBeWithin([], loose))
  matches((x) => x([[], Float32Array.of(7.05)]).toBeWithin(7, loose))
  differs((x) => x([7, 7, 8]).toBeWithin(7, loose), '1 of 3', '[2]')
  differs((x) => x(7).toBeWithin([7], loose), 'different types')
  differs((x) =>
    x([
      [1, 1],
      [2, 2],
    ]).toBeWithin([1, 2], loose),
  )
  matches((x) => x([1, 2.5]).toBeWithin([1, approx(2, { abs: 1 })], loose))
  undecided((x) => x([[], []]).toBeWithin(7, loose), 'no numbers')
  undecided((x) => x([1, '2']).toBeWithin([1, 2], loose), '[1]', 'numeric data')
  differs((x) => x([5, '2']).toBeWithin([1, 2], loose))
  undecided((x) => x(Array(2)).toBeWithin(0, loose), 'undefined')
  undecided((x) => x({ a: 1 }).toBeWithin(1, loose))
  undecided((x) => x(new Set([1])).toBeWithin([1], loose))
  undecided((x) => x(Object(1)).toBeWithin(1, loose))
  undecided((x) => x(true).toBeUlpClose(1))
  undecided((x) => x(Promise.resolve(1)).toBeUlpClose(1), 'await')
  undecided((x) => x(5).toBeWithin(new Date(5), loose), 'a Date')
  undecided((x) => x(new Date(5)).toBeWithin(5, loose))
  throws((x) => x({ a: 1 }).toBeWithin({ a: '1' }, loose), 'toDeepEqualApprox')
  throws((x) => x(['a']).toBeWithin(['a'], loose), 'at [0]')
  throws((x) => x([1]).toBeWithin([1, [null]], loose), 'at [1][0]')
  throws((x) => x('a').toBeWithin([1, undefined], loose))
  throws((x) => x(new Date(1)).toBeUlpClose(new Date(1)), 'a Date')
  throws((x) => x(4).toBeWithin(3, 5), '{ abs: 5 }', 'toBeBetweenApprox')
  matches((x) => x(1 + 2 ** -50).toBeUlpClose(1, { abs: 0 }))
  matches((x) => x(-1).toBeUlpClose(1, 2n * 0x3ff0000000000000n))
  differs((x) => x(-1).toBeUlpClose(1, 2n * 0x3ff0000000000000n - 1n))
  differs((x) => x(70000).toBeUlpClose(70001, { format: 'float16' }), 'too large for float16')
})

describe('toBeBetweenApprox', () => {
  matches((x) => x([[-0.05], Float32Array.of(1.05, 0.5)]).toBeBetweenApprox(0, 1, loose))
  differs((x) => x([0.5, 1.5]).toBeBetweenApprox(0, 1, loose), 'out of range', 'abs 0.5')
  matches((x) => x([Infinity, 1e300]).toBeBetweenApprox(0, Infinity))
  differs((x) => x(Infinity).toBeBetweenApprox(0, 1e308, { rel: 0.9 }))
  differs((x) => x(NaN).toBeBetweenApprox(-Infinity, Infinity))
  matches((x) => x(2n ** 70n).toBeBetweenApprox(2n ** 70n, Infinity))
  differs((x) => x(2n ** 70n - 1n).toBeBetweenApprox(2n ** 70n, Infinity))
  undecided((x) => x([]).toBeBetweenApprox(0, 1))
  undecided((x) => x('0.5').toBeBetweenApprox(0, 1))
  throws((x) => x(1).toBeBetweenApprox(1, 0), 'above')
  throws((x) => x(1).toBeBetweenApprox(NaN, 1), 'NaN')
  throws((x) => x(1).toBeBetweenApprox(0), '`max`')
  throws((x) => x(1).toBeBetweenApprox(0, 1, { abs: 1, period: 2 }), 'no meaning')
})

describe('toBeMonotonic', () => {
  matches((x) => x([7]).toBeMonotonic({ strict: true }))
  matches((x) => x([-Infinity, 0, -0, Infinity, Infinity]).toBeMonotonic())
  matches((x) => x(new Set([3n, 2n])).toBeMonotonic('decreasing', { strict: true }))
  differs((x) => x([2n ** 70n + 1n, 2n ** 70n]).toBeMonotonic())
  differs((x) => x([5, 4.95, 4.9, 4.85].values()).toBeMonotonic({ abs: 0.11 }), '[3]', 'at [0]')
  differs((x) => x([1, 2, 2.05]).toBeMonotonic({ strict: true, ...loose }), '[2]', 'at [1]')
  differs((x) => x(Float64Array.of(1, 1 + 1e-12)).toBeMonotonic({ strict: true, ulps: 0, format: 'float32' }), '[1]')
  differs((x) => x([NaN]).toBeMonotonic(), 'NaN')
  differs((x) => x([new Date(NaN)]).toBeMonotonic(), 'Invalid Date')
  matches((x) => x([new Date(9), new Date(5)]).toBeMonotonic({ abs: 4 }))
  differs((x) => x([new Date(1e12), new Date(1e12 - 1)]).toBeMonotonic({ rel: 0.1 }))
  matches((x) => x(Float32Array.of(1, 1 - 2 ** -24)).toBeMonotonic({ ulps: 1 }))
  matches((x) =>
    x(
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ).toBeMonotonic({ by: ([, value]) => value }),
  )
  undecided((x) => x([{ loss: 1 }]).toBeMonotonic({ by: 'los' }), 'undefined')
  undecided((x) => x([null]).toBeMonotonic({ by: (item) => item.loss }), 'threw')
  undecided((x) => x([[1], [2]]).toBeMonotonic(), '`by`')
  undecided((x) => x([1, new Date(2)]).toBeMonotonic(), 'like the items before')
  undecided((x) => x('').toBeMonotonic())
  undecided((x) => x({}).toBeMonotonic())
  throws((x) => x([1]).toBeMonotonic('increasing', { direction: 'decreasing' }), 'twice')
  throws((x) => x([1]).toBeMonotonic(0.1), '{ abs: 0.1 }')
  throws((x) => x([1]).toBeMonotonic({ by: {} }), '`by`')
  throws((x) => x([1]).toBeMonotonic({ unordered: true }), 'no meaning')
})

describe('toMatchObjectApprox', () => {
  class Circle {
    #radius = 1
    get area() {
      return Math.PI * this.#radius ** 2
    }
  }
  matches((x) => x([{ a: 1.05, b: 2 }]).toMatchObjectApprox([{ a: 1 }], loose))
  matches((x) => x({ shape: new Circle() }).toMatchObjectApprox({ shape: { area: 3.1 } }, loose))
  differs((x) => x(new Circle()).toMatchObjectApprox({ area: 4 }, loose), 'area')
  matches((x) =>
    x({ list: [1], set: new Set(), error: new Error('e') }).toMatchObjectApprox({
      list: { length: 1 },
      set: { size: 0 },
      error: { message: 'e' },
    }),
  )
  differs((x) => x({}).toMatchObjectApprox({ a: undefined }), 'missing')
  differs((x) => x({ a: 5 }).toMatchObjectApprox({ a: {} }))
  differs((x) => x({ at: new Date(1) }).toMatchObjectApprox({ at: new Date(2) }))
  matches((x) => x({ s: new Set([{ a: 1, b: 2 }]) }).toMatchObjectApprox({ s: new Set([{ a: 1 }]) }))
  undecided((x) => x(new Circle()).toMatchObjectApprox(new Circle()))
  undecided((x) => x(Promise.resolve()).toMatchObjectApprox({ a: 1 }), 'await')
  undecided((x) => x(5).toMatchObjectApprox({}), 'an object')
  throws((x) => x({}).toMatchObjectApprox(5), 'an object or an array')
})

describe('toContainApprox', () => {
  matches((x) => x(Float32Array.of(5, 0.1)).toContainApprox(0.1))
  matches((x) => x(['a', NaN]).toContainApprox(NaN))
  matches((x) => x([new WeakMap(), 1]).toContainApprox(1))
  differs((x) => x(['a', NaN, 9, 4.5, 1]).toContainApprox(4), 'The nearest is 4.5, at [3]')
  differs((x) => x([{ x: 9 }, { y: 1 }, { x: 1.5 }]).toContainApprox({ x: 1 }), '[2].x')
  differs((x) => x(new Map([['a', 1]])).toContainApprox(1))
  differs((x) => x([]).toContainApprox(1), 'empty')
  matches((x) => x([{ id: 'a', v: 1 }]).toContainApprox({ v: 1 }, { paths: { id: 'ignore' } }))
  undecided((x) => x([2, new WeakMap()]).toContainApprox(1), 'WeakMap')
  undecided((x) => x('1').toContainApprox('1'), 'an array')
  throws((x) => x([{ v: 1 }]).toContainApprox({ v: 1 }, { paths: { w: 'exact' } }), '"w"')
})
