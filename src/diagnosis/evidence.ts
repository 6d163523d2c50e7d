// When a cause may be claimed: undoing it mends every miss, and that is unlikely to be chance. Likewise for a place.
import { digitCount, shortest, sum } from './digits'
import type { Clue } from './hint'
import type { Numbers, Point, StraightLine } from './view/numbers'

/** Gives a received number with the suspected fault taken out. */
export type Undo = (received: number, expected: number, index: number) => number

export interface Theory {
  readonly undo: Undo
  /** Where that undoes a line: the line, for a quicker loop. */
  readonly line?: StraightLine
  /** For each choice that was made to fit the data, how many digits it takes to state. */
  readonly costs?: readonly number[]
  /** So many different misses are enough however small their numbers, if the fit is exact: `[2, 4, 6]` for `[1, 2, 3]`. */
  readonly plainly?: number
  /** Numbers that a parameter was read from, and that therefore prove nothing. */
  readonly isGiven?: (index: number) => boolean
  /** Gives what the fault makes of an expected number. Where undoing would magnify received's rounding, this is asked. */
  readonly apply?: (expected: number) => number
  /** `undo` does not vary smoothly with the received number. */
  readonly jumps?: boolean
}

type Mending = 'mended' | 'nearly' | 'left'

/** The cost of a parameter that may have any value: it uses up one miss. */
export const FREE = Infinity
/** The digits that must agree beyond the costs. A fit within the tolerance comes by chance more often than an exact one. */
const NEEDED = { exact: 1.7, close: 3.5 }
/** So many steps of the format are put down to the rounding of the faulty code. */
const STEPS = 4
/** Several kinds of place are tried, and together they must stay below 1 in 100. */
const MAX_CHANCE = 1 / 300

/** How far the undone number moves when received moves by a few floats. */
function slackAt(numbers: Numbers, { undo, jumps }: Theory, received: number, expected: number, index: number): number {
  const own = STEPS * numbers.stepAt(index, expected)
  if (jumps) return own
  const nudged = received + STEPS * numbers.stepAt(index, received)
  const slack = Math.abs(undo(nudged, expected, index) - undo(received, expected, index))
  return slack < Infinity ? slack + own : own
}

/** `nearly` is by rounding alone, which the user's bound does not allow. */
function mendingOf(numbers: Numbers, theory: Theory, received: number, expected: number, index: number): Mending {
  const { undo, apply, line } = theory
  const undone = undo(received, expected, index)
  // Any sum with an expected NaN gives NaN, which mends nothing.
  if ((theory.jumps || !Number.isNaN(expected)) && numbers.fits(index, undone, expected)) return 'mended'
  if (!Number.isFinite(expected)) return numbers.fits(index, received, expected) ? 'mended' : 'left'
  if (apply && numbers.fits(index, received, apply(expected))) return 'mended'
  if (undone === expected || !(Math.abs(undone - expected) <= slackAt(numbers, theory, received, expected, index)))
    return 'left'
  return line && numbers.fits(index, received, line.factor * expected + line.constant) ? 'mended' : 'nearly'
}

/** The largest error that is left in the sample, beyond rounding, as a share of the leeway. 0 means an exact fit. */
function noiseOf(numbers: Numbers, theory: Theory): number {
  const residuals = numbers.sample.map(({ received, expected, index, leeway }) => {
    const left = Math.min(...errorsOf(theory, received, expected, index).filter((error) => error >= 0))
    return left < Infinity && left > slackAt(numbers, theory, received, expected, index) ? left / leeway : 0
  })
  return Math.max(...residuals)
}

/** What is left once the fault is undone and, if it can be, applied. */
function errorsOf({ undo, apply }: Theory, received: number, expected: number, index: number): number[] {
  return [undo(received, expected, index) - expected, ...(apply ? [apply(expected) - received] : [])].map(Math.abs)
}

