// `wrapped`: the two are equal modulo a turn, half a turn, or the range of an integer type.
import { ifMendsAll, mendsSample } from '../evidence'
import { type Clue, type Detector, firstOf, type Offer } from '../hint'
import type { Numbers, Point } from '../view/numbers'

const TURNS = { 360: 360, '2π': 2 * Math.PI }
const HALF_TURNS = { 180: 180, π: Math.PI }
const RANGES = 'Are the angles brought into different ranges?'
const OPPOSITE = 'Is it atan for atan2, or an angle from the opposite direction?'
const OVERFLOW = 'Did an integer overflow, or is it signed on one side only?'

function offersFor({ cursor, misses }: Numbers, period: number): Offer[] {
  const { rule, isComplex } = cursor.seek(misses[0].index)
  // `period` goes with no bound but `abs`, and with no complex number.
  if (rule.ulps >= 0 || isComplex) return []
  const abs = rule.abs || Number((rule.share * period).toPrecision(1))
  return [{ condition: 'If whole turns do not matter', options: { abs, period } }]
}

/** Whole periods must mend every miss, and the `odds` against chance be at least so long. */
function byPeriod(numbers: Numbers, period: number, name: string, odds: number, advice: string): Clue | undefined {
  const turns = (received: number, expected: number): number => Math.round((received - expected) / period)
  const theory = { undo: (received: number, expected: number) => received - period * turns(received, expected) }
  if (!mendsSample(numbers, theory)) return undefined
  const chanceOf = ({ received, expected, leeway }: Point): number => {
    const grain = Number.isInteger(received) && Number.isInteger(expected) ? 1 : 0
    return turns(received, expected) === 0 ? 1 : Math.min(Math.max(2 * leeway, grain) / period, 1)
  }
  const different = new Map(numbers.misses.map((point) => [point.expected, point]))
  const chance = [...different.values()].reduce((product, point) => product * chanceOf(point), 1)
  const text = `received equals expected modulo ${name}.`
  return chance * odds > 1 ? undefined : ifMendsAll(numbers, theory, { kind: 'wrapped', text, advice })
}

/** In every miss, one of the two lies at most so far from 0. */
const reachOf = ({ misses }: Numbers): number =>
  Math.max(...misses.map(({ received, expected }) => Math.min(Math.abs(received), Math.abs(expected))))

/** A wrapped angle lies within a turn of 0, whatever the other one does; and some pair is only a few turns apart. */
const areAngles = (numbers: Numbers, turn: number): boolean =>
  reachOf(numbers) <= 1.5 * turn && numbers.misses.some(({ error }) => error < 8 * turn)

export const wrappedAngle: Detector = (numbers) =>
  firstOf(Object.entries(TURNS), ([name, turn]) => {
    const clue = areAngles(numbers, turn) && byPeriod(numbers, turn, name, 300, RANGES)
    return clue && { ...clue, offers: offersFor(numbers, turn) }
  })

export const wrappedHalfTurn: Detector = (numbers) =>
  firstOf(Object.entries(HALF_TURNS), ([name, half]) => {
    // Half a turn comes about more often by coincidence, so it is asked for longer odds.
    return areAngles(numbers, 2 * half) && byPeriod(numbers, half, `${name}, half a turn`, 3000, OPPOSITE)
  })

export const wrappedInteger: Detector = (numbers) => {
  const { misses } = numbers
  if (!misses.every(({ error }) => Number.isInteger(error))) return undefined
  return firstOf([32, 24, 16, 8], (bits) => {
    const period = 2 ** bits
    const inRange = reachOf(numbers) < period
    // One large constant, such as a day in milliseconds, is an offset that happens to be a multiple.
    const isOffset = !inRange && misses.every(({ error }) => error === misses[0].error && error !== period)
    const odds = inRange && misses.length === 1 ? 100 : 300
    return !isOffset && byPeriod(numbers, period, `2^${bits}`, odds, OVERFLOW)
  })
}
