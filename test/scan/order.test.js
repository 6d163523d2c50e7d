import { matchers } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { randomFrom } from '../support/reference.js'

test('toBeMonotonic says the same of numbers taken in bulk as of the same ones taken singly', () => {
  const bounds = fc.constantFrom({}, { abs: 1 }, { rel: 0.01 }, { ulps: 9 }, { rtol: 0.01, atol: 1 }, { strict: true })
  const direction = fc.constantFrom('increasing', 'decreasing')
  const odd = fc.constantFrom(7, 7, 7, NaN, Infinity, -Infinity)
  const property = (options, way, seed, oddValue) => {
    const random = randomFrom(seed)
    const [slope, noise] = [random() - 0.5, 8 * random() ** 2]
    const values = Array.from({ length: 3500 }, (_, i) => Math.round(4 * (slope * i + noise * random())) / 4)
    values[Math.floor(random() * values.length)] = oddValue
    const outcome = (received, by) => {
      const { pass, message } = matchers.toBeMonotonic.call({}, received, way, { ...options, by })
      return [pass, message().replace(/^.*/, '')]
    }
    expect(outcome(Float64Array.from(values))).toEqual(outcome(values, (x) => x))
    expect(outcome(values.values())).toEqual(outcome(values.values(), (x) => x))
  }
  fc.assert(fc.property(bounds, direction, fc.nat(), odd, property), { numRuns: 25 })
})
