import { compare, formatReport, isClose } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { attempt } from '../support/cases.js'
import { pairNear, tolerance } from '../support/tolerances.js'
import { audited, siteOf } from './audited.js'

const passes = (received, expected, options) => compare(received, expected, options).pass
const sides = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]))
const BOUNDS = ['abs', 'rel', 'percent', 'ulps', 'decimals', 'significantDigits', 'rtol', 'atol']
const withBounds = (options, bounds) => ({ ...options, ...Object.fromEntries(BOUNDS.map((key) => [key])), ...bounds })

/** Pairs near the end of the bounds, as a short list or a long one. From 32 on, a list is measured in bulk. */
const callOf = (long) =>
  tolerance.chain((options) =>
    fc.record({
      options: fc.constant(options),
      pairs: fc.oneof(
        fc.array(pairNear(options), { maxLength: 4 }),
        fc.array(pairNear(options), { minLength: long, maxLength: long + 8 }),
      ),
    }),
  )

const passingCall = callOf(70)
  .map(({ options, pairs }) => ({ options, pairs: pairs.filter(([a, b]) => isClose(a, b, options)) }))
  .filter(({ pairs }) => pairs.length > 0)

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 2)

test('a suggestion passes every call at its line with tenfold room, and is no tighter than the defaults', () => {
  let suggested = 0
  fc.assert(
    fc.property(fc.array(passingCall, { minLength: 1, maxLength: 3 }), (calls) => {
      const { suggestion } = siteOf(() => {
        for (const { options, pairs } of calls) {
          const [received, expected] = sides(pairs)
          expect(received).toDeepEqualApprox(expected, options)
        }
      })
      if (!suggestion) return true
      suggested++
      const tenth = Object.fromEntries(Object.entries(suggestion).map(([key, value]) => [key, value / 10]))
      const drifted = (x) => (x === 0 ? 0.9e-12 : Math.abs(x) > 1e-290 ? x * (1 - 0.9e-9) : x)
      return calls.every(({ options, pairs }) => {
        const [received, expected] = sides(pairs)
        const normal = sides(pairs.filter(([a, b]) => !(Math.abs(a - b) < 1e-300)))
        return (
          passes(received, expected, withBounds(options, suggestion)) &&
          passes(...normal, withBounds(options, tenth)) &&
          expected.every((x) => isClose(drifted(x), x, suggestion) || !isClose(drifted(x), x, options) || x === 0)
        )
      })
    }),
    { numRuns },
  )
  expect(suggested).toBeGreaterThan(numRuns / 10)
})

test('a suggestion for a blind or loose line takes no number that one of its calls refused', () => {
  const power = (min, max) => fc.integer({ min, max }).map((n) => 10 ** n)
  const bounds = fc.oneof(
    ...[{ abs: power(-13, 2) }, { rel: power(-11, -1) }, { ulps: power(0, 12) }, {}].map((keys) => fc.record(keys)),
  )
  const one = fc.record({ options: bounds, x: fc.oneof(power(-9, 13), fc.constant(0)), error: power(-17, -7) })
  let suggested = 0
  fc.assert(
    fc.property(fc.array(one, { minLength: 1, maxLength: 3 }), (given) => {
      const calls = given.filter(({ options, x, error }) => isClose(x + x * error, x, options))
      if (calls.length === 0) return true
      const { suggestion, findings } = siteOf(() => {
        for (const { options, x, error } of calls) expect(x + x * error).toDeepEqualApprox(x, options)
      })
      if (!suggestion || findings[0] === 'tight') return true
      suggested++
      // The ends of the new allowance, and the whole number next to a whole one.
      const { abs = 0, rel = 0 } = suggestion
      return calls.every(({ options, x }) =>
        [x + abs * 0.999, x - abs * 0.999, x * (1 + rel * 0.999), x * (1 - rel * 0.999), x + 1].every(
          (y) => !isClose(y, x, suggestion) || isClose(y, x, options),
        ),
      )
    }),
    { numRuns },
  )
  expect(suggested).toBeGreaterThan(numRuns / 20)
})

test('`unchecked` and `blind` agree with comparing zeros', () => {
  fc.assert(
    fc.property(passingCall, ({ options, pairs }) => {
      const [received, expected] = sides(pairs)
      const site = siteOf(() => expect(received).toDeepEqualApprox(expected, options))
      const nonZero = expected.filter((x) => x !== 0)
      const unchecked = nonZero.filter((x) => isClose(0, x, options)).length
      expect([site.unchecked, site.findings.includes('blind')]).toEqual([
        unchecked,
        unchecked > 0 && unchecked === nonZero.length,
      ])
    }),
    { numRuns },
  )
})

test('a long list measures as its numbers do one by one', () => {
  fc.assert(
    fc.property(passingCall, ({ options, pairs }) => {
      const [received, expected] = sides(pairs)
      const whole = siteOf(() => expect(received).toDeepEqualApprox(expected, options))
      const apart = siteOf(() => {
        for (const [a, b] of pairs) expect(a).toDeepEqualApprox(b, options)
      })
      expect([whole.used, whole.unchecked]).toEqual([apart.used, apart.unchecked])
      if (whole.findings[0] === apart.findings[0]) expect(whole.suggestion).toEqual(apart.suggestion)
    }),
    { numRuns },
  )
})

test('the audit changes no verdict and no message', () => {
  const shapes = [
    (list) => list,
    (list) => Float64Array.from(list),
    (list) => ({ ...list }),
    (list) => [...list, 'a', 1],
  ]
  fc.assert(
    fc.property(callOf(32), fc.constantFrom(...shapes), ({ options, pairs }, shape) => {
      const [received, expected] = sides(pairs).map(shape)
      const report = compare(received, expected, options)
      audited(() => {
        const { outcome, message } = attempt(() => expect(received).toDeepEqualApprox(expected, options))
        expect(outcome).toBe(report.pass ? 'passes' : 'fails')
        if (!report.pass) expect(message).toContain(formatReport(report))
      })
    }),
    { numRuns },
  )
})
