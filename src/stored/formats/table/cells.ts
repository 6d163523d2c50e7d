// What the text of one cell can mean.
import { Complex, Exact, type Numeric, parseExact } from '../../../float'
import { integerOf, oppositeNumber } from '../../syntax/integers'

/** `unsure` is a comma that may as well stand between thousands. */
export type DecimalMark = '.' | ',' | 'unsure'

export type Kind = 'empty' | 'value' | 'text'

// Fortran writes D for E.
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?$/
const INTEGER = /^[+-]?\d+$/
// With those of Stata (a lone point) and of Microsoft's C library.
const MISSING = /^(?:|\.|na|<na>|#?n\/a|[+-]?(?:nan(?:\(\w*\))?|1\.#(?:ind|[qs]nan)0*))$/i
const INFINITY = /^[+-]?(?:inf|infinity|∞|1\.#inf0*)$/i
const BOOLEAN = /^(?:true|false)$/i
// NumPy's (1+2j), and MATLAB's and R's 1+2i.
const COMPLEX = /^\(?(?:([^()]*[^eE()])(?=[+-]))?([^()]+)[ij]\)?$/
/** Was meant as numbers, though it is not one: 1,234 or 12% or "5 1" or (1+2j) or #DIV/0!. A date is text. */
const NUMBER_LIKE =
  /^(?!\d{4}-\d\d-)[-+−(]{0,2}[$€£]?[.,]?\d(?:[\d\s.,;'+-]|[eEdD][\d+-])*(?:%|[ij]?\)?)$|^#[A-Z/0]+[!?]$/

/** Stands where a number should: a null, a bound such as <0.01, Fortran's or a spreadsheet's overflow, "2 # a remark". */
const STAND_IN =
  /^(?:null|none|nil|[<>≤≥]=? ?-?[\d.,]+(?:e[+-]?\d+)?|\*{3,}|#{3,}|#N\/?[A-Z]|[-+.\d][\d.,e+-]* +#.*|\([\d.eEnaif+-]+[ij]\))$/i

/** Undefined if the cell is no number. */
export function numberIn(cell: string, mark: DecimalMark): number | undefined {
  // Number() is quick, but it also takes blanks and 0x10, 0o17 and 0b11, which this turns away.
  if (mark === '.' && cell.charCodeAt(0) > 32 && !(cell.charCodeAt(1) > 64)) {
    const value = Number(cell)
    if (Number.isFinite(value) && cell.charCodeAt(0) < 58) return value
  }
  const text = cell.trim().replace('−', '-')
  const pointed = mark !== ',' ? text : text.includes('.') ? '' : text.replace(',', '.')
  if (DECIMAL.test(pointed)) return Number(pointed.replace(/[dD]/, 'e'))
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  return MISSING.test(text) ? NaN : undefined
}

export function booleanIn(cell: string): boolean | undefined {
  return BOOLEAN.test(cell) ? cell.length === 4 : undefined
}

export function integerIn(cell: string): bigint | undefined {
  return INTEGER.test(cell) ? integerOf(cell) : undefined
}

/** As `numberIn`, but an integer that no double holds keeps every digit. */
export function exactNumberIn(cell: string, mark: DecimalMark): number | Exact | undefined {
  const value = numberIn(cell, mark)
  const integer = Math.abs(value ?? 0) > Number.MAX_SAFE_INTEGER ? integerIn(cell) : undefined
  return integer === undefined ? value : oppositeNumber(integer)
}

function complexIn(cell: string, mark: DecimalMark): Complex | undefined {
  const parts = cell.length < 100 ? COMPLEX.exec(cell) : null
  if (!parts) return undefined
  const [re, im] = [parts[1] ?? '0', parts[2]].map((part) => numberIn(part, mark))
  return re === undefined || im === undefined ? undefined : new Complex(re, im)
}

/** The cell as the kind of number that it faces, with all the digits that this kind can hold. */
export function numericIn(cell: string, mark: DecimalMark, like: Numeric): Numeric | undefined {
  const value = exactNumberIn(cell, mark)
  if (typeof like === 'number') return value
  if (like instanceof Complex) return value ?? complexIn(cell, mark)
  if (like instanceof Exact)
    return value === undefined ? value : (parseExact(cell.toLowerCase().replace(',', '.')) ?? value)
  return integerIn(cell) ?? (Number.isSafeInteger(value) ? BigInt(value as number) : value)
}

/** For finding the table's shape: a value is anything but empty or text. */
export function kindOf(cell: string): Kind {
  if (cell === '') return 'empty'
  const isValue =
    numberIn(cell, '.') !== undefined ||
    BOOLEAN.test(cell) ||
    (cell.length < 10_000 && (NUMBER_LIKE.test(cell) || STAND_IN.test(cell)))
  return isValue ? 'value' : 'text'
}
