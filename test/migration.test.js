// What docs/migrating.md says of the JavaScript tools, asked of the tools themselves.
import chai from 'chai'
import almost from 'chai-almost'
import { expect as jestExpect } from 'expect'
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

test("toBeCloseTo takes fractional digits, and Vitest's takes strings and null", () => {
  for (const host of [expect, jestExpect]) {
    host(1.01).toBeCloseTo(1, 1.5)
    host([1.01]).toEqual([host.closeTo(1, 1.5)])
    host([0.5, NaN]).not.toEqual([host.closeTo(0, 0), NaN])
    host([NaN]).not.toEqual([host.closeTo(NaN)])
  }
  expect(() => expect(1.01).toBeWithin(1, { decimals: 1.5 })).toThrow('whole number')
  for (const received of ['0', null]) {
    expect(received).toBeCloseTo(0)
    expect(() => jestExpect(received).toBeCloseTo(0)).toThrow('must be a number')
    expect(() => expect(received).toBeWithin(0, { decimals: 2 })).toThrow()
  }
})

test("chai's closeTo fails NaN and infinities, and rounds the difference in Vitest's chai 6", () => {
  for (const host of [expect, chai.expect]) {
    for (const x of [NaN, Infinity]) {
      expect(() => host(x).to.be.closeTo(x, 1)).toThrow()
      expect(x).toBeWithin(x, { abs: 1 })
    }
  }
  expect(1.1).to.be.closeTo(1, 0.1)
  chai.expect(1.1).not.to.be.closeTo(1, 0.1)
  expect(1.1).not.toBeWithin(1, { abs: 0.1 })
})

test('jest-matcher-deep-close-to minds keys that hold undefined', () => {
  expect({ a: 1, b: undefined }).not.toBeDeepCloseTo({ a: 1 })
  expect({ a: 1, b: undefined }).toDeepEqualApprox({ a: 1 })
  expect({ a: 1, b: undefined }).not.toDeepEqualApprox({ a: 1 }, { strictTypes: true })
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
