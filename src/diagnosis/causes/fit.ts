// Fits `received = factor * expected + constant` to a sample, and finds the plainest parameters that do as well.
import { FREE, mendsSample, noiseOf, type Theory } from '../evidence'
import type { Line, Numbers, Point } from '../view/numbers'

export const undoing = (line: Line): Theory => ({ line, undo: (received) => (received - line.constant) / line.factor })

/** Weighted least squares. A parameter that is `fixed` is not fitted. */
export function fitLine(sample: readonly Point[], fixed: Partial<Line> = {}): Line | undefined {
  const finite = sample.filter(({ received, expected }) => Number.isFinite(received - expected))
  // Where next to nothing is allowed, as at 0 under a relative bound, one point would outweigh all others.
  const leeways = finite.map(({ leeway }) => leeway).sort((a, b) => a - b)
  const least = leeways[leeways.length >> 1]
  const mean = (of: (point: Point) => number): number => {
    const weights = finite.map(({ leeway }) => (least / Math.max(leeway, least)) ** 2)
    return finite.reduce((sum, point, n) => sum + weights[n] * of(point), 0) / weights.reduce((sum, w) => sum + w, 0)
  }
  const [x, y] = fixed.constant === undefined ? [mean((p) => p.expected), mean((p) => p.received)] : [0, fixed.constant]
  const factor = fixed.factor ?? mean((p) => (p.expected - x) * (p.received - y)) / mean((p) => (p.expected - x) ** 2)
  const constant = fixed.constant ?? mean((p) => p.received - factor * p.expected)
  return Number.isFinite(factor) && Number.isFinite(constant) && factor !== 0 ? { factor, constant } : undefined
}

export interface Parameter {
  readonly value: number
  /** In digits, as a theory counts them. */
  readonly cost: number
}

/** A well-known value if one does about as well as the fitted one; or else the shortest decimal that does. */
export function plainest(
  numbers: Numbers,
  fitted: number,
  theoryFor: (value: number) => Theory,
  known: Iterable<number> = [],
): Parameter {
  const noise = noiseOf(numbers, theoryFor(fitted))
  // With one miss the fit is perfect whatever the noise, so only the tolerance can speak against a known value.
  const lone = numbers.misses.length === 1
  const serves = (value: number, room: number): boolean =>
    mendsSample(numbers, theoryFor(value)) && noiseOf(numbers, theoryFor(value)) <= room
  const near = [...known].filter((value) => Math.abs(value / fitted - 1) < 0.1)
  near.sort((a, b) => Math.abs(a - fitted) - Math.abs(b - fitted))
  if (near.length > 0 && serves(near[0], lone ? 1 : 3 * noise)) return { value: near[0], cost: 1 }
  for (let digits = 1; digits < 17; digits++) {
    const value = Number(fitted.toPrecision(digits))
    if (serves(value, 1.5 * noise)) return { value, cost: lone ? digits + 3 : FREE }
  }
  return { value: fitted, cost: FREE }
}
