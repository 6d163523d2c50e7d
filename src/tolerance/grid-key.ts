import { badType, mention } from '../base'
import { checkDigits, checkKeys, checkPositive } from '../options'
import { demandNumber } from './ulp'

/** The cells of a grid: all of one width, or growing with the numbers. */
export type Grid =
  | { /** The width of a cell; cells are centred on its multiples. */ step: number; significantDigits?: undefined }
  | { /** How many digits two numbers must share once rounded. */ significantDigits: number; step?: undefined }

function cellNamer(grid: unknown): (x: number) => string {
  const { step, significantDigits } = checkKeys(grid, ['step', 'significantDigits'], 'gridKey')
  if ((step === undefined) === (significantDigits === undefined)) {
    throw badType('gridKey needs either `step` or `significantDigits`, and not both.')
  }
  if (step === undefined) {
    const digits = checkDigits('significantDigits', significantDigits)
    return (x) => x.toExponential(digits - 1)
  }
  const width = checkPositive('step', step)
  return (x) => {
    const cell = Math.sign(x) * Math.round(Math.abs(x) / width)
    // Past 2^53 cells are narrower than floats, and the quotient would merge neighbours or overflow.
    return Number.isSafeInteger(cell) ? String(cell) : `=${x}`
  }
}

/** A Map key that a number or tuple shares with all others in its cell. Close numbers can fall in different cells. */
export function gridKey(value: number | ArrayLike<number>, grid: Grid): string {
  const name = cellNamer(grid)
  if (typeof value === 'number') return name(value)
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && 'length' in value)) {
    throw badType(`gridKey takes a number or an array of numbers, but got ${mention(value)}.`)
  }
  return `[${Array.from(value, (x) => name(demandNumber('gridKey', x))).join()}]`
}
