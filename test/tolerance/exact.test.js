// Bigints, decimals, fractions and complex numbers.
import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { compare, isClose } from 'expect-approx'
import fc from 'fast-check'
import Fraction from 'fraction.js'
import { Tensor } from 'onnxruntime-common'
import { describe, expect, test } from 'vitest'
import { Complex as Pair } from '../../src/float'
import { checkTolerance } from '../../src/options'
import { Gap, judge, Rule } from '../../src/tolerance'
import { differs, matches, throws } from '../support/cases.js'
import { abs } from '../support/reference.js'
import { accepts } from './verdict.js'

const larger = (a, b) => (a + b + abs(a - b)) / 2n
const hundredths = fc.integer({ min: 0, max: 99 })

/** Options, and what they allow between two whole numbers of some unit, in 10,000ths of that unit. */
function boundsIn(perUnit) {
  const amount = (n) => BigInt(n) * perUnit * 100n
  const scales = { larger, smaller: (r, e) => r + e - larger(r, e), expected: (_, e) => e }
  return fc.oneof(
    hundredths.map((n) => [{ abs: n / 100 }, () => amount(n)]),
    hundredths.map((n) => [{ abs: BigInt(n) }, () => amount(n * 100)]),
    fc.integer({ min: -3, max: 2 }).map((n) => [{ decimals: n }, () => 50n * 10n ** BigInt(2 - n) * perUnit]),
    hundredths.map((n) => [{ percent: n }, (_, e) => e * BigInt(n) * 100n]),
    fc
      .tuple(hundredths, fc.constantFrom(...Object.keys(scales)))
      .map(([n, relativeTo]) => [{ rel: n / 100, relativeTo }, (r, e) => scales[relativeTo](r, e) * BigInt(n) * 100n]),
    fc
      .integer({ min: 1, max: 4 })
      .map((n) => [{ significantDigits: n }, (_, e) => (e === 0n ? 0n : 5n * 10n ** BigInt(String(e).length - n + 3))]),
    fc
      .tuple(hundredths, hundredths)
      .map(([m, n]) => [{ rtol: m / 100, atol: n }, (_, e) => amount(n * 100) + e * BigInt(m) * 100n]),
  )
}

describe.each([
  ['bigints', 1n, (n) => n],
  ['decimals', 1000n, (n) => new Decimal(`${n}e-3`)],
  ['fractions', 1000n, (n) => new Fraction(n, 1000n)],
])('%s', (_, perUnit, make) => {
  const expected = fc.oneof(fc.bigInt(-2000n, 2000n), fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.constantFrom(0n, 1000n))

  test('match up to the last unit that a bound allows, and no further', () => {
    fc.assert(
      fc.property(boundsIn(perUnit), expected, fc.constantFrom(1n, -1n), ([options, allowed], e, direction) => {
        const holds = (d) => d * 10_000n <= allowed(abs(e + direction * d), abs(e))
        let [last, next] = [0n, 10n ** 40n]
        while (next - last > 1n) {
          const middle = (last + next) / 2n
          if (holds(middle)) last = middle
          else next = middle
        }
        const passes = (d) => accepts(make(e + direction * d), make(e), options)
        expect([passes(last), passes(next)]).toEqual([true, false])
      }),
    )
  })

  test('are measured against the smaller one, if that is asked', () => {
    const passes = (n) => compare(make(n), make(100n), { rel: 0.25, relativeTo: 'smaller' }).pass
    expect([79n, 80n, 125n, 126n].map(passes)).toEqual([false, true, true, false])
  })

  test('may be off by half a unit in the last significant digit', () => {
    const passes = (n) => compare(make(n), make(1200n), { significantDigits: 2 }).pass
    expect([1250n, 1251n].map(passes)).toEqual([true, false])
  })

  test('go round a period', () => {
    const passes = (n) => compare(make(n * perUnit), make(perUnit), { abs: 2, period: 360 }).pass
    expect([358n, 359n, 361n, 723n, 724n, -1n, -2n].map(passes)).toEqual([false, true, true, true, false, true, false])
  })

  test('take the peak as their scale', () => {
    const passes = (n) =>
      compare([make(n), make(1000n)], [make(1n), make(1000n)], { rel: 0.1, relativeTo: 'peak' }).pass
    expect([101n, 102n].map(passes)).toEqual([true, false])
  })

  test('are exact by default', () => {
    const passes = (d) => compare(make(10n ** 20n + d), make(10n ** 20n)).pass
    expect([0n, 1n].map(passes)).toEqual([true, false])
  })
})

