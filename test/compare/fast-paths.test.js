// Holds whole comparisons, which take the hot loops and the shortcut, to the rule for two numbers.
import Complex128Array from '@stdlib/array-complex128'
import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { compare, configure, isClose, matchers } from 'expect-approx'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, test } from 'vitest'
import { arrays, INTEGERS, length, type } from '../support/arrays.js'
import { differs, matches, throws, undecided } from '../support/cases.js'
import { anyNumber, randomFrom } from '../support/reference.js'
import { anyTolerance } from '../support/tolerances.js'
import { countsOf } from './counts.js'
import { share } from './share.js'

/** The same question for one pair of elements, put without any container. */
function pairIsClose({ received, expected, options }, i) {
  const types = [received.constructor, expected.constructor]
  const format = options.format ?? (types.includes(Float32Array) ? 'float32' : 'float64')
  if (!types.every((Type) => INTEGERS.includes(Type))) return isClose(received[i], expected[i], { ...options, format })
  const { ulps, ...others } = options
  if (options.wholeNumbers === 'exact') return received[i] === expected[i]
  const bounded = ['abs', 'rel', 'percent', 'decimals', 'significantDigits', 'rtol'].some(
    (key) => others[key] !== undefined,
  )
  return Math.abs(received[i] - expected[i]) <= (ulps ?? 0) || (bounded && isClose(received[i], expected[i], others))
}

/** A case repeats a few pairs, so each is judged once. */
function missesOf(given) {
  const { received, expected } = given
  const judged = []
  return Array.from(expected, (_, i) => i).filter((i) => {
    const twin = judged.find(({ at }) => Object.is(received[at], received[i]) && Object.is(expected[at], expected[i]))
    if (!twin) judged.push({ at: i, close: pairIsClose(given, i) })
    return !(twin ?? judged.at(-1)).close
  })
}

function expectMisses(report, misses, compared) {
  expect([report.compared, report.failed]).toEqual([compared, misses.length])
  expect(report.mismatches.map(({ path }) => path)).toEqual(misses.slice(0, 10).map((i) => `[${i}]`))
}

test('any two arrays miss just where their elements do', () => {
  fc.assert(
    fc.property(arrays, (given) =>
      expectMisses(countsOf(given.received, given.expected, given.options), missesOf(given), given.expected.length),
    ),
    share(1),
  )
})

test('configured bounds get the same verdicts in arrays', () => {
  fc.assert(
    fc.property(arrays, ({ received, expected, options: { period, ...options } }) => {
      const restore = configure(options)
      try {
        const given = { received, expected: Array.from(expected), options: { format: options.format } }
        expectMisses(countsOf(received, given.expected), missesOf(given), expected.length)
      } finally {
        restore()
      }
    }),
    share(1 / 3),
  )
})

test('a scan finds the same worst and the same suggestion as a walk of single numbers', () => {
  const bounds = fc.constantFrom(
    { rel: 1e-3 },
    { abs: 0 },
    { abs: 0.01, rel: 1e-4 },
    { ulps: 2 },
    { percent: 0.1 },
    { rtol: 1e-3, atol: 1e-3 },
    {},
  )
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 30, max: 1500 }), bounds, (seed, size, options) => {
      const random = randomFrom(seed)
      const expected = Array.from({ length: size }, () => random() * 20 - 10)
      const received = expected.map((x) => x + (random() < 0.8 ? random() ** 8 : 0))
      const boxed = (values) => values.map((x) => Object(x))
      const [scanned, walked] = [
        compare(received, expected, options),
        compare(boxed(received), boxed(expected), options),
      ]
      expect({ ...scanned, hints: [] }).toEqual({ ...walked, hints: [] })
    }),
    share(1 / 40),
  )
})

test('the peak is the same as an absolute bound of rel times the largest magnitude', () => {
  fc.assert(
    fc.property(arrays, fc.constantFrom(0, 1e-9, 0.25), ({ received, expected }, rel) => {
      const peak = Math.max(0, ...Array.from(expected, Math.abs).filter(Number.isFinite))
      const misses = missesOf({ received, expected, options: { abs: rel * peak } })
      expectMisses(countsOf(received, expected, { rel, relativeTo: 'peak' }), misses, expected.length)
    }),
    share(1 / 3),
  )
})

test('one expected number, or a range, is held against each element', () => {
  const passes = (name, ...args) => matchers[name].call({}, ...args).pass
  fc.assert(
    fc.property(arrays, anyNumber, ({ received, expected, options: { period, ...given } }, end) => {
      const options = {
        ...given,
        ...(given.rtol === undefined && { abs: given.abs ?? 0 }),
        format: given.format ?? (received instanceof Float32Array ? 'float32' : 'float64'),
      }
      const values = Array.from(received)
      expect(passes('toBeWithin', received, expected[0], options)).toBe(
        values.every((x) => isClose(x, expected[0], options)),
      )
      const [min, max] = [Math.min(expected[0], end), Math.max(expected[0], end)]
      fc.pre(!Number.isNaN(min))
      const inRange = (x) => (x >= min && x <= max) || isClose(x, x > max ? max : min, options)
      expect(passes('toBeBetweenApprox', received, min, max, options)).toBe(values.every(inRange))
    }),
  )
})

