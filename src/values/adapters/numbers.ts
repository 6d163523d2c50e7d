import { Complex, Exact, parseExact } from '../../float'
import { hasMethods, type LibraryAdapter } from './shape'

/** complex.js, and mathjs, which builds on it. */
export const complex: LibraryAdapter = {
  test: (value) => hasMethods(value, 'toVector') && typeof value.re === 'number' && typeof value.im === 'number',
  read: (value) => new Complex(value.re, value.im),
}

/** decimal.js, and the BigNumber of mathjs. */
export const decimal: LibraryAdapter = {
  test: (value) => value.toStringTag === '[object Decimal]' && hasMethods(value, 'toSignificantDigits'),
  read(value) {
    // Unlike `toString`, this keeps the sign of a zero.
    const text = String(value.valueOf())
    const exact = /^(NaN|-?Infinity)$/.test(text) ? Number(text) : parseExact(text)
    if (exact === undefined) throw new Error(`${text} is not a decimal`)
    return exact
  },
}

/** fraction.js, and the Fraction of mathjs. */
export const fraction: LibraryAdapter = {
  test: (value) => hasMethods(value, 'toFraction') && [value.s, value.n, value.d].every((x) => typeof x === 'bigint'),
  read: ({ s, n, d }) => new Exact(BigInt(s * n), d, 0, `${s * n}/${d}`),
}
