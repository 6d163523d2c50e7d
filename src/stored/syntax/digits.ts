// Numbers of JSON and of tables that have more digits than a double holds.
import { pastLimit } from '../../base'
import { compareExact, Exact, type Numeric, parseExact } from '../../float'

// Arithmetic on much longer ones takes seconds.
const MAX_INTEGER_DIGITS = 10_000
const MAX_DECIMAL_DIGITS = 100_000
const INTEGER = /^[+-]?\d+$/

/** Undefined if the text is not written as an integer. */
export function bigintIn(text: string): bigint | undefined {
  if (!INTEGER.test(text)) return undefined
  if (text.length > MAX_INTEGER_DIGITS) throw pastLimit('an integer in the file', MAX_INTEGER_DIGITS, 'digits')
  return BigInt(text)
}

function exactIn(text: string): Exact | undefined {
  if (text.length > MAX_DECIMAL_DIGITS) throw pastLimit('a decimal in the file', MAX_DECIMAL_DIGITS, 'digits')
  const [, sign, whole, fraction, power] = /^\+?(-?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? []
  return parseExact(`${sign}${whole || 0}${fraction && `.${fraction}`}${power ? `e${Number(power)}` : ''}`)
}

/** A number that JavaScript can read, such as `-.5E+3`, with all the digits that count opposite `like`. */
export function digitsOpposite(text: string, like: Numeric): Numeric | undefined {
  if (like instanceof Exact) return exactIn(text)
  const double = Number(text)
  if (typeof like === 'bigint') {
    const exact = bigintIn(text) ?? (Number.isInteger(double) ? exactIn(text) : double)
    if (!(exact instanceof Exact)) return exact
    const whole = exact.n === 0n || double === 0 ? 0n : wholeValue(exact)
    return compareExact(exact, new Exact(whole)) === 0 ? whole : exact
  }
  const integer = Math.abs(double) > Number.MAX_SAFE_INTEGER ? bigintIn(text) : undefined
  if (integer === undefined) return double
  // A double, in full or as JavaScript prints it, gets a double's tolerance. No neighbour may pass for any other integer.
  const isDouble = Number.isFinite(double) && (BigInt(double) === integer || String(double) === String(integer))
  return isDouble ? double : new Exact(integer, 1n, 0, String(integer))
}

const wholeValue = ({ n, exponent }: Exact): bigint =>
  exponent < 0 ? n / 10n ** BigInt(-exponent) : n * 10n ** BigInt(exponent)
