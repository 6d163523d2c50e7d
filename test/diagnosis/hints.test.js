import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { compare } from 'expect-approx'
import fc from 'fast-check'
import { Matrix } from 'ml-matrix'
import ndarray from 'ndarray'
import { Matrix4, Vector2 } from 'three'
import { describe, expect, test } from 'vitest'
import { randomFrom, shuffled } from '../support/reference.js'

const kinds = (...args) => compare(...args).hints.map(({ kind }) => kind)
const causes = (...args) => kinds(...args).filter((kind) => !/^(fill|channel|region|drift|transient)$/.test(kind))
const hintText = (...args) => compare(...args).hints[0]?.text
const inRows = (values, width) =>
  Array.from({ length: values.length / width }, (_, i) => values.slice(i * width, (i + 1) * width))
const transpose = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]))

const CONTAINERS = {
  array: (values) => values,
  float64: (values) => Float64Array.from(values),
  float32: (values) => Float32Array.from(values),
  field: (values) => ({ name: 'signal', samples: values }),
  records: (values) => values.map((v) => ({ kind: 'sample', v })),
  tensor: (values) => ndarray(Float64Array.from(values)),
}
const MATRICES = {
  nested: (rows) => rows,
  typedRows: (rows) => ({ m: rows.map((row) => Float32Array.from(row)) }),
  mlMatrix: (rows) => new Matrix(rows),
  tensor: (rows) => ndarray(Float64Array.from(rows.flat()), [rows.length, rows[0].length]),
}

/** Seeded data with some zeros in it, and a function that adds rounding noise. */
function signal(seed, size) {
  const random = randomFrom(seed)
  const values = Array.from({ length: size }, (_, i) =>
    i % 7 === 3 ? 0 : (0.5 + random() * 4) * (random() < 0.5 ? -1 : 1),
  )
  return { random, values, noisy: (list) => list.map((x) => x * (1 + (random() - 0.5) * 1e-15)) }
}

const FAULTS = {
  negated: (values) => values.map((x) => -x),
  scaled: (values, random) =>
    values.map(
      (
        (factor) => (x) =>
          x * factor
      )(1.1 + random() * 50),
    ),
  offset: (values, random) =>
    values.map(
      (
        (constant) => (x) =>
          x + constant
      )(0.1 + random() * 3),
    ),
  shifted: (values, random) => (random() < 0.5 ? [9, 9, ...values.slice(0, -2)] : [...values.slice(1), 0]),
  reordered: (values, random) => shuffled(values, random),
}
const size = fc.integer({ min: 16, max: 300 })
const oneOf = (table) => fc.constantFrom(...Object.keys(table))
const bounds = fc.constantFrom(undefined, { rel: 1e-5, abs: 1e-5 }, { abs: 1e-4 }, { rel: 1e-5, relativeTo: 'peak' })

test('a planted fault is named, through noise and zeros', () => {
  fc.assert(
    fc.property(fc.nat(), size, oneOf(FAULTS), oneOf(CONTAINERS), bounds, (seed, length, fault, container, options) => {
      const { random, values, noisy } = signal(seed, length)
      const wrap = CONTAINERS[container]
      expect(kinds(wrap(noisy(FAULTS[fault](values, random))), wrap(values), options)).toEqual([fault])
    }),
  )
})

test('so is a fault in a matrix', () => {
  const side = fc.integer({ min: 3, max: 12 })
  fc.assert(
    fc.property(fc.nat(), side, side, oneOf(MATRICES), bounds, (seed, height, width, container, options) => {
      const { values, noisy } = signal(seed, height * width)
      const wrap = MATRICES[container]
      const [rows, noisyRows] = [values, noisy(values)].map((list) => inRows(list, width))
      expect(kinds(wrap(transpose(noisyRows)), wrap(rows), options)).toEqual(['transposed'])
      expect(kinds(wrap(noisyRows.map((row) => row.map((x) => x / 3))), wrap(rows), options)).toEqual(['scaled'])
      expect(kinds(wrap([...noisyRows].reverse()), wrap(rows), options)).toEqual(['reordered'])
    }),
    { numRuns: 60 },
  )
})

test('unrelated data gets no hint', () => {
  const NOISE = {
    other: (values, random) => values.map(() => random() * 9 - 4.5),
    slight: (values, random) => values.map((x) => x + (random() - 0.5) * 0.03),
    spike: (values, random) => values.with(Math.floor(random() * values.length), 77),
    badEnd: (values) => values.map((x, i) => (i < values.length - 2 ? x : 50 + i)),

    drift: (values) => values.map((x, i) => x + i * 0.01),
  }
  const loose = fc.oneof(bounds, fc.constantFrom({ abs: 0.01 }, { abs: 0.3 }, { rel: 0.05, abs: 0.05 }))
  fc.assert(
    fc.property(
      fc.nat(),
      fc.oneof(size, fc.constant(1100)),
      oneOf(NOISE),
      oneOf(CONTAINERS),
      loose,
      (seed, length, noise, container, options) => {
        const { random, values } = signal(seed, length)
        const wrap = CONTAINERS[container]
        expect(causes(wrap(NOISE[noise](values, random)), wrap(values), options)).toEqual([])
      },
    ),
  )
})

