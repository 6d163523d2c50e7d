// `wrapped`: the two are equal modulo a turn, half a turn, or the range of an integer type.
import { ifMendsAll, mendsSample } from '../evidence'
import { type Clue, type Detector, firstOf, type Offer } from '../hint'
import type { Numbers, Point } from '../view/numbers'

/** Only an angle has a `turn`. */
type Period = readonly [period: number, name: string, turn?: number]

const TURNS = [360, 2 * Math.PI].map((turn): Period => [turn, turn > 7 ? '360' : '2π', turn])
const HALF_TURNS = [180, Math.PI].map((half): Period => [half, `${half > 7 ? '180' : 'π'}, half a turn`, 2 * half])
const INTEGERS = [32, 24, 16, 8].map((bits): Period => [2 ** bits, `2^${bits}`])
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

function modulo(numbers: Numbers, [period, name, turn]: Period): Clue | undefined {
  const { misses } = numbers
  const turns = (received: number, expected: number): number => Math.round((received - expected) / period)
  const theory = { undo: (received: number, expected: number) => received - period * turns(received, expected) }
  if (!mendsSample(numbers, theory)) return undefined
  const nearer = Math.max(...misses.map(({ received, expected }) => Math.min(Math.abs(received), Math.abs(expected))))
  const gaps = [...new Set(misses.map(({ received, expected }) => Math.abs(received - expected)))]
  // A wrapped angle lies within a turn of 0, whatever the other one does; and some pair is only a few turns apart.
  if (turn && (nearer > 1.5 * turn || Math.min(...gaps) >= 8 * turn)) return undefined
  // One large constant, such as a day in milliseconds, is an offset that happens to be a multiple.
  const isOffset = gaps.length === 1 && gaps[0] !== period && nearer >= period
  if (!turn && (isOffset || !gaps.every(Number.isInteger))) return undefined
  const chanceOf = ({ received, expected, leeway }: Point): number => {
    const grain = Number.isInteger(received) && Number.isInteger(expected) ? 1 : 0
    return turns(received, expected) === 0 ? 1 : Math.min(Math.max(2 * leeway, grain) / period, 1)
  }
  const different = new Map(misses.map((point) => [point.expected, point]))
  const chance = [...different.values()].reduce((product, point) => product * chanceOf(point), 1)
  const loneOverflow = !turn && nearer < period && misses.length === 1
  // Half a turn comes about more often by coincidence, so it is asked for longer odds.
  const [advice, odds] = turn && turn > period ? [OPPOSITE, 3000] : [turn ? RANGES : OVERFLOW, loneOverflow ? 100 : 300]
  if (chance * odds > 1) return undefined
  const offers = period === turn ? offersFor(numbers, period) : []
  const text = `received equals expected modulo ${name}.`
  return ifMendsAll(numbers, theory, { kind: 'wrapped', text, advice, offers })
}

export const wrappedAngle: Detector = (numbers) => firstOf(TURNS, (period) => modulo(numbers, period))
export const wrappedHalfTurn: Detector = (numbers) => firstOf(HALF_TURNS, (period) => modulo(numbers, period))
export const wrappedInteger: Detector = (numbers) => firstOf(INTEGERS, (period) => modulo(numbers, period))
