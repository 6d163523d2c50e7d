import { arc } from 'd3-shape'
import { expect, test } from 'vitest'

test('a quarter of a pie', () => {
  // d3 gives "M6.123233995736766e-15,-100A100,100,0,0,1,100,0L0,0Z".
  const path = arc().digits(null)({ innerRadius: 0, outerRadius: 100, startAngle: 0, endAngle: Math.PI / 2 })
  expect(path).toDeepEqualApprox('M0 -100 A100 100 0 0 1 100 0 L0 0 Z', { numbersInStrings: true, abs: 1e-9 })
})