test('records, tuples and negated arrays agree with the rule', () => {
  fc.assert(
    fc.property(arrays, ({ options, ...sides }) => {
      const [received, expected] = [sides.received, sides.expected].map((values) => Array.from(values.slice(0, 170)))
      const misses = missesOf({ received, expected, options }).length
      expect(countsOf({ ...received }, { ...expected }, options).failed).toBe(misses)
      expect(
        countsOf(
          received.map((x) => [x]),
          expected.map((x) => [x]),
          options,
        ).failed,
      ).toBe(misses)
      const flipped = missesOf({ received, expected: expected.map((x) => -x), options }).length
      expect(countsOf(received, expected, { ...options, upToSign: true }).failed).toBe(Math.min(misses, flipped))
    }),
    share(1 / 3),
  )
})

test('interleaved complex numbers agree with single ones', () => {
  fc.assert(
    fc.property(arrays, ({ received, expected, options: { period, ...options } }) => {
      const parts = [received, expected].map((values) => Float64Array.from(values).slice(0, values.length & ~1))
      const singly = parts.map((values) =>
        Array.from({ length: values.length / 2 }, (_, i) =>
          Object.assign(new Complex(), { re: values[2 * i], im: values[2 * i + 1] }),
        ),
      )
      const [a, b] = [
        countsOf(...parts.map((values) => new Complex128Array(values.buffer)), options),
        countsOf(...singly, options),
      ]
      expect([a.compared, a.failed, a.worst?.path]).toEqual([b.compared, b.failed, b.worst?.path])
    }),
    share(1 / 3),
  )
})

test('arrays of bigints and of decimals agree with single ones', () => {
  const KINDS = {
    bigints: (values) => values.map((n) => BigInt(n) << 40n),
    int64: (values) => BigInt64Array.from(values, (n) => BigInt(n) << 40n),
    decimals: (values) => values.map((n) => new Decimal(n).div(100)),
  }
  const pairs = fc.array(fc.tuple(fc.integer({ min: -999, max: 999 }), fc.constantFrom(0, 0, 0, 1, -30)), {
    minLength: 22,
    maxLength: 30,
  })
  fc.assert(
    fc.property(fc.constantFrom(...Object.values(KINDS)), pairs, anyTolerance, (make, list, options) => {
      const [received, expected] = [make(list.map(([e, d]) => e + d)), make(list.map(([e]) => e))]
      const misses = list
        .map((_, i) => i)
        .filter((i) => !matchers.toDeepEqualApprox.call({}, received[i], expected[i], options).pass)
      expectMisses(countsOf(received, expected, options), misses, list.length)
    }),
    share(1 / 8),
  )
})

describe('a getter that starts another comparison', () => {
  /** A list whose last item makes these calls whenever it is read. */
  function interrupted(values) {
    const last = values.at(-1)
    const [large, zeros] = [Array(40).fill(1e9), new Float64Array(40)]
    const get = () => {
      compare(large, Float64Array.from(large), { rel: 0.1, relativeTo: 'peak' })
      matchers.toBeMonotonic.call({}, zeros)
      return last
    }
    return Object.defineProperty([...values], values.length - 1, { get })
  }
  const ones = Array(40).fill(1)
  differs((x) => x(Float64Array.from(ones).fill(2, 3, 4)).toBeWithin(interrupted(ones), { abs: 0.1 }), '[3]')
  differs((x) => x(ones.with(3, 2)).toBeWithin(interrupted(ones), { rel: 0.1, relativeTo: 'peak' }), '[3]')
  matches((x) => x(interrupted(ones)).toBeWithin(Float64Array.from(ones), { abs: 0.1 }))
  differs((x) => x(interrupted(ones.with(3, 0))).toBeMonotonic(), '[3]')
})

describe('a long list of complex numbers', () => {
  const list = (...parts) => new Complex128Array(Array.from({ length: 200 }, (_, i) => parts[i % parts.length]))
  differs((x) => x(list(10.8, 10.8)).toBeWithin(list(10, 10), { abs: 1 }))
  differs((x) => x(list(109, 0.9)).toBeWithin(list(100, 0), { rel: 0.09, abs: 9, relativeTo: 'expected' }))
  differs((x) => x(list(108, 6)).toBeWithin(list(100, 0), { rel: 0.09, abs: 9, relativeTo: 'expected' }))
  differs((x) => x(list(1, 5, 1, 9)).toBeWithin(list(1, 5), { abs: 1 }), '50 of 100')
  differs((x) => x(list(1, 5)).toBeWithin(list(1, 5, 1, 9), { abs: 1 }), '50 of 100')
  differs((x) => x(list(1 + 2 ** -52, 6e-17)).toBeUlpClose(list(1, 0), { ulps: 8, abs: 1e-16 }))
  matches((x) => x(list(1, -2)).toDeepEqualApprox(list(-1, 2), { upToSign: true }))
  differs((x) => x(list(1, 2)).toDeepEqualApprox(list(-1, 2), { upToSign: true }))
  throws((x) => x(list(1, 2.5)).toBeWithin(list(1, 2), { abs: 1, period: 9 }), 'phase')
})

