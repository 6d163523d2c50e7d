// Arithmetic on the exact values of doubles, sharing no code with the package.
import fc from 'fast-check'

const view = new DataView(new ArrayBuffer(8))

export const LAYOUTS = {
  float64: { exponentBits: 11, fractionBits: 52 },
  float32: { exponentBits: 8, fractionBits: 23 },
  float16: { exponentBits: 5, fractionBits: 10 },
  bfloat16: { exponentBits: 8, fractionBits: 7 },
}

export const abs = (n) => (n < 0n ? -n : n)

/** The magnitude that a bit pattern encodes, in units of 2^-1074. */
export function unitsOfBits(bits, format) {
  const { exponentBits, fractionBits } = LAYOUTS[format]
  const exponent = Number(bits >> BigInt(fractionBits))
  const fraction = bits & ((1n << BigInt(fractionBits)) - 1n)
  const significand = exponent === 0 ? fraction : fraction + (1n << BigInt(fractionBits))
  return significand << BigInt(Math.max(exponent, 1) - (2 ** (exponentBits - 1) - 1) - fractionBits + 1074)
}

export function units(x) {
  view.setFloat64(0, Math.abs(x))
  return unitsOfBits(view.getBigUint64(0), 'float64') * (x < 0 ? -1n : 1n)
}

export const infinityBits = (format) =>
  ((1n << BigInt(LAYOUTS[format].exponentBits)) - 1n) << BigInt(LAYOUTS[format].fractionBits)

/** The bit pattern nearest to `numerator / denominator` units, ties to even, by bisection. */
export function nearestBits(numerator, format, denominator = 1n) {
  let [low, high] = [0n, infinityBits(format)]
  const at = (bits) => unitsOfBits(bits, format) * denominator
  while (high - low > 1n) {
    const middle = (low + high) / 2n
    if (at(middle) <= numerator) low = middle
    else high = middle
  }
  const side = 2n * numerator - at(low) - at(high)
  return side < 0n || (side === 0n && low % 2n === 0n) ? low : high
}

export const rank = (x, format) => nearestBits(abs(units(x)), format) * (x < 0 ? -1n : 1n)

/** The double some floats away from x. */
export function stepped(x, steps) {
  if (!Number.isFinite(x)) return x
  view.setFloat64(0, Math.abs(x))
  const target = view.getBigUint64(0) * (x < 0 ? -1n : 1n) + BigInt(steps)
  if (abs(target) >= infinityBits('float64')) return x
  view.setBigUint64(0, abs(target))
  return view.getFloat64(0) * (target < 0n ? -1 : 1)
}

const LANDMARKS = [0, -0, 1, 0.1, 1000, 65504, 65520, 2 ** 53, 3.4028234663852886e38, 3.5e38, 1e-45, 6e-8, 2 ** -1022]

export const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.float({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -2e6, max: 2e6 }).map((n) => n / 1024),
  fc.integer(),
  fc.constantFrom(...LANDMARKS, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE),
)

export const anyNumber = fc.oneof({ weight: 12, arbitrary: finite }, fc.constantFrom(NaN, Infinity, -Infinity))

/** A small seeded generator, for data too large to shrink. */
export function randomFrom(seed) {
  let state = (seed ^ 0x9e3779b9) >>> 0 || 1
  const next = () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
  for (let i = 0; i < 8; i++) next()
  return () => next() + next() / 2 ** 32
}

export function shuffled(items, random) {
  return Array.from(items, (item) => [random(), item])
    .sort((a, b) => a[0] - b[0])
    .map(([, item]) => item)
}
