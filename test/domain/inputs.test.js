import { compare, matchers, nextDown, nextUp } from 'expect-approx'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { attempt } from '../support/cases.js'

const FEW = { numRuns: 40 }
const zero = () => 0

/** The arguments of every call of a function that is off by 1 where `isWrong`. */
function inputsOf(options, isWrong = () => false) {
  const seen = []
  const spy = (...args) => {
    seen.push(args)
    return isWrong(...args) ? 1 : 0
  }
  expect(attempt(() => expect(spy).toApproximate(zero, { abs: 0.5, ...options })).outcome).not.toBe('throws')
  return seen
}
const valuesOf = (options) => inputsOf(options).flat()
const isLong = (x) => Number(x.toPrecision(10)) !== x && Math.abs(x) > 1e-3

test('the places where floats go wrong are among the inputs', () => {
  const values = valuesOf({ over: [-412.7, 903.3] })
  const landmarks = [-412.7, 903.3, 0, 1, -1, 0.5, -2.5, 0.1, 21, -7, 90, 256, Math.PI / 2]
  const neighbours = [nextUp(0), nextDown(0.5), nextUp(-1), nextDown(903.3), nextUp(Math.PI)]
  expect([...landmarks, ...neighbours].filter((x) => !values.includes(x))).toEqual([])
  expect(values.filter((x) => Object.is(x, -0))).toEqual([])
  expect(valuesOf({ over: [-1, 1], signedZero: true }).filter((x) => Object.is(x, -0))).toHaveLength(1)
})

test.each([
  ['any hundredth of the domain', [0, 700], (x, k) => isLong(x) && Math.floor(x / 7) === k, 100],
  ['any two decades near 0', [-5, 5], (x, k) => -x < 10 ** -k && -x > 10 ** -(k + 2), 17],
  ['any ten decades of a vast domain', [1e-300, 1e300], (x, k) => Math.floor(Math.log10(x) / 10) === k - 30, 60],
  ['any three decades beside 1', [0, 50], (x, k) => Math.floor(-Math.log10(Math.abs(x - 1)) / 3) === k, 5],
  ['any unit below 10 in a large domain', [0, 1e12], (x, k) => isLong(x) && Math.floor(x) === k, 10],
])('%s has an input', (_, over, lies, parts) => {
  const values = valuesOf({ over })
  const empty = Array.from({ length: parts }, (_, k) => k).filter((k) => !values.some((x) => lies(x, k)))
  expect(empty).toEqual([])
})

test('more samples are spread in magnitude too', () => {
  const decades = new Set(valuesOf({ over: [1e-300, 1e300], samples: 60_000 }).map((x) => Math.floor(Math.log10(x))))
  expect(decades.size).toBeGreaterThan(580)
})

test('special values meet ordinary ones, each other, and their equals', () => {
  const inputs = inputsOf({ over: [[-3, 8], [-6, 4], { min: 1, max: 90, integer: true }] })
  const has = (test) => inputs.some((args) => test(...args))
  for (const x of [-3, 0, 1, 0.5, nextUp(1), Math.PI]) expect(has((a, b) => a === x && isLong(b))).toBe(true)
  expect(has((a, b, n) => isLong(a) && isLong(b) && n === 90)).toBe(true)
  expect(has((a, b) => a % 1 === -0.5 && b < -2 && Number.isInteger(b))).toBe(true)
  expect(has((a, b) => a !== b && [a, b].every((x) => x !== 0 && Math.abs(x) < 1e-100))).toBe(true)
  expect(has((a, b) => a === 0 && b === 0)).toBe(true)
  expect(has((a, b, n) => a === 8 && b === -6 && n === 90)).toBe(true)
  expect(has((a, b) => isLong(a) && a === b)).toBe(true)
  expect(has((a, b) => isLong(a) && a === -b)).toBe(true)
})

test('a domain that the samples can cover is tried in full, each input once', () => {
  const whole = (min, max) => ({ min, max, integer: true })
  const cube = inputsOf({ over: [whole(-2.5, 17), whole(0, 29), whole(5, 14)], samples: 6000 })
  expect([cube.length, new Set(cube.map(String)).size]).toEqual([6000, 6000])
  expect(new Set(valuesOf({ over: [1, 2], format: 'float16' })).size).toBe(1025)
  expect(inputsOf({ over: [3, 3] })).toEqual([[3]])
})

test("the user's inputs come first, wherever they lie, and in the format", () => {
  expect(valuesOf({ over: [0, 1], at: [NaN, 7], samples: 2 })).toEqual([NaN, 7, 0, expect.any(Number)])
  expect(inputsOf({ at: Float64Array.of(0.1, 2), format: 'float32' }, () => true)).toEqual([[Math.fround(0.1)], [2]])
})

test('the inputs owe nothing to the functions of Math that engines round differently', () => {
  const options = { over: [[-1e9, 40], { min: 0, max: 1e15, integer: true }], samples: 5000 }
  const before = inputsOf(options)
  const spies = ['exp', 'log', 'log2', 'log10', 'pow', 'random'].map((name) =>
    vi.spyOn(Math, name).mockReturnValue(0.5),
  )
  const after = inputsOf(options)
  for (const spy of spies) spy.mockRestore()
  expect(after.join(' ')).toBe(before.join(' '))
})

test('every call, those of the search too, is inside the domain and within the budget', () => {
  const end = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: -50, max: 50 }))
  const interval = fc
    .tuple(end, end, fc.boolean())
    .map(([a, b, integer]) => ({ min: Math.min(a, b), max: Math.max(a, b), integer }))
    .filter(({ min, max }) => min < 0.1 && max > 1)
  const counts = fc.constantFrom(1, 7, 150, 4400)
  const domains = fc.array(interval, { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(domains, fc.constantFrom('float64', 'float32'), counts, (over, format, samples) => {
      const inputs = inputsOf({ over, format, samples }, (x) => x > 0.7 && x < 1e5)
      const takes = (x, n) =>
        x >= over[n].min &&
        x <= over[n].max &&
        (!over[n].integer || Number.isInteger(x)) &&
        (format === 'float64' || Math.fround(x) === x)
      expect(inputs.filter((args) => args.length !== over.length || !args.every(takes))).toEqual([])
      expect(inputs.length).toBeLessThanOrEqual(2 * samples)
    }),
    FEW,
  )
})

test('one odd result, at any call, is judged as compare() judges it', () => {
  const result = fc.oneof(fc.constantFrom(0, -0, 1, 2, NaN, Infinity, 1e-12), fc.double({ min: 1, max: 1 + 1e-8 }))
  const bound = fc.constantFrom({ abs: 1e-9 }, { rel: 1e-9 }, { ulps: 3 }, { abs: 0.1, period: 1 }, { abs: 1 })
  const more = fc.constantFrom(
    {},
    { nan: 'reject' },
    { signedZero: true },
    { wholeNumbers: 'exact' },
    { upToSign: true },
  )
  const place = fc.oneof(fc.constantFrom(0, 4095, 4096, 4199), fc.nat(4199))
  fc.assert(
    fc.property(result, result, bound, more, place, (received, expected, bounds, others, odd) => {
      const giving =
        (value, calls = 0) =>
        () =>
          calls++ === odd ? value : 5
      const options = { ...bounds, ...others }
      const domain = { over: [0, 1], samples: 4200 }
      // Not through `expect`, which would have each failure explained.
      const { pass } = matchers.toApproximate.call({}, giving(received), giving(expected), { ...domain, ...options })
      expect(pass).toBe(compare(received, expected, options).pass)
    }),
    FEW,
  )
})
