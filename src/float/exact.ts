import { pastLimit } from '../base'

const MAX_DIGITS = 100_000

/** `n / d * 10^exponent`, with `d > 0`. The exponent stays apart because decimal libraries let it reach 9e15. */
export class Exact {
  constructor(
    readonly n: bigint,
    readonly d = 1n,
    readonly exponent = 0,
    /** How the value was written, where a user gave it. It also keeps the sign of a zero. */
    readonly text?: string,
  ) {}
}

/** Reads `-1.5e7` or `3/4`. */
export function parseExact(text: string): Exact | undefined {
  const fraction = /^(-?\d+)\/([1-9]\d*)$/.exec(text)
  if (fraction) return new Exact(BigInt(fraction[1]), BigInt(fraction[2]), 0, text)
  const decimal = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,16}))?$/.exec(text)
  if (!decimal) return undefined
  const [, whole, digits = '', exponent = '0'] = decimal
  return new Exact(BigInt(whole + digits), 1n, Number(exponent) - digits.length, text)
}

/** A finite number counts as the decimal that it prints as. */
export function toExact(x: number | bigint | Exact): Exact {
  if (typeof x === 'object') return x
  return typeof x === 'bigint' ? new Exact(x) : (parseExact(Object.is(x, -0) ? '-0' : String(x)) as Exact)
}

/** The value that a finite float holds, where `toExact` gives the one that it prints as. */
export function binaryValue(x: number): Exact {
  let scaled = x
  let shift = 0
  for (; !Number.isInteger(scaled); shift += 32) scaled *= 0x1_0000_0000
  return new Exact(BigInt(scaled), 1n << BigInt(shift))
}

export function negate(x: Exact): Exact {
  const text = x.text && (x.text.startsWith('-') ? x.text.slice(1) : `-${x.text}`)
  return new Exact(-x.n, x.d, x.exponent, text)
}

export function magnitude(x: Exact): Exact {
  return x.n < 0n ? new Exact(-x.n, x.d, x.exponent) : x
}

export function times(a: Exact, b: Exact): Exact {
  return new Exact(a.n * b.n, a.d * b.d, a.exponent + b.exponent)
}

export function over(a: Exact, b: Exact): Exact {
  const sign = b.n < 0n ? -1n : 1n
  return new Exact(a.n * b.d * sign, a.d * b.n * sign, a.exponent - b.exponent)
}

/** Both numerators, over one denominator and one exponent. */
function aligned(a: Exact, b: Exact): [bigint, bigint, bigint, number] {
  const exponent = a.n === 0n ? b.exponent : b.n === 0n ? a.exponent : Math.min(a.exponent, b.exponent)
  const scaled = (x: Exact): bigint => {
    if (x.n === 0n || x.exponent === exponent) return x.n
    if (x.exponent - exponent > MAX_DIGITS) throw pastLimit('exact arithmetic', MAX_DIGITS, 'digits')
    return x.n * 10n ** BigInt(x.exponent - exponent)
  }
  return [scaled(a) * b.d, scaled(b) * a.d, a.d * b.d, exponent]
}

export function plus(a: Exact, b: Exact): Exact {
  const [x, y, d, exponent] = aligned(a, b)
  return new Exact(x + y, d, exponent)
}

export const minus = (a: Exact, b: Exact): Exact => plus(a, negate(b))

export function remainder(a: Exact, b: Exact): Exact {
  const [x, y, d, exponent] = aligned(a, b)
  return new Exact(x % y, d, exponent)
}

function decimalLength(n: bigint): number {
  return (n < 0n ? -n : n).toString().length
}

/** The decimal exponent of a value that is not 0, or one more. */
function order(x: Exact): number {
  return decimalLength(x.n) - decimalLength(x.d) + x.exponent
}

/** Whether adding the two is cheaper than counting their digits. */
const areNear = (a: Exact, b: Exact): boolean => Math.abs(a.exponent - b.exponent) < 400

/** The sign of a sum of a few terms. A term that dwarfs the others decides alone, so none is ever scaled far. */
function signOfSum(...terms: Exact[]): number {
  if (terms.every((term) => areNear(term, terms[0]))) return Math.sign(Number(terms.reduce(plus).n))
  const [first, second, ...rest] = terms.filter((term) => term.n !== 0n).sort((a, b) => order(b) - order(a))
  if (!first) return 0
  if (!second || order(first) - order(second) > 3) return first.n < 0n ? -1 : 1
  return signOfSum(plus(first, second), ...rest)
}

export function compareExact(a: Exact, b: Exact): number {
  return signOfSum(a, negate(b))
}

/** Whether `|a - b| <= allowed`. */
export function isWithin(a: Exact, b: Exact, allowed: Exact): boolean {
  const [high, low] = compareExact(a, b) > 0 ? [a, b] : [b, a]
  return signOfSum(high, negate(low), negate(allowed)) <= 0
}

export function exactExponent(x: Exact): number {
  const guess = order(x)
  return compareExact(magnitude(x), new Exact(1n, 1n, guess)) < 0 ? guess - 1 : guess
}

/** `|a - b|` to far more digits than a double holds. For messages, never for a verdict. */
export function roughDistance(a: Exact, b: Exact): Exact {
  const lead = a.n === 0n || b.n === 0n || areNear(a, b) ? 0 : order(a) - order(b)
  return magnitude(Math.abs(lead) > 40 ? (lead > 0 ? a : b) : minus(a, b))
}

export function toDouble(x: Exact): number {
  const shift = x.d === 1n ? 0 : Math.max(decimalLength(x.d) - decimalLength(x.n) + 25, 0)
  return Number(`${(x.n * 10n ** BigInt(shift)) / x.d}e${x.exponent - shift}`)
}
