import { approx, compare } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyTolerance } from '../support/tolerances.js'

const value = fc.oneof(fc.constantFrom(0, 1, 1e-17, 1e9), fc.double({ min: -1e3, max: 1e3, noNaN: true }))
const error = fc.constantFrom(0, 0, 1e-16, 3e-13, 1e-10, -1e-7, 1e-3, 0.3, -2)
const pairs = fc.array(fc.tuple(value, error, fc.boolean()), { minLength: 1, maxLength: 30 })

test('the suggestion passes, and no bound in it could be halved', () => {
  fc.assert(
    fc.property(pairs, pairs, anyTolerance, (doubles, singles, { signedZero, ...options }) => {
      const side = (rows, received) => rows.map(([x, off, relative]) => (received ? x + (relative ? x * off : off) : x))
      const [received, expected] = [true, false].map((which) => ({
        a: side(doubles, which),
        b: Float32Array.from(side(singles, which)),
      }))
      const { pass, suggestion } = compare(received, expected, options)
      fc.pre(!pass)
      const { relativeTo, format, wholeNumbers } = options
      // No bound mends whole numbers that must be equal.
      fc.pre(suggestion !== undefined || wholeNumbers !== 'exact')
      const passesWith = (bounds) =>
        approx(expected, { relativeTo, format, wholeNumbers, ...bounds }).asymmetricMatch(received)
      expect(passesWith(suggestion)).toBe(true)
      for (const [kind, bound] of Object.entries(suggestion)) {
        const half = kind === 'ulps' ? Math.ceil(bound / 2) - 1 : bound * 0.499
        if (half < bound && bound > 1e-320) expect(passesWith({ ...suggestion, [kind]: half })).toBe(false)
      }
    }),
  )
})

test.each([
  [[1.5, 2], [1, 2], { abs: 0.1 }, { abs: 0.5 }],
  [[101.5], [100], { percent: 1 }, { percent: 1.5 }],
  [[1 + 2 ** -49], [1], { ulps: 1 }, { ulps: 8 }],
  [[1000.001, 2e-13], [1000, 0], undefined, { rel: 1e-6, abs: 2e-13 }],
  [[7n], [4n], undefined, { abs: 3 }],
  [[7n], [4n], { abs: 1n }, { abs: 3 }],
  [[101.5], [100], { rtol: 1e-3 }, { rtol: 0.015 }],
  [[0.5, 3], [0, 3], { rtol: 1e-3, atol: 0.1 }, { atol: 0.5 }],
  [{ s: new Set([1.05]), v: 3.15 }, { s: new Set([1]), v: 3 }, { abs: 0.1 }, { abs: 0.15 }],
])('for case %# it is in the terms of the call', (received, expected, options, suggestion) => {
  expect(compare(received, expected, options).suggestion).toEqual(suggestion)
})

test.each([
  ['NaN', [1.5, NaN], [1, 1]],
  ['an infinity', [Infinity], [1]],
  ['a difference too large for any bound', [1.7e308], [-1.7e308]],
  ['a missing key', { a: 1.5 }, { a: 1, b: 1 }],
  ['a zero of the wrong sign', [-0], [0], { signedZero: true }],
  ['per-path bounds', { a: 1.5, b: 1 }, { a: 1, b: 1 }, { paths: { b: { abs: 1 } } }],
  ['approx', [1.5, 1], [1, approx(1, { abs: 1 })]],
  ['an exact path', { a: 1.5 }, { a: 1 }, { paths: { a: 'exact' } }],
  ['outliers', [9], [1], { outliers: { count: 1, abs: 1 } }],
  ['unpaired members', new Set([1.5]), new Set([1])],
])('there is none with %s', (_, received, expected, options) => {
  expect(compare(received, expected, options)).toMatchObject({ pass: false, suggestion: undefined })
})
