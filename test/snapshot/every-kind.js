import Complex128Array from '@stdlib/array-complex128'
import Complex from 'complex.js'
import Decimal from 'decimal.js'
import Fraction from 'fraction.js'
import ndarray from 'ndarray'
import { Tensor } from 'onnxruntime-common'
import { Euler, Vector3 } from 'three'
import { math } from '../support/mathjs.js'

/** The value that reference/version-1.txt holds. Neither may ever change: add a new pair for a new version. */
export const everyKind = () => ({
  numbers: [0.1, -0, 1e21, 5e-324, NaN, Infinity, -Infinity],
  primitives: [12n, true, null, undefined, 'a `${b}` \\ \r\n \ud800 é'],
  ['__proto__']: { 'odd key': 1 },
  typed: [
    Float32Array.of(0.1),
    Float64Array.of(0.1),
    Int8Array.of(-1),
    Uint8Array.of(1),
    Uint8ClampedArray.of(2),
    Int16Array.of(3),
    Uint16Array.of(4),
    Int32Array.of(5),
    Uint32Array.of(6),
    BigInt64Array.of(-7n),
    BigUint64Array.of(8n),
  ],
  collections: [
    new Set([1.5, 'a']),
    new Map([
      ['k', [1]],
      [{ x: 1 }, 2],
    ]),
  ],
  dates: [new Date(86_400_000), new Date(NaN)],
  texts: [/a\/b/gi, new URL('file:///a?b'), new URLSearchParams('a=1')],
  bytes: [Uint8Array.of(1, 255).buffer, new DataView(Uint8Array.of(2).buffer)],
  error: new RangeError('too far', { cause: 1.5 }),
  boxed: Object(1.5),
  iterable: {
    rate: 2,
    *[Symbol.iterator]() {
      yield 0.5
    },
  },
  exact: [new Decimal('1.000000000000000000001e400'), new Fraction(-1, 3), new Complex(1, -2)],
  tensors: [
    ndarray(Float32Array.of(0.1, 2, 3, 4), [2, 2]),
    ndarray(new Float64Array(0), [0, 3]),
    new Tensor('float16', Uint16Array.of(0x2e66), [1]),
    new Tensor('int64', [2n ** 60n], [1]),
    new Complex128Array([1, 2]),
    math.sparse([[0, 1.5]]),
  ],
  three: [new Vector3(1, 2, 3), new Euler(0.5)],
  uuid: () => 'ignored',
})
