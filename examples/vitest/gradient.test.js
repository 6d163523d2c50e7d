import { expect, test } from 'vitest'

const rosenbrock = (x, y) => (1 - x) ** 2 + 100 * (y - x * x) ** 2
const gradient = (x, y) => [2 * (x - 1) - 400 * x * (y - x * x), 200 * (y - x * x)]

// Central differences are a sound reference only for a smooth function, away from kinks and poles.
const h = 1e-5
const numerical = (x, y) => [
  (rosenbrock(x + h, y) - rosenbrock(x - h, y)) / (2 * h),
  (rosenbrock(x, y + h) - rosenbrock(x, y - h)) / (2 * h),
]
const options = {
  over: [
    [-2, 2],
    [-1, 3],
  ],
  abs: 1e-6,
  nan: 'reject',
}

test('the gradient agrees with finite differences everywhere', () => {
  expect(gradient).toApproximate(numerical, options)
})

test('one that forgets a term does not', () => {
  expect((x, y) => [-400 * x * (y - x * x), 200 * (y - x * x)]).not.toApproximate(numerical, options)
})
