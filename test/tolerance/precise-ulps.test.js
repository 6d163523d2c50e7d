import Decimal from 'decimal.js'
import { approx, compare, isClose, nextDown, nextUp } from 'expect-approx'
import fc from 'fast-check'
import Fraction from 'fraction.js'
import { describe, expect, test } from 'vitest'
import { differs, matches, throws } from '../support/cases.js'
import { abs, infinityBits, LAYOUTS, nearestBits, stepped, units, unitsOfBits } from '../support/reference.js'
import { accepts } from './verdict.js'

const Precise = Decimal.clone({ precision: 60 })
const d = (text) => new Precise(text)
const E = Precise.exp(1)
const THIRD = new Fraction(1, 3)
const UNIT = 1n << 1074n
/** 2^-1074 is this times 10^-1074. */
const UNIT_DIGITS = 5n ** 1074n

describe('a float against a decimal or a fraction', () => {
  matches((x) => x(Math.E).toBeUlpClose(E, 0.5))
  matches((x) => x(E).toBeUlpClose(Math.E, 0.5))
  differs((x) => x(nextUp(Math.E)).toBeUlpClose(E, 0.5))
  differs((x) => x(E).toBeUlpClose(nextUp(Math.E), 0.67))
  matches((x) => x(nextUp(Math.E)).toBeUlpClose(E, 0.675))
  differs((x) => x(Math.E).toBeUlpClose(E, 0))
  matches((x) => x(nextUp(Math.E)).toBeUlpClose(E, 1n))
  matches((x) => x(Math.E + 1e-9).toBeWithin(E, { ulps: 0.5, abs: 2e-9 }))

  // Equal as printed, or in every digit.
  matches((x) => x(0.1).toBeUlpClose(d('0.1'), 0))
  matches((x) => x(0.1).toBeUlpClose(d((0.1).toPrecision(100)), 0))
  matches((x) => x(1e10).toBeUlpClose(d('1e10'), { ulps: 0, format: 'float16' }))
  differs((x) => x(0).toBeUlpClose(d('-0'), { signedZero: true }))
  differs((x) => x(2 ** 52).toBeUlpClose(d(2 ** 52 + 1), { wholeNumbers: 'exact' }))

  // Only the float itself is a correctly rounded power of two.
  differs((x) => x(nextDown(1)).toBeUlpClose(d(1), 0.99))
  matches((x) => x([nextDown(1), nextUp(1)]).toBeUlpClose(d(1), 1))
  differs((x) => x(nextUp(-1)).toBeUlpClose(d(-1), 0.99))
  differs((x) => x(nextUp(1)).toBeUlpClose(d(1).minus('1e-40'), 2))

  matches((x) => x([0, 5e-324]).toBeUlpClose([d('2.4e-324'), d('2.5e-324')], 0.5))
  differs((x) => x(0).toBeUlpClose(d('2.5e-324'), 0.5))
  matches((x) => x(0).toBeUlpClose(d('1e-9000000000'), 0.5))
  differs((x) => x(0).toBeUlpClose(d('1e-9000000000'), 0))
  matches((x) => x(Number.MAX_VALUE).toBeUlpClose(d('1.7976931348623158e308'), 0.5))
  differs((x) => x(Number.MAX_VALUE).toBeUlpClose(d('1.7976931348623159e308'), 4), 'too large for float64')
  differs((x) => x(1).toBeUlpClose(d('1e9000000000'), 4), 'too large for float64')
  differs((x) => x(Infinity).toBeUlpClose(d('1e400'), 4))
  differs((x) => x(65520).toBeUlpClose(d(65504), { ulps: 4, format: 'float16' }), 'too large for float16')

  // A step is 1 between integers, and two decimals have no format.
  differs((x) => x(3n).toBeUlpClose(1n, 1.9))
  differs((x) => x(3n).toBeWithin(1n, { ulps: 1.9, rel: 1e-9 }))
  differs((x) => x(E).toBeUlpClose(E.plus('1e-30'), 4))
})

