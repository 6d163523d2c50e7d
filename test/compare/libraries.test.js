import Complex128Array from '@stdlib/array-complex128'
import '@tensorflow/tfjs-backend-cpu'
import * as tf from '@tensorflow/tfjs-core'
import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { compare } from 'expect-approx'
import Fraction from 'fraction.js'
import * as math from 'mathjs'
import { DistanceMatrix, Matrix, MatrixTransposeView, SymmetricMatrix, WrapperMatrix1D } from 'ml-matrix'
import ndarray from 'ndarray'
import { Tensor as Onnx } from 'onnxruntime-common'
import * as three from 'three'
import { describe, expect, test } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'
import { check, write } from '../support/stored.js'

tf.enableProdMode()

const GRID = [
  [0.1, 0.2, 0.3],
  [0.4, 0.5, 0.6],
]
const FLAT = GRID.flat()
const TRANSPOSED = math.transpose(GRID)
const loose = { abs: 0.01 }

const MATRICES = {
  'tfjs Tensor': () => tf.tensor(GRID),
  'tfjs Variable': () => tf.variable(tf.tensor(GRID)),
  ndarray: () => ndarray(Float32Array.from(FLAT), [2, 3]),
  'reversed ndarray view': () => ndarray([...FLAT, 9].reverse(), [2, 3], [-3, -1], 6),
  'transposed ndarray': () => ndarray(Float64Array.from(TRANSPOSED.flat()), [3, 2]).transpose(1, 0),
  'generic ndarray': () => ndarray({ get: (i) => FLAT[i], set() {}, length: 6 }, [2, 3]),
  'ml-matrix': () => new Matrix(GRID),
  'ml-matrix view': () => new MatrixTransposeView(new Matrix(TRANSPOSED)),
  'ml-matrix wrapper': () => new WrapperMatrix1D(Float32Array.from(FLAT), { rows: 2 }),
  'mathjs dense': () => math.matrix(GRID),
  'mathjs sparse': () => math.sparse(GRID),
  onnx: () => new Onnx('float32', FLAT, [2, 3]),
}

describe.each(Object.entries(MATRICES))('%s', (_, make) => {
  test('matches nested arrays and every other library, on either side', () => {
    for (const other of [GRID, ...Object.values(MATRICES).map((makeOther) => makeOther())]) {
      expect(make()).toDeepEqualApprox(other)
      expect(other).toBeUlpClose(make())
    }
  })

  test('names a mismatch by its indices, and minds the shape', () => {
    const changed = [GRID[0], [0.4, 0.5, 0.7]]
    for (const other of [changed, tf.tensor(changed)]) {
      expect(compare(make(), other)).toMatchObject({ compared: 6, failed: 1, worst: { path: '[1][2]' } })
    }
    for (const other of [FLAT, TRANSPOSED, tf.tensor(FLAT), tf.tensor(FLAT, [2, 3, 1])])
      expect(make()).not.toDeepEqualApprox(other)
  })

  test('works in the other matchers and with the options', () => {
    expect(make()).toBeWithin(0.35, { abs: 0.26 })
    expect(make()).toBeBetweenApprox(0.1, 0.6)
    expect(make()).not.toBeBetweenApprox(0.1, 0.5)
    expect(make()).toContainApprox(GRID[1])
    expect({ m: make(), more: 1 }).toMatchObjectApprox({ m: GRID })
    expect(make()).toDeepEqualApprox([GRID[1], GRID[0]], { unordered: true })
    expect(make()).toDeepEqualApprox(
      GRID.map(([a, b, c]) => [a, -b, c]),
      { upToSign: 'columns' },
    )
    expect(make()).toDeepEqualApprox(
      tf.tensor([
        [0.1, 9, 0.3],
        [0.4, 9, 0.6],
      ]),
      { paths: { '[*][1]': 'ignore' } },
    )
    expect([[0.105, 0.2, 0.3], GRID[1]]).toBeWithin(make(), { rel: 0.01, relativeTo: 'peak' })
  })
})

