// `stretched`: received is the expected curve, run through faster or slower.
import { sum } from '../digits'
import { type Clue, type Detector, figure } from '../hint'
import type { Series } from '../view/side'

const MIN_LENGTH = 12
/** The speed is first read from so many numbers, and then refined on ever more. */
const FIRST_WINDOW = 512
const PROBES = 48

type Fits = (received: number, expected: number) => boolean

/** The polynomial through the nearest `order` numbers, at a position between them. */
function interpolate(series: Series, x: number, order = 6): number {
  const first = Math.max(Math.min(Math.floor(x) - order / 2 + 1, series.length - order), 0)
  let value = 0
  for (let j = 0; j < order; j++) {
    let weight = 1
    for (let k = 0; k < order; k++) if (k !== j) weight *= (x - first - k) / (j - k)
    value += weight * series.at(first + j)
  }
  return value
}

/** The two have gone equally far, up and down, at positions that stand in the ratio of their speeds. */
function roughSpeed(received: Series, expected: Series): number {
  const travels = [received, expected].map((series) => {
    const totals = [0]
    for (let i = 1; i < Math.min(series.length, FIRST_WINDOW); i++)
      totals.push(totals[i - 1] + Math.abs(series.at(i) - series.at(i - 1)))
    return totals
  })
  const goal = 0.6 * Math.min(...travels.map((totals) => totals[totals.length - 1]))
  const [a, b] = travels.map((totals) => {
    const i = totals.findIndex((total) => total >= goal)
    return i - (totals[i] - goal) / (totals[i] - totals[i - 1])
  })
  return b / a
}

/** Gauss-Newton steps towards `slow[i] = fast(speed * i)`, on a stretch that doubles so that no cycle is slipped. */
function refine(slow: Series, fast: Series, rough: number): number {
  let speed = rough
  for (let window = 16; window < 8 * slow.length && speed > 0; window *= 2) {
    const last = Math.min(window, slow.length - 1, (fast.length - 1) / speed)
    let [pull, stiffness] = [0, 0]
    for (let n = 1; n <= PROBES; n++) {
      const i = Math.floor((n * last) / PROBES)
      const value = interpolate(fast, speed * i)
      const slope = (i * (interpolate(fast, speed * i + 0.01) - value)) / 0.01
      pull += slope * (slow.at(i) - value)
      stiffness += slope * slope
    }
    // A flat start says nothing about the speed.
    const step = pull / stiffness
    if (Math.abs(step) < 0.2 * speed) speed += step
  }
  return speed
}

/** Between two samples the curve is known only about as well as a straight line and a polynomial agree. */
function doubtAt(series: Series, x: number, value: number): number {
  const next = Math.max(Math.ceil(x), 1)
  return 1.5 * Math.abs(interpolate(series, x, 2) - value) + 1e-3 * Math.abs(series.at(next) - series.at(next - 1))
}

/** How many misses are left, if the two come near. */
function follows(coarse: Series, fine: Series, ratio: number, fits: Fits): number | undefined {
  const end = Math.min(coarse.length, Math.floor((fine.length - 1) / ratio) + 1)
  const values = new Set<number>()
  let [left, before, leaves] = [0, 0, 0]
  for (let i = 0; i < end; i++) {
    const value = interpolate(fine, ratio * i)
    const error = Math.abs(coarse.at(i) - value)
    const isMiss = !fits(coarse.at(i), value)
    if (isMiss && !(error <= doubtAt(fine, ratio * i, value))) return undefined
    if (isMiss) leaves++
    if (values.size < MIN_LENGTH) values.add(coarse.at(i))
    left += error
    before += Math.abs(coarse.at(i) - fine.at(Math.min(i, fine.length - 1)))
  }
  return values.size === MIN_LENGTH && left < before / 30 ? leaves : undefined
}

export function stretchOf(received: Series, expected: Series, fits: Fits): Clue | undefined {
  if (Math.min(received.length, expected.length) < MIN_LENGTH || !fits(received.at(0), expected.at(0))) return undefined
  const rough = roughSpeed(received, expected)
  if (!(rough > 1 / 64 && rough < 64)) return undefined
  // The side with more samples to a cycle is the one to interpolate.
  const swapped = rough < 1
  const [coarse, fine] = swapped ? [expected, received] : [received, expected]
  const ratio = refine(coarse, fine, swapped ? 1 / rough : rough)
  const leaves = follows(coarse, fine, ratio, fits)
  if (leaves === undefined) return undefined
  const speed = swapped ? 1 / ratio : ratio
  const shown = figure(1 + Number((speed - 1).toPrecision(4)))
  const text = `received is ${leaves ? 'near ' : ''}the expected curve at ${shown} times the speed: received[i] is expected at ${shown} × i.`
  // Most errors of an integrator look like a clock that is slightly off.
  const isDoubtful = leaves > 0 && Math.abs(speed - 1) < 0.01
  const advice = isDoubtful ? undefined : 'Do the two use different sample rates, time steps or end points?'
  return { kind: 'stretched', text, advice, leaves }
}

/** Each column of a list of records or rows is a curve of its own, and all that fail must be stretched. */
export const stretched: Detector = (numbers) => {
  const { received, expected, axes, misses } = numbers
  if (axes.length === 0 || axes[0].label || axes[0].stride > 8 || misses.length < 5) return undefined
  const [{ length, stride }] = axes
  const clues = [...new Set(misses.map(({ index }) => index % stride))].map((column) => {
    const columnOf = (side: Series): Series => ({ length, at: (i) => side.at(i * stride + column) })
    return stretchOf(columnOf(received), columnOf(expected), (r, e) => numbers.fits(column, r, e))
  })
  if (!clues.every((clue) => clue !== undefined)) return undefined
  const leaves = sum(clues.map((clue) => clue.leaves ?? 0))
  return { ...(clues.find((clue) => clue.leaves) ?? clues[0]), leaves }
}
