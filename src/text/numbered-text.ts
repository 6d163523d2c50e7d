import type { Exact } from '../float'
import { exactValueOf, significantDigits, valueAt } from './literal'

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
    const value = valueAt(this.text, start, end)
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

  digits(index: number): number {
    return significantDigits(this.text, this.starts[index], this.ends[index])
  }

  /** A finite number with every digit. */
  written(index: number): Exact {
    return exactValueOf(this.spelling(index))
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
