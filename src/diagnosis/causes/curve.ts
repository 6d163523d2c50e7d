// `curve`: received is a well-known function of expected.
import { explains, FREE, mendsSample, plainest, type Theory } from '../evidence'
import { type Clue, type Detector, figure, firstOf } from '../hint'
import type { Numbers } from '../view/numbers'

type Curve = (x: number) => number
type Inverses = readonly [text: string, apply: Curve, inverseText: string, inverse: Curve]

// The two directions of sRGB's curve (IEC 61966-2-1), for colours from 0 to 1.
export const toLinear: Curve = (c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
export const toSrgb: Curve = (c) => (c <= 0.0031308 ? c * 12.92 : 1.055 * c ** (1 / 2.4) - 0.055)
const LINEAR = 'expected taken from sRGB to linear light'
const SRGB = 'expected taken from linear light to sRGB'

const reciprocal: Curve = (x) => 1 / x
const [sigmoid, logit]: Curve[] = [(x) => 1 / (1 + Math.exp(-x)), (x) => Math.log(x / (1 - x))]
const DECIBELS = [10, 20].map((k): Inverses => {
  const [there, back] = [`expected in decibels, ${k} log10(x)`, `expected taken from decibels, 10^(x/${k})`]
  return [there, (x) => k * Math.log10(x), back, (x) => 10 ** (x / k)]
})

const CURVES: readonly Inverses[] = [
  ['the square of expected', (x) => x * x, 'the square root of expected', Math.sqrt],
  ['the reciprocal of expected', reciprocal, 'the reciprocal of expected', reciprocal],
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
]

function claim(numbers: Numbers, theory: Theory, text: string): Clue | undefined {
  const fit = explains(numbers, theory)
  return (
    fit && { ...fit, kind: 'curve', text: `received is ${text}.`, advice: 'Is a conversion missing, or applied twice?' }
  )
}

function named(numbers: Numbers, text: string, apply: Curve, inverse: Curve): Clue | undefined {
  // A square has lost the sign, so undoing it may take expected's.
  const undo = (received: number, expected: number): number =>
    inverse === Math.sqrt && expected < 0 ? -inverse(received) : inverse(received)
  return claim(numbers, { undo, apply, costs: [1], plainly: 3 }, text)
}

/** Such as a gamma of 2.2, on fractions or on bytes. */
function power(numbers: Numbers, scale: number): Clue | undefined {
  const raised = (exponent: number): Theory => ({
    undo: (received) => scale * (received / scale) ** (1 / exponent),
    apply: (expected) => scale * (expected / scale) ** exponent,
  })
  let [products, squares] = [0, 0]
  for (const { received, expected, leeway } of numbers.misses) {
    const weight = (Math.min(received, expected) / leeway) ** 2
    if (!(received > 0 && expected > 0)) continue
    products += weight * Math.log(received / scale) * Math.log(expected / scale)
    squares += weight * Math.log(expected / scale) ** 2
  }
  const fitted = products / squares
  if (!(Math.abs(Math.log(Math.abs(fitted))) > 0.2) || !mendsSample(numbers, raised(fitted))) return undefined
  const { value } = plainest(numbers, fitted, raised, [2.2, 1 / 2.2, 2.4, 1 / 2.4, 1 / 3])
  const range = scale === 1 ? '' : `, on a scale of ${scale}`
  return claim(numbers, { ...raised(value), costs: [FREE, 2] }, `expected to the power ${figure(value)}${range}`)
}

export const curve: Detector = (numbers) =>
  firstOf(CURVES, ([there, f, back, g]) => named(numbers, there, f, g) ?? named(numbers, back, g, f)) ??
  firstOf([1, 255], (scale) => power(numbers, scale))
