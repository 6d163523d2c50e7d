// Keeps a worker's tallies until its test file ends, and then leaves them in the reporter's folder.
import { thrownText } from '../../base'
import type { Comparison } from '../../compare'
import { auditFolder } from '../../hosts'
import type { Assertion, Attempt, MatcherMethod, WatchedHost } from '../../hosts/audit'
import { projectStore } from '../../options'
import { send } from '../channel'
import { addLine, type Batch, type LineTally } from '../lines'
import { dropCounts, prepareForJson, type Tally } from '../tally'
import { Locator, plainPath } from './location'
import { measureCall } from './other-matchers'

/** Shared by every copy of the package. `audited` is the tally of the running assertion. */
export const shared = (): { audited?: Tally | undefined; recorder?: Recorder; mismatch?: Comparison | undefined } =>
  projectStore() as object

export const testFileOf = ({ expect }: WatchedHost): string => plainPath(expect.getState().testPath ?? '')

/** Whether our matchers are registered. */
export const hasEntry = ({ methods }: WatchedHost): boolean => 'toDeepEqualApprox' in methods

export class Recorder {
  private readonly folder = auditFolder() as string
  private readonly locator = new Locator()
  /** Finds only the lines that begin with NaN: mapping every `toBe` to its source would be slow. */
  private readonly exactLocator = new Locator()
  private readonly tests = new Map<unknown, { number: unknown; lines: Map<string, LineTally> }>()
  /** The file whose end will be told. A call from any other, or from a later `afterAll`, is written at once. */
  private open: string | undefined = undefined
  private fault: string | undefined = undefined

  constructor(private readonly host: WatchedHost) {}

  begin(): void {
    const testFile = testFileOf(this.host)
    // Under the command, the project's own entry comes second.
    if (this.open !== testFile) send<Batch>(this.folder, { testFile, event: 'begin', lines: [] })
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

  /** For an assertion that passed. `tally` has what was measured while it ran, and `callee` is still running. */
  record(matcher: string, assertion: Assertion, tally: Tally, callee: MatcherMethod): void {
    const coverage = measureCall(tally, matcher, assertion)
    if (!coverage) return
    const testFile = testFileOf(this.host)
    const hasNumbers = tally.numbers > 0
    const locator = coverage === 'exact' ? this.exactLocator : this.locator
    const place = locator.locate(assertion.origin, callee, testFile, coverage !== 'exact' || hasNumbers)
    if (coverage === 'exact' && !place) return
    const { file, line, column } = place ?? { file: testFile, line: 0, column: 0 }
    tally.calls = hasNumbers ? 1 : 0
    tally.argumentCount = assertion.args.length
    if (coverage === 'unmeasured') tally.unmeasuredAt.push(column)
    const columns = coverage === 'unmeasured' && !hasNumbers ? [] : [column]
    const attempt = assertion.attempt()
    const test = attempt.key ?? ''
    addLine(this.linesOf(attempt), { file, line, matcher, columns, test, testFiles: [testFile], tally })
    if (this.open !== testFile) this.end()
  }

  /** A new try of a test takes the place of the last one in the counts. */
  private linesOf({ test, number }: Attempt): Map<string, LineTally> {
    const seen = this.tests.get(test) ?? { number, lines: new Map<string, LineTally>() }
    this.tests.set(test, seen)
    if (seen.number !== number) for (const { tally } of seen.lines.values()) dropCounts(tally)
    seen.number = number
    return seen.lines
  }

  end(): void {
    const { host, folder, fault } = this
    const merged = new Map<string, LineTally>()
    for (const test of this.tests.values()) for (const line of test.lines.values()) addLine(merged, line)
    const lines = [...merged.values()]
    for (const { tally } of lines) prepareForJson(tally)
    this.tests.clear()
    this.open = this.fault = undefined
    send<Batch>(folder, { testFile: testFileOf(host), event: 'end', lines, fault, hasEntry: hasEntry(host) })
  }
}
