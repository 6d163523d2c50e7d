// The rule for the numbers of two printed texts, such as markup, which mix computed numbers with prices and ids.
import { compareExact, isWhole } from '../float'
import type { NumberSettings } from '../options'
import { Gap, Rule } from '../tolerance'
import type { NumberedText } from './numbered-text'
import { sameGap, whereGapsPart } from './outline'
import { DOUBLE_DIGITS, isPrintOfDouble, SAFE_DIGITS, WrittenPair } from './written'

/** A few decimals that end in a 0, which only a formatter prints. */
const PADDED = /\.\d{1,5}0$/

const isFloat32 = (x: number): boolean => Math.fround(x) === x
const unsigned = (spelling: string): string => spelling.replace(/^[-−]/, '')

const isWholeAt = (numbered: NumberedText, index: number): boolean =>
  Number.isSafeInteger(numbered.values[index]) &&
  (numbered.digits(index) <= SAFE_DIGITS || isWhole(numbered.written(index)))

/** A `computed` number may drift by itself, and a `short` one beside it. A `fixed` one needs a bound. */
function originOf(numbered: NumberedText, index: number): 'computed' | 'short' | 'fixed' {
  const digits = numbered.digits(index)
  if (digits >= SAFE_DIGITS && digits <= DOUBLE_DIGITS && numbered.text[numbered.ends[index] - 1] !== '0')
    return 'computed'
  // Against $0.30, the long number is a lost `toFixed`, not drift.
  if (PADDED.test(numbered.spelling(index))) return 'fixed'
  if (digits < SAFE_DIGITS) return 'short'
  if (isPrintOfDouble(numbered, index)) return 'computed'
  return numbered.written(index).n % 10n ** BigInt(digits - SAFE_DIGITS + 1) === 0n ? 'short' : 'fixed'
}

export class PrintedPair extends WrittenPair {
  private readonly rule: Rule
  private readonly float32Rule: Rule
  private readonly gap = new Gap()

  /** `settings` are those given for these texts. Configured bounds do not apply. */
  constructor(
    received: NumberedText,
    expected: NumberedText,
    { configured: _, ...settings }: NumberSettings,
    peak = expected.largest(),
  ) {
    super(received, expected, peak)
    this.rule = new Rule(settings, undefined, true)
    this.float32Rule = settings.bounds ? this.rule : new Rule({ format: 'float32', ...settings }, undefined, true)
  }

  /** Where, in each text, the first difference lies that is not drift. */
  whereTheyPart(): [number, number] {
    const { received, expected } = this
    const last = Math.min(received.count, expected.count)
    let i = 0
    while (i < last && sameGap(received, expected, i) && this.tolerates(i, i)) i++
    return whereGapsPart(received, expected, i)
  }

  /** Whether received's number `i` may stand for expected's number `j`. */
  tolerates(i: number, j: number): boolean {
    const { received, expected } = this
    const a = received.values[i]
    const b = expected.values[j]
    if (Number.isNaN(a) || Number.isNaN(b)) return Object.is(a, b)
    if (a === b) {
      if (received.spelledAlike(i, expected, j)) return true
      if (received.losesSign(i, expected, j) || expected.losesSign(j, received, i)) return false
      if (a === 0) return !this.rule.signedZero && unsigned(received.spelling(i)) === unsigned(expected.spelling(j))
      if (compareExact(received.written(i), expected.written(j)) === 0) return false
    }
    if (isWholeAt(received, i) && isWholeAt(expected, j)) return false
    if (!this.matches(i, j, isFloat32(a) && isFloat32(b) ? this.float32Rule : this.rule, this.gap)) return false
    if (!this.rule.defaulted) return true
    const ours = originOf(received, i)
    const theirs = originOf(expected, j)
    return ours === 'computed' ? theirs !== 'fixed' : ours === 'short' && theirs === 'computed'
  }
}
