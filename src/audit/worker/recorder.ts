// Keeps a worker's tallies until its test file ends, and then leaves them in the reporter's folder.
import { nodeModule, thrownText } from '../../base'
import { addLine, type Batch, COUNTS, type LineTally } from '../tally'

/** One try of a test. `number` changes when the host tries it again. */
export interface Attempt {
  readonly test: unknown
  readonly number: unknown
}

export class Recorder {
  private readonly tests = new Map<unknown, { number: unknown; entries: Map<string, LineTally> }>()
  /** The file's results are written, so a call from a later `afterAll` must be written at once. */
  private ended = false
  private fault: string | undefined = undefined
  private readonly append: (text: string) => void

  constructor(folder: string) {
    // `appendFileSync` would call whatever a test has put in place of `writeFileSync`.
    const { writeFileSync } = nodeModule('fs', 'the audit needs a file system.')
    const file = `${folder}/${process.pid}.jsonl`
    this.append = (text) => writeFileSync(file, text, { flag: 'a' })
  }

  begin(): void {
    this.ended = false
  }

  /** Runs a step of the audit. What it throws goes to the report, because it must not fail a test. */
  guard(step: () => void): void {
    try {
      step()
    } catch (error) {
      this.fault ??= thrownText(error)
    }
  }

  add(entry: LineTally, { test, number }: Attempt, testFile: string): void {
    const seen = this.tests.get(test) ?? { number, entries: new Map<string, LineTally>() }
    this.tests.set(test, seen)
    // A retry replaces the counts of the try before. Its errors stay: a suggestion must cover them too.
    if (seen.number !== number) for (const { tally } of seen.entries.values()) for (const key of COUNTS) tally[key] = 0
    seen.number = number
    addLine(seen.entries, entry)
    if (this.ended) this.end(testFile)
  }

  end(testFile: string): void {
    const entries = new Map<string, LineTally>()
    for (const test of this.tests.values()) for (const entry of test.entries.values()) addLine(entries, entry)
    this.tests.clear()
    this.ended = true
    const batch: Batch = { testFile, entries: [...entries.values()], fault: this.fault }
    this.fault = undefined
    try {
      this.append(`${JSON.stringify(batch, forJson)}\n`)
    } catch {
      // The test must not fail for this. The reporter names each file whose results are missing.
    }
  }
}

function forJson(_: string, value: unknown): unknown {
  return typeof value === 'bigint' ? Number(value) : value === Infinity ? Number.MAX_VALUE : value
}
