import { Exact } from '../float'
import { DIGIT_0, isDigit, POINT } from './literal'

/** Every digit of any double fits. A longer number stays text, since exact sums take more than linear time. */
const MAX_SPELLING = 2000

const PARTS = /^([+-]?\d*)\.?(\d*)[de]?(.*)/i

/** NaN if a double would lose which number it was. */
function doubleOf(spelling: string): number {
  if (spelling.length > MAX_SPELLING) return NaN
  let value = +spelling
  if (Number.isNaN(value)) value = +spelling.replaceAll('−', '-').replace(/d/i, 'e')
  if (value === 0) return /^[^de]*[1-9]/i.test(spelling) ? NaN : value
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value
  return Number.isFinite(value) && /[.de]/i.test(spelling) ? value : NaN
}

/** Path data or a transform list. */
export interface SvgPart {
  readonly start: number
  end: number
  /** The index of its first number. */
  readonly first: number
  /** A bit for each way in which it breaks SVG's grammar. */
  faults: number
}

/** A text and the numbers in it. Gap `i` is the text before number `i`; the last gap follows the last number. */
export class NumberedText {
  readonly values: number[] = []
  readonly starts: number[] = []
  readonly ends: number[] = []
  readonly svg: SvgPart[] = []
  /** The index of each `-0` whose sign may be that of a larger quantity, as in `-0,75`. */
  readonly signCarriers = new Set<number>()

  constructor(
    readonly text: string,
    /** It is read as the aligned output of a program. */
    readonly words: boolean,
  ) {}

  get count(): number {
    return this.values.length
  }

  add(start: number, end: number): void {
    const value = doubleOf(this.text.slice(start, end))
    if (!Number.isNaN(value)) this.push(value, start, end)
  }

  /** NaN or an infinity. JavaScript's `NaN` is a number in any text, so that `nan: 'reject'` reaches it. */
  addSpecial(start: number, end: number): void {
    const word = this.text.slice(start, end)
    if (!this.words && word !== 'NaN') return
    this.push(/a/i.test(word) ? NaN : /^[-−]/.test(word) ? -Infinity : Infinity, start, end)
  }

  private push(value: number, start: number, end: number): void {
    this.values.push(value)
    this.starts.push(start)
    this.ends.push(end)
  }

  /** Forgets all but the first numbers. */
  keep(count: number): void {
    this.values.length = count
    this.starts.length = count
    this.ends.length = count
  }

  largest(): number {
    return this.values.reduce((largest, x) => Math.max(largest, Math.abs(x) || 0), 0)
  }

  spelling(index: number): string {
    return this.text.slice(this.starts[index], this.ends[index])
  }

  /** How many digits it has, from the first that is not 0 up to the exponent. */
  digits(index: number): number {
    const start = this.starts[index]
    const end = this.ends[index]
    let digits = 0
    for (let at = start; at < end; at++) {
      const code = this.text.charCodeAt(at)
      if (isDigit(code)) digits += digits > 0 || code > DIGIT_0 ? 1 : 0
      else if (code !== POINT && at > start) break
    }
    return digits
  }

  /** A finite number with every digit. */
  written(index: number): Exact {
    const spelling = this.spelling(index)
    const [, whole, fraction, exponent] = PARTS.exec(spelling.replaceAll('−', '-')) as string[]
    return new Exact(BigInt(whole + fraction), 1n, Number(exponent) - fraction.length, spelling)
  }

  spelledAlike(i: number, other: NumberedText, j: number): boolean {
    return sameText(this.text, this.starts[i], this.ends[i], other.text, other.starts[j], other.ends[j])
  }

  /** Whether its number `i` is the `-0` of `-0,75`, and the other's number `j` a 0 without that sign. */
  losesSign(i: number, other: NumberedText, j: number): boolean {
    return this.signCarriers.has(i) && Object.is(other.values[j], 0)
  }

  gapStart(index: number): number {
    return index === 0 ? 0 : this.ends[index - 1]
  }

  gapEnd(index: number): number {
    return index === this.count ? this.text.length : this.starts[index]
  }
}

/** Whether two stretches of text are the same, without making a string of either. */
export function sameText(a: string, aStart: number, aEnd: number, b: string, bStart: number, bEnd: number): boolean {
  const length = aEnd - aStart
  if (length !== bEnd - bStart) return false
  // Numbers that drift differ in their last digits.
  for (let i = length - 1; i >= 0; i--) if (a.charCodeAt(aStart + i) !== b.charCodeAt(bStart + i)) return false
  return true
}