describe('every matcher', () => {
  const half = { ulps: 0.5 }
  for (const [row, third] of [
    [matches, 1 / 3],
    [differs, nextUp(1 / 3)],
  ]) {
    row((x) => x({ v: [third] }).toDeepEqualApprox({ v: [THIRD] }, half))
    row((x) => x({ v: third, w: 1 }).toMatchObjectApprox({ v: THIRD }, half))
    row((x) => x(new Float64Array(100).fill(third)).toBeWithin(THIRD, half))
    row((x) => x([1, third]).toContainApprox(THIRD, half))
    row((x) => x(new Set([third, 2])).toDeepEqualApprox(new Set([d(2), THIRD]), half))
    row((x) => x([-third]).toDeepEqualApprox([THIRD], { ...half, upToSign: true }))
    row((x) => x(third).toBeBetweenApprox(THIRD, THIRD, half))
    row((x) => x({ v: third }).toDeepEqualApprox({ v: approx(THIRD, half) }))
  }
  matches((x) => x(Float32Array.of(1 / 3)).toBeUlpClose([THIRD], 0.5))
  differs((x) => x(Float32Array.of(nextUp(1 / 3, 'float32'))).toBeUlpClose([THIRD], 0.5))
})

describe('a fraction of a step', () => {
  throws((x) => x(1).toBeUlpClose(1, 1e-9), 'at least 0.5', '{ rel: 1e-9 }')
  throws((x) => x(1).toBeUlpClose(1, 0.49))
  throws((x) => x(1).toBeUlpClose(1, Infinity))

  test('is rounded down between floats, on the fast paths too', () => {
    const ulps = fc.double({ min: 0.5, max: 6, noNaN: true })
    const size = fc.oneof(fc.double({ min: 1, max: 2, noNaN: true }), fc.constantFrom(1, nextDown(2), 5e-324))
    fc.assert(
      fc.property(size, fc.integer({ min: -7, max: 7 }), ulps, (x, steps, ulps) => {
        const y = stepped(x, steps)
        const pass = Math.abs(steps) <= Math.floor(ulps)
        expect(isClose(y, x, { ulps })).toBe(pass)
        expect(approx({ y: x }, { ulps }).asymmetricMatch({ y })).toBe(pass)
        expect(approx(new Float64Array(300).fill(x), { ulps }).asymmetricMatch(new Float64Array(300).fill(y))).toBe(
          pass,
        )
      }),
    )
  })
})

describe.each(Object.keys(LAYOUTS))('against bigint arithmetic, in %s', (format) => {
  const last = infinityBits(format) - 1n
  const shift = BigInt(LAYOUTS[format].fractionBits)
  const at = (bits) => unitsOfBits(bits, format)
  const toFloat = (bits) => Number(`${at(bits) * UNIT_DIGITS}e-1074`)
  const nearPowerOfTwo = fc.tuple(fc.bigInt(0n, last >> shift), fc.bigInt(-2n, 1n)).map(([e, k]) => (e << shift) + k)
  const inRange = (bits) => (bits < 0n ? 0n : bits > last ? last : bits)
  // The precise number lies `part` 97ths of the way from one float to the next, so never halfway.
  const pairs = fc
    .record({
      below: fc.oneof(fc.bigInt(0n, last), nearPowerOfTwo, fc.constant(last)).map(inRange),
      part: fc.bigInt(1n, 96n),
      away: fc.bigInt(-2n, 3n),
      sign: fc.constantFrom(1, -1),
    })
    .map(({ below, part, away, sign }) => {
      const step = at(below + 1n) - at(below)
      const scaled = 97n * at(below) + part * step
      const bits = inRange(below + away)
      const precise = new Fraction(BigInt(sign) * scaled, 97n * UNIT)
      return { bits, scaled, step, precise, float: sign * toFloat(bits) }
    })

  test('0.5 accepts the nearest float and no other', () => {
    fc.assert(
      fc.property(pairs, ({ bits, scaled, precise, float }) => {
        expect(accepts(float, precise, { ulps: 0.5, format })).toBe(bits === nearestBits(scaled, format, 97n))
      }),
    )
  })

  test('the error is exact, and the suggestion passes', () => {
    fc.assert(
      fc.property(pairs, fc.bigInt(50n, 400n), ({ scaled, step, precise, float }, hundredths) => {
        const error = abs(97n * abs(units(float)) - scaled)
        const fits = nearestBits(scaled, format, 97n) <= last
        const options = { ulps: Number(hundredths) / 100, format }
        const { pass, suggestion } = compare(float, precise, options)
        expect(pass).toBe(fits && 100n * error <= hundredths * 97n * step)
        expect(accepts(precise, float, options)).toBe(pass)
        if (suggestion) expect(accepts(float, precise, { ...suggestion, format })).toBe(true)
      }),
    )
  })
})
