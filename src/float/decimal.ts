// Parsed, because `10 ** -5` is not the double nearest to 0.00001 on every engine.
const POWERS_OF_TEN = new Float64Array(700)
const HALF_UNITS = new Float64Array(700)

export function powerOfTen(exponent: number): number {
  POWERS_OF_TEN[exponent + 350] ||= Number(`1e${exponent}`)
  return POWERS_OF_TEN[exponent + 350]
}

/** Half a unit in the digit of 10^exponent. */
export function halfUnit(exponent: number): number {
  if (exponent > 308) return Number.MAX_VALUE
  if (exponent < -330) return 0
  HALF_UNITS[exponent + 350] ||= Number(`5e${exponent - 1}`)
  return HALF_UNITS[exponent + 350]
}

/** The exponent that a positive finite number has in scientific notation. */
export function decimalExponent(x: number): number {
  const guess = Math.floor(Math.log10(x))
  if (x < powerOfTen(guess)) return guess - 1
  return x >= powerOfTen(guess + 1) ? guess + 1 : guess
}

/** The least decimal of so many significant digits that is at least x, which is not negative. */
export function roundUp(x: number, digits: number): number {
  if (x === Infinity) return x
  const [mantissa, exponent] = x
    .toExponential(digits - 1)
    .replace('.', '')
    .split('e')
  const decimal = (extra: bigint): number => Number(`${BigInt(mantissa) + extra}e${Number(exponent) - digits + 1}`)
  return decimal(0n) >= x ? decimal(0n) : decimal(1n)
}
