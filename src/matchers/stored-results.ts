// The results of the two matchers that compare with something stored. `what` names it: `Snapshot "a 1"`.

import type { Comparison } from '../compare'
import { pathLabel } from '../findings'
import { explain, obstacleText, paragraphs } from '../report'
import { Damaged, type Outcome, Unstorable } from '../stored'
import { type Call, coloursOf, type Host, heading, type Result } from './host'

const PASSED: Result = { pass: true, message: () => '' }

export class StoredResults {
  constructor(
    private readonly host: Host,
    private readonly call: Call,
    private readonly what: string,
  ) {}

  fail(text: string): Result {
    return { pass: false, message: () => paragraphs(heading(this.host, this.call), `${this.what} ${text}`) }
  }

  private report(comparison: Comparison, text: string, cure: string): Result {
    const { host, call, what } = this
    return {
      pass: false,
      message: () => explain(comparison, coloursOf(host), [heading(host, call), `${what} ${text}`], [cure]),
    }
  }

  /** `remake` is how to get a new one, and `otherwise` a further way out for values that the format cannot hold. */
  of(outcome: Outcome, remake: string, otherwise?: string): Result {
    if (outcome.is === 'absent') return this.notWritten()
    if (outcome.is === 'differs') return this.differs(outcome.problem, remake)
    return outcome.is === 'unstorable' ? this.cannotStore(outcome.problem, otherwise) : PASSED
  }

  private notWritten(): Result {
    return this.fail(
      'does not exist, and this run writes nothing, as in CI. Run the test locally or with -u, and commit the result.',
    )
  }

  private differs(outcome: Comparison | Damaged, remake: string): Result {
    if (outcome instanceof Damaged)
      return this.fail(`cannot be read: ${outcome.message}.\n\nRestore it from version control, or ${remake}.`)
    const cure = outcome.findings.verdict === 'differ' ? `If the change is intended, ${remake}.` : ''
    return this.report(outcome, 'does not match.', cure)
  }

  private cannotStore(problem: Unstorable | Comparison, otherwise = ''): Result {
    if (!(problem instanceof Unstorable))
      return this.report(problem, 'was not written, because the value would not match its own copy.', '')
    const { why, path } = problem
    const cause =
      typeof why === 'string'
        ? `${why} cannot be stored. ${otherwise}Leave it out, or mark its path 'ignore' in \`paths\`.`
        : obstacleText(why)
    return this.fail(`was not written.\n\n  ${pathLabel(path)}: ${cause}`)
  }
}
