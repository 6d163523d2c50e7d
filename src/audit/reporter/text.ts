// The printed report: the totals, then the worst lines of each finding.
import { count, inert, plural } from '../../base'
import type { Judged } from './sites'

type PrintedLine = Judged & { readonly row: NonNullable<Judged['row']> }

const SHOWN = 10
const SHOWN_NAMES = 3
// Half a unit in the fifth digit is at least this share of a number, and there is a little for rounding.
const FIVE_DIGITS = 1.001e-5
export const AUDIT_NAME = 'expect-approx audit'

const TITLES = {
  blind: 'Blind: these would pass if every received number were 0.',
  vacuous: 'Vacuous: these compare nothing but NaN with NaN.',
  brittle: 'Brittle: these fail when Math moves by its last bit, as on another engine.',
  unstable: 'Unstable: these fail by more than rounding when Math moves by its last bit.',
  loose: 'Loose: these use under a thousandth of their tolerance.',
  tight: 'Tight: these use over 80%, and may fail on another machine.',
  'partly blind': 'Partly blind: over a quarter of their non-zero numbers would pass as 0.',
}

export interface ListOptions {
  /** Every line is printed. */
  readonly all: boolean
  /** What the user can do to see the rest. */
  readonly rest: string
}

/** By the share of its numbers that could be 0, then by how large an error would pass beside them. */
function worseFirst({ tally: a, row }: PrintedLine, { tally: b }: PrintedLine): number {
  if (row.under === 'brittle' || row.under === 'unstable') return 0
  if (row.under === 'tight') return b.usedOnFloats - a.usedOnFloats
  const byZeros = b.unchecked / (b.nonZero || 1) - a.unchecked / (a.nonZero || 1)
  return byZeros || b.allowed / (b.largest || 1) - a.allowed / (a.largest || 1)
}

/** Each test stands where its worst line would. */
function byTest(rows: readonly PrintedLine[]): PrintedLine[] {
  const tests = new Map<string, PrintedLine[]>()
  for (const row of rows) {
    const key = `${row.testFiles[0]}\0${row.test}`
    tests.set(key, [...(tests.get(key) ?? []), row])
  }
  return [...tests.values()].flat()
}

export const fileAndLine = ({ file, line }: { file: string; line: number }): string =>
  `${inert(file, 400)}${line > 0 ? `:${line}` : ''}`

function rowText({ site, row }: PrintedLine): string {
  const calls = site.calls > 1 ? `, ${plural(site.calls, 'call')}` : ''
  const heading = `${fileAndLine(site)}  ${inert(site.matcher)}${calls}`.trimEnd()
  const advice = site.fix?.written ? row.advice.text.replace('write', 'wrote') : row.advice.text
  return `  ${heading}\n    ${row.measured}\n    ${advice}`
}

function sectionText(rows: readonly PrintedLine[], { all, rest }: ListOptions): string {
  const listed = rows.filter(({ row, tally }) => all || row.under !== 'loose' || tally.allowedShare > FIVE_DIGITS)
  const shown = byTest(listed.sort(worseFirst).slice(0, all ? undefined : SHOWN))
  const [more, fine] = [listed.length - shown.length, rows.length - listed.length]
  const texts = shown.map(rowText)
  if (more > 0) texts.push(`  and ${count(more)} more, which ${rest} lists`)
  const fineText = `${plural(fine, 'line')} that already check${fine > 1 ? '' : 's'} five digits`
  if (fine > 0) texts.push(`  ${shown.length > 0 ? 'and ' : ''}${fineText}`)
  return texts.join('\n')
}

export function findingsText(lines: readonly Judged[], options: ListOptions): string {
  const calls = lines.reduce((sum, { site }) => sum + site.calls, 0)
  const sections = Object.entries(TITLES)
    .map(([kind, title]) => ({
      kind,
      title,
      rows: lines.filter((line): line is PrintedLine => line.row?.under === kind),
    }))
    .filter(({ rows }) => rows.length > 0)
  const measured = `${plural(calls, 'call')} on ${plural(lines.filter(({ site }) => site.calls > 0).length, 'line')}`
  if (sections.length === 0)
    return `${AUDIT_NAME}: ${calls > 0 ? `no findings in ${measured}` : 'no passing call compared numbers with a tolerance'}.`
  const totals = sections.map(({ kind, rows }) => `${count(rows.length)} ${kind}`).join(', ')
  const lead = `${AUDIT_NAME}${calls > 0 ? ` of ${measured}` : ''}:\n${totals}.`
  return [lead, ...sections.flatMap(({ title, rows }) => [title, sectionText(rows, options)])].join('\n\n')
}

/** A heading and the first few names under it. Nothing, if there is no name. */
export function namesText(heading: string, names: readonly string[], all = false): string {
  const shown = names.slice(0, all ? undefined : SHOWN_NAMES).map((name) => inert(name, 400))
  const more = names.length > shown.length ? [`and ${count(names.length - shown.length)} more`] : []
  return names.length > 0 ? [heading, ...shown, ...more].join('\n  ') : ''
}

export function unseenText(drifted: boolean): string {
  const byHand = 'Not seen: other libraries, tolerances written by hand as with toBeLessThan,'
  return drifted
    ? `${byHand}\nand drift in the ** operator, in WebAssembly or in native code.`
    : `${byHand}\nand what another engine would make of Math or the ** operator.`
}
