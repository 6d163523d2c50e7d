// Inputs for the benchmark. Received values differ from expected ones by rounding noise.
const { sin } = Math

const wave = (i) => sin(i * 0.001) * 100 + 0.37
const noisy = (x, i) => x * (1 + ((i % 3) - 1) * 2.3e-16)

function fill(target, at) {
  for (let i = 0; i < target.length; i++) target[i] = at(i)
  return target
}

function typedPair(Type, size) {
  const noise = Type === Float32Array ? (x, i) => x * (1 + ((i % 3) - 1) * 1e-7) : noisy
  return [fill(new Type(size), (i) => noise(wave(i), i)), fill(new Type(size), wave)]
}

const listOf = (size, at) => Array.from({ length: size }, (_, i) => at(i))
const same = (x) => x

/** Received, expected, and an equal copy of expected for the exact baseline. */
const triple = (size, item) => [noisy, same, same].map((noise) => listOf(size, (i) => item(i, (x) => noise(x, i))))

const numbers = (size) => triple(size, (i, noise) => noise(wave(i)))
const coordinates = (size) => triple(size, (i, noise) => [noise(wave(i)), noise(wave(i + 7))])
const records = (size) =>
  triple(size, (i, noise) => ({
    id: i,
    name: `body ${i}`,
    mass: noise(wave(i)),
    pos: { x: noise(wave(i + 1)), y: noise(wave(i + 2)), z: noise(wave(i + 3)) },
    live: i % 2 === 0,
  }))

const unrelated = (size) => fill(new Float64Array(size), (i) => wave(i) + 1 + sin(i * i))
const rising = (size) => fill(new Float64Array(size), (i) => i + sin(i) / 3)

module.exports = { typedPair, numbers, coordinates, records, unrelated, rising }