describe('a bigint as a bound is not rounded', () => {
  const big = 2n ** 60n
  test('against bigints', () => {
    for (const key of ['abs', 'ulps']) {
      for (const others of [{}, { rel: 1e-9 }]) {
        const verdicts = [big + 1n, big + 2n].map((x) => isClose(x, 0n, { [key]: big + 1n, ...others }))
        expect(verdicts).toEqual([true, false])
      }
    }
  })
  matches((x) => x(2 ** 60).toBeWithin(0, { abs: big }))
  differs((x) => x(2 ** 60).toBeWithin(0, { abs: big - 1n }))
  differs((x) => x(Number.MAX_VALUE).toBeWithin(-Number.MAX_VALUE, { abs: 10n ** 308n * 2n }))
  matches((x) => x(11n).toBeWithin(10n, { abs: 0.5, rel: 0.1 }))
  matches((x) => x(50n).toBeWithin(0n, { abs: 1n, decimals: -2 }))
  matches((x) => x(big).toBeWithin(0n, { abs: 2 ** 60, rel: 1e-9 }))
  differs((x) => x(big + 1n).toBeWithin(0n, { abs: 2 ** 60, rel: 1e-9 }))
  matches((x) => x(new Date(9)).toBeWithin(new Date(5), { abs: 4n }))
  throws((x) => x(1n).toBeWithin(1n, { abs: -1n }), '`abs` must be at least 0')
})

describe('a tensor of 64-bit integers', () => {
  const int64 = (n) => new Tensor('int64', BigInt64Array.of(n), [1])
  matches((x) => x(Int32Array.of(5)).toBeUlpClose(int64(1n), 4))
  differs((x) => x(Int32Array.of(6)).toBeUlpClose(int64(1n), 4))
  differs((x) => x([4.9]).toBeUlpClose(int64(1n), 4))
  differs((x) => x(int64(1n)).toBeUlpClose(Float64Array.of(5), 4))
  matches((x) => x([2 ** 60]).toDeepEqualApprox(int64(2n ** 60n)))
  matches((x) => x(int64(2n ** 60n)).toDeepEqualApprox([2 ** 60]))
  differs((x) => x([2 ** 60]).toDeepEqualApprox(int64(2n ** 60n + 1n)))
  matches((x) => x(int64(0n)).toDeepEqualApprox([0], { signedZero: true }))
  differs((x) => x(int64(0n)).toDeepEqualApprox([-0], { signedZero: true }))
  matches((x) => x(int64(-1n)).toDeepEqualApprox([-1], { signedZero: true }))
  matches((x) => x([1.5]).toBeWithin(int64(1n), { abs: 0.5 }))
})

describe('decimals', () => {
  const d = (text) => new Decimal(text)
  matches((x) => x(d('1.1')).toBeWithin(1, { abs: 0.1 }))
  matches((x) => x(1).toBeWithin(d('1.1'), { abs: 0.1 }))
  differs((x) => x(d('1.5')).toBeWithin(1, { ulps: 4 }))
  differs((x) => x(d('1.5')).toBeWithin(Infinity, { abs: 1 }))
  differs((x) => x(NaN).toBeWithin(d('1.5'), { abs: 1 }))
  differs((x) => x(d(String(BigInt(1e23)))).toDeepEqualApprox(1e23))
  matches((x) => x(d('-0')).toDeepEqualApprox(0))
  matches((x) => x(d('-0')).toDeepEqualApprox(-0, { signedZero: true }))
  matches((x) => x(d('-1')).toDeepEqualApprox(new Fraction(-1), { signedZero: true }))
  differs((x) => x(d('-0')).toDeepEqualApprox(0, { signedZero: true }))
})

