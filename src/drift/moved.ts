// What another engine might return for a function of `Math`: the same result, or the double next to it.

/** ECMAScript leaves these approximate. It requires `sqrt` to be correctly rounded. */
export const APPROXIMATE =
  'acos acosh asin asinh atan atan2 atanh cbrt cos cosh exp expm1 hypot log log10 log1p log2 pow sin sinh tan tanh'.split(
    ' ',
  )

const { E, LN2, LN10, LOG2E, LOG10E, PI, abs, imul } = Math
const CONSTANTS = [E, LN2, LN10, LOG2E, LOG10E]
const ANGLES = [PI / 4, PI / 2, (3 * PI) / 4, PI]
const SMALLEST_NORMAL = 2 ** -1022
const LAST_20_BITS = 0xfffff

const bits = new DataView(new ArrayBuffer(8))

/** Every engine agrees on these results. Leaving them also keeps each function within its range. */
function isAgreed(name: string, size: number, args: readonly number[]): boolean {
  if (!(size >= SMALLEST_NORMAL && size < Number.MAX_VALUE) || Number.isSafeInteger(size)) return true
  if (CONSTANTS.includes(size) || (name[0] === 'a' && !name.endsWith('h') && ANGLES.includes(size))) return true
  // Converting an object again would run the user's code.
  if (args.some((argument) => typeof argument === 'number' && abs(argument) === size)) return true
  if (name !== 'pow') return false
  const [base, power] = args
  return power === 2 || power === 0.5 || (base === 10 && Number.isInteger(power) && power >= 0 && power <= 22)
}

/**
 * Steps the magnitude, so that odd and even functions stay so. The direction comes from a hash, because one direction
 * for all results would cancel in their differences. A `direction` of -1 gives the opposite of what 1 gives.
 */
export function movedResult(name: string, result: number, args: readonly number[], direction: number): number {
  const size = abs(result)
  bits.setFloat64(0, size)
  const high = bits.getUint32(0)
  const low = bits.getUint32(4)
  if ((low & LAST_20_BITS) === 0 || isAgreed(name, size, args)) return result
  const mixed = imul(low ^ imul(high, 0x9e3779b1), 0x85ebca6b)
  const next = low + (imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) < 0 ? direction : -direction)
  bits.setUint32(0, next > 0xffffffff ? high + 1 : high)
  bits.setUint32(4, next)
  return result < 0 ? -bits.getFloat64(0) : bits.getFloat64(0)
}
