import { readReference } from 'expect-approx'
import { expect, test } from 'vitest'

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length

/** A port of numpy.polyfit(x, y, 1), with the fitted values. */
function fitLine(x, y) {
  const [meanX, meanY] = [mean(x), mean(y)]
  const slope = mean(x.map((xi, i) => (xi - meanX) * (y[i] - meanY))) / mean(x.map((xi) => (xi - meanX) ** 2))
  const intercept = meanY - slope * meanX
  return { coefficients: [slope, intercept], fitted: x.map((xi) => slope * xi + intercept) }
}

// reference/make.py saved the inputs and NumPy's answers in one file.
test('the fit agrees with numpy.polyfit', () => {
  const { x, y } = readReference('reference/line-fit.npz')
  expect(fitLine(x.data, y.data)).toMatchFileApprox('reference/line-fit.npz', {
    rtol: 1e-7, // The default of numpy.testing.assert_allclose.
    paths: { x: 'ignore', y: 'ignore' },
  })
})

test('one answer at a time, with the defaults of numpy.allclose', () => {
  const { x, y, fitted } = readReference('reference/line-fit.npz')
  expect(fitLine(x.data, y.data).fitted).toBeWithin(fitted, { rtol: 1e-5, atol: 1e-8 })
})
