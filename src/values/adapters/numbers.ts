// Complex numbers, decimals and fractions. Their own keys are sign, exponent and digits, which must get no tolerance.
import { Complex, Exact, parseExact } from '../../float'
import type { LibraryAdapter } from './library'

function readDecimal(text: string): Exact | number {
  const exact = /^(NaN|-?Infinity)$/.test(text) ? Number(text) : parseExact(text)
  if (exact === undefined) throw new Error(`${text} is not a decimal`)
  return exact
}

export const NUMBERS: LibraryAdapter[] = [
  // complex.js, and mathjs, which builds on it.
  {
    inherits: ['toVector'],
    test: (value) => typeof value.re === 'number' && typeof value.im === 'number',
    read: (value) => new Complex(value.re, value.im),
    owns: /^(re|im)$/,
  },
  // decimal.js, and the BigNumber of mathjs. Unlike `toString`, `valueOf` keeps the sign of a zero.
  {
    inherits: ['toSignificantDigits'],
    test: (value) => value.toStringTag === '[object Decimal]',
    read: (value) => readDecimal(String(value.valueOf())),
    owns: /^(constructor|[sed])$/,
  },
  // bignumber.js
  {
    inherits: ['_isBigNumber', 'toExponential'],
    read: (value) => readDecimal(String(value.valueOf())),
    owns: /^(_isBigNumber|[sec])$/,
  },
  // big.js, whose `valueOf` throws in strict mode.
  {
    inherits: ['cmp', 'times', 'round', 'toExponential'],
    test: (value) => Array.isArray(value.c) && typeof value.e === 'number' && Math.abs(value.s) === 1,
    read: (value) => readDecimal(value.s < 0 && value.c[0] === 0 ? '-0' : value.toString()),
    owns: /^(constructor|[sec])$/,
  },
  // The Decimal128 of MongoDB's bson, whose own key is its bytes.
  {
    inherits: ['_bsontype'],
    test: (value) => value._bsontype === 'Decimal128',
    read: (value) => readDecimal(value.toString().replace('E', 'e')),
  },
  // bn.js. In a reduction context (`red`) the words stand for another number.
  {
    inherits: ['toTwos', 'umod'],
    test: (value) => Array.isArray(value.words) && !value.red,
    read: (value) => readDecimal(value.toString(10)),
    owns: /^(negative|words|length|red)$/,
  },
  // fraction.js, and the Fraction of mathjs. Its parts are numbers in version 4, and bigints from 5.
  {
    inherits: ['toFraction'],
    test: (value) => [value.s, value.n, value.d].every((x) => typeof x === 'bigint' || Number.isInteger(x)),
    read(value) {
      const [n, d] = [BigInt(value.s) * BigInt(value.n), BigInt(value.d)]
      return new Exact(n, d, 0, `${n}/${d}`)
    },
    owns: /^[snd]$/,
  },
]
