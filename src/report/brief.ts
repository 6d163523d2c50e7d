// The short texts: for a match under `.not`, and for a mismatch inside the host's own matcher.
import { count, plural } from '../base'
import { type Comparison, measure } from '../compare'
import { Miss } from '../findings'
import { differenceText } from './differences'
import { extremesText } from './misses'
import { isAre, NO_COLOURS, placeLabel } from './phrases'
import { Printer } from './values'

/** In a few words, for where the host writes the message. Undefined if two lone numbers say it all. */
export function firstMismatchText({ findings: { kept }, context }: Comparison): string | undefined {
  const [first] = kept
  const printer = new Printer(context.settings.adapters)
  const place = first.path ? `${placeLabel(first.path)}: ` : ''
  if (!(first instanceof Miss)) return place + differenceText(first, printer, NO_COLOURS).trim().replace(/\n +/g, '; ')
  const { received, expected } = first.shown ?? first
  return first.path && `${place}received ${printer.print(received)}, expected ${printer.print(expected)}`
}

/** For `.not`: how close the values were. */
export function closenessText(comparison: Comparison): string {
  const { compared } = comparison.findings
  const listed = compared > 0 ? comparison.again?.({ listing: true }) : undefined
  const runs = listed && !listed.listing?.isFull ? (listed.runs ?? []) : undefined
  const passed = runs && measure(runs)
  const numbers = compared === 1 ? 'The one number' : `All ${count(compared)} numbers`
  if (passed?.missed)
    return `${numbers} ${isAre(compared)} within tolerance.\n${extremesText('Largest difference', passed)}`
  if (compared === 0) return 'No numbers were involved.'
  return runs ? `${numbers} needed no tolerance at all.` : `${plural(compared, 'value')} ${isAre(compared)} as asked.`
}