describe('tensors', () => {
  const disposed = tf.tensor([1])
  disposed.dispose()
  matches((x) => x(tf.scalar(0.1)).toBeUlpClose(0.1, 0))
  matches((x) => x(ndarray([0.5, 2], [], [], 1)).toDeepEqualApprox(2))
  matches((x) => x(tf.zeros([3, 0])).toDeepEqualApprox([[], [], []]))
  differs((x) => x(tf.zeros([3, 0])).toDeepEqualApprox([]))
  differs((x) => x(tf.zeros([0, 3])).toDeepEqualApprox(tf.zeros([0, 4])), 'received [0, 3], expected [0, 4]')
  differs((x) => x(tf.tensor([2e9], [1], 'int32')).toDeepEqualApprox(new Onnx('int32', [2e9 + 1], [1])))
  matches((x) => x(tf.tensor(['a', 'b'])).toDeepEqualApprox(['a', 'b']))
  matches((x) => x(tf.tensor([true, false])).toDeepEqualApprox([1, 0]))
  matches((x) => x(tf.complex(0.1, 0.2)).toDeepEqualApprox({ re: 0.1, im: 0.2 }))
  differs((x) => x(tf.complex([1, 1], [0, 1])).toDeepEqualApprox([1, 1]), '[1]', '1+1i')
  matches((x) => x(tf.tensor([3, 2, 1])).toBeMonotonic('decreasing'))
  undecided((x) => x(tf.tensor(GRID)).toBeMonotonic())
  differs(
    (x) => x(tf.tensor([1])).toDeepEqualApprox(tf.tensor([1], [1], 'int32'), { strictTypes: true }),
    'float32',
    'int32',
  )
  undecided((x) => x(disposed).toBeWithin([1], loose), 'disposed')
  undecided((x) => x([1]).toBeWithin(disposed, loose), 'disposed')
  matches((x) => x(new Onnx('int64', [5n, 2n ** 60n], [2])).toDeepEqualApprox([5, 2 ** 60]))
  differs((x) => x(new Onnx('int64', [2n ** 60n + 1n], [1])).toDeepEqualApprox([2 ** 60]))
  matches((x) => x(new Onnx('int64', [5n], [1, 1])).toDeepEqualApprox(tf.tensor([[5]], [1, 1], 'int32')))
  differs(
    (x) => x(new BigInt64Array(99).fill(-1n, 70, 71)).toDeepEqualApprox(new BigUint64Array(99).fill(-1n, 70, 71)),
    '1 of 99',
    '[70]',
  )
  differs((x) => x(BigInt64Array.of(5n)).toDeepEqualApprox([5]))
  matches((x) =>
    x(new Onnx('float16', Uint16Array.of(0x2e66, 0xfc00, 1), [3])).toBeUlpClose([0.1, -Infinity, 2 ** -24], 0),
  )
  matches((x) => x(new Onnx('int4', Uint8Array.of(0xf7, 0x08), [3])).toDeepEqualApprox([7, -1, -8]))
  undecided(
    (x) => x(Onnx.fromGpuBuffer({}, { dataType: 'float32', dims: [1] })).toDeepEqualApprox([1]),
    'await tensor.getData()',
  )
  matches((x) => x(new Complex128Array([1, 2, 3, 4]).subarray(1)).toDeepEqualApprox([new Complex(3, 4)]))
  matches((x) =>
    x(
      new SymmetricMatrix([
        [0, 1],
        [1, 0],
      ]),
    ).toDeepEqualApprox(
      new DistanceMatrix([
        [0, 1],
        [1, 0],
      ]),
    ),
  )
  differs(
    (x) =>
      x(
        new SymmetricMatrix([
          [1, 2],
          [2, 1],
        ]),
      ).toDeepEqualApprox(
        new SymmetricMatrix([
          [1, 2],
          [2, 9],
        ]),
      ),
    '[1][1]',
  )
  matches((x) =>
    x(math.matrix([math.complex(1, 2), math.bignumber('0.1'), math.fraction(1, 4)])).toDeepEqualApprox([
      { re: 1, im: 2 },
      0.1,
      0.25,
    ]),
  )

  test('sparse matrices are compared by what they store', () => {
    const identity = () => math.identity(300, 'sparse')
    expect(compare(identity().set([7, 9], 1e-20), identity())).toMatchObject({ pass: true, compared: 90_000 })
    expect(compare(identity(), identity().set([7, 9], 1))).toMatchObject({ failed: 1, worst: { path: '[7][9]' } })
  })
})

