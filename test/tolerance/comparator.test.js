import { comparator, configure, gridKey } from 'expect-approx'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { finite, stepped } from '../support/reference.js'
import { tolerance } from '../support/tolerances.js'

describe('comparator', () => {
  const near = comparator({ abs: 0.5 })

  test('orders with a tolerance', () => {
    expect([near.compare(3, 3.5), near.compare(3, 4), near.compare(Infinity, 4)]).toEqual([0, -1, 1])
    expect([near.lt(3, 3.5), near.lt(3, 4), near.le(3.5, 3), near.gt(3.5, 3), near.ge(3, 3.5), near.ge(3, 4)]).toEqual([
      false,
      true,
      true,
      false,
      true,
      false,
    ])
    expect([0, 4.5, 7, 9.5, 10].map((x) => near.outside(x, 5, 9))).toEqual([-1, 0, 0, 0, 1])
    expect([0, 7, 10].map((x) => near.outside(x, 9, 5))).toEqual([1, 0, -1])
    expect([near.between(7, 9, 5), near.between(1, 9, 5)]).toEqual([true, false])
  })

  test('knows zero', () => {
    expect([
      near.isZero(-0.5),
      near.isZero(0.6),
      near.sameSign(-2, -9),
      near.sameSign(0.2, 2),
      near.sameSign(0.2, -0.2),
    ]).toEqual([true, false, true, false, true])
    expect([near.divide(0.1, 0.2, 7), near.divide(1, 0.25, 7), near.snap(2.25, 2), near.snap(3, 2)]).toEqual([
      7, 4, 2, 3,
    ])
    expect([near.allEqual([]), near.allEqual(new Set([1, 1.5, 0.5])), near.allEqual([1, 1.5, 2])]).toEqual([
      true,
      true,
      false,
    ])
  })

  test('range gives the last numbers accepted', () => {
    fc.assert(
      fc.property(tolerance, finite, (options, expected) => {
        const { equal, range } = comparator({ ...options, abs: options.abs ?? 0 })
        range(expected).forEach((end, side) => {
          expect(equal(end, expected)).toBe(true)
          for (const steps of [1, 2, 3, 50]) {
            const beyond = stepped(end, side ? steps : -steps)
            if (beyond !== end) expect(equal(beyond, expected)).toBe(false)
          }
        })
      }),
    )
  })

  test('range steps over whole numbers that must be equal', () => {
    expect(comparator({ abs: 32, wholeNumbers: 'exact' }).range(128)).toEqual([stepped(96, 1), stepped(160, -1)])
    expect(comparator({ rtol: 0.25, atol: 1 }).range(8)).toEqual([5, 11])
  })

  test('refuses NaN in an order, a missing bound and the options for data', () => {
    expect(near.equal(NaN, NaN)).toBe(true)
    for (const call of [() => near.compare(NaN, 1), () => near.le(1, NaN), () => near.range(NaN)])
      expect(call).toThrow(RangeError)
    expect(() => near.equal('1', 1)).toThrow(TypeError)
    for (const options of [undefined, {}, { abs: 1, period: 9 }, { rel: 0.1, relativeTo: 'peak' }])
      expect(() => comparator(options)).toThrow(TypeError)
  })

  test('ignores configure', () => {
    onTestFinished(configure({ nan: 'reject' }))
    expect(comparator({ abs: 1 }).equal(NaN, NaN)).toBe(true)
  })
})

describe.each([{ step: 0.001 }, { significantDigits: 3 }])('gridKey with %j', (grid) => {
  const key = (value) => gridKey(value, grid)

  test('gives one key to a cell, to both zeros and to NaN', () => {
    expect([key(0.1 + 0.2), key(-0), key(NaN), key(Float32Array.of(0.1, 2))]).toEqual([
      key(0.3),
      key(0),
      key(0 / 0),
      key([0.1, 2]),
    ])
  })

  test('keeps all else apart', () => {
    const values = [0, 1, -1, 1.01, [1], [1, 2], [12], [], NaN, Infinity, -Infinity, 1e307, 2e307]
    expect(new Set(values.map(key)).size).toBe(values.length)
  })

  test('coerces nothing', () => {
    for (const value of ['1', [null], [[1]], {}]) expect(() => key(value)).toThrow(TypeError)
  })
})

test.each([{}, { step: 0 }, { step: 1, significantDigits: 2 }, { abs: 1 }])('gridKey refuses the grid %j', (grid) => {
  expect(() => gridKey(1, grid)).toThrow(/step/)
})
