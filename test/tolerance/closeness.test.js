import { compare, configure, isClose } from 'expect-approx'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { matches as byRule, PLAIN_NUMBERS, Rule } from '../../src/tolerance'
import { differs, matches, throws } from '../support/cases.js'
import { abs, infinityBits, nearestBits, rank, stepped, units, unitsOfBits } from '../support/reference.js'
import { anyTolerance, pairNear } from '../support/tolerances.js'

const ONE = units(1)
const DEFAULTS = { float64: [1e-9, 1e-12], float32: [1e-5, 1e-5], float16: [2e-3, 1e-3], bfloat16: [1.6e-2, 1e-2] }
const rounded = (numerator, denominator) => unitsOfBits(nearestBits(numerator, 'float64', denominator), 'float64')
const OVERFLOW = unitsOfBits(infinityBits('float64'), 'float64')

/** The rule as the manual states it, with each floating-point operation done in integers and then rounded. */
function reference(r, e, options) {
  if (Number.isNaN(r) || Number.isNaN(e)) return Number.isNaN(r) && Number.isNaN(e) && options.nan !== 'reject'
  if (r === e) return !options.signedZero || Object.is(r, e)
  if (!Number.isFinite(r) || !Number.isFinite(e)) return false
  const { format = 'float64', relativeTo = 'larger', percent, ulps, decimals, significantDigits, rtol, atol } = options
  let { abs: absolute, rel } = options
  const defaulted = [absolute, rel, percent, ulps, decimals, significantDigits, rtol].every((x) => x === undefined)
  const { wholeNumbers = defaulted && format === 'float64' ? 'exact' : 'close' } = options
  if (wholeNumbers === 'exact' && Number.isSafeInteger(r) && Number.isSafeInteger(e)) return false
  if (defaulted) [rel, absolute] = [DEFAULTS[format][0], e === 0 ? DEFAULTS[format][1] : 0]
  const d = rounded(abs(units(r) - units(e)))
  const [x, y] = [abs(units(r)), abs(units(e))]
  const [smaller, larger] = x < y ? [x, y] : [y, x]
  const scale = { larger, smaller, expected: y }[relativeTo]
  const hundredfold = rounded(units(percent ?? 0) * y, ONE)
  const inFormat = (value) => abs(rank(value, format)) < infinityBits(format)
  return [
    d <= (typeof absolute === 'bigint' ? absolute * ONE : units(absolute ?? 0)),
    d <= rounded(units(atol ?? 0) + rounded(units(rtol ?? 0) * y, ONE)),
    d <= rounded(units(rel ?? 0) * scale, ONE),
    d <= (hundredfold < OVERFLOW ? rounded(hundredfold, 100n) : rounded(rounded(y, 100n) * units(percent), ONE)),
    decimals !== undefined && d <= units(Number(`0.5e${-decimals}`)),
    significantDigits &&
      e !== 0 &&
      d <= units(Number(`0.5e${e.toExponential().split('e')[1] - significantDigits + 1}`)),
    ulps !== undefined && inFormat(r) && inFormat(e) && abs(rank(r, format) - rank(e, format)) <= BigInt(ulps),
  ].some(Boolean)
}

test('two numbers are close just when exact arithmetic says so', () => {
  const cases = anyTolerance.chain((options) => fc.tuple(fc.constant(options), pairNear(options)))
  fc.assert(
    fc.property(cases, ([options, [r, e]]) => isClose(r, e, options) === reference(r, e, options)),
    { numRuns: fc.readConfigureGlobal().numRuns * 6 },
  )
})