describe('the dtype that a tensor declares', () => {
  const cast = (values, from, to) => tf.cast(tf.tensor(values, undefined, from), to)
  const floats = (...values) => cast([values], 'int32', 'float32')
  differs((x) => x(floats(7, 8)).toBeUlpClose(floats(8, 9)), 'float32')
  differs((x) => x(tf.slice(floats(7, 8), [0, 1])).toBeUlpClose(floats(9)))
  differs((x) => x(cast([true], 'bool', 'float32')).toBeUlpClose(cast([false], 'bool', 'float32')))
  differs((x) => x(cast(7, 'int32', 'float32')).toBeUlpClose(cast(8, 'int32', 'float32')))
  matches((x) => x(floats(1_000_000)).toDeepEqualApprox([[1_000_000.5]]))
  matches((x) => x(floats(7)).toDeepEqualApprox(tf.tensor([[7]]), { strictTypes: true }))
  matches((x) =>
    x(cast([true], 'bool', 'int32')).toDeepEqualApprox(tf.tensor([1], [1], 'int32'), { strictTypes: true }),
  )

  test('is stored, and an entry with the dtype of its array still matches', () => {
    expect(write(floats(7)).text).toContain('"float32"')
    const entry = 'approx/1 Tensor { "dtype": "int32", "shape": [1, 1], "data": [[7]] }'
    expect([7, 8].map((n) => check(floats(n), entry).outcome)).toEqual(['passes', 'fails'])
  })

  // As those of transformers.js are.
  class Wrapped {
    constructor(type, data) {
      Object.assign(this, { type, data, dims: [data.length] })
    }
  }
  matches((x) => x(new Wrapped('bfloat16', Uint16Array.of(0x3fc0))).toDeepEqualApprox([1.501]))
  matches((x) => x(new Wrapped('float16', Float32Array.of(1.5))).toDeepEqualApprox([1.501]))
  undecided((x) => x(new Wrapped('float8', Uint8Array.of(1))).toDeepEqualApprox([1]), '"float8"')
})

describe('a view keeps its format', () => {
  const single = () => new WrapperMatrix1D(Float32Array.from(FLAT), { rows: 2 })
  matches((x) => x(new MatrixTransposeView(single())).toDeepEqualApprox(TRANSPOSED))
  matches((x) => x(new MatrixTransposeView(new MatrixTransposeView(single()))).toDeepEqualApprox(GRID))
  matches((x) => x(ndarray(Float32Array.from(FLAT), [2, 3]).transpose(1, 0)).toDeepEqualApprox(TRANSPOSED))
  matches((x) => x(ndarray(Float32Array.from(FLAT), [2, 3]).pick(1, 1)).toDeepEqualApprox(0.5000001))
  differs((x) => x(new MatrixTransposeView(new Matrix([[0.1000001]]))).toDeepEqualApprox([[0.1]]))
})

describe('complex numbers', () => {
  const z = (re, im) => new Complex(re, im)
  matches((x) => x(z(-1, 1e-16)).toDeepEqualApprox(-1))
  matches((x) => x(math.complex(3, 4)).toBeWithin({ re: 0, im: 0 }, { abs: 5 }))
  differs((x) => x(z(3, 4)).toBeWithin(0, { abs: 4.9 }), '3+4i', 'abs 5')
  matches((x) => x({ re: 1000, im: 1 }).toBeWithin(z(1000, 0), { rel: 1e-3 }))
  differs((x) => x({ re: 1000, im: 1 }).toDeepEqualApprox({ re: 1000, im: 0 }, { rel: 1e-3 }))
  differs((x) => x(z(1, 1e-16)).toBeUlpClose(z(1, 0)))
  differs((x) => x(z(1.7e308, 1.7e308)).toBeWithin(z(-1.7e308, 1.7e308), { rel: 0.5 }))
  differs((x) => x(z(Infinity, 1)).toDeepEqualApprox(z(Infinity, 2)))
  differs((x) => x(z(1, 2)).toDeepEqualApprox({ re: 1, im: 2, unit: 'V' }))
  matches((x) => x(z(1, 2)).toMatchObjectApprox({ re: 1 }))
  undecided((x) => x(z(1, 2)).toBeBetweenApprox(0, 9), 'a real number')
  throws((x) => x(z(1, 2)).toBeWithin(1, { abs: 1, period: 9 }), 'complex')
})

