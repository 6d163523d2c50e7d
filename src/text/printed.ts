// The rule for the numbers of two printed texts, such as markup, which mix computed numbers with prices and ids.
import { matches, type NumberSettings, Rule } from '../tolerance'
import { significantDigits } from './literal'
import { type NumberedText, sameText } from './numbered-text'

/** A float that was computed prints with at least this many digits. One that a person typed or rounded has fewer. */
const COMPUTED_DIGITS = 15

/** A few decimals that end in a 0, which only a formatter prints. */
const PADDED = /\.\d{1,5}0$/

const isFloat32 = (x: number): boolean => Math.fround(x) === x
const unsigned = (spelling: string): string => spelling.replace(/^[-−]/, '')

function looksComputed({ text, starts, ends }: NumberedText, index: number): boolean {
  return significantDigits(text, starts[index], ends[index]) >= COMPUTED_DIGITS
}

export class PrintedPair {
  private readonly rule: Rule
  private readonly float32Rule: Rule

  /** `settings` are those given for these texts. Configured bounds do not apply. */
  constructor(
    readonly received: NumberedText,
    readonly expected: NumberedText,
    { configured: _, ...settings }: NumberSettings,
    private readonly peak = expected.largest(),
  ) {
    this.rule = new Rule(settings, undefined, true)
    this.float32Rule = settings.bounds ? this.rule : new Rule({ format: 'float32', ...settings }, undefined, true)
  }

  /** Whether received's number `i` may stand for expected's number `j`. */
  tolerates(i: number, j: number): boolean {
    const { received, expected } = this
    const a = received.values[i]
    const b = expected.values[j]
    if (a === b) return this.spelledAlike(i, j)
    if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return false
    if (!matches(a, b, isFloat32(a) && isFloat32(b) ? this.float32Rule : this.rule, this.peak)) return false
    if (!this.rule.defaulted) return true
    // Against $0.30, the long number is a lost `toFixed`, not drift.
    const formatted = PADDED.test(received.spelling(i)) || PADDED.test(expected.spelling(j))
    return !formatted && (looksComputed(received, i) || looksComputed(expected, j))
  }

  private spelledAlike(i: number, j: number): boolean {
    const { received: a, expected: b } = this
    if (sameText(a.text, a.starts[i], a.ends[i], b.text, b.starts[j], b.ends[j])) return true
    return a.values[i] === 0 && !this.rule.signedZero && unsigned(a.spelling(i)) === unsigned(b.spelling(j))
  }
}
