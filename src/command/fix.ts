// Writes the edits, runs the edited files, and takes back each edit that does not hold.
import { type AuditReport, type Judged, type LineTally, lineKey, namesText, node } from '../audit'
import { thrownText } from '../base'
import { realPath, writeAtomically } from '../stored'
import { CommandError } from './arguments'
import { applyChanges } from './changes'
import { editLine, type LineEdit } from './edit'
import { objections } from './objections'
import { DIRECTIONS, fileOf } from './plan'
import type { Results } from './results'
import type { Rerun, Suite } from './suite'

const figuresOf = (line: LineTally | undefined): string =>
  Object.values(line?.tally ?? {})
    .filter((value) => typeof value === 'number')
    .join()

export class Fixer {
  readonly edits = new Map<Judged, LineEdit>()
  /** Why each of the other lines is left as it is. */
  readonly left = new Map<Judged, string>()
  /** The files whose edits could be neither checked nor taken back. */
  readonly unchecked = new Set<string>()
  /** What each edited file holds now. */
  private readonly written = new Map<string, string>()

  /** Works out the edits, and gives each site its `fix`. It writes nothing. */
  constructor(
    private readonly report: AuditReport,
    private readonly plain: Results,
  ) {
    const objectionTo = objections(report, plain)
    for (const line of report.lines) {
      if (line.row?.under !== 'blind' && line.row?.under !== 'loose') continue
      const edit = line.site.suggestion ? editLine(line, report.sourceOf(line.file)) : 'it has no suggestion'
      const reason = typeof edit === 'string' ? edit : objectionTo(line, edit)
      if (reason) this.leave(line, reason)
      else this.keep(line, edit as LineEdit, false)
    }
  }

  private keep(line: Judged, edit: LineEdit, written: boolean): void {
    this.edits.set(line, edit)
    line.site.fix = { from: edit.from, to: edit.to, written }
  }

  private leave(line: Judged, reason: string): void {
    this.edits.delete(line)
    this.left.set(line, reason)
    line.site.fix = undefined
  }

  private leaveIf(reason: string, test: (line: Judged) => boolean): void {
    for (const line of this.edits.keys()) if (test(line)) this.leave(line, reason)
  }

  private testFiles(): string[] {
    return [...this.edits.keys()].flatMap(({ testFiles }) => testFiles)
  }

  /** Makes each file hold these edits and no others. */
  private write(edits: Map<Judged, LineEdit>): void {
    for (const file of new Set([...this.written.keys(), ...[...edits.keys()].map((line) => line.file)])) {
      const original = this.report.sourceOf(file).text
      const changes = [...edits].flatMap(([line, edit]) => (line.file === file ? edit.changes : []))
      const [before, after] = [this.written.get(file) ?? original, applyChanges(original, changes)]
      try {
        if (!node('fs').readFileSync(file).equals(Buffer.from(before))) throw new Error('it has just changed')
        if (after !== before) writeAtomically(realPath(file), Buffer.from(after))
        this.written.set(file, after)
      } catch (error) {
        if (this.written.delete(file)) this.unchecked.add(file)
        this.leaveIf(`its file cannot be written: ${thrownText(error)}`, (line) => line.file === file)
      }
    }
  }

  /** Takes back every edit that is not checked yet, and says what came of that. */
  undo(): string {
    this.write(new Map())
    return this.uncheckedText() || 'No edit was kept.'
  }

  uncheckedText(): string {
    const names = [...this.unchecked].map((file) => this.report.relative(file))
    return namesText('These files changed during the check, and hold edits that were not checked:', names, true)
  }

  /** `excused` are the tests that have failed without any edit. */
  async run(suite: Suite, drift: boolean, excused: readonly string[]): Promise<void> {
    if (this.edits.size === 0) return
    const { lines } = (await suite.rerun('Running again', { direction: 0 }, this.testFiles())).measured
    const differs = (line: Judged): boolean =>
      figuresOf(lines.get(lineKey(line))) !== figuresOf(this.plain.measured.lines.get(lineKey(line)))
    this.leaveIf('its numbers differ from run to run', differs)
    try {
      this.write(this.edits)
      for (const direction of [0, ...(drift ? DIRECTIONS : [])]) {
        if (this.edits.size === 0) break
        this.check(await suite.rerun('Checking the edits', { direction }, this.testFiles()), excused)
      }
      this.write(this.edits)
    } catch (error) {
      const outcome = this.undo()
      throw error instanceof CommandError ? new CommandError(`${outcome}\n${error.message}`) : error
    }
    this.written.clear()
    for (const [line, edit] of this.edits) this.keep(line, edit, true)
  }

  private check(run: Rerun, excused: readonly string[]): void {
    const misses = [...run.failures.values()].flat()
    const failed = new Set(misses.map(lineKey))
    const edited = new Set([...this.edits.keys(), ...this.left.keys()].map(lineKey))
    // A test that fails at no edited line may still do so because of an edit.
    const others = misses.filter((miss) => !edited.has(lineKey(miss)) && !excused.includes(miss.test))
    const broken = new Set(others.map(({ test }) => fileOf(test)))
    this.leaveIf('it failed when tightened', (line) => failed.has(lineKey(line)))
    this.leaveIf('a test failed when its file was edited', ({ testFiles }) =>
      testFiles.some((file) => broken.has(file)),
    )
    this.leaveIf('it did not run again', (line) => !run.measured.lines.has(lineKey(line)))
  }
}
