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