test('bigints are judged without rounding', () => {
  fc.assert(
    fc.property(fc.bigInt(), fc.integer({ min: 0, max: 99 }), fc.bigInt(-1n, 1n), (e, percent, nudge) => {
      const d = abs((abs(e) * BigInt(percent)) / 100n + nudge)
      const within = d * 100n <= abs(e) * BigInt(percent)
      expect(isClose(e + d, e, { percent })).toBe(within)
      expect(isClose(e - d, e, { rel: percent / 100, relativeTo: 'expected' })).toBe(within)
      expect(isClose(e + d, e, { ulps: abs(d - nudge) })).toBe(d <= abs(d - nudge))
    }),
  )
})

test.each([
  [{ abs: 0.25 }, 2, 2.25],
  [{ rel: 0.5 }, 3, 6],
  [{ rel: 0.5, relativeTo: 'expected' }, 4, 6],
  [{ rel: 0.25, relativeTo: 'smaller' }, 8, 10],
  [{ rel: 0.25, relativeTo: 'smaller' }, -10, -8],
  [{ percent: 7 }, 100, 107],
  [{ percent: 7 }, 300, 321],
  [{ percent: 50 }, -14, -7],
  [{ significantDigits: 2, abs: 1 }, 0, 1],
  [{ ulps: 0, format: 'float32' }, 1, 1 + 2 ** -24],
  [{}, 0, 1e-12],
  [{ decimals: 0 }, 4, 4.5],
  [{ decimals: -2 }, 1000, 1050],
  [{ significantDigits: 2 }, 1000, 1050],
  [{ significantDigits: 2 }, 990, 995],
  [{ ulps: 3 }, 1, 1 + 3 * Number.EPSILON],
  [{ rtol: 0.25, atol: 1 }, 4, 6],
  [{ atol: 1 }, 4, 5],
  [{ percent: 50 }, 2 ** 1022, 1.5 * 2 ** 1022],
  [{ abs: 1, period: 360 }, 359.5, 720.5],
])('%j takes %d up to %d, and not a float further', (options, expected, last) => {
  expect([isClose(last, expected, options), isClose(stepped(last, 1), expected, options)]).toEqual([true, false])
})

test('a count of ULPs past 2^53 holds to the last step, in short arrays as in long ones', () => {
  for (let i = 1; i <= 12; i++) {
    const [r, e] = [i / 7, -1e-200 * i]
    const ulps = rank(r, 'float64') - rank(e, 'float64')
    for (const length of [1, 40]) {
      const [received, expected] = [r, e].map((x) => Array(length).fill(x))
      expect([ulps, ulps - 1n].map((n) => compare(received, expected, { ulps: n }).failed)).toEqual([0, length])
    }
  }
})

test.each([
  [1, 1e-12],
  [50, 1e-12],
  [2 ** -10, 1e-12 * 2 ** -10],
  [0, 1e-12],
])('stored numbers whose peak is %d get a floor of %d', (peak, floor) => {
  const stored = new Rule({}, undefined, true)
  const at = (expected) => [0.99, 1.01].map((share) => byRule(expected + share * floor, expected, stored, peak))
  expect([at(0), at(peak * 1e-17), stored.usesPeak]).toEqual([[true, false], [true, false], true])
})

test('the floor is for defaults on floats alone', () => {
  const configured = new Rule({ configured: { percent: 1 } })
  expect([byRule(1e-13, 0, configured, 0), byRule(1e-13, 1e-20, configured, 0)]).toEqual([true, false])
  expect(byRule(1 + 5e-13, 1, new Rule({ configured: { significantDigits: 15 } }), 0)).toBe(false)
  expect(new Rule({ configured: { rel: 0 } }).isExact).toBe(false)
  expect(new Rule({}, { ...PLAIN_NUMBERS, integers: true }).isExact).toBe(true)
  expect(new Rule({ bounds: { rel: 0.1 } }, undefined, true).usesPeak).toBe(false)
  expect(new Rule({ bounds: { rel: 0.1, atol: undefined } }).adds).toBe(false)
  expect(new Rule({ bounds: { rtol: 0.1 } }).relativeTo).toBe('expected')
})

