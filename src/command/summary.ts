// What the command prints after the findings.
import { namesText, placeText, type Report } from '../audit'
import { count, plural } from '../base'
import type { Fixer } from './fix'
import { fileOf } from './plan'
import type { Results } from './suite'

export function testName(test: string, plain: Results, report: Report): string {
  return [report.relative(fileOf(test)), plain.tests.get(test)?.name].filter(Boolean).join('  ')
}

export function entryText(report: Report, runner: string): string {
  if (!report.lines.some(({ row }) => /Approx|approx\(|toBeWithin|tolerant/.test(row?.advice.text ?? ''))) return ''
  const option = runner === 'jest' ? 'setupFilesAfterEnv' : 'setupFiles'
  return `Advice that names our matchers needs 'expect-approx/${runner}' in \`${option}\`.`
}

export function fixText(fixer: Fixer, written: boolean): string[] {
  const { edits, left, unchecked } = fixer
  const lines = plural(edits.size, 'line')
  if (!written) return [edits.size > 0 ? `--fix can tighten ${lines}.` : '']
  const files = plural(new Set([...edits.keys()].map(({ file }) => file)).size, 'file')
  const reasons = [...left]
    .filter(([{ file }]) => !unchecked.has(file))
    .sort(([a], [b]) => a.file.localeCompare(b.file) || a.line - b.line)
    .map(([{ site }, reason]) => `${placeText(site)}  ${reason}`)
  return [
    edits.size > 0
      ? `Tightened ${lines} in ${files}, and checked each.`
      : unchecked.size > 0
        ? ''
        : 'Tightened nothing.',
    fixer.uncheckedText(),
    namesText(`Left ${count(reasons.length)} as ${reasons.length > 1 ? 'they were' : 'it was'}:`, reasons, true),
  ]
}