describe('decimals and fractions', () => {
  const d = (text) => new Decimal(text)
  const huge = (n) => new Fraction(10n ** 400n + n, 10n ** 399n + 1n)
  matches((x) => x(d('0.1').plus('0.2')).toDeepEqualApprox(0.3))
  differs((x) => x(d('0.3')).toDeepEqualApprox(0.1 + 0.2))
  differs((x) => x(d('1.000000000000000000001')).toDeepEqualApprox(1), '1.000000000000000000001', '{ abs: 1e-21 }')
  matches((x) => x(d('1.1')).toBeWithin(1, { abs: 0.1 }))
  differs((x) => x(d('1.1000000000000000000001')).toBeWithin(1, { abs: 0.1 }))
  matches((x) => x(d('1.01e400')).toBeWithin(math.bignumber('1e400'), { percent: 1 }))
  differs((x) => x(d('1e9000000000000000')).toBeWithin(d('1e-9000000000000000'), { rel: 0.99, abs: 1 }))
  matches((x) => x(d('1e-9000000000000000')).toBeWithin(1, { abs: 1 }))
  differs((x) => x(d('-1e-9000000000000000')).toBeWithin(1, { abs: 1 }))
  matches((x) => x([d(NaN), d(-Infinity)]).toDeepEqualApprox([NaN, -Infinity]))
  differs((x) => x(d('1e400')).toDeepEqualApprox(Infinity))
  differs((x) => x(d('-0')).toDeepEqualApprox(0, { signedZero: true }))
  differs((x) => x(d('1.0000000000000001')).toBeUlpClose(d(1)), 'does not apply')
  matches((x) => x(new Fraction(-1, 8)).toDeepEqualApprox(d('-0.125')))
  differs((x) => x(new Fraction(1, 3)).toDeepEqualApprox(1 / 3), '1/3')
  matches((x) => x(new Fraction(1, 3)).toBeWithin(0.333, { significantDigits: 3 }))
  differs((x) => x(huge(1n)).toDeepEqualApprox(huge(2n)))
  differs((x) => x([d('1.000000000000000000001'), 1]).toBeMonotonic())
  differs((x) => x(d('1.000000000000000000001')).toBeBetweenApprox(new Fraction(0), 1))
})

describe('three.js', () => {
  const { Euler, Matrix4, Object3D, Quaternion, Spherical, Vector3, Vector4 } = three
  const v = new Vector3(0.1 + 0.2, 2, 3)
  matches((x) => x([v, v, v]).toDeepEqualApprox([new Vector3(0.3, 2, 3), [0.3, 2, 3], { x: 0.3, y: 2, z: 3 }]))
  matches((x) => x(v).toBeWithin({ x: 0.3, y: 2, z: 3 }, loose))
  differs((x) => x({ v }).toDeepEqualApprox({ v: new Vector3(0.3, 2, 4) }), 'v.z')
  differs((x) => x(v).toDeepEqualApprox({ x: 0.3, y: 2 }), 'z: extra')
  matches((x) =>
    x([v, v]).toDeepEqualApprox([[0.3, 2, 9], new Vector3(0.3, 9, 3)], {
      paths: { '[0].z': 'ignore', '[1][1]': 'ignore' },
    }),
  )
  differs((x) => x(new Quaternion()).toDeepEqualApprox(new Vector4()), 'Quaternion', 'Vector4')
  matches((x) => x(new Object3D().quaternion).toDeepEqualApprox({ x: 0, y: 0, z: 0, w: -1 }, { upToSign: true }))
  matches((x) => x(new Object3D().rotation).toBeWithin([0, 0, 0, 'XYZ'], loose))
  differs((x) => x(new Euler(0, 0, 0, 'ZYX')).toBeWithin(new Euler(), loose), 'ZYX')
  matches((x) =>
    x(new Matrix4().makeTranslation(5, 0, 0)).toDeepEqualApprox([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1]),
  )
  matches((x) => x(new Spherical(0.1 + 0.2)).toDeepEqualApprox(new Spherical(0.3)))
})

test.each([
  [{ isVector3: true, toArray: () => [1, 2, 3] }, [1, 2, 3]],
  [{ re: 1, im: 0, toVector() {} }, 1],
  [{ shape: [1], dtype: 'float32', dataSync: () => [1], arraySync: () => [1] }, [1]],
  [{ toStringTag: '[object Decimal]', valueOf: () => '1', toSignificantDigits() {} }, 1],
  [{ isDenseMatrix: true, toArray: () => [1], valueOf: () => [1], size: () => [1] }, [1]],
])('a look-alike plain object is not taken for one: %j', (fake, reading) => {
  expect(fake).not.toDeepEqualApprox(reading)
})

test("a user's adapter comes first", () => {
  expect(new three.Vector2(3, 4)).toDeepEqualApprox(5, {
    adapters: [{ test: (v) => v.isVector2, read: (v) => v.length() }],
  })
})