test('a rule answers questions about its bounds', () => {
  const answers = (bounds) => {
    const rule = new Rule({ bounds })
    return ['isExact', 'growsWithSize', 'adds', 'usesPeak'].filter((question) => rule[question]).join()
  }
  expect(
    [{ abs: 0 }, { abs: 1 }, { ulps: 0 }, { ulps: 1 }, { percent: 1 }, { atol: 1 }, undefined].map(answers),
  ).toEqual(['isExact', '', '', 'growsWithSize', 'growsWithSize', 'adds', 'growsWithSize'])
})

test('only the peak scale looks at the peak', () => {
  const passes = (relativeTo) => byRule(2, 1, new Rule({ bounds: { rel: 0.1 }, relativeTo }), 100)
  expect(['peak', 'expected'].map(passes)).toEqual([true, false])
})

test('between integers the rule counts steps of 1', () => {
  const rule = new Rule({ bounds: { ulps: 2 } }, { ...PLAIN_NUMBERS, integers: true })
  expect([9, 10].map((r) => byRule(r, 7, rule, 0))).toEqual([true, false])
})

describe('defaults', () => {
  differs((x) => x(1e-13).toDeepEqualApprox(1e-20))
  differs((x) => x(1e-6 + 1e-13).toDeepEqualApprox(1e-6))
  matches((x) => x(1e6 + 1).toDeepEqualApprox(1e6, { format: 'float32' }))
  matches((x) => x(Math.cos(Math.PI / 2)).toDeepEqualApprox(0))
  differs((x) => x(0).toDeepEqualApprox(1.6e-19))
  differs((x) => x(2 ** 40 + 1).toDeepEqualApprox(2 ** 40), 'whole numbers must be equal')
  matches((x) => x(2 ** 40 + 1).toDeepEqualApprox(2 ** 40, { rel: 1e-9 }))
  matches((x) => x([0.7]).toDeepEqualApprox(Float32Array.of(0.7)))
  differs((x) => x(Float32Array.of(0.7)).toDeepEqualApprox([0.7], { format: 'float64' }))
  differs((x) => x(Int32Array.of(2e9)).toDeepEqualApprox(Uint32Array.of(2e9 + 1), { format: 'float32' }))
  matches((x) => x(Int16Array.of(9)).toBeUlpClose(Int8Array.of(7), 2))
  differs((x) => x(Int16Array.of(9)).toBeUlpClose(Int8Array.of(7), 1), '2 ULP')
  differs((x) => x(BigInt64Array.of(2n ** 60n)).toDeepEqualApprox([2n ** 60n + 1n]))
  differs((x) => x(5n).toBeWithin(5, { abs: 1 }), 'different types')
  differs((x) => x(2n ** 60n + 1n).toBeWithin(0n, { abs: 2 ** 60 }))
})

