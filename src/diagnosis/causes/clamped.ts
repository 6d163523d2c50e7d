// `clamped`: one side is stuck at a bound where the other goes beyond it.
import { digitsAmong, distinct } from '../digits'
import { mendsAll } from '../evidence'
import { type Clue, type Detector, figure } from '../hint'
import type { Numbers } from '../view/numbers'
import type { SideName } from '../view/side'
import { fitLine, lineText } from './line'

/** Bounds that a type or a convention sets, so that one number stuck there is evidence. */
const TYPE_LIMITS = [255, 32767, -32768, 65535, 2 ** 31 - 1, -(2 ** 31)]
const USUAL_LIMITS = [0, 1, -1, 90, -90, 100, 180, -180]

function stuck(numbers: Numbers, side: SideName): Clue | undefined {
  const { sample, misses } = numbers
  const other = side === 'received' ? 'expected' : 'received'
  const low = misses.find((point) => point[other] < point[side])?.[side] ?? -Infinity
  const high = misses.find((point) => point[other] > point[side])?.[side] ?? Infinity
  const clamp = (x: number): number => Math.min(Math.max(x, low), high)
  const holds = (r: number, e: number, index: number): boolean =>
    side === 'received' ? numbers.fits(index, r, clamp(e)) : numbers.fits(index, clamp(r), e)
  if (!misses.every((point) => point[side] === low || point[side] === high)) return undefined
  if (!(low < high) || !sample.every(({ received, expected, index }) => holds(received, expected, index)))
    return undefined

  const bounds = [low, high].filter(Number.isFinite)
  const beyond = distinct(misses, other).length
  const digits = digitsAmong(distinct(sample, side).filter((x) => x > low && x < high))
  const isUsual = bounds.every((bound) => USUAL_LIMITS.includes(bound))
  const isOfType = low < 0 && high > 0 && bounds.every((bound) => TYPE_LIMITS.includes(bound))
  const convincing = bounds.length > 0 && (isOfType || (digits >= 2.5 && (isUsual || beyond > bounds.length)))
  if (!convincing || !mendsAll(numbers, { undo: (r, e, i) => (holds(r, e, i) ? e : NaN), jumps: true }))
    return undefined
  return {
    kind: 'clamped',
    text: `${side} is stuck at ${bounds.map(figure).join(' and ')} where ${other} goes beyond.`,
    advice: side === 'received' ? 'Is it clipped too early, or to the wrong range?' : 'Is a clamp missing?',
  }
}

/** A conversion to the wrong range, of which one end is then cut off. */
function stuckAfterLine(numbers: Numbers): Clue | undefined {
  const values = distinct(numbers.sample, 'received')
  const ends = [Math.min(...values), Math.max(...values)]
  const isStuckAt = (end: number): boolean =>
    new Set(numbers.misses.flatMap(({ received, expected }) => (received === end ? [expected] : []))).size >= 4
  const [low, high] = [isStuckAt(ends[0]) ? ends[0] : -Infinity, isStuckAt(ends[1]) ? ends[1] : Infinity]
  const bounds = [low, high].filter(Number.isFinite)
  const free = numbers.sample.filter(({ received }) => received > low && received < high)
  const line = bounds.length > 0 && distinct(free, 'received').length >= 8 && fitLine(free)
  if (!line) return undefined
  const undo = (received: number, expected: number): number => {
    const image = line.factor * expected + line.constant
    const beyond = (received === low && image <= low) || (received === high && image >= high)
    return beyond ? expected : (received - line.constant) / line.factor
  }
  const fit = mendsAll(numbers, { undo, jumps: true })
  const short = { factor: Number(line.factor.toPrecision(3)), constant: Number(line.constant.toPrecision(3)) }
  const text = `received is stuck at ${bounds.map(figure).join(' and ')}, and elsewhere is about ${lineText(short)}.`
  return fit && { ...fit, kind: 'clamped', text, advice: 'Is it converted to the wrong range, and then clipped?' }
}

export const clamped: Detector = (numbers) =>
  stuck(numbers, 'received') ?? stuck(numbers, 'expected') ?? stuckAfterLine(numbers)
