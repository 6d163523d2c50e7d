// The table of numbers that are out of tolerance, and the line on the largest error.
import { count, roughly, typed } from '../base'
import { type Findings, type Miss, pathLabel, pathText } from '../findings'
import { stepsApart } from '../tolerance'
import type { Colours } from './style'
import { type Printer, whereTheyPart } from './values'

function stepsText(steps: number): string {
  return `${steps < 1e9 ? count(steps) : roughly(steps)} ULP`
}

function differenceAndAllowance({ difference, allowed, steps, run }: Miss): [string, string] {
  if (Number.isNaN(difference)) return ['', '']
  const { ulps } = run.rule
  if (steps < Infinity && (allowed === 0 || steps / ulps <= difference / allowed))
    return [stepsText(steps), stepsText(ulps)]
  // Rounded, a near miss would seem to be within its allowance.
  const print = roughly(difference) === roughly(allowed) ? typed : roughly
  return [print(difference), print(allowed)]
}

function incurableText({ received, expected, shown }: Miss): string {
  if (shown) return 'no tolerance can help'
  if (Number.isNaN(received) && Number.isNaN(expected)) return 'NaN is rejected'
  if (Number.isNaN(received) || Number.isNaN(expected)) return 'NaN is close to no number'
  return received === expected ? 'signedZero is set' : 'an infinity matches only itself'
}

function remark(miss: Miss, isWorst: boolean): string {
  const { difference, excess, run } = miss
  const times = excess < 1.05 ? 'just past allowed' : `${roughly(excess)}× allowed`
  return [
    isWorst && (excess < Infinity ? `worst, ${times}` : 'worst'),
    Number.isNaN(difference) && incurableText(miss),
    run.rule.ulps >= 0 && miss.steps === Infinity && `too large for ${run.rule.format.name}`,
    run.inString && `number ${count(miss.index + 1)} in the string`,
  ]
    .filter(Boolean)
    .join('; ')
}

function rowOf(miss: Miss, isWorst: boolean, printer: Printer): string[] {
  const values = miss.shown ?? miss
  const [received, expected] = whereTheyPart(
    printer.print(values.received, 200),
    printer.print(values.expected, 200),
    52,
  )
  const against = miss.run.kind === 'order' ? `${expected} at [${miss.other}]` : expected
  return [pathLabel(miss.path, 50), received, against, ...differenceAndAllowance(miss), remark(miss, isWorst)]
}

// Jest indents a message by four.
const MAX_WIDTH = 76
const AGAINST = { number: 'expected', range: 'nearest end', order: 'falls short of' }

export function tableOf(
  misses: readonly Miss[],
  worst: Miss | undefined,
  printer: Printer,
  colours: Colours,
): string[] {
  const head = ['path', 'received', AGAINST[misses[0].run.kind], 'difference', 'allowed', '']
  const atRoot = misses.every((miss) => !miss.path)
  const rows = [head, ...misses.map((miss) => rowOf(miss, miss === worst, printer))]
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
    return note && width + note.length > MAX_WIDTH ? `${line.trimEnd()}\n    ↑ ${note}` : `${line}   ${note}`.trimEnd()
  })
}

export function sameMiss(a: Miss, b: Miss): boolean {
  return a.run === b.run && a.index === b.index
}

export function extremesText(
  label: string,
  { largestAbsolute: absolute, largestRelative: relative }: Findings,
): string | undefined {
  if (!absolute || !relative) return undefined
  const at = (miss: Miss): string => (pathText(miss.path) ? `, at ${pathLabel(miss.path, 50)}` : '')
  const steps =
    relative.shown || relative.run.rule.period > 0
      ? relative.steps
      : stepsApart(relative.received, relative.expected, relative.run.rule)
  const figures = [
    relative.relative < Infinity && `rel ${roughly(relative.relative)}`,
    steps < Infinity && stepsText(steps),
  ].filter(Boolean)
  const first = `${label}: abs ${roughly(absolute.difference)}`
  if (figures.length === 0 || sameMiss(absolute, relative)) return `${[first, ...figures].join(', ')}${at(absolute)}`
  return `${first}${at(absolute)}; ${figures.join(', ')}${at(relative)}`
}
