// The printed report: the totals, then the worst lines of each finding.
import { count, inert, plural } from '../../base'
import type { Tally } from '../tally'
import { adviceText, measuredText } from './advice'
import { type Finding, isPartlyBlind, type Judged } from './sites'

const SHOWN = 10
const SHOWN_FILES = 3
const NAME = 'expect-approx audit'

/** How large an error would pass, beside the numbers themselves. */
const slack = ({ allowed, largest }: Tally): number => allowed / (largest || 1)

const SECTIONS: readonly { kind: Finding | 'note'; title: string; badness(tally: Tally): number }[] = [
  { kind: 'blind', title: 'Blind: these would pass if every received number were 0.', badness: slack },
  { kind: 'loose', title: 'Loose: these use under a thousandth of their tolerance.', badness: slack },
  {
    kind: 'tight',
    title: 'Tight: these use over 80%, and may fail on another machine.',
    badness: (t) => t.usedOnFloats,
  },
  {
    kind: 'note',
    title: 'Partly blind: over a quarter of the numbers that are not 0 could be.',
    badness: ({ unchecked, nonZero }) => unchecked / nonZero,
  },
]

function belongsTo(kind: Finding | 'note', { site, tally }: Judged): boolean {
  if (kind === 'note') return isPartlyBlind(tally)
  // A blind line is usually loose as well. It is printed once, under its gravest finding.
  return site.findings[0] === kind
}

const pathText = (file: string): string => inert(file, 400)

function rowText(judged: Judged, kind: Finding | 'note'): string {
  const { file, line, matcher, calls } = judged.site
  return [
    `  ${pathText(file)}:${line}  ${inert(matcher)}${calls > 1 ? `, ${plural(calls, 'call')}` : ''}`,
    `    ${measuredText(judged, kind)}`,
    `    ${adviceText(judged, kind)}`,
  ].join('\n')
}

export function findingsText(lines: readonly Judged[]): string {
  const calls = lines.reduce((sum, { site }) => sum + site.calls, 0)
  if (calls === 0) return `${NAME}: no passing call compared numbers with a tolerance.`
  const sections = SECTIONS.map(({ kind, title, badness }) => {
    const rows = lines.filter((line) => belongsTo(kind, line)).sort((a, b) => badness(b.tally) - badness(a.tally))
    const more = rows.length > SHOWN ? [`  and ${count(rows.length - SHOWN)} more, which \`outputFile\` lists`] : []
    const body = [...rows.slice(0, SHOWN).map((row) => rowText(row, kind)), ...more].join('\n')
    return { total: `${count(rows.length)} ${kind === 'note' ? 'partly blind' : kind}`, title, body }
  }).filter(({ body }) => body)
  const measured = `${plural(calls, 'call')} on ${plural(lines.length, 'line')}`
  if (sections.length === 0) return `${NAME}: no findings in ${measured}.`
  const lead = `${NAME} of ${measured}:\n${sections.map(({ total }) => total).join(', ')}.`
  return [lead, ...sections.flatMap(({ title, body }) => [title, body])].join('\n\n')
}

function filesText(files: readonly string[]): string {
  const more = files.length > SHOWN_FILES ? [`and ${count(files.length - SHOWN_FILES)} more`] : []
  return [...files.slice(0, SHOWN_FILES).map(pathText), ...more].map((text) => `\n  ${text}`).join('')
}

/** `cure` says, for this host, why files that ran sent no results. */
export function noSetUpText(files: readonly string[], everyFile: boolean, cure: string): string {
  const lead = everyFile ? `${NAME}: nothing was measured.` : `Not measured:${filesText(files)}`
  return `${lead}\n${cure}`
}

export function brokenText(files: readonly string[]): string {
  return `Not measured, because the file did not run to its end:${filesText(files)}`
}

export function faultText(files: readonly string[], error: string): string {
  return `Not all measured, because measuring threw ${error}:${filesText(files)}`
}

export function unplacedText(calls: number): string {
  return `Left out: ${plural(calls, 'call')} whose line could not be found.`
}
