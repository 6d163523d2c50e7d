// Holds the kernels, the shortcut and the quick lanes to the rule for two numbers.
import Complex from 'complex.js'
import { compare, configure, isClose, matchers } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyNumber, randomFrom } from '../support/reference.js'
import { pairNear, tolerance } from '../support/tolerances.js'

const INTEGERS = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array]
const type = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(Array, Float64Array, Float32Array) },
  fc.constantFrom(...INTEGERS),
)
const length = fc.oneof({ weight: 5, arbitrary: fc.integer({ min: 1, max: 40 }) }, fc.integer({ min: 1020, max: 1030 }))
const periodic = fc.record({ abs: fc.constantFrom(0, 1e-9, 1), period: fc.constantFrom(1, 360, 2 * Math.PI) })

/** A view at an odd offset, or a plain array. */
const contain = (Type, values, offset) =>
  Type === Array ? values : Type.from([...Array(offset).fill(7), ...values]).subarray(offset)

const arrays = fc.oneof({ weight: 9, arbitrary: tolerance }, periodic).chain((options) =>
  fc
    .tuple(
      type,
      type,
      length,
      fc.nat(3),
      fc.array(pairNear(options), { minLength: 1, maxLength: 6 }),
      fc.nat(),
      fc.constantFrom(0.02, 0.3, 1),
    )
    .map(([A, B, size, offset, pool, seed, density]) => {
      const random = randomFrom(seed)
      const pairs = Array.from({ length: size }, () =>
        random() < density ? pool[Math.floor(random() * pool.length)] : [3, 3],
      )
      const [received, expected] = [A, B].map((Type, side) =>
        contain(
          Type,
          pairs.map((pair) => pair[side]),
          offset,
        ),
      )
      return { received, expected, options }
    }),
)

/** The same question for one pair of elements, put without any container. */
function pairIsClose({ received, expected, options }, i) {
  const types = [received.constructor, expected.constructor]
  const format = options.format ?? (types.includes(Float32Array) ? 'float32' : 'float64')
  if (!types.every((Type) => INTEGERS.includes(Type))) return isClose(received[i], expected[i], { ...options, format })
  const { ulps, ...others } = options
  const bounded = ['abs', 'rel', 'percent', 'decimals', 'significantDigits'].some((key) => others[key] !== undefined)
  return Math.abs(received[i] - expected[i]) <= (ulps ?? 0) || (bounded && isClose(received[i], expected[i], others))
}

const missesOf = (given) => Array.from(given.expected, (_, i) => i).filter((i) => !pairIsClose(given, i))

function expectMisses(report, misses, compared) {
  expect([report.compared, report.failed]).toEqual([compared, misses.length])
  expect(report.mismatches.map(({ path }) => path)).toEqual(misses.slice(0, 10).map((i) => `[${i}]`))
}

test('any two arrays miss just where their elements do', () => {
  fc.assert(
    fc.property(arrays, (given) =>
      expectMisses(compare(given.received, given.expected, given.options), missesOf(given), given.expected.length),
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 3 },
  )
})

test('each bound alone holds in every lane of the unrolled loop', () => {
  const BOUNDS = [
    {},
    { abs: 0.5 },
    { rel: 1e-9 },
    { rel: 0.29 },
    { percent: 29 },
    { significantDigits: 3 },
    { ulps: 0 },
    { ulps: 4 },
    { ulps: 900 },
  ]
  const OTHERS = [
    {},
    { signedZero: true },
    { nan: 'reject' },
    { relativeTo: 'smaller' },
    { relativeTo: 'expected' },
    { format: 'float32' },
    { format: 'float16' },
  ]
  const LANDMARKS = [
    [0, -0],
    [1, Infinity],
    [Infinity, -Infinity],
    [NaN, NaN],
    [2 ** 40, 2 ** 40 + 1],
    [65519, 65520],
    [1e39, 1e39 * (1 + 1e-9)],
  ]
  for (const options of BOUNDS.flatMap((bound) => OTHERS.map((other) => ({ ...bound, ...other })))) {
    const holds = ([r, e], lane) => {
      const [received, expected] = [r, e].map((x) => new Float64Array(160).fill(3).fill(x, lane, lane + 1))
      return matchers.toDeepEqualApprox.call({}, received, expected, options).pass === isClose(r, e, options)
    }
    const examples = LANDMARKS.flatMap((pair) => [0, 1, 2, 3].map((lane) => [pair, lane]))
    fc.assert(fc.property(pairNear(options), fc.nat(31), holds), { examples })
  }
})

