// The table of numbers that are out of tolerance, and the line on the largest error.
import { count, roughly, typed } from '../base'
import type { Findings, Miss } from '../findings'
import { spacing } from '../float'
import { type Rule, stepsApart } from '../tolerance'
import { Excerpts } from './excerpts'
import { type Colours, joinPhrases, NO_COLOURS, placeLabel } from './phrases'
import { type Printer, whereTheyPart } from './values'

/** Says where a miss lies, in place of its path. */
type Label = (miss: Miss) => string

/** A larger count of floats says only that the numbers are far apart. */
const MAX_STEPS = 1e6
// Jest indents a message by four.
const MAX_WIDTH = 76
const AGAINST = { number: 'expected', range: 'nearest end', order: 'falls short of' }

export const sameMiss = (a: Miss, b: Miss): boolean => a.run === b.run && a.index === b.index

/** Against a decimal there are fractions of a step. A near miss gets the digits that set it apart from `allowed`. */
function stepsText(steps: number, allowed = -1): string {
  if (steps >= 1e9) return `${roughly(steps)} ULP`
  const shown = [steps < 100 ? 2 : 0, 4].map((decimals) => Number(steps.toFixed(decimals))).find((x) => x > allowed)
  return `${count(shown ?? steps)} ULP`
}

const tellsSomething = (steps: number, { ulps }: Rule): boolean => steps < Math.max(MAX_STEPS, 1000 * ulps)

/** Whether the columns `difference` and `allowed` are in ULPs. All rows of a column have one unit. */
function unitsOf(misses: readonly Miss[]): readonly [boolean, boolean] {
  const curable = misses.filter(({ difference }) => !Number.isNaN(difference))
  const bySteps = curable.every(
    ({ difference, allowed, steps, run }) =>
      steps < Infinity && (allowed === 0 || steps / run.rule.ulps <= difference / allowed),
  )
  return [bySteps && curable.every(({ steps, run }) => tellsSomething(steps, run.rule)), bySteps]
}

function differenceAndAllowance(miss: Miss, [differenceInSteps, allowedInSteps]: readonly boolean[]): [string, string] {
  const { difference, steps, expected } = miss
  if (Number.isNaN(difference)) return ['', '']
  const { ulps, integers, format } = miss.run.rule
  if (allowedInSteps) return [differenceInSteps ? stepsText(steps, ulps) : roughly(difference), stepsText(ulps, ulps)]
  const byUlps = steps < Infinity ? ulps * (integers ? 1 : spacing(Math.abs(expected), format)) : 0
  const allowed = Math.max(miss.allowed, byUlps)
  // Rounded, a near miss would seem to be within its allowance.
  if (roughly(difference) !== roughly(allowed)) return [roughly(difference), roughly(allowed)]
  const [a, b] = [difference, allowed].map((x) => Number(x.toPrecision(4)))
  return a === b ? [typed(difference), typed(allowed)] : [typed(a), typed(b)]
}

function incurableText({ received, expected, shown }: Miss): string {
  if (shown) return 'no tolerance can help'
  if (Number.isNaN(received) && Number.isNaN(expected)) return 'NaN is rejected'
  if (Number.isNaN(received) || Number.isNaN(expected)) return 'NaN is close to no number'
  return received === expected ? 'signedZero is set' : 'an infinity matches only itself'
}

function remarksOn(miss: Miss, isWorst: boolean): string[] {
  const { difference, excess, run } = miss
  const times = excess < 1.05 ? 'just past allowed' : `${roughly(excess)}× allowed`
  return [
    isWorst && (excess < MAX_STEPS ? `worst, ${times}` : 'worst'),
    Number.isNaN(difference) && incurableText(miss),
    run.rule.ulps >= 0 && miss.steps === Infinity && `too large for ${run.rule.format.name}`,
  ].filter((remark) => remark !== false)
}

function receivedAndExpected(miss: Miss, printer: Printer): [string, string] {
  const { received, expected } = miss.shown ?? miss
  const [a, b] = whereTheyPart(printer.print(received, 200), printer.print(expected, 200), 52)
  return [a, miss.run.kind === 'order' ? `${b} at [${miss.other}]` : b]
}

/** Empty if there is no miss. */
export function tableOf(
  misses: readonly Miss[],
  worst: Miss | undefined,
  printer: Printer,
  colours: Colours,
  callOf?: Label,
): string {
  if (misses.length === 0) return ''
  const units = unitsOf(misses)
  const head = [callOf ? 'call' : 'path', 'received', AGAINST[misses[0].run.kind], 'difference', 'allowed']
  const rows = misses.map((miss) => [
    callOf?.(miss) ?? placeLabel(miss.path, 50),
    ...receivedAndExpected(miss, printer),
    ...differenceAndAllowance(miss, units),
  ])
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column].length)))
  const firstColumn = callOf || misses.some((miss) => miss.path) ? 0 : 1
  const lineOf = (row: readonly string[], { received, expected }: Colours = NO_COLOURS): string => {
    const painted = [row[0], received(row[1]), expected(row[2]), ...row.slice(3)]
    const cells = painted.map((cell, column) => cell + ' '.repeat(widths[column] - row[column].length))
    return `  ${cells.slice(firstColumn).join('   ')}   `
  }

  const excerpts = new Excerpts(colours)
  const madeAbove = new Set<string>()
  const lines = misses.flatMap((miss, n) => {
    const remarks = remarksOn(miss, !!worst && sameMiss(miss, worst)).filter((remark) => !madeAbove.has(remark))
    for (const remark of remarks) madeAbove.add(remark)
    const [line, note] = [lineOf(rows[n], colours), remarks.join('; ')]
    const isTooWide = note && lineOf(head).length + note.length > MAX_WIDTH
    return [isTooWide ? `${line.trimEnd()}\n    ↑ ${note}` : (line + note).trimEnd(), ...excerpts.linesFor(miss)]
  })
  return [colours.dim(lineOf(head).trimEnd()), ...lines].join('\n')
}

export function extremesText(
  label: string,
  { largestAbsolute: absolute, largestRelative: relative }: Pick<Findings, 'largestAbsolute' | 'largestRelative'>,
  callOf?: Label,
): string | undefined {
  if (!absolute || !relative) return undefined
  const at = (miss: Miss): string => (callOf || miss.path ? `, at ${callOf?.(miss) ?? placeLabel(miss.path, 50)}` : '')
  const { rule } = relative.run
  const steps =
    relative.shown || rule.period > 0 ? relative.steps : stepsApart(relative.received, relative.expected, rule)
  const figures = joinPhrases(', ', [
    relative.relative < Infinity && `rel ${roughly(relative.relative)}`,
    tellsSomething(steps, rule) && stepsText(steps),
  ])
  const first = `${label}: abs ${roughly(absolute.difference)}`
  if (!figures || sameMiss(absolute, relative)) return joinPhrases(', ', [first, figures]) + at(absolute)
  return `${first}${at(absolute)}; ${figures}${at(relative)}`
}
