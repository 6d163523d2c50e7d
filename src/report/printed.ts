// The line under the diff of a tolerant snapshot of the host's.
import { clip } from '../base'
import { compareDeeply } from '../compare'
import { diagnose } from '../diagnosis'
import type { NumberSettings } from '../options'
import { findNumbers, matchPrinted, PrintedPair, sameGaps } from '../text'
import { Gap, judge, Rule } from '../tolerance'
import { joinPhrases } from './phrases'
import { showOptions } from './values'

/** Undefined unless the two texts fail on numbers alone. */
export function printedMissText(received: string, stored: string, settings: NumberSettings): string | undefined {
  const [a, b] = [findNumbers(received), findNumbers(stored)]
  if (!sameGaps(a, b)) return undefined
  const pair = new PrintedPair(a, b, settings)
  const { configured: _, ...given } = settings
  const rule = new Rule(given, undefined, true)
  const [gap, widest] = [new Gap(), new Gap()]
  let worst = -1
  for (let i = 0; i < a.count; i++) {
    if (pair.tolerates(i, i)) continue
    judge(a.values[i], b.values[i], rule, pair.peak, gap)
    // Two spellings of one double are no distance apart.
    if (a.values[i] === b.values[i]) gap.excess = 0
    if (worst >= 0 && !gap.isWorseThan(widest)) continue
    worst = i
    widest.copy(gap)
  }
  if (worst < 0) return undefined

  const measuring = { settings: { ...given, bounds: given.bounds ?? { rel: 0 } } }
  const bounds = diagnose(compareDeeply(a.values, b.values, measuring)).tolerance
  const passes = bounds && matchPrinted(received, stored, { ...given, bounds }).pass
  const [ours, theirs] = [a, b].map((side) => clip(side.spelling(worst), 50))
  const whole = Number.isSafeInteger(widest.received) && Number.isSafeInteger(widest.expected)
  const applied = `${rule.defaulted ? 'the default for computed floats, ' : ''}${showOptions(rule.bounds)}`
  return joinPhrases(' ', [
    `Worst number: received ${ours}, stored ${theirs}, under ${applied}.`,
    whole && 'Whole numbers must be equal.',
    passes && `Tightest passing tolerance: ${showOptions(bounds)}`,
  ])
}
