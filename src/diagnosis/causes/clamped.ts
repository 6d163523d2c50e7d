// `clamped`: one side is stuck at a bound where the other goes beyond it.
import { distinctOn, haveDigits } from '../digits'
import { ifMendsAll, mendsSample, type Undo } from '../evidence'
import { type Clue, type Detector, figure } from '../hint'
import { IDENTITY, type Numbers, type StraightLine } from '../view/numbers'
import { fitLine, lineText } from './line'

/** Bounds that a type or a convention sets, so that one number stuck there is evidence. */
const TYPE_LIMITS = [255, 32767, -32768, 65535, 2 ** 31 - 1, -(2 ** 31)]
const USUAL_LIMITS = [0, 1, -1, 90, -90, 100, 180, -180]

const clue = (text: string, advice: string): Clue => ({ kind: 'clamped', text, advice })

/**
 * Received is a line of expected, cut off at an end where `least` different numbers miss. The line is fitted unless it
 * is `given`, and `say` words the bounds.
 */
function stuck(
  numbers: Numbers,
  least: number,
  say: (at: string, line: StraightLine) => Clue,
  given?: StraightLine,
): Clue | undefined {
  const { sample, misses } = numbers
  const beyond = (end: number): number => new Set(misses.filter((p) => p.received === end).map((p) => p.expected)).size
  const values = sample.map(({ received }) => received).filter((x) => !Number.isNaN(x))
  const [smallest, largest] = [Math.min(...values), Math.max(...values)]
  // Where all are alike, their sign says which end that is.
  const low = beyond(smallest) >= least && (smallest < largest || smallest < 0) ? smallest : -Infinity
  const high = beyond(largest) >= least && (smallest < largest || largest > 0) ? largest : Infinity
  const bounds = [low, high].filter(Number.isFinite)
  if (bounds.length === 0) return undefined
  const free = sample.filter(({ received }) => received > low && received < high)
  const line = given ?? (distinctOn(free, 'received').length >= 8 ? fitLine(free) : undefined)
  if (!line) return undefined
  const undo: Undo = (received, expected) => {
    const image = line.factor * expected + line.constant
    const isCut = (received === low && image <= low) || (received === high && image >= high)
    return isCut ? expected : (received - line.constant) / line.factor
  }
  const theory = { undo, jumps: true }
  if (!mendsSample(numbers, theory)) return undefined
  const isOfType = low < 0 && high > 0 && bounds.every((bound) => TYPE_LIMITS.includes(bound))
  const isLikely = bounds.every((bound) => USUAL_LIMITS.includes(bound)) || bounds.some((bound) => beyond(bound) > 1)
  const convincing = isOfType || (isLikely && haveDigits(distinctOn(free, 'received'), 2.5))
  return convincing ? ifMendsAll(numbers, theory, say(bounds.map(figure).join(' and '), line)) : undefined
}

const clipped = (at: string): Clue =>
  clue(`received is stuck at ${at} where expected goes beyond.`, 'Is it clipped too early, or to the wrong range?')
const unclipped = (at: string): Clue =>
  clue(`expected is stuck at ${at} where received goes beyond.`, 'Is a clamp missing?')

function converted(at: string, { factor, constant }: StraightLine): Clue {
  const about = lineText({ factor: Number(factor.toPrecision(3)), constant: Number(constant.toPrecision(3)) })
  return clue(`received is stuck at ${at}, and elsewhere is about ${about}.`, 'Is it converted to the wrong range?')
}

export const clamped: Detector = (numbers) =>
  stuck(numbers, 1, clipped, IDENTITY) ??
  stuck(numbers.swapped(), 1, unclipped, IDENTITY) ??
  stuck(numbers, 4, converted)
