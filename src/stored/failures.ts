// What is said when a value does not match a snapshot or a reference file.
import type { Comparison } from '../compare'
import { pathLabel } from '../findings'
import { type Colours, explain, obstacleText, paragraphs } from '../report'
import { Damaged, Unstorable, Unsupported } from './faults'
import type { StoredComparison, StoredOutcome } from './life-cycle'

/** Makes the message, once the host asks for it. */
export type StoredFailure = (heading: string, colours: Colours) => string

export interface Wording {
  /** Names what is stored: `Snapshot "a 1"`. */
  readonly what: string
  /** How to get a new one: `run with -u to replace it`. */
  readonly remake: string
  /** Why -u is no cure here, as a sentence. */
  readonly caveat?: string
  /** A further way out for a value that the format cannot hold, with a space after it. */
  readonly otherwise?: string | undefined
}

const NOT_WRITTEN =
  'does not exist, and this run writes nothing, as in CI. Run the test locally or with -u, and commit the result.'

export function saying(text: string): StoredFailure {
  return (heading) => paragraphs(heading, text)
}

function explaining(comparison: Comparison, lead: string, ...closing: string[]): StoredFailure {
  return (heading, colours) => explain(comparison, colours, [heading, lead], closing)
}

function differs(problem: StoredComparison | Damaged, { what, remake, caveat }: Wording): StoredFailure {
  const advice = caveat ? `${remake}.\n${caveat}` : `${remake}.`
  if (problem instanceof Damaged) {
    const usual =
      problem instanceof Unsupported
        ? 'The file is sound, but of a kind that is not read.'
        : `Restore it from version control, or ${advice}`
    const { message, cure = usual } = problem
    return saying(`${what} cannot be read: ${message}.\n\n${cure}`)
  }
  const cure = problem.findings.verdict === 'differ' ? `If the change is intended, ${advice}` : ''
  return explaining(problem, `${what} does not match.`, problem.remark?.() ?? '', cure)
}

function cannotStore(problem: Comparison | Unstorable, { what, otherwise = '' }: Wording): StoredFailure {
  if (!(problem instanceof Unstorable))
    return explaining(problem, `${what} was not written, because the value would not match its own copy.`)
  const { why, path } = problem
  const cause =
    typeof why === 'string'
      ? `${why} cannot be stored. ${otherwise}Leave it out, or mark its path 'ignore' in \`paths\`.`
      : obstacleText(why)
  return saying(`${what} was not written.\n\n  ${pathLabel(path)}: ${cause}`)
}

/** Undefined if the assertion passes. */
export function failureOf(outcome: StoredOutcome, wording: Wording): StoredFailure | undefined {
  if (outcome.is === 'absent') return saying(`${wording.what} ${NOT_WRITTEN}`)
  if (outcome.is === 'differs') return differs(outcome.problem, wording)
  return outcome.is === 'unstorable' ? cannotStore(outcome.problem, wording) : undefined
}
