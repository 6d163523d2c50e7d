// The judged lines of a suite, as text and as JSON. The reporter and the command share it.
import { plural, thrownText } from '../../base'
import { node } from '../channel'
import { lineKey } from '../lines'
import { plainPath } from '../worker/location'
import type { Measurements } from './measurements'
import { type DriftFinding, type Finding, type Judged, judgeLine } from './sites'
import { SourceFile } from './source'
import { AUDIT_NAME, findingsText, type ListOptions, namesText } from './text'

const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0)

export class AuditReport {
  readonly lines: Judged[]
  readonly unmeasured: string[]
  private readonly sources = new Map<string, SourceFile>()
  private readonly relatives = new Map<string, string>()
  private readonly unplaced: number

  constructor(
    private readonly measured: Measurements,
    readonly root: string,
    drifted = new Map<string, DriftFinding>(),
  ) {
    const all = Array.from(measured.lines, ([key, line]) =>
      judgeLine(line, this.relative(line.file), () => this.sourceOf(line.file), drifted.get(key)),
    )
    // A matcher with no tolerance is of interest only for its finding.
    const listed = all.filter(({ tally: t, row }) => row || (t.calls > 0 && (t.gaveBounds || t.gaveOptions)))
    const isPlaced = (line: Judged): boolean => line.line > 0 || drifted.has(lineKey(line))
    this.unplaced = listed.reduce((sum, line) => sum + (isPlaced(line) ? 0 : line.site.calls), 0)
    this.lines = listed
      .filter(isPlaced)
      .sort((a, b) => compareText(a.site.file, b.site.file) || a.line - b.line || compareText(a.matcher, b.matcher))
    this.unmeasured = [measured.noSetUp, measured.broken, measured.faulty].flatMap((paths) => this.names(paths))
  }

  relative(path: string): string {
    if (!this.relatives.has(path)) this.relatives.set(path, plainPath(node('path').relative(this.root, path)))
    return this.relatives.get(path) as string
  }

  private names(paths: readonly string[]): string[] {
    return paths.map((path) => this.relative(path)).sort()
  }

  sourceOf(file: string): SourceFile {
    if (!this.sources.has(file)) this.sources.set(file, SourceFile.of(file))
    return this.sources.get(file) as SourceFile
  }

  /** The paragraphs of the text, some of them empty. `cure` says why files that ran sent no results. */
  paragraphs(options: ListOptions, cure: string): string[] {
    const { noSetUp, broken, faulty, fault, isEmpty } = this.measured
    const names = (heading: string, paths: string[]): string => namesText(heading, this.names(paths), options.all)
    const nothing = isEmpty && noSetUp.length > 0
    return [
      nothing ? `${AUDIT_NAME}: nothing was measured.\n${cure}` : findingsText(this.lines, options),
      nothing || noSetUp.length === 0 ? '' : `${names('Not measured:', noSetUp)}\n${cure}`,
      names('Not measured, because the file did not run to its end:', broken),
      names(`Not all measured, because measuring threw ${fault}:`, faulty),
      this.unplaced > 0 ? `Left out: ${plural(this.unplaced, 'call')} whose line could not be found.` : '',
    ]
  }

  /** Says how many lines have one of these findings, if any has. */
  failing(failOn: readonly Finding[]): string | undefined {
    const fails = ({ site }: Judged): boolean => !site.fix?.written && site.findings.some((f) => failOn.includes(f))
    const { length } = this.lines.filter(fails)
    return length > 0 ? `${plural(length, 'line')} ${length > 1 ? 'are' : 'is'} ${failOn.join(' or ')}` : undefined
  }

  /** Returns what went wrong, if anything did. */
  write(path: string): string | undefined {
    const { lines, unmeasured } = this
    const json = { version: 1, sites: lines.map(({ site }) => site), ...(unmeasured.length > 0 && { unmeasured }) }
    try {
      node('fs').mkdirSync(node('path').dirname(path), { recursive: true })
      node('fs').writeFileSync(path, `${JSON.stringify(json, undefined, 2)}\n`)
      return undefined
    } catch (error) {
      return thrownText(error)
    }
  }
}