/** For each different miss, to how many digits the theory predicts it. Strongest first. */
function witnesses(numbers: Numbers, theory: Theory, noise: number): number[] {
  const [seenReceived, seenExpected] = [new Set<number>(), new Set<number>()]
  const digits: number[] = []
  for (const { received, expected, index, error, leeway } of numbers.misses) {
    // Numbers that have only moved may each be replaced by the same 0.
    if ((seenReceived.has(received) && !theory.jumps) || seenExpected.has(expected) || theory.isGiven?.(index)) continue
    // Where a curve is flat, it fits in one direction whatever the other number is.
    if (theory.apply && !errorsOf(theory, received, expected, index).every((left) => left < error / 2)) continue
    const blur = Math.max(2 * noise * leeway, 4 * slackAt(numbers, theory, received, expected, index))
    const size = Math.min(error, 2 * Math.abs(expected), theory.apply ? 2 * Math.abs(received) : Infinity)
    const strength = Math.min(Math.log10(size / blur), digitCount(received, expected))
    if (!(strength > 0)) continue
    seenReceived.add(received)
    seenExpected.add(expected)
    digits.push(strength)
  }
  return digits.sort((a, b) => b - a)
}

export function mendsSample(numbers: Numbers, theory: Theory): boolean {
  const mended = ({ received, expected, index }: Point): boolean =>
    mendingOf(numbers, theory, received, expected, index) !== 'left'
  return numbers.misses.every(mended) && numbers.sample.every(mended)
}

/** The clue, with how many misses the theory leaves by rounding alone; undefined if it leaves any other. */
export function ifMendsAll(numbers: Numbers, theory: Theory, clue: Clue): Clue | undefined {
  const { received, expected, size } = numbers
  const line = numbers.scope ? undefined : theory.line
  const next = (from: number): number => (line ? numbers.nextDoubt(from, size, line) : from)
  let leaves = 0
  for (let i = next(0); i < size; i = next(i + 1)) {
    if (numbers.inScope(i)) {
      const mending = mendingOf(numbers, theory, received.at(i), expected.at(i), i)
      if (mending === 'left') return undefined
      if (mending === 'nearly') leaves++
    } else if (numbers.isMiss(i)) return undefined
  }
  return { ...clue, leaves }
}

export function isBorneOut(numbers: Numbers, theory: Theory): boolean {
  if (!mendsSample(numbers, theory)) return false
  const noise = noiseOf(numbers, theory)
  const digits = witnesses(numbers, theory, noise)
  if (noise === 0 && digits.length >= (theory.plainly ?? Infinity)) return true
  const costs = (theory.costs ?? []).map((cost, n) => (cost === FREE ? (digits[n] ?? 0) : cost))
  return sum(digits) - sum(costs) >= (noise === 0 ? NEEDED.exact : NEEDED.close)
}

/** Only a theory that the sample bears out costs a pass over all the numbers. */
export const explains = (numbers: Numbers, theory: Theory, clue: Clue): Clue | undefined =>
  isBorneOut(numbers, theory) ? ifMendsAll(numbers, theory, clue) : undefined

type Plain = { readonly value: number; readonly cost: number }

/** A well-known value if one does about as well as the fitted one; or else the shortest decimal that does. */
export function plainest(numbers: Numbers, fitted: number, theoryFor: (x: number) => Theory, known: number[]): Plain {
  const noise = noiseOf(numbers, theoryFor(fitted))
  // With one miss the fit is perfect whatever the noise, so only the tolerance can speak against a known value.
  const lone = numbers.misses.length === 1
  const serves = (theory: Theory, room: number): boolean =>
    mendsSample(numbers, theory) && noiseOf(numbers, theory) <= room
  const [near] = known.sort((a, b) => Math.abs(a - fitted) - Math.abs(b - fitted))
  if (Math.abs(near / fitted - 1) < 0.1 && serves(theoryFor(near), lone ? 1 : 3 * noise))
    return { value: near, cost: 1 }
  const [value, digits] = shortest(fitted, (short) => serves(theoryFor(short), 1.5 * noise))
  return { value, cost: lone ? digits + 3 : FREE }
}

/** All misses lie among `within` of the `total`, and there are so many `choices` of such a place. */
export function isUnlikely(total: number, within: number, misses: number, choices: number): boolean {
  let chance = choices
  for (let i = 0; i < misses && chance > MAX_CHANCE; i++) chance *= Math.min((within - i) / (total - i), 1)
  return within < total && chance <= MAX_CHANCE
}