describe('a hint names its parameter', () => {
  const { values } = signal(1, 50)
  test.each([
    [180 / Math.PI, 'degrees for radians'],
    [Math.PI / 180, 'radians for degrees'],
    [1000, '10^3'],
    [50, 'is a 1/N missing'],
    [1 / 50, '1/N for the length N = 50'],
    [Math.sqrt(50), 'is a 1/√N missing'],
    [-2.5, 'times -2.5.'],
  ])('the factor %d', (factor, text) => {
    expect(
      hintText(
        values.map((x) => x * factor),
        values,
      ),
    ).toContain(text)
  })

  test('the constant, the shift and the place', () => {
    expect(
      hintText(
        values.map((x) => x + 273.15),
        values,
      ),
    ).toContain('273.15.')
    expect(hintText({ y: [0, 0, 0, ...values.slice(0, -3)] }, { y: values })).toContain(
      'at y, received is expected moved 3 places later',
    )
  })
})

test.each([
  ['negated', -2.5, 2.5],
  ['negated', [new Decimal('-0.1')], [new Decimal('0.1')]],
  ['scaled', [new Complex(2, 4), new Complex(6, -8)], [new Complex(1, 2), new Complex(3, -4)]],
  ['scaled', new Vector2(3, 4), new Vector2(0.6, 0.8)],
  ['scaled', { id: 7, a: 3, b: 5 }, { id: 7, a: 1.5, b: 2.5 }, { paths: { id: 'exact' } }],
  ['offset', Int16Array.of(11, 15, 12), Int16Array.of(10, 14, 11)],
  ['transposed', new Matrix4().makeTranslation(1, 2, 3).transpose(), new Matrix4().makeTranslation(1, 2, 3)],
  ['shifted', [0, 0, 0, 0.731, 0, 0], [0, 0, 0.731, 0, 0, 0]],
  ['reordered', [6, 5, 4, 3, 2, 1], [1, 2, 3, 4, 5, 6]],
  ['rounded', 35.17, 35.18, { abs: 0.001 }],
  ['scaled', [2, 4, 6], [1, 2, 3]],
  ['reordered', ['b', 'c', 'a'], ['a', 'c', 'b']],
  ['float32', [0.1, 0.2, 0.4].map(Math.fround), [0.1, 0.2, 0.4]],
  ['near-zero', Math.sin(Math.PI), 0, { ulps: 4 }],
  ['near-zero', 0, Math.sin(Math.PI)],
  ['near-zero', [512, 3e-14], [512, -1e-14]],
  ['boundary', [1.1, 2.1], [1, 2], { abs: 0.1 }],
  ['offset', [1700000000001, 1700000005001], [1700000000000, 1700000005000]],
  ['rounded', 12345678.91, 12345678.9, { abs: 0.005 }],
  ['clamped', 32767, 40000],
  ['spacing', 1e17 + 16, 1e17, { abs: 1e-3 }],
])('case %# is %s', (kind, received, expected, options) => {
  expect(kinds(received, expected, options)).toEqual([kind])
})

test.each([
  ['one number, which any factor fits', [0, 3], [0, 1.5]],
  ['a pattern that leaves a difference', { v: [-1, -2], name: 'a' }, { v: [1, 2], name: 'b' }],
  ['a second array that is wrong in its own way', { a: [3, 1, 2], b: [5] }, { a: [1, 2, 3], b: [6] }],
  ['a flat signal with a bad end', [0, 0, 0, 0, 0, 0, 5, 7], Array(8).fill(0)],
  ['small physical constants', [0, 1e-19], [6.6e-34, 1.6e-19]],
  [
    'a flat grid with a bad edge',
    [1.5, 2.5, 3.5].map((x) => [x, x, x, x, 0]),
    [1.5, 2.5, 3.5].map((x) => Array(5).fill(x)),
  ],
  ['one-hot vectors', [0, 0, 0, 1, 0, 0], [0, 0, 1, 0, 0, 0]],
  ['the flat end of a curve', 358, 1],
  ['a small number beside a timestamp', { t: 1.7e12, v: 2.5 }, { t: 1.7e12, v: 1.5 }],
  ['all zeros', [0, 0, 0], [1, 2, 4]],
  ['a pass', [1], [1]],
])('no cause is named for %s', (_, received, expected) => {
  expect(causes(received, expected)).toEqual([])
})