describe('complex numbers', () => {
  const z = (re, im) => Object.assign(new Complex(), { re, im })
  const EPSILON = Number.EPSILON
  matches((x) => x(z(4, 6)).toBeWithin(z(1, 2), { abs: 5 }))
  differs((x) => x(z(4, 6)).toBeWithin(z(1, 2), { abs: 4.9 }))
  matches((x) => x(z(4, 6)).toBeWithin(z(1, 2), { abs: 5, ulps: 1 }))
  matches((x) => x(z(3, 7)).toBeWithin(z(3, 4), { rtol: 0.5, atol: 0.5 }))
  differs((x) => x(z(3, 7)).toBeWithin(z(3, 4), { rtol: 0.5, atol: 0.4 }))
  differs((x) => x(z(1, 1)).toBeWithin(1, { abs: 0.9 }))
  differs((x) => x(1).toBeWithin(z(1, 1), { abs: 0.9 }))
  matches((x) => x(z(1 + EPSILON, 1 + EPSILON)).toBeUlpClose(z(1, 1), 1))
  differs((x) => x(z(1, 1 + 2 * EPSILON)).toBeUlpClose(z(1, 1), 1), '2 ULP')
  matches((x) => x(z(1 + 1e-12, 1)).toBeUlpClose(z(1, 1), { ulps: 0, format: 'float32' }))
  matches((x) => x(z(Infinity, 1)).toBeWithin(z(Infinity, 1.5), { abs: 1 }))
  differs((x) => x(z(Infinity, 1)).toBeWithin(z(Infinity, 3), { abs: 1 }))
  differs((x) => x(z(Infinity, 1)).toBeWithin(z(1, 1), { rtol: 1e308, atol: 1e308 }))
  differs((x) => x(z(1.5e308, 1.5e308)).toBeWithin(z(1.5e308, 1e308), { rel: 1e-9 }))
  matches((x) => x(z(-0, 1.5)).toBeWithin(z(0, 1), { abs: 1 }))
  differs((x) => x(z(-0, 1.5)).toBeWithin(z(0, 1), { abs: 1, signedZero: true }))
  matches((x) => x(z(100, 0.6)).toBeWithin(z(100, 0), { rel: 0.01, signedZero: true }))
  throws((x) => x(z(1, 1)).toBeWithin(z(1, 2), { abs: 1, period: 9 }), 'phase')
})

describe('wholeNumbers', () => {
  const exact = { abs: 5, wholeNumbers: 'exact' }
  differs((x) => x(8).toBeWithin(7, exact))
  matches((x) => x(7.5).toBeWithin(7, exact))
  differs((x) => x(Float32Array.of(8)).toBeWithin([7], exact))
  differs((x) => x(new Uint8Array(200).fill(8)).toBeWithin(new Uint8Array(200).fill(7), exact))
  differs((x) => x(2n ** 70n + 1n).toBeWithin(2n ** 70n, exact))
  differs((x) => x(new Decimal(8)).toBeWithin(7, exact))
  matches((x) => x(new Decimal(7)).toBeWithin(7, exact))
  matches((x) => x(new Decimal('8.00000000000000000001')).toBeWithin(7, exact))
  matches((x) => x(new Decimal(7)).toBeWithin(7.5, exact))
  differs((x) => x(new Complex(8, 0)).toBeWithin(7, exact))
  matches((x) => x(new Complex(8, 1)).toBeWithin(7, exact))
  matches((x) => x(new Date(8)).toBeWithin(new Date(7), exact))
  matches((x) => x({ n: 8 }).toDeepEqualApprox({ n: 7 }, { ...exact, paths: { n: { wholeNumbers: 'close' } } }))
  matches((x) => x(2 ** 40 + 1).toDeepEqualApprox(2 ** 40, { wholeNumbers: 'close' }))
  differs((x) => x([8, 7]).toBeMonotonic(exact))
  throws((x) => x(1).toDeepEqualApprox(1, { wholeNumbers: true }), '"exact", "close"')
})

describe('the figures of a miss', () => {
  test.each([
    [120n, 100n, { abs: 5 }, { difference: 20, allowed: 5, excess: 4 }],
    [120n, 100n, { ulps: 2 }, { difference: 20, steps: 20, excess: 10 }],
    [125n, 100n, { rel: 0.1 }, { difference: 25, allowed: 12.5, relative: 0.2, excess: 2, steps: NaN }],
    [125n, 100n, { percent: 10 }, { allowed: 10, relative: 0.25 }],
    [125n, 100n, { percent: 10, ulps: 0 }, { steps: 25 }],
    [1n, 0n, { percent: 10 }, { relative: Infinity, excess: Infinity }],
    [101n, 100n, { abs: 5, wholeNumbers: 'exact' }, { difference: 1, allowed: 0, excess: Infinity }],
    [101n, 100n, undefined, { allowed: 0, steps: NaN }],
    [120n, 100n, { ulps: 0 }, { steps: 20, excess: Infinity }],
    [125n, 100n, { abs: 5 }, { relative: 0.2 }],
    [new Pair(4, 13), new Pair(1, 9), { abs: 1 }, { received: 13, expected: 9, difference: 5, excess: 5, steps: NaN }],
    [new Pair(13, 4), new Pair(9, 1), { abs: 1 }, { received: 13, expected: 9 }],
    [new Pair(2, 3), new Pair(1, 1), { abs: 1 }, { received: 2, expected: 1 }],
    [1n, NaN, { abs: 1 }, { difference: NaN, excess: Infinity }],
  ])('row %#', (received, expected, options, figures) => {
    const gap = new Gap()
    expect(judge(received, expected, new Rule(checkTolerance(options ?? {})), 0, gap)).toBe(false)
    expect(gap).toMatchObject(figures)
  })
})
