// The message of `toApproximate`.
import { count, IDENTIFIER, numberText, thrownText } from '../../base'
import type { Case, Cases, Sweep } from '../../domain'
import { Miss, type Path, pathText, shortPath } from '../../findings'
import { differenceText } from '../differences'
import { extremesText, tableOf } from '../misses'
import { type Colours, hintLines, paragraphs, partOfWhole } from '../phrases'
import { Printer } from '../values'
import { searchedHints } from './hints'
import { stripsOf } from './strips'

/** With every digit, so that it can be pasted. */
function callText({ task }: Sweep, { args }: Case): string {
  const { name } = task.received
  const isNamed = typeof name === 'string' && IDENTIFIER.test(name) && name.length <= 24 && name !== 'mockConstructor'
  return `${isNamed ? name : 'f'}(${args.map(numberText).join(', ')})`
}

/** The call, and the place in its result. */
function placeInCall(sweep: Sweep, found: Case, at: Path | undefined): string {
  const path = pathText(at)
  return `${callText(sweep, found)}${/^[^[]/.test(path) ? '.' : ''}${shortPath(path, 40)}`
}

function extremes(sweep: Sweep, cases: Cases): string {
  // The largest relative error need not be the most ULPs.
  const inSteps = cases.worst !== undefined && cases.worst.gap.steps >= 0
  const [absolute, relative] = [cases.absolute.found, inSteps ? cases.worst : cases.relative.found]
  const largestAbsolute = absolute?.findings?.largestAbsolute
  const largestRelative = relative?.findings?.[inSteps ? 'worst' : 'largestRelative']
  const place = (miss: Miss): string =>
    placeInCall(sweep, (miss === largestAbsolute ? absolute : relative) as Case, miss.path)
  return extremesText('Largest error', { largestAbsolute, largestRelative }, place) ?? ''
}

/** A row for each case whose numbers differ, and a line for each that is wrong in another way. */
function caseList(sweep: Sweep, cases: readonly Case[], colours: Colours): string {
  const printer = new Printer(sweep.context.settings.adapters)
  const rows = new Map<Miss, Case>()
  const lines: string[] = []
  for (const found of cases) {
    const { findings } = found
    const first = findings?.kept.find((entry) => !(entry instanceof Miss)) ?? findings?.worst
    if (first instanceof Miss) rows.set(first, found)
    else if (!first) lines.push(`  ${callText(sweep, found)} threw ${thrownText(found.thrown)}`)
    else lines.push(`  ${placeInCall(sweep, found, first.path)}: ${differenceText(first, printer, colours)}`)
  }
  const place = (miss: Miss): string => placeInCall(sweep, rows.get(miss) as Case, miss.path)
  return paragraphs(lines.join('\n'), tableOf([...rows.keys()], undefined, printer, colours, place))
}

function missParagraphs(sweep: Sweep, colours: Colours): string[] {
  const { tried, missed, misses, sample, task } = sweep
  const hints = searchedHints(sweep)
  const lead = misses.lead as Case
  const call = callText(sweep, lead)
  const share = partOfWhole(missed, tried, 'input')
  return [
    missed > 1 ? `The worst miss is ${call}.\n${share} miss.` : `${call} misses: ${share}.`,
    hintLines(hints),
    caseList(sweep, [lead, ...misses.plainest.filter((found) => callText(sweep, found) !== call)], colours),
    stripsOf(task.domain.args, sample.columns, [...sample.misses, lead, misses.worst as Case]),
    extremes(sweep, misses),
  ]
}

export function sweepText(sweep: Sweep, colours: Colours, heading: string): string {
  const { undecided, missed, tried, matches } = sweep
  if (undecided) return paragraphs(heading, 'The results could not be compared.', caseList(sweep, [undecided], colours))
  if (missed > 0) return paragraphs(heading, ...missParagraphs(sweep, colours))
  return paragraphs(
    heading,
    `The results match for ${tried > 1 ? `all ${count(tried)} inputs` : 'the one input'}, but should not.`,
    extremes(sweep, matches) || 'They needed no tolerance at all.',
  )
}
