// What the command prints after the findings.
import { type AuditReport, fileAndLine, namesText } from '../audit'
import { count, plural } from '../base'
import type { DriftResults } from './drifted'
import type { Fixer } from './fix'
import { fileOf } from './plan'
import { failedTests, nameOfTest, type Results } from './results'

/** The tests of which drift says nothing. */
export function testsText(
  report: AuditReport,
  plain: Results,
  drifted: DriftResults | undefined,
  all: boolean,
): string[] {
  const nameOf = (test: string): string =>
    [report.relative(fileOf(test)), nameOfTest(test, plain)].filter(Boolean).join('  ')
  const list = (heading: string, tests: string[] = []): string => namesText(heading, tests.map(nameOf), all)
  const failed = failedTests(plain).filter((test) => !plain.measured.broken.includes(fileOf(test)))
  return [
    list('These tests already fail without drift, so drift says nothing about them:', failed),
    list('These tests fail only now and then, so they have no finding from drift:', drifted?.flaky),
    list('These tests ran out of time under drift, which slows Math down:', drifted?.slow),
  ]
}

export function entryText(report: AuditReport, runner: string): string {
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
    .map(([{ site }, reason]) => `${fileAndLine(site)}  ${reason}`)
  const nothing = unchecked.size > 0 ? '' : 'Tightened nothing.'
  return [
    edits.size > 0 ? `Tightened ${lines} in ${files}, and checked each.` : nothing,
    fixer.uncheckedText(),
    namesText(`Left ${count(reasons.length)} as ${reasons.length > 1 ? 'they were' : 'it was'}:`, reasons, true),
  ]
}
