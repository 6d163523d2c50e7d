// Flat arrays of numbers, against the loop that a user would write for the same kind of array.
const assert = require('node:assert')
const ndarray = require('ndarray')
const data = require('./data.cjs')
const { bareLoop, failing } = require('./timing.cjs')

const MILLION = 1e6
const DOUBLE = { rel: 1e-9, abs: 1e-12 }
const SINGLE = { rel: 1e-5, abs: 1e-6 }

function loopOver(kind, a, b, { abs, rel = 0 }) {
  const loop = bareLoop(kind)
  return ['bare loop', () => loop(a, b, abs, rel)]
}

function* float64Rows(expect) {
  const [a, b] = data.typedPair(Float64Array, MILLION)
  const [wrong, rising] = [data.unrelated(MILLION), data.rising(MILLION)]
  const negated = b.map((x) => -x)
  const [bytes, copy] = [b, b.slice()].map((values) => Buffer.from(values.buffer))
  const loop = loopOver('float64', a, b, DOUBLE)
  const underNot = failing(() => expect(a).not.toBeWithin(b, DOUBLE), 'Largest difference')
  yield ['1e6 float64, rel and abs', () => expect(a).toBeWithin(b, DOUBLE), ...loop, 0.45]
  yield ['1e6 float64, defaults', () => expect(a).toDeepEqualApprox(b), ...loop, 0.45]
  yield ['1e6 float64, 4 ULP', () => expect(a).toBeUlpClose(b), ...loop, 0.45]
  yield ['1e6 float64, rtol and atol', () => expect(a).toBeWithin(b, { rtol: 1e-9, atol: 1e-12 }), ...loop]
  yield ['1e6 relative to the peak', () => expect(a).toBeWithin(b, { rel: 1e-9, relativeTo: 'peak' }), ...loop, 0.8]
  yield ['1e6 monotonic', () => expect(rising).toBeMonotonic(), ...loop, 0.5]
  yield ['1e6 measured, for the message under .not', underNot, ...loop, 2]
  yield ['1e6 all wrong, with message', failing(() => expect(wrong).toBeWithin(b, DOUBLE)), ...loop, 10]
  yield ['1e6 all wrong, with message and cause', failing(() => expect(negated).toBeWithin(b, DOUBLE)), ...loop, 10]
  yield ['floor: Buffer.compare', () => assert.equal(Buffer.compare(bytes, copy), 0), ...loop]
}

function* narrowRows(expect) {
  const [a, b] = data.typedPair(Float32Array, MILLION)
  const [s, t] = [a, b].map((values) => ndarray(values, [100, 100, 100]))
  const loop = loopOver('float32', a, b, SINGLE)
  yield ['1e6 float32, rel and abs', () => expect(a).toBeWithin(b, SINGLE), ...loop, 0.3]
  yield ['1e6 float32, 4 ULP', () => expect(a).toBeUlpClose(b), ...loop]
  yield ['1e6 in a float32 tensor', () => expect(s).toDeepEqualApprox(t), ...loop]

  const [c, d] = data.halfZeros(Float32Array, MILLION)
  const loopWithZeros = loopOver('float32 with zeros', c, d, SINGLE)
  yield ['1e6 float32, half zeros', () => expect(c).toBeWithin(d, SINGLE), ...loopWithZeros, 0.3]
  yield ['1e6 float32, half zeros, defaults', () => expect(c).toDeepEqualApprox(d), ...loopWithZeros, 0.3]

  const [e, f] = data.bytes(4 * MILLION)
  yield ['4e6 bytes', () => expect(e).toBeWithin(f, { abs: 1 }), ...loopOver('bytes', e, f, { abs: 1 }), 0.3]
}

// V8 stores the three in different ways.
const WAYS_TO_MAKE_A_LIST = {
  'Array.from': (values) => Array.from(values),
  push(values) {
    const list = []
    for (let i = 0; i < values.length; i++) list.push(values[i])
    return list
  },
  'JSON.parse': (values) => JSON.parse(`[${values.join()}]`),
}

function* listRows(expect) {
  for (const [way, make] of Object.entries(WAYS_TO_MAKE_A_LIST)) {
    const [a, b] = data.typedPair(Float64Array, MILLION).map(make)
    yield [`1e6 in a number[] made by ${way}`, () => expect(a).toBeWithin(b, DOUBLE), ...loopOver(way, a, b, DOUBLE), 1]
  }
}

function* arrayRows(expect) {
  for (const rows of [float64Rows, narrowRows, listRows]) yield* rows(expect)
}

module.exports = { arrayRows }
