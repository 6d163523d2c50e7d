const FFT = require('fft.js')

const SIZE = 256
const fft = new FFT(SIZE)
const tone = Array.from({ length: SIZE }, (_, i) => Math.cos((2 * Math.PI * 5 * i) / SIZE))
const spectrum = fft.createComplexArray()
fft.transform(spectrum, fft.toComplexArray(tone))

test('a round trip gives the signal back', () => {
  const restored = fft.createComplexArray()
  fft.inverseTransform(restored, spectrum)
  expect(fft.fromComplexArray(restored)).toBeWithin(tone, { abs: 1e-14 })
})

test('a pure tone has two bins, and noise far below their peak in the others', () => {
  const expected = new Float64Array(2 * SIZE)
  expected[2 * 5] = SIZE / 2
  expected[2 * (SIZE - 5)] = SIZE / 2
  expect(spectrum).toBeWithin(expected, { rel: 1e-14, relativeTo: 'peak' })
})
