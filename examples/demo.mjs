// npm run demo: real numerical code under the matchers, then one bug and its report.
import { expect } from 'expect'
import { matchers } from 'expect-approx'
import FFT from 'fft.js'
import { mat4 } from 'gl-matrix'

expect.extend(matchers)

function check(name, assertion) {
  assertion()
  console.log(`✓ ${name}`)
}

const SIZE = 1024
const fft = new FFT(SIZE)
const signal = Array.from({ length: SIZE }, (_, i) => Math.sin(i / 40) + 0.3 * Math.cos(i / 9))
const spectrum = fft.createComplexArray()
fft.transform(spectrum, fft.toComplexArray(signal))

check('an FFT and its inverse give the signal back', () => {
  const restored = fft.createComplexArray()
  fft.inverseTransform(restored, spectrum)
  expect(fft.fromComplexArray(restored)).toBeWithin(signal, { rel: 1e-14, relativeTo: 'peak' })
})

check('M · M⁻¹ is the identity, by the defaults of float32', () => {
  const m = mat4.fromRotationTranslation(mat4.create(), [0.36, 0.48, 0, 0.8], [1, 2, 3])
  expect(mat4.multiply(mat4.create(), m, mat4.invert(mat4.create(), m))).toDeepEqualApprox(mat4.create())
})

check('0.1 + 0.2 is one float away from 0.3', () => {
  expect(0.1 + 0.2).toBeUlpClose(0.3, 1)
})

check('gradient descent lowers the loss at every step', () => {
  const losses = []
  for (let w = 0; losses.length < 50; w -= 0.1 * 2 * (w - 3)) losses.push((w - 3) ** 2)
  expect(losses).toBeMonotonic('decreasing', { strict: true })
})

console.log('\nNow a hand-written inverse transform, with a bug in it:\n')

const conjugate = (values) => values.map((x, i) => (i % 2 ? -x : x))
const restored = fft.createComplexArray()
fft.transform(restored, conjugate(spectrum))
try {
  expect(fft.fromComplexArray(conjugate(restored))).toBeWithin(signal, { rel: 1e-12, relativeTo: 'peak' })
  process.exitCode = 1
} catch (error) {
  console.log(error.message)
}
