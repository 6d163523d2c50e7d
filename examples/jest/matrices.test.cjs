const { mat4, vec3 } = require('gl-matrix')

const model = mat4.fromRotationTranslation(mat4.create(), [0.36, 0.48, 0, 0.8], [1, 2, 3])

test('M · M⁻¹ is the identity', () => {
  const product = mat4.multiply(mat4.create(), model, mat4.invert(mat4.create(), model))
  // These are Float32Arrays, so the defaults are those of float32.
  expect(product).toDeepEqualApprox(mat4.create())
})

test('a unit vector is right to the last bit of a float32', () => {
  expect(vec3.normalize(vec3.create(), [3, 4, 0])).toBeUlpClose([0.6, 0.8, 0], 0)
})

test('the inverse has not changed', () => {
  expect(mat4.invert(mat4.create(), model)).toMatchSnapshotApprox()
})
