// Integers past 2^53 in JSON and in tables.
import { pastLimit } from '../../base'
import { Exact } from '../../float'

// Arithmetic on much longer ones takes seconds.
const MAX_INTEGER_DIGITS = 10_000

export function integerOf(digits: string): bigint {
  if (digits.length > MAX_INTEGER_DIGITS) throw pastLimit('an integer in the file', MAX_INTEGER_DIGITS, 'digits')
  return BigInt(digits)
}

/**
 * An integer of a file, as it is compared with a plain number. If it is a double, in full or as JavaScript prints it,
 * it gets a double's tolerance. Otherwise it keeps every digit, so that no neighbour passes for it.
 */
export function oppositeNumber(integer: bigint): number | Exact {
  const double = Number(integer)
  const text = String(integer)
  const isDouble = Number.isFinite(double) && (BigInt(double) === integer || String(double) === text)
  return isDouble ? double : new Exact(integer, 1n, 0, text)
}
