// The floats of a format, numbered in order with both zeros at 0. One set of formulas serves every format.
import { FLOAT64, FORMATS, type Format } from './formats'

const FLOAT32 = FORMATS.float32
const bits = new DataView(new ArrayBuffer(8))

// Built by doubling, which is exact; engines have shipped a `**` that is not.
const POWERS_OF_TWO = new Float64Array(2098)
for (let i = 0, power = Number.MIN_VALUE; i < POWERS_OF_TWO.length; i++, power *= 2) POWERS_OF_TWO[i] = power

export function powerOfTwo(exponent: number): number {
  return POWERS_OF_TWO[exponent + 1074]
}

/** How many doublings of the spacing lie between 0 and a finite x. */
function binade(x: number, format: Format): number {
  bits.setFloat64(0, x)
  return Math.max(((bits.getUint16(0) >> 4) & 0x7ff) - 1023 - format.minExponent, 0)
}

function spacingIn(level: number, format: Format): number {
  return powerOfTwo(level + format.minExponent - format.precision + 1)
}

/** The gap between the floats just above the magnitude of a finite x. */
export function spacing(x: number, format: Format): number {
  return spacingIn(binade(x, format), format)
}

/** Rounds once, ties to even. Going through float32 first would round twice. */
export function roundTo(x: number, format: Format): number {
  if (format === FLOAT64 || x === 0 || !Number.isFinite(x)) return x
  const gap = spacing(x, format)
  // Adding 2^52 pushes the fraction out, and the hardware breaks the tie.
  const rounded = (Math.abs(x) / gap + 2 ** 52 - 2 ** 52) * gap
  return Math.sign(x) * (rounded > format.max ? Infinity : rounded)
}

export function indexOf(x: number, format: Format): bigint {
  const size = Math.abs(roundTo(x, format))
  const finite = Math.min(size, format.max)
  const level = binade(finite, format)
  const index = (BigInt(level) << BigInt(format.precision - 1)) + BigInt(finite / spacingIn(level, format))
  const total = size === finite ? index : index + 1n
  return x < 0 ? -total : total
}

export function atIndex(index: bigint, format: Format): number {
  if (index < 0n) return -atIndex(-index, format)
  const shift = BigInt(format.precision - 1)
  const level = Math.max(Number(index >> shift) - 1, 0)
  const x = Number(index - (BigInt(level) << shift)) * spacingIn(level, format)
  return x <= format.max ? x : Infinity
}

export function exactSteps(a: number, b: number, format: Format): bigint {
  const steps = indexOf(a, format) - indexOf(b, format)
  return steps < 0n ? -steps : steps
}

const singles = new Float32Array(2)
const singleBits = new Int32Array(singles.buffer)

/** The bits of a float32's magnitude are its index. This is several times faster than the formulas. */
function float32StepsBetween(a: number, b: number): number {
  singles[0] = a
  singles[1] = b
  const x = singleBits[0] & 0x7fffffff
  const y = singleBits[1] & 0x7fffffff
  if (x >= 0x7f800000 || y >= 0x7f800000) return Infinity
  return (singleBits[0] ^ singleBits[1]) < 0 ? x + y : Math.abs(x - y)
}

/** `exactSteps` without bigints, exact below 2^53. Infinity if either number is too large for the format. */
export function stepsBetween(a: number, b: number, format: Format): number {
  if (format === FLOAT32) return float32StepsBetween(a, b)
  const x = roundTo(a, format)
  const y = roundTo(b, format)
  if (!Number.isFinite(x) || !Number.isFinite(y)) return Infinity
  const levelX = binade(x, format)
  const levelY = binade(y, format)
  const levels = (x < 0 ? -levelX : levelX) - (y < 0 ? -levelY : levelY)
  const offsets = x / spacingIn(levelX, format) - y / spacingIn(levelY, format)
  return Math.abs(levels * powerOfTwo(format.precision - 1) + offsets)
}

/** Widens raw float16 bits; every float16 fits a float32. */
export function decodeFloat16(raw: Uint16Array): Float32Array {
  const values = new Float32Array(raw.length)
  for (let i = 0; i < raw.length; i++) {
    const index = raw[i] & 0x7fff
    const level = Math.max((index >> 10) - 1, 0)
    const finite = (index - (level << 10)) * spacingIn(level, FORMATS.float16)
    const size = index < 0x7c00 ? finite : index === 0x7c00 ? Infinity : NaN
    values[i] = raw[i] & 0x8000 ? -size : size
  }
  return values
}

/** A bfloat16 is the upper half of a float32. */
export function decodeBfloat16(raw: Uint16Array): Float32Array {
  const bits = new Uint32Array(raw)
  for (let i = 0; i < bits.length; i++) bits[i] <<= 16
  return new Float32Array(bits.buffer)
}
