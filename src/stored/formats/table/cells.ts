// What the text of one cell can mean.
import { Complex, type Numeric } from '../../../float'
import type { Spelling } from '../../fit'
import { digitsOpposite } from '../../syntax/digits'
import { withUnixLineEnds } from '../../syntax/encoding'

/** `unsure` is a comma that may as well stand between thousands. */
export type DecimalMark = '.' | ',' | 'unsure'

/** `odd` is as likely a faulty number as a name: `-`, `?`, `2.5x`. */
export type CellKind = 'empty' | 'value' | 'odd' | 'text'

// Fortran writes D for E, and no letter before an exponent of three digits.
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[eEdD]([+-]?\d+))?$|^([+-]?\d*\.\d+)([+-]\d{3})$/
// With those of Stata (a lone point) and of Microsoft's C library.
const MISSING = /^(?:|\.|na|<na>|#?n\/a|[+-]?(?:nan(?:\(\w*\))?|1\.#(?:ind|[qs]nan)0*))$/i
const INFINITY = /^[+-]?(?:inf|infinity|∞|1\.#inf0*)$/i
const BOOLEAN = /^(?:true|false)$/i
// NumPy's (1+2j), and MATLAB's and R's 1+2i.
const COMPLEX = /^\(?(?:([^()]*[^eE()])(?=[+-]))?([^()]+)[ij]\)?$/
/** Was meant as numbers, though it is not one: 1,234 or 12% or "5 1" or (1+2j). A date is text. */
const NUMBER_LIKE = /^(?!\d{4}-\d\d-)[-+−(]{0,2}[$€£]?[.,]?\d(?:[\d\s.,;'+-]|[eEdD][\d+-])*(?:%|[ij]?\)?)$/
/** Stands where a number should: a null, Fortran's overflow, "2 # a remark". */
const STAND_IN = /^(?:null|none|nil|\*{3,}|[-+.\d][\d.,e+-]* +#.*|\([\d.eEnaif+-]+[ij]\))$/i
/** Also a number as some language writes it: 1/2, 0x1.8p3, Fortran's 3*0.0, np.float64(1.5). */
const ODD = /^(?:--?|[–—?*]|-?\d{1,3}\/\d{1,3})$|^[-+−~]?(?:\d*[.,]\d|0x[\da-f]|\d+\*[-.\d])|^(?:np\.\w+|tensor)\(/

const SPREADSHEET_ERROR = /^#(?:[A-Z/0]+[!?]|##+|N\/?[A-Z])$|^Err:\d{3}$/
const AMOUNT =
  /^(?:[<>≤≥]=?)? ?[-+−(]{0,2}[$€£¥]? ?[-−]?(?:\d{1,3}([.,'’\s])(?:\d{2,3}\1)*\d{3}(?:(?!\1)[.,]\d+)?|\d*[.,]?\d+(?:e[+-]?\d+)?)\s?[%$€£¥]?[)-]?$/i
const DECORATIONS: readonly [RegExp, string][] = [
  [/[０-９]/, 'wide digits'],
  [/%/, 'a percent sign'],
  [/[$€£¥]/, 'a currency sign'],
  [/[()]/, 'parentheses'],
  [/^[<>≤≥]/, 'a sign for a bound'],
  [/-$/, 'its minus at the end'],
  [/\d['’\s]\d|[.,].*[.,]/, 'marks between thousands'],
]

/** The cell as JavaScript spells a number. Undefined if it has no digits, or is no number. */
function digitsIn(cell: string, mark: DecimalMark): string | undefined {
  const text = cell.trim().replaceAll('−', '-')
  const pointed = mark !== ',' ? text : text.includes('.') ? '' : text.replace(',', '.')
  const [whole, digits, power, bareDigits, barePower] = DECIMAL.exec(pointed) ?? []
  return whole && (barePower ? `${bareDigits}e${barePower}` : power ? `${digits}e${power}` : digits)
}

function wordIn(cell: string): number | undefined {
  const text = cell.trim().replace('−', '-')
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity
  return MISSING.test(text) ? NaN : undefined
}

/** Number() is quick, but it also takes blanks and 0x10, 0o17 and 0b11, which this turns away. NaN if in doubt. */
function quickly(cell: string, mark: DecimalMark): number {
  const first = cell.charCodeAt(0)
  return mark === '.' && first > 32 && first < 58 && !(cell.charCodeAt(1) > 64) ? Number(cell) : NaN
}

/** The cell as the kind of number that it faces, with all the digits that this kind can hold. */
export function numberInCell(cell: string, mark: DecimalMark, like: Numeric = 0): Numeric | undefined {
  const value = typeof like === 'number' ? quickly(cell, mark) : NaN
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
  const digits = digitsIn(cell, mark)
  if (digits) return digitsOpposite(digits, like)
  return wordIn(cell) ?? (like instanceof Complex ? complexIn(cell, mark) : undefined)
}

/** Rounded to a double. */
export function doubleIn(cell: string, mark: DecimalMark): number | undefined {
  const value = quickly(cell, mark)
  if (Number.isFinite(value)) return value
  const digits = digitsIn(cell, mark)
  return digits ? Number(digits) : wordIn(cell)
}

function complexIn(cell: string, mark: DecimalMark): Complex | undefined {
  const parts = cell.length < 100 ? COMPLEX.exec(cell) : null
  if (!parts) return undefined
  const [re, im] = [parts[1] ?? '0', parts[2]].map((part) => doubleIn(part, mark))
  return re === undefined || im === undefined ? undefined : new Complex(re, im)
}

export function booleanIn(cell: string): boolean | undefined {
  return BOOLEAN.test(cell) ? cell.length === 4 : undefined
}

export function spellingOf(mark: DecimalMark): Spelling<string> {
  return {
    numeric: (cell, like) => numberInCell(cell, mark, like),
    // Git and editors change line ends, also inside quotes.
    text: (cell, like) => (like.includes('\r') ? cell : withUnixLineEnds(cell)),
    other(cell, like) {
      const value = booleanIn(cell) ?? numberInCell(cell, mark) ?? cell
      return like === null && (Number.isNaN(value) || /^(null|none)$/i.test(cell)) ? null : value
    },
  }
}

/** Why a cell that was surely meant as a number is none, as a clause. */
export function flawOf(cell: string, mark: DecimalMark): string | undefined {
  if (SPREADSHEET_ERROR.test(cell)) return "it is a spreadsheet's error"
  if (cell.length > 100 || !AMOUNT.test(cell.normalize('NFKC'))) return undefined
  const decoration = DECORATIONS.find(([pattern]) => pattern.test(cell))?.[1]
  if (decoration) return `it has ${decoration}`
  const other = mark === ',' ? '.' : ','
  if (doubleIn(cell, other) === undefined) return undefined
  return `its "${other}" may stand between thousands, or be the decimal mark that \`table: { decimal: '${other}' }\` sets`
}

/** For finding the table's shape. */
export function cellKind(cell: string): CellKind {
  if (cell === '') return 'empty'
  if (doubleIn(cell, '.') !== undefined || BOOLEAN.test(cell) || flawOf(cell, '.')) return 'value'
  if (cell.length < 10_000 && (NUMBER_LIKE.test(cell) || STAND_IN.test(cell))) return 'value'
  return ODD.test(cell) ? 'odd' : 'text'
}
