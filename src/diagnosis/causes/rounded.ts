// `rounded` and `float32`: one side is the other, rounded or truncated; or the two were rounded to neighbouring steps.
import { plural, typed } from '../../base'
import { decimalExponent, powerOfTen } from '../../float'
import { decimalsOf, digitCount, distinctOn, haveDigits } from '../digits'
import { type Clue, type Detector, firstOf, type Offer } from '../hint'
import type { Numbers } from '../view/numbers'
import type { SideName } from '../view/side'

interface RoundingGrid {
  readonly name: string
  stepAt(x: number): number
  readonly bounds?: Offer['options']
}

const MAX_DIGITS = 14
const DIVISIONS = [2, 4, 20, 127, 128, 255, 256, 32767, 32768, 65535]

/** Given how many steps the short number lies above the full one. */
const MODES: readonly (readonly [string, (steps: number, full: number) => boolean])[] = [
  ['rounded', (steps) => Math.abs(steps) <= 0.505],
  ['truncated', (steps, full) => Math.abs(steps) < 1 && steps * full <= 0],
  ['rounded down', (steps) => steps <= 0 && steps > -1],
  ['rounded up', (steps) => steps >= 0 && steps < 1],
]

const exponentOf = (x: number): number => (x === 0 ? 0 : decimalExponent(Math.abs(x)))
const decimalsName = (decimals: number): string => (decimals === 0 ? 'a whole number' : plural(decimals, 'decimal'))

/** The coarsest grids that the numbers could lie on. */
function gridsOf(values: readonly number[]): RoundingGrid[] {
  const decimals = Math.max(...values.map(decimalsOf))
  const digits = Math.max(...values.map((x) => (x === 0 ? 1 : decimalsOf(x / powerOfTen(exponentOf(x))) + 1)))
  // A few short decimals are multiples of 1/20 by chance.
  const divisions = values.length < 5 && digits <= MAX_DIGITS ? [] : DIVISIONS
  const fractions = divisions.map((n): RoundingGrid => ({ name: `a multiple of 1/${n}`, stepAt: () => 1 / n }))
  const fixed = { name: decimalsName(decimals), stepAt: () => powerOfTen(-decimals), bounds: { decimals } }
  const stepAt = (x: number): number => powerOfTen(exponentOf(x) - digits + 1)
  const floating = { name: plural(digits, 'significant digit'), stepAt, bounds: { significantDigits: digits } }
  return digits > MAX_DIGITS ? fractions : [fixed, floating, ...fractions]
}

/** Whether `x` is a whole number of steps, as nearly as its format can say. */
function isOnGrid(numbers: Numbers, index: number, x: number, step: number): boolean {
  const slack = 4 * Math.max(numbers.stepAt(index, x), Math.fround(x) === x ? Math.abs(x) * 2 ** -25 : 0)
  return slack < step / 8 && Math.abs(x - Math.round(x / step) * step) <= slack
}

function roundedTo(numbers: Numbers, side: SideName, grid: RoundingGrid): Clue | undefined {
  const other = side === 'received' ? 'expected' : 'received'
  const steps = numbers.misses.map((point) => point.error / grid.stepAt(point[side]))
  const [most, areMany] = [Math.max(...steps), steps.length >= 8]
  // Far less than a step is noise beside a number that someone typed. A whole step apart, both sides have been rounded.
  if (!(most > (areMany ? 0.35 : 0.02) && most < 1) || Math.min(...steps) > 0.999) return undefined
  // Rounding errors go up and down. One that only grows is a drift.
  if (areMany && steps.every((off, n) => n === 0 || off >= steps[n - 1])) return undefined
  const different = distinctOn(numbers.misses, side)
  const digitsOnGrid = (x: number): number => Math.min(digitCount(x), Math.log10(Math.abs(x) / grid.stepAt(x)))
  if (!haveDigits(different, different.length > 2 ? 1 : 2, digitsOnGrid)) return undefined
  return firstOf(MODES, ([verb, allows]) => {
    const isRounded = (short: number, full: number, index: number): boolean =>
      allows((short - full) / grid.stepAt(short), full) && isOnGrid(numbers, index, short, grid.stepAt(short))
    const holds = side === 'received' ? isRounded : (r: number, e: number, i: number): boolean => isRounded(e, r, i)
    const condition = side === 'expected' ? 'If expected has no more digits' : 'If that is intended'
    const advice = side === 'received' ? 'Is it rounded too early, or kept in too narrow a type?' : undefined
    const text = `${side} is ${other} ${verb} to ${grid.name}.`
    const offers = grid.bounds && [{ condition, options: grid.bounds }]
    return numbers.everyMiss(holds) && { kind: 'rounded', text, advice, offers }
  })
}

export const rounded: Detector = (numbers) => {
  // No grid is coarser than whole numbers, or than one significant digit.
  if (!numbers.misses.every(({ error, expected }) => error < Math.max(1, Math.abs(expected) / 2))) return undefined
  return firstOf(['received', 'expected'] as const, (side) =>
    firstOf(gridsOf(distinctOn(numbers.misses, side)), (grid) => roundedTo(numbers, side, grid)),
  )
}

export const roundedApart: Detector = (numbers) => {
  const { misses, sample } = numbers
  const [{ received, expected, error }] = misses
  const decimals = -Math.round(Math.log10(error))
  if (!(decimals >= 0 && decimals <= MAX_DIGITS)) return undefined
  const step = powerOfTen(-decimals)
  const oneApart = (r: number, e: number, index: number): boolean =>
    Math.abs(Math.abs(r - e) / step - 1) < 0.1 && isOnGrid(numbers, index, r, step) && isOnGrid(numbers, index, e, step)
  const different = distinctOn(misses, 'expected')
  // Whole numbers are off by one for other reasons too, above all if they are few, all wrong, or wrong the same way.
  const oneWay = misses.every((point) => point.received > point.expected === received > expected)
  const areCounts = different.length < 3 || sample.length === misses.length || (oneWay && misses.length < 24)
  if ((decimals === 0 && areCounts) || !numbers.everyMiss(oneApart)) return undefined
  if (!haveDigits(different, decimals === 0 ? 5 : 3, (x) => digitCount(x) - 0.6)) return undefined
  const text = `both sides are rounded to ${decimalsName(decimals)}, and every miss is one step of ${typed(step)} off.`
  return { kind: 'rounded', text, advice: 'Do they round in different ways, or at different points of the sum?' }
}

export const float32: Detector = (numbers) => {
  const isRounded = (received: number, expected: number, index: number): boolean =>
    (received === Math.fround(expected) && received !== expected) ||
    (Math.abs(received - Math.fround(expected)) <= Math.abs(received - expected) / 100 &&
      numbers.fits(index, received, Math.fround(expected)))
  if (!numbers.everyMiss(isRounded)) return undefined
  const bounds = numbers.ruleAt(numbers.misses[0].index).defaulted ? {} : { ulps: 0 }
  const offers = [{ condition: 'If that precision is meant', options: { ...bounds, format: 'float32' } } as const]
  return { kind: 'float32', text: 'received is expected rounded to float32.', offers }
}
