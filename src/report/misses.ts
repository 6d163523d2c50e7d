// The table of numbers that are out of tolerance, and the line on the largest error.
import { count, roughly, typed } from '../base'
import { type Findings, type Miss, pathText } from '../findings'
import { spacing } from '../float'
import { type Rule, stepsApart } from '../tolerance'
import { Excerpts } from './excerpts'
import { placeLabel } from './pixels'
import type { Colours } from './style'
import { type Printer, whereTheyPart } from './values'

/** Says where a miss lies, in place of its path. */
type Label = (miss: Miss) => string

/** A larger count of floats says only that the numbers are far apart. */
const MAX_STEPS = 1e6

/** Against a decimal there are fractions of a step. A near miss gets the digits that set it apart from `allowed`. */
function stepsText(steps: number, allowed = -1): string {
  if (steps >= 1e9) return `${roughly(steps)} ULP`
  const shown = [steps < 100 ? 2 : 0, 4].map((decimals) => Number(steps.toFixed(decimals))).find((x) => x > allowed)
  return `${count(shown ?? steps)} ULP`
}

const tellsSomething = (steps: number, { ulps }: Rule): boolean => steps < Math.max(MAX_STEPS, 1000 * ulps)

/** Of the columns `difference` and `allowed`, which are in ULPs. All rows of a column have one unit. */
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
  const allowed = Math.max(
    miss.allowed,
    steps < Infinity ? ulps * (integers ? 1 : spacing(Math.abs(expected), format)) : 0,
  )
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

/** `made` holds the remarks of the rows above, so that each is made once. */
function rowOf(
  miss: Miss,
  isWorst: boolean,
  printer: Printer,
  made: Set<string>,
  figures: string[],
  callOf?: Label,
): string[] {
  const remarks = remarksOn(miss, isWorst).filter((remark) => !made.has(remark))
  for (const remark of remarks) made.add(remark)
  const values = miss.shown ?? miss
  const [received, expected] = whereTheyPart(
    printer.print(values.received, 200),
    printer.print(values.expected, 200),
    52,
  )
  const against = miss.run.kind === 'order' ? `${expected} at [${miss.other}]` : expected
  const place = callOf?.(miss) ?? placeLabel(miss.path, 50)
  return [place, received, against, ...figures, remarks.join('; ')]
}

// Jest indents a message by four.
const MAX_WIDTH = 76
const AGAINST = { number: 'expected', range: 'nearest end', order: 'falls short of' }

export function tableOf(
  misses: readonly Miss[],
  worst: Miss | undefined,
  printer: Printer,
  colours: Colours,
  callOf?: Label,
): string[] {
  const head = [callOf ? 'call' : 'path', 'received', AGAINST[misses[0].run.kind], 'difference', 'allowed', '']
  const atRoot = !callOf && misses.every((miss) => !miss.path)
  const made = new Set<string>()
  const excerpts = new Excerpts(colours)
  const units = unitsOf(misses)
  const rows = [
    head,
    ...misses.map((miss) => rowOf(miss, miss === worst, printer, made, differenceAndAllowance(miss, units), callOf)),
  ]
  const widths = head.map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const columns = [0, 1, 2, 3, 4].slice(atRoot ? 1 : 0)
  const width = columns.reduce((sum, column) => sum + widths[column] + 3, 2)
  return rows.map((row, n) => {
    const cells = columns.map((column) => {
      const paint = n > 0 && [undefined, colours.received, colours.expected][column]
      return (paint ? paint(row[column]) : row[column]) + ' '.repeat(widths[column] - row[column].length)
    })
    const [line, note] = [`  ${cells.join('   ')}`, row[5]]
    if (n === 0) return colours.dim(line.trimEnd())
    const noted =
      note && width + note.length > MAX_WIDTH ? `${line.trimEnd()}\n    ↑ ${note}` : `${line}   ${note}`.trimEnd()
    return [noted, ...excerpts.linesFor(misses[n - 1])].join('\n')
  })
}

export function sameMiss(a: Miss, b: Miss): boolean {
  return a.run === b.run && a.index === b.index
}

export function extremesText(
  label: string,
  { largestAbsolute: absolute, largestRelative: relative }: Pick<Findings, 'largestAbsolute' | 'largestRelative'>,
  callOf?: Label,
): string | undefined {
  if (!absolute || !relative) return undefined
  const at = (miss: Miss): string =>
    callOf || pathText(miss.path) ? `, at ${callOf?.(miss) ?? placeLabel(miss.path, 50)}` : ''
  const steps =
    relative.shown || relative.run.rule.period > 0
      ? relative.steps
      : stepsApart(relative.received, relative.expected, relative.run.rule)
  const figures = [
    relative.relative < Infinity && `rel ${roughly(relative.relative)}`,
    tellsSomething(steps, relative.run.rule) && stepsText(steps),
  ].filter(Boolean)
  const first = `${label}: abs ${roughly(absolute.difference)}`
  if (figures.length === 0 || sameMiss(absolute, relative)) return `${[first, ...figures].join(', ')}${at(absolute)}`
  return `${first}${at(absolute)}; ${figures.join(', ')}${at(relative)}`
}
