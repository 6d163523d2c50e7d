// What docs/migrating.md says of the JavaScript tools, asked of the tools themselves.
import chai from 'chai'
import almost from 'chai-almost'
import { toBeDeepCloseTo } from 'jest-matcher-deep-close-to'
import { expect, test } from 'vitest'

chai.use(almost())
expect.extend({ toBeDeepCloseTo })

test('toBeCloseTo excludes its bound, and NaN', () => {
  for (const [received, expected] of [
    [0.5, 0],
    [NaN, NaN],
  ]) {
    expect(received).not.toBeCloseTo(expected, 0)
    expect(received).toBeWithin(expected, { decimals: 0 })
  }
})

test('jest-matcher-deep-close-to passes Maps, Sets and Dates unread', () => {
  for (const make of [(x) => new Map([['k', x]]), (x) => new Set([x]), (x) => new Date(x)]) {
    expect(make(1)).toBeDeepCloseTo(make(2))
    expect(make(1)).not.toDeepEqualApprox(make(2), { decimals: 2 })
  }
})

test('chai-almost fails NaN, infinities and mixed array types', () => {
  for (const [received, expected] of [
    [[NaN], [NaN]],
    [[Infinity], [Infinity]],
    [Float64Array.of(1), [1]],
  ]) {
    expect(() => chai.expect(received).to.be.deep.almost(expected)).toThrow()
    expect(received).toDeepEqualApprox(expected, { abs: 1e-6 })
  }
})