describe('what a scan must not assume', () => {
  const ones = new Float64Array(300).fill(1)
  matches((x) =>
    x(ones).toDeepEqualApprox(
      ones.map((one) => -one),
      { upToSign: true },
    ),
  )
  differs((x) => x(ones.slice().fill(-1, 256)).toDeepEqualApprox(ones, { upToSign: true }))
  differs((x) => x([...ones].fill(-1, 256)).toDeepEqualApprox([...ones], { upToSign: true }))
  class Zeros extends Float64Array {
    constructor() {
      super(300)
    }
  }
  const zeros = (odd) => Array(300).fill(0).with(200, odd)
  differs((x) => x(new Zeros().fill(1, 200, 201)).toDeepEqualApprox(new Zeros()), '[200]')
  for (const odd of [null, '0', 0n]) {
    differs((x) => x(zeros(odd)).toDeepEqualApprox(new Float64Array(300)), '[200]')
    differs((x) => x(new Float64Array(300)).toDeepEqualApprox(zeros(odd)), '[200]')
  }
  matches((x) => x(zeros('a').with(201, 1e-13)).toDeepEqualApprox(zeros('a')))
  undecided(
    (x) => x(Object.defineProperty(zeros(0), 200, { get: () => expect.fail() })).toDeepEqualApprox(new Zeros()),
    '[200]',
  )
  differs((x) => x(zeros(0).fill(1)).toBeWithin(zeros(0), { abs: 0, outliers: { count: 299, abs: 1 } }))
  matches((x) => x(zeros(0).fill(1)).toBeWithin(zeros(0), { abs: 0, outliers: { count: 300, abs: 1 } }))
})

describe('toBeMonotonic', () => {
  differs((x) => x(Uint32Array.of(0, 1)).toBeMonotonic({ by: (i) => [2.5, 0.5][i], ulps: 4 }))
  matches((x) => x([9, 5].map(Temporal.Instant.fromEpochMilliseconds)).toBeMonotonic({ abs: 4 }))
  differs((x) => x([9, 4].map(Temporal.Instant.fromEpochMilliseconds)).toBeMonotonic({ abs: 4 }))
  differs((x) => x(Float32Array.of(0, 1)).toBeMonotonic({ by: (i) => [1 + 1e-9, 1][i], ulps: 4 }))

  test('reads an iterable once, and still suggests a bound', () => {
    const queue = [1, 3, 2.9999]
    const draining = {
      *[Symbol.iterator]() {
        while (queue.length > 0) yield queue.shift()
      },
    }
    expect(() => expect(draining).toBeMonotonic()).toThrow('Tightest passing tolerance')
  })
})

test('toBeMonotonic agrees with a plain loop', () => {
  const steps = fc.array(
    fc.oneof(
      { weight: 30, arbitrary: fc.constantFrom(1, 2, 1.5) },
      fc.constantFrom(0, -0.25, -1, 0.25, -30, NaN, Infinity),
    ),
    { maxLength: 8 },
  )
  const options = fc.record({
    strict: fc.boolean(),
    direction: fc.constantFrom('increasing', 'decreasing'),
    bounds: fc.oneof(fc.constantFrom({}, { abs: 0.25 }, { abs: 1 }, { ulps: 0, format: 'bfloat16' }), anyTolerance),
  })
  fc.assert(
    fc.property(type, length, steps, fc.nat(), options, (Type, size, odd, at, { bounds, ...order }) => {
      const given = { ...order, ...bounds }
      const sign = given.direction === 'increasing' ? 1 : -1
      let level = 0
      const values = Type.from({ length: size }, (_, i) => {
        level += odd[i - (at % size)] ?? 1
        return sign * level
      })
      const exact = bounds.rtol === undefined && { abs: bounds.abs ?? 0 }
      const isNear = (r, e) =>
        pairIsClose({ received: Type.of(r), expected: Type.of(e), options: { ...bounds, ...exact } }, 0)
      let mark
      const wanted = Array.from(values).every((value) => {
        const close = mark !== undefined && (value === mark || isNear(value, mark))
        const side = mark === undefined || sign * value > sign * mark ? 1 : value === mark ? 0 : -1
        if (given.strict || side >= 0) mark = value
        return !Number.isNaN(value) && (given.strict ? side > 0 && !close : side >= 0 || close)
      })
      for (const received of Type === Array ? [values, values.values()] : [values])
        expect(matchers.toBeMonotonic.call({}, received, given).pass).toBe(wanted)
    }),
  )
})
