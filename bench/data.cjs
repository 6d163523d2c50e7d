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

/** Repeatable, and with no pattern that a branch predictor could learn. */
function randomFrom(seed) {
  let state = seed
  return () => {
    state = (state * 48271) % 2147483647
    return state / 2147483647
  }
}

/** Activations after a ReLU: a random half of them are 0 on both sides. */
function halfZeros(Type, size) {
  const [a, b] = typedPair(Type, size)
  const random = randomFrom(1)
  for (let i = 0; i < size; i++) if (random() < 0.5) a[i] = b[i] = 0
  return [a, b]
}

/** Pixels, of which a random third are off by one. */
function bytes(size) {
  const random = randomFrom(2)
  const expected = fill(new Uint8Array(size), () => random() * 254)
  return [expected.map((x) => (random() < 1 / 3 ? x + 1 : x)), expected]
}

function shuffled(list) {
  const random = randomFrom(3)
  const copy = list.slice()
  for (let i = copy.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1))
    ;[copy[i], copy[j]] = [copy[j], copy[i]]
  }
  return copy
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

class Point {
  constructor(x, y, z) {
    this.x = x
    this.y = y
    this.z = z
  }
}
const instances = (size) =>
  triple(size, (i, noise) => new Point(noise(wave(i)), noise(wave(i + 1)), noise(wave(i + 2))))

/** A line as d3 draws it, of so many numbers. */
const pathData = (size) => coordinates(size / 2).map((points) => `M${points.join('L')}`)

const unrelated = (size) => fill(new Float64Array(size), (i) => wave(i) + 1 + sin(i * i))
const rising = (size) => fill(new Float64Array(size), (i) => i + sin(i) / 3)

module.exports = {
  typedPair,
  halfZeros,
  bytes,
  shuffled,
  numbers,
  coordinates,
  records,
  instances,
  pathData,
  unrelated,
  rising,
}
