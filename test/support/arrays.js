// Two arrays of any kinds, with options, whose elements lie near the edges of those options' bounds.
import fc from 'fast-check'
import { randomFrom } from './reference.js'
import { anyTolerance, pairNear } from './tolerances.js'

export const INTEGERS = [Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array]
export const type = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(Array, Float64Array, Float32Array) },
  fc.constantFrom(...INTEGERS),
)
export const length = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 1, max: 40 }) },
  fc.integer({ min: 128, max: 170 }),
  fc.integer({ min: 1020, max: 1030 }),
)
const periodic = fc.record({ abs: fc.constantFrom(0, 1e-9, 1), period: fc.constantFrom(1, 360, 2 * Math.PI) })

/** A view at an odd offset, or a plain array. */
const contain = (Type, values, offset) =>
  Type === Array ? values : Type.from([...Array(offset).fill(7), ...values]).subarray(offset)

export const arrays = fc.oneof({ weight: 9, arbitrary: anyTolerance }, periodic).chain((options) =>
  fc
    .tuple(
      type,
      type,
      length,
      fc.nat(3),
      fc.array(pairNear(options), { minLength: 1, maxLength: 6 }),
      fc.nat(),
      fc.constantFrom(0.02, 0.3, 1),
    )
    .map(([A, B, size, offset, pool, seed, density]) => {
      const random = randomFrom(seed)
      const pairs = Array.from({ length: size }, () =>
        random() < density ? pool[Math.floor(random() * pool.length)] : [3, 3],
      )
      const [received, expected] = [A, B].map((Type, side) =>
        contain(
          Type,
          pairs.map((pair) => pair[side]),
          offset,
        ),
      )
      return { received, expected, options }
    }),
)
