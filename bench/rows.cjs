// The rows that are measured under every host.
const assert = require('node:assert')
const chai = require('chai')
const fastDeepEqual = require('fast-deep-equal')
const { toBeDeepCloseTo } = require('jest-matcher-deep-close-to')
const ndarray = require('ndarray')
const data = require('./data.cjs')
const { best, bareLoop, failing } = require('./timing.cjs')

const MILLION = 1e6

function showSevenKindsOfArray(expect) {
  for (const Type of [Float64Array, Float32Array, Int32Array, Uint8Array, Int16Array, Uint32Array, Array]) {
    const values = Type.from({ length: 5000 }, (_, i) => i / 50)
    for (let i = 0; i < 20; i++) {
      expect(values).toBeWithin(values.slice(), { rel: 1e-6, abs: 1e-9 })
      expect(values).toBeUlpClose(values.slice())
      expect({ values }).toDeepEqualApprox({ values: values.slice() })
      expect(values).toBeMonotonic()
    }
  }
}

function* arrayRows(expect) {
  const [a, b] = data.typedPair(Float64Array, MILLION)
  const [c, d] = data.typedPair(Float32Array, MILLION)
  const [e, f] = data.numbers(MILLION)
  const [doubles, singles, plain] = ['float64', 'float32', 'plain'].map(bareLoop)
  const loop = ['bare loop', () => doubles(a, b, 1e-12, 1e-9)]
  const loop32 = ['bare loop', () => singles(c, d, 1e-6, 1e-5)]
  const bounds = { rel: 1e-9, abs: 1e-12 }
  const [wrong, rising] = [data.unrelated(MILLION), data.rising(MILLION)]
  const [s, t] = [c, d].map((values) => ndarray(values, [100, 100, 100]))
  const [bytes, copy] = [b, b.slice()].map((values) => Buffer.from(values.buffer))
  yield ['1e6 float64, rel and abs', () => expect(a).toBeWithin(b, bounds), ...loop, 0.6]
  yield ['1e6 float32, rel and abs', () => expect(c).toBeWithin(d, { rel: 1e-5, abs: 1e-6 }), ...loop32, 0.6]
  yield ['1e6 float64, defaults', () => expect(a).toDeepEqualApprox(b), ...loop, 1]
  yield ['1e6 float64, 4 ULP', () => expect(a).toBeUlpClose(b), ...loop, 1]
  yield ['1e6 float32, 4 ULP', () => expect(c).toBeUlpClose(d), ...loop32, 1]
  yield ['1e6 in a number[]', () => expect(e).toBeWithin(f, bounds), 'bare loop', () => plain(e, f, 1e-12, 1e-9), 1]
  yield ['1e6 in a float32 tensor', () => expect(s).toDeepEqualApprox(t), ...loop32, 1]
  yield ['1e6 monotonic', () => expect(rising).toBeMonotonic(), ...loop, 0.5]
  yield ['1e6 all wrong, with message', failing(() => expect(wrong).toBeWithin(b, bounds)), ...loop, 10]
  yield ['floor: Buffer.compare', () => assert.equal(Buffer.compare(bytes, copy), 0), ...loop]
}

function* structureRows(expect) {
  for (const [name, [a, b, copy], target] of [
    ['1e5 records', data.records(1e5), 2.5],
    ['3e5 coordinate pairs', data.coordinates(3e5), 1.5],
  ]) {
    yield [name, () => expect(a).toDeepEqualApprox(b), 'fast-deep-equal', () => assert(fastDeepEqual(b, copy)), target]
  }
  const often = (assertion) => () => {
    for (let i = 0; i < 2000; i++) assertion()
  }
  const ours = often(() => expect(0.1 + 0.2).toBeWithin(0.3, { abs: 1e-9 }))
  yield [
    'one number, 2,000 times',
    ours,
    'empty matcher',
    often(() => expect(0.1 + 0.2).toDoNothing(0.3, { abs: 1e-9 })),
    1.3,
  ]
}

function* peerRows(expect, inJest) {
  chai.use(require('chai-almost')(1e-9))
  const [a, b] = data.typedPair(Float64Array, MILLION)
  const copy = b.slice()
  const [c, d] = data.records(1e5)
  const ours = () => expect(a).toBeWithin(b, { abs: 1e-9 })
  const closeToLoop = () => {
    for (let i = 0; i < a.length / 100; i++) expect(a[i]).toBeCloseTo(b[i], 9)
  }
  const peer = 'jest-matcher-deep-close-to'
  yield ['1e6 float64', ours, peer, () => expect(a).toBeDeepCloseTo(b, 9), inJest ? 1 / 200 : undefined]
  yield [
    '1e5 records',
    () => expect(c).toDeepEqualApprox(d),
    peer,
    () => expect(c).toBeDeepCloseTo(d, 9),
    inJest ? 1 / 10 : undefined,
  ]
  yield ['1e6 float64', ours, 'chai-almost', () => chai.expect(a).to.be.deep.almost(b)]
  yield ['1e6 float64', ours, 'toEqual, on equal data', () => expect(b).toEqual(copy)]
  yield ['1e6 float64', ours, 'toBeCloseTo loop over only 1e4', closeToLoop]
}

function measure(rows, rounds) {
  return Array.from(rows, ([work, run, baseline, runBaseline, target]) => {
    const [ms, baselineMs] = best([run, runBaseline], rounds)
    return { work, ms, baseline, baselineMs, target }
  })
}

function measureRows(expect, { inJest = false } = {}) {
  expect.extend({ toBeDeepCloseTo, toDoNothing: () => ({ pass: true, message: () => '' }) })
  showSevenKindsOfArray(expect)
  const ours = [...measure(arrayRows(expect), 25), ...measure(structureRows(expect), 25)]
  return process.env.BENCH_PEERS === 'no' ? ours : [...ours, ...measure(peerRows(expect, inJest), 3)]
}

module.exports = { measure, measureRows }
