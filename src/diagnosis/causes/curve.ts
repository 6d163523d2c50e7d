// `curve`: received is a well-known function of expected.
import { explains } from '../evidence'
import { type Clue, type Detector, firstOf } from '../hint'
import type { Numbers } from '../view/numbers'

type Curve = (x: number) => number
type Inverses = readonly [text: string, apply: Curve, inverseText: string, inverse: Curve]

// The two directions of sRGB's curve (IEC 61966-2-1), for colours from 0 to 1.
export const toLinear: Curve = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
export const toSrgb: Curve = (c) => (c <= 0.0031308 ? c * 12.92 : 1.055 * c ** (1 / 2.4) - 0.055)
const LINEAR = 'expected taken from sRGB to linear light'
const SRGB = 'expected taken from linear light to sRGB'

const [sigmoid, logit]: Curve[] = [(x) => 1 / (1 + Math.exp(-x)), (x) => Math.log(x / (1 - x))]
const DECIBELS = [10, 20].map((k): Inverses => {
  const [there, back] = [`expected in decibels, ${k} log10(x)`, `expected taken from decibels, 10^(x/${k})`]
  return [there, (x) => k * Math.log10(x), back, (x) => 10 ** (x / k)]
})
/** The usual gammas, and the cube. Colours may be bytes too. */
const POWERS = [2.2, 2.4, 1.8, 3, 2].flatMap((k) =>
  [1, 255].map((scale): Inverses => {
    const name = (power: string): string => `expected to the power ${power}${scale > 1 ? ', on a scale of 255' : ''}`
    return [name(`${k}`), (x) => scale * (x / scale) ** k, name(`1/${k}`), (x) => scale * (x / scale) ** (1 / k)]
  }),
)

const CURVES: readonly Inverses[] = [
  ['the square of expected', (x) => x * x, 'the square root of expected', Math.sqrt],
  ['the reciprocal of expected', (x) => 1 / x, 'the reciprocal of expected', (x) => 1 / x],
  ['the exponential of expected', Math.exp, 'the natural logarithm of expected', Math.log],
  ['10 to the power of expected', (x) => 10 ** x, 'the logarithm of expected to base 10', Math.log10],
  ['2 to the power of expected', (x) => 2 ** x, 'the logarithm of expected to base 2', Math.log2],
  ...DECIBELS,
  [LINEAR, toLinear, SRGB, toSrgb],
  [LINEAR, (x) => 255 * toLinear(x / 255), SRGB, (x) => 255 * toSrgb(x / 255)],
  ['the sigmoid of expected', sigmoid, 'the logit of expected', logit],
  ['the tanh of expected', Math.tanh, 'the atanh of expected', Math.atanh],
  ['the sine of expected', Math.sin, 'the arcsine of expected', Math.asin],
  ['the cosine of expected', Math.cos, 'the arccosine of expected', Math.acos],
  ['the tangent of expected', Math.tan, 'the arctangent of expected', Math.atan],
  ...POWERS,
]

function asCurve(numbers: Numbers, name: string, apply: Curve, inverse: Curve): Clue | undefined {
  // A square has lost the sign, so undoing it may take expected's.
  const undo = (received: number, expected: number): number =>
    inverse === Math.sqrt && expected < 0 ? -inverse(received) : inverse(received)
  const clue = { kind: 'curve', text: `received is ${name}.`, advice: 'Is a conversion missing, or applied twice?' }
  return explains(numbers, { undo, apply, costs: [1], plainly: 3 }, clue)
}

export const curve: Detector = (numbers) =>
  firstOf(CURVES, ([there, f, back, g]) => asCurve(numbers, there, f, g) ?? asCurve(numbers, back, g, f))
