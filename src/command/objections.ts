// Why a line is left as it is, although its suggestion could be written.
import { type AuditReport, type Judged, lineKey, node, type SourceToken, type Tally } from '../audit'
import type { LineEdit } from './edit'
import { fileOf } from './plan'
import { failedTests, nameOfTest, type Results } from './results'

/** As with a timing, the next run may be off by a whole step. */
function mayBeCoarse({ difference, allowed, smallest, largest }: Tally): boolean {
  return difference === 0 && allowed >= 1 && Number.isInteger(smallest) && Number.isInteger(largest)
}

/** Whether a test of this full name may come from this title. Only the text before a placeholder is certain. */
function mayBeNamed(name: string, [title, more]: SourceToken[]): boolean {
  if (!/^(String|NoSubstitution)|Head$/.test(title.type)) return true
  const [fixed, rest] = title.value.slice(1, -1).split(/[%$\\]/)
  return more || rest !== undefined ? name.includes(fixed) : name.trimEnd().endsWith(fixed.trimEnd())
}

export function objections(report: AuditReport, plain: Results): (line: Judged, edit: LineEdit) => string | undefined {
  const missed = new Set(plain.misses.map(lineKey))
  const failed = failedTests(plain)
  return (line, { changes }) => {
    const source = report.sourceOf(line.file)
    if (missed.has(lineKey(line))) return 'some of its calls fail'
    if (line.site.file.includes('node_modules/')) return 'its file belongs to a dependency'
    if (source.text.includes('\ufffd') && !node('fs').readFileSync(line.file).equals(Buffer.from(source.text)))
      return 'its file is not UTF-8'
    if (mayBeCoarse(line.tally)) return 'its whole numbers may be timings or counts that vary'
    const names = failed.filter((test) => line.testFiles.includes(fileOf(test))).map((test) => nameOfTest(test, plain))
    const mayServe = (title: SourceToken[] | undefined): boolean =>
      !title || names.some((name) => mayBeNamed(name, title))
    const cutShort = names.length > 0 && changes.some(({ start }) => mayServe(source.testAround(start)?.title))
    return cutShort ? 'a failing test may have more numbers for it' : undefined
  }
}
