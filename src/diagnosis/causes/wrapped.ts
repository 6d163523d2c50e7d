// `wrapped`: the two are equal modulo a turn or the range of an integer type.
import { mendsAll, mendsSample } from '../evidence'
import { type Clue, type Detector, firstOf, type Offer } from '../hint'
import type { Numbers, Point } from '../view/numbers'

/** The largest chance of a coincidence that is accepted. */
const MAX_CHANCE = 1 / 300

function equalModulo(numbers: Numbers, period: number, maxChance: number): boolean {
  const turns = (received: number, expected: number): number => Math.round((received - expected) / period)
  const theory = { undo: (received: number, expected: number) => received - period * turns(received, expected) }
  if (!mendsSample(numbers, theory)) return false
  const chanceOf = ({ received, expected, leeway }: Point): number => {
    const grain = Number.isInteger(received) && Number.isInteger(expected) ? 1 : 0
    return turns(received, expected) === 0 ? 1 : Math.min(Math.max(2 * leeway, grain) / period, 1)
  }
  const different = new Map(numbers.misses.map((point) => [point.expected, point]))
  const chance = [...different.values()].reduce((product, point) => product * chanceOf(point), 1)
  return chance <= maxChance && mendsAll(numbers, theory)
}

/** A wrapped angle lies within a turn of 0, whatever the other one does; and some pair is only a few turns apart. */
const couldBeAngles = ({ misses }: Numbers, turn: number): boolean =>
  misses.every(({ received, expected }) => Math.min(Math.abs(received), Math.abs(expected)) <= 1.5 * turn) &&
  misses.some(({ received, expected }) => Math.abs(received - expected) < 8 * turn)

function offersFor(numbers: Numbers, period: number): Offer[] {
  const [{ index }] = numbers.misses
  const rule = numbers.ruleAt(index)
  // `period` goes with no bound but `abs`, and with no complex number.
  if (rule.ulps >= 0 || numbers.isComplexAt(index)) return []
  const abs = rule.abs || Number((rule.share * period).toPrecision(1))
  return [{ condition: 'If whole turns do not matter', options: { abs, period } }]
}

export const wrappedAngle: Detector = (numbers) =>
  firstOf([360, 2 * Math.PI], (turn): Clue | false => {
    if (!couldBeAngles(numbers, turn) || !equalModulo(numbers, turn, MAX_CHANCE)) return false
    return {
      kind: 'wrapped',
      text: `received equals expected modulo ${turn === 360 ? 360 : '2π'}.`,
      advice: 'Are the angles brought into different ranges?',
      offers: offersFor(numbers, turn),
    }
  })

export const wrappedHalfTurn: Detector = (numbers) =>
  firstOf([180, Math.PI], (half): Clue | false => {
    if (!couldBeAngles(numbers, 2 * half) || !equalModulo(numbers, half, MAX_CHANCE / 10)) return false
    return {
      kind: 'wrapped',
      text: `received equals expected modulo ${half === 180 ? 180 : 'π'}, half a turn.`,
      advice: 'Is it atan for atan2, or an angle from the opposite direction?',
    }
  })

/** A fraction of a turn, and the hours, minutes and seconds of a clock. */
const CYCLES = [86400, 60, 24, 1]

export const wrappedCycle: Detector = (numbers) =>
  firstOf(CYCLES, (period): Clue | false => {
    const isWrapped = (['received', 'expected'] as const).some((side) =>
      numbers.sample.every((point) => point[side] >= 0 && point[side] <= period),
    )
    if (!isWrapped || !equalModulo(numbers, period, MAX_CHANCE / 100)) return false
    return {
      kind: 'wrapped',
      text: `received equals expected modulo ${period}.`,
      advice: 'Is a remainder taken on one side only?',
    }
  })

export const wrappedInteger: Detector = (numbers) => {
  const { misses } = numbers
  if (!misses.every(({ received, expected }) => Number.isInteger(received - expected))) return undefined
  const differences = new Set(misses.map(({ received, expected }) => Math.abs(received - expected)))
  return firstOf([32, 24, 16, 8], (bits): Clue | false => {
    const period = 2 ** bits
    // One large constant, such as a day in milliseconds, is an offset that happens to be a multiple.
    const inRange = misses.every(({ received, expected }) => Math.min(Math.abs(received), Math.abs(expected)) < period)
    if (differences.size === 1 && !differences.has(period) && !inRange) return false
    if (!equalModulo(numbers, period, inRange && misses.length === 1 ? 1 / 100 : MAX_CHANCE)) return false
    return {
      kind: 'wrapped',
      text: `received equals expected modulo 2^${bits}.`,
      advice: `Did an integer of ${bits} bits overflow, or is it signed on one side only?`,
    }
  })
}
