import fc from 'fast-check'
import { anyNumber, LAYOUTS, stepped } from './reference.js'

const share = fc.oneof(
  fc.constantFrom(0, 1e-15, 1e-9, 1e-5, 0.01, 0.29, 0.5, 0.9),
  fc.double({ min: 0, max: 0.99, noNaN: true }),
)
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary)

/** The bounds that may be mixed, and the options that go with them. */
export const tolerance = fc.record({
  abs: rarely(fc.oneof(share, fc.constantFrom(1, 3, 1e300))),
  rel: rarely(share),
  percent: rarely(share.map((x) => x * 100)),
  ulps: rarely(fc.oneof(fc.nat(6), fc.nat(), fc.bigInt(0n, 2n ** 64n))),
  decimals: rarely(fc.integer({ min: -3, max: 20 })),
  significantDigits: rarely(fc.integer({ min: 1, max: 17 })),
  relativeTo: rarely(fc.constantFrom('larger', 'smaller', 'expected')),
  format: rarely(fc.constantFrom(...Object.keys(LAYOUTS))),
  nan: rarely(fc.constantFrom('equal', 'reject')),
  signedZero: rarely(fc.boolean()),
})

const sum = fc.record({ rtol: fc.oneof(share, fc.constant(2.5)), atol: rarely(share) })
const bigAbs = fc.record({ abs: fc.oneof(fc.bigInt(0n, 9n), fc.bigInt(0n, 2n ** 70n)) })

/** Every option that touches the closeness of two numbers, but `period`. */
export const anyTolerance = fc
  .tuple(tolerance, rarely(fc.oneof(sum, bigAbs)), rarely(fc.constantFrom('exact', 'close')))
  .map(([options, more, wholeNumbers]) => {
    const { format, nan, signedZero } = options
    return { ...(more?.rtol === undefined ? options : { format, nan, signedZero }), ...more, wholeNumbers }
  })

/** Pairs of received and expected, most of them within a float or two of where some bound ends. */
export function pairNear(options) {
  const { abs = 0, rel = 1e-9, percent = 0, decimals = 12, significantDigits = 6, ulps = 4 } = options
  const { rtol = 0, atol = 1e-12 } = options
  const steps = Math.min(Number(ulps), 1e15)
  const edges = [
    (x) => x,
    (x) => -x,
    (x) => x + Number(abs),
    (x) => x + (atol + rtol * Math.abs(x)),
    (x) => x + 1,
    (x) => x * (1 + rel),
    (x) => x * (1 - rel),
    (x) => x / (1 - rel),
    (x) => x / (1 + rel),
    (x) => x * (1 + 1e-5),
    (x) => x * (1 + percent / 100),
    (x) => x - 0.5 * 10 ** -decimals,
    (x) => x * (1 + 0.5 * 10 ** -significantDigits),
    (x) => stepped(x, steps),
    (x) => stepped(x, -steps),
    (x) => x * (1 + steps * 2 ** -24),
    (x) => x * (1 - steps * 2 ** -11),
  ]
  return fc.oneof(
    {
      weight: 9,
      arbitrary: fc
        .tuple(anyNumber, fc.constantFrom(...edges), fc.integer({ min: -2, max: 2 }))
        .map(([x, edge, n]) => [n ? stepped(edge(x), n) : edge(x), x]),
    },
    fc.tuple(anyNumber, anyNumber),
  )
}