describe('bad options', () => {
  throws((x) => x(1).toBeWithin(1), 'needs a bound')
  throws((x) => x(1).toBeWithin(1, { abs: undefined, nan: 'reject' }), 'needs a bound')
  throws((x) => x(1).toBeWithin(1, null), 'null')
  throws((x) => x(1).toDeepEqualApprox(1, new Map([['abs', 1]])), 'plain object')
  throws((x) => x(1).toBeWithin(1, { rel_tol: 0.1 }), 'Did you mean `rel`?')
  throws((x) => x(1).toBeWithin(1, { epsilon: 0.1 }), 'Did you mean `abs`?')
  throws((x) => x(1).toBeWithin(1, { abs: 1, signedzero: true }), '`signedZero`')
  throws((x) => x(1).toBeWithin(1, { precent: 1 }), '`percent`')
  throws((x) => x(1).toBeWithin(1, { abs: '1' }), '`abs` must be a number')
  throws((x) => x(1).toBeWithin(1, { abs: NaN }), '`abs`')
  throws((x) => x(1).toBeWithin(1, { abs: Infinity }), '`abs`')
  throws((x) => x(1).toBeWithin(1, { rel: 1 }), '{ percent: 1 }')
  throws((x) => x(1).toBeWithin(1, { percent: 100 }), '`percent`')
  throws((x) => x(1).toBeWithin(1, { significantDigits: 18 }), '1 to 17')
  throws((x) => x(1).toBeUlpClose(1, -1n), '`ulps`')
  throws((x) => x(1).toBeUlpClose(1, 1e-6), '{ abs: 0.000001 }')
  throws((x) => x(1).toDeepEqualApprox(1, { nan: true }), '"reject"')
  throws((x) => x(1).toDeepEqualApprox(1, 5), '{ decimals: 5 }')
  throws((x) => x(1).toDeepEqualApprox(1, { period: 360 }), 'needs `abs`')
  throws((x) => x(1).toBeWithin(1, { atol: 1, period: 360 }), 'Use `abs`')
  throws((x) => x(1).toBeWithin(1, { rtol: 0.1, abs: 1 }), '`rtol` cannot go with `abs`', 'atol')
  throws((x) => x(1).toBeWithin(1, { atol: 1, relativeTo: 'expected' }), '`atol` cannot go with `relativeTo`')
  throws((x) => x(1).toBeWithin(1, { rtol: -1 }), '`rtol`')
  throws((x) => x(1).toBeWithin(1, { decimals: 0.5 }), '`decimals` must be a whole number')
  test('isClose coerces nothing', () => {
    expect(() => isClose(null, 0)).toThrow(TypeError)
    expect(isClose(1n, 1)).toBe(false)
  })
})

describe('configure', () => {
  const set = (options) => onTestFinished(configure(options))

  test('stands in for the default rel, and nowhere else', () => {
    set({ rel: 0.1 })
    expect([isClose(1.05, 1), isClose(1e-13, 0), isClose(101, 100), isClose(101n, 100n)]).toEqual([
      true,
      true,
      false,
      false,
    ])
    expect(Uint8Array.of(101)).not.toDeepEqualApprox(Uint8Array.of(100))
    expect([1, 0.99]).not.toBeMonotonic()
    expect(() => expect(1).toBeWithin(1, {})).toThrow('needs a bound')
  })

  test('wholeNumbers holds under the bounds of a call', () => {
    set({ wholeNumbers: 'exact' })
    expect([isClose(8, 7, { abs: 1 }), isClose(8, 7, { abs: 1, wholeNumbers: 'close' })]).toEqual([false, true])
  })

  test.each([{ abs: 0 }, { decimals: 20 }, { atol: 1e-20 }])('%j replaces the floor at zero', (bounds) => {
    set(bounds)
    expect(isClose(1e-13, 0)).toBe(false)
  })

  test("a call's bounds replace all configured ones, and its other options only their own key", () => {
    set({ abs: 1, nan: 'reject' })
    set({ signedZero: true })
    expect([isClose(1.5, 1, { rel: 1e-3 }), isClose(1.5, 1), isClose(NaN, NaN, { abs: 1 }), isClose(0, -0)]).toEqual([
      false,
      true,
      false,
      false,
    ])
    expect(isClose(NaN, NaN, { nan: 'equal' })).toBe(true)
  })

  test("configured paths add to the call's, and need not name anything", () => {
    set({ paths: { uuid: 'ignore', elsewhere: 'exact' } })
    expect({ uuid: 'a', v: 1.5 }).toDeepEqualApprox({ uuid: 'b', v: 1 }, { paths: { v: { abs: 1 } } })
  })

  test.each([
    { relativeTo: 'peak' },
    { period: 1, abs: 1 },
    { unordered: true },
    { upToSign: true },
    { outliers: { count: 1, abs: 1 } },
  ])('refuses %j', (options) => {
    expect(() => configure(options)).toThrow(Object.keys(options)[0])
  })
})
