// Keeps a worker's tallies until its test file ends, and then leaves them in the reporter's folder.
import { thrownText } from '../../base'
import type { Comparison } from '../../compare'
import { projectStore } from '../../tolerance'
import { send } from '../channel'
import { addLine, type Batch, type LineTally } from '../lines'
import { dropCounts, type Tally } from '../tally'

/** One try of a test. `number` changes when the host tries it again. */
export interface Attempt {
  readonly test: unknown
  readonly number: unknown
  /** The same in every run, and the same as the host tells a reporter. */
  readonly key: string | undefined
}

/** Shared by every copy of the package. `audited` is the tally of the running assertion. */
export const shared = (): { audited?: Tally | undefined; recorder?: Recorder; mismatch?: Comparison | undefined } =>
  projectStore() as object

export class Recorder {
  private readonly tests = new Map<unknown, { number: unknown; lines: Map<string, LineTally> }>()
  /** The file whose end will be told. A call from any other, or from a later `afterAll`, is written at once. */
  private open: string | undefined = undefined
  private fault: string | undefined = undefined

  constructor(
    private readonly folder: string,
    private readonly testFile: () => string,
    private readonly hasEntry: () => boolean,
  ) {}

  begin(): void {
    const testFile = this.testFile()
    // Under the command, the project's own entry comes second.
    if (this.open !== testFile) send(this.folder, { testFile, event: 'begin', lines: [] } satisfies Batch)
    this.open = testFile
  }

  /** Runs a step of the audit. What it throws goes to the report, because it must not fail a test. */
  guard(step: () => void): void {
    try {
      step()
    } catch (error) {
      const { audited } = shared()
      if (audited) audited.incomplete = true
      this.fault ??= thrownText(error)
    }
  }

  add(line: LineTally, { test, number }: Attempt): void {
    const seen = this.tests.get(test) ?? { number, lines: new Map<string, LineTally>() }
    this.tests.set(test, seen)
    if (seen.number !== number) for (const { tally } of seen.lines.values()) dropCounts(tally)
    seen.number = number
    addLine(seen.lines, line)
    if (this.open !== line.testFiles[0]) this.end()
  }

  end(): void {
    const lines = new Map<string, LineTally>()
    for (const test of this.tests.values()) for (const line of test.lines.values()) addLine(lines, line)
    const { fault } = this
    this.tests.clear()
    this.open = this.fault = undefined
    const batch: Batch = { testFile: this.testFile(), event: 'end', lines: [...lines.values()], fault }
    send(this.folder, { ...batch, hasEntry: this.hasEntry() })
  }
}
