// `rtol` and `atol` against NumPy's own verdicts on both sides of the bound, by every way that numbers get compared.
import Complex from 'complex.js'
import { comparator, configure, isClose, matchers } from 'expect-approx'
import { expect, test } from 'vitest'
import CASES from './reference/isclose.json'

const passes = (name, ...args) => matchers[name].call({}, ...args).pass
const inside = (wrap) => (r, e, options) => passes('toDeepEqualApprox', wrap(r), wrap(e), options)
const decoys = Array.from({ length: 12 }, (_, i) => `member ${i}`)

const WAYS = {
  isClose,
  comparator: (r, e, options) => comparator(options).equal(r, e),
  record: inside((x) => ({ x })),
  tuple: inside((x) => [x, x]),
  'long array': inside((x) => Array(200).fill(x)),
  Float64Array: inside((x) => new Float64Array(200).fill(x)),
  Set: inside((x) => new Set([x, ...decoys])),
  'imaginary part': inside((im) => new Complex(0, im)),
  'one expected number': (r, e, options) => passes('toBeWithin', new Float64Array(200).fill(r), e, options),
  range: (r, e, options) => passes('toBeBetweenApprox', r, e, e, options),
  order: (r, e, options) => passes('toBeMonotonic', [e, r], r < e ? 'increasing' : 'decreasing', options),
  'strict order': (r, e, options) => {
    const values = Float64Array.of(e, r)
    return !passes('toBeMonotonic', values, r > e ? 'increasing' : 'decreasing', { ...options, strict: true })
  },
}

test.each(Object.entries(WAYS))('agrees with numpy.isclose: %s', (_, close) => {
  const wrong = CASES.filter(
    ([rtol, atol, e, last, next]) => !close(last, e, { rtol, atol }) || close(next, e, { rtol, atol }),
  )
  expect(wrong).toEqual([])
})

test('a relativeTo from further out does not change the sum', () => {
  const restore = configure({ relativeTo: 'larger' })
  const verdicts = [isClose(2, 1, { rtol: 0.6 }), isClose(1, 2, { rtol: 0.6 })]
  restore()
  expect(verdicts).toEqual([false, true])
  expect([2, 100]).not.toDeepEqualApprox([1, 100], { rel: 0.5, relativeTo: 'peak', paths: { '[0]': { rtol: 0.6 } } })
})