test('configured bounds get the same verdicts in arrays', () => {
  fc.assert(
    fc.property(arrays, ({ received, expected, options: { period, ...options } }) => {
      const restore = configure(options)
      try {
        const given = { received, expected: Array.from(expected), options: { format: options.format } }
        expectMisses(compare(received, given.expected), missesOf(given), expected.length)
      } finally {
        restore()
      }
    }),
  )
})

test('a scan finds the same worst and the same suggestion as a walk of single numbers', () => {
  const bounds = fc.constantFrom({ rel: 1e-3 }, { abs: 0 }, { abs: 0.01, rel: 1e-4 }, { ulps: 2 }, { percent: 0.1 }, {})
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 30, max: 3000 }), bounds, (seed, size, options) => {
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
    { numRuns: 40 },
  )
})

test('the peak is the same as an absolute bound of rel times the largest magnitude', () => {
  fc.assert(
    fc.property(arrays, fc.constantFrom(0, 1e-9, 0.25), ({ received, expected }, rel) => {
      const peak = Math.max(0, ...Array.from(expected, Math.abs).filter(Number.isFinite))
      const misses = missesOf({ received, expected, options: { abs: rel * peak } })
      expectMisses(compare(received, expected, { rel, relativeTo: 'peak' }), misses, expected.length)
    }),
  )
})

test('one expected number, or a range, is held against each element', () => {
  const passes = (name, ...args) => matchers[name].call({}, ...args).pass
  fc.assert(
    fc.property(arrays, anyNumber, ({ received, expected, options: { period, ...given } }, end) => {
      const options = {
        ...given,
        abs: given.abs ?? 0,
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
      const [received, expected] = [sides.received, sides.expected].map((values) => Array.from(values))
      const misses = missesOf({ received, expected, options }).length
      expect(compare({ ...received }, { ...expected }, options).failed).toBe(misses)
      expect(
        compare(
          received.map((x) => [x]),
          expected.map((x) => [x]),
          options,
        ).failed,
      ).toBe(misses)
      const flipped = missesOf({ received, expected: expected.map((x) => -x), options }).length
      expect(compare(received, expected, { ...options, upToSign: true }).failed).toBe(Math.min(misses, flipped))
    }),
  )
})

test('interleaved complex numbers agree with single ones', async () => {
  const { default: Complex128Array } = await import('@stdlib/array-complex128')
  fc.assert(
    fc.property(arrays, ({ received, expected, options: { period, ...options } }) => {
      const parts = [received, expected].map((values) => Float64Array.from(values).slice(0, values.length & ~1))
      const singly = parts.map((values) =>
        Array.from({ length: values.length / 2 }, (_, i) =>
          Object.assign(new Complex(), { re: values[2 * i], im: values[2 * i + 1] }),
        ),
      )
      const [a, b] = [
        compare(...parts.map((values) => new Complex128Array(values.buffer)), options),
        compare(...singly, options),
      ]
      expect([a.compared, a.failed, a.worst?.path]).toEqual([b.compared, b.failed, b.worst?.path])
    }),
  )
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
    abs: fc.constantFrom(undefined, 0.25, 1),
  })
  fc.assert(
    fc.property(type, length, steps, fc.nat(), options, (Type, size, odd, at, given) => {
      const sign = given.direction === 'increasing' ? 1 : -1
      let level = 0
      const values = Type.from({ length: size }, (_, i) => {
        level += odd[i - (at % size)] ?? 1
        return sign * level
      })
      let mark
      const wanted = Array.from(values).every((value) => {
        const close = mark !== undefined && isClose(value, mark, { abs: given.abs ?? 0 })
        const side = mark === undefined || sign * value > sign * mark ? 1 : value === mark ? 0 : -1
        if (given.strict || side > 0) mark = value
        return !Number.isNaN(value) && (given.strict ? side > 0 && !close : side >= 0 || close)
      })
      for (const received of [values, values.values()])
        expect(matchers.toBeMonotonic.call({}, received, given).pass).toBe(wanted)
    }),
  )
})
