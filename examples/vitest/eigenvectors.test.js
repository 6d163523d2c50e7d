import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { expect, test } from 'vitest'

test('each eigenvector may point either way', () => {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    new Matrix([
      [2, 1],
      [1, 2],
    ]),
  )
  const half = Math.SQRT1_2
  expect(realEigenvalues).toDeepEqualApprox([3, 1], { unordered: true })
  expect(eigenvectorMatrix).toDeepEqualApprox(
    [
      [-half, half],
      [half, half],
    ],
    { upToSign: 'columns' },
  )
})
