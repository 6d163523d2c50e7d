// The reporter's side of the audit, the same for both hosts.
import { badType, mention, plural, thrownText } from '../../base'
import { checkChoice, checkKeys } from '../../tolerance'
import { addLine, type Batch, type LineTally } from '../tally'
import { plainPath } from '../worker/location'
import { node, ResultsFolder } from './folder'
import { type Finding, type Judged, judgeLine } from './sites'
import { brokenText, faultText, findingsText, noSetUpText, unplacedText } from './text'

// Vitest's types take no interface as a reporter's options.
export type AuditOptions = {
  /** Findings that make the run exit 1. So does a test file that was not measured. Default: none. */
  failOn?: readonly Finding[] | undefined
  /** Where to write every line as JSON, relative to the root. Default: nowhere. */
  outputFile?: string | undefined
}

export interface TestFile {
  readonly path: string
  /** `ran` if some test ran and the file came to its end, and `broken` if it did not load or its worker died. */
  readonly state: 'ran' | 'skipped' | 'broken'
}

export interface SuiteRun {
  readonly root: string
  readonly files: readonly TestFile[]
  /** What to tell the user about a file that ran and sent no results. */
  readonly cure: string
}

export interface Audit {
  start(): void
  finish(run: SuiteRun): { text: string; failed: boolean }
}

function checkOptions(options: unknown): AuditOptions {
  const { failOn = [], outputFile } = checkKeys(options, ['failOn', 'outputFile'], 'the reporter')
  if (!Array.isArray(failOn)) throw badType(`\`failOn\` must be a list such as ['blind'], but was ${mention(failOn)}.`)
  if (outputFile !== undefined && (typeof outputFile !== 'string' || outputFile === ''))
    throw badType(`\`outputFile\` must be a path, but was ${mention(outputFile)}.`)
  return { failOn: failOn.map((name) => checkChoice('failOn', name, ['blind', 'loose', 'tight'])), outputFile }
}

export function createAudit(given: unknown): Audit {
  const options = checkOptions(given)
  const folder = new ResultsFolder()
  return { start: () => folder.open(), finish: (run) => conclude(folder.close(), run, options) }
}

function merge(batches: readonly Batch[], relative: (path: string) => string): Judged[] {
  const entries = new Map<string, LineTally>()
  for (const batch of batches) for (const entry of batch.entries) addLine(entries, entry)
  return [...entries.values()]
    .filter(({ tally }) => tally.calls > 0)
    .map((entry) => ({ ...entry, file: relative(entry.file) }))
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line || compareText(a.matcher, b.matcher))
    .map(judgeLine)
}

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

function conclude(batches: readonly Batch[], run: SuiteRun, options: AuditOptions): ReturnType<Audit['finish']> {
  const { failOn = [], outputFile } = options
  const relative = (path: string): string => plainPath(node('path').relative(run.root, path))
  const all = merge(batches, relative)
  const lines = all.filter(({ site }) => site.line > 0)
  const unplaced = all.reduce((sum, { site }) => sum + (site.line > 0 ? 0 : site.calls), 0)

  const measured = new Set(batches.map(({ testFile }) => testFile))
  const silent = run.files.filter(({ path }) => !measured.has(plainPath(path)))
  const those = (wanted: TestFile['state']): string[] =>
    silent.flatMap(({ path, state }) => (state === wanted ? [relative(path)] : [])).sort()
  const [noSetUp, broken] = [those('ran'), those('broken')]
  const faults = batches.filter(({ fault }) => fault)
  const faulty = faults.map(({ testFile }) => relative(testFile)).sort()
  const unmeasured = [...noSetUp, ...broken, ...faulty]

  const nothing = batches.length === 0 && noSetUp.length > 0
  const failing = lines.filter(({ site }) => site.findings.some((finding) => failOn.includes(finding))).length
  const unproven = failOn.length > 0 && unmeasured.length > 0
  const unwritten = outputFile && write(outputFile, run.root, lines, unmeasured)
  const parts = [
    !nothing && findingsText(lines),
    noSetUp.length > 0 && noSetUpText(noSetUp, nothing, run.cure),
    broken.length > 0 && brokenText(broken),
    faults.length > 0 && faultText(faulty, faults[0].fault as string),
    unplaced > 0 && unplacedText(unplaced),
    unwritten,
    failing > 0 &&
      `The run fails on \`failOn\`: ${plural(failing, 'line')} ${failing > 1 ? 'are' : 'is'} ${failOn.join(' or ')}.`,
    failing === 0 && unproven && 'The run fails, because `failOn` cannot vouch for what was not measured.',
  ]
  return { text: parts.filter(Boolean).join('\n\n'), failed: failing > 0 || unproven || Boolean(unwritten) }
}

/** Returns what went wrong, if anything did. */
function write(file: string, root: string, lines: readonly Judged[], unmeasured: string[]): string | undefined {
  const path = node('path').resolve(root, file.replace(/^<rootDir>/, '.'))
  const report = { version: 1, sites: lines.map(({ site }) => site), ...(unmeasured.length > 0 && { unmeasured }) }
  try {
    node('fs').mkdirSync(node('path').dirname(path), { recursive: true })
    node('fs').writeFileSync(path, `${JSON.stringify(report, undefined, 2)}\n`)
    return undefined
  } catch (error) {
    return `The run fails, because \`outputFile\` could not be written: ${thrownText(error)}`
  }
}
