// The one life cycle of a stored value: compare, then keep, write or update. A store says where the value lives,
// and a format how it is spelled.
import { auditMatch } from '../audit'
import { type Comparison, compareDeeply, isAudited } from '../compare'
import type { UpdateMode } from '../hosts'
import type { ParsedOptions } from '../options'
import { catching, Damaged, Unstorable } from './faults'

export interface Store<Data> {
  readonly mode: UpdateMode
  /** Undefined if nothing is stored. */
  read(): Data | undefined
  write(data: Data): void
}

export interface StoredComparison extends Comparison {
  /** What the format has to add to a failure, such as the line of each mismatch. */
  remark?(): string
  /** For two images: a PNG file that shows where they differ. */
  picture?(): Uint8Array
}

export interface StoredFormat<Data> {
  /** Throws Damaged if the data cannot be read. */
  compare(received: unknown, data: Data, options: ParsedOptions): StoredComparison
  /** Absent in a format that is never written. */
  readonly writer?: {
    /** `replaced` is what is stored now. Throws Unstorable for what the format cannot hold. */
    encode(value: unknown, options: ParsedOptions, replaced?: Data): Data
  }
}

export type Outcome =
  | { is: 'matched' }
  | { is: 'written' }
  | { is: 'absent' }
  | { is: 'differs'; problem: StoredComparison | Damaged }
  | { is: 'unstorable'; problem: Comparison | Unstorable }

export function compareWithStored(received: unknown, expected: unknown, options: ParsedOptions): Comparison {
  return compareDeeply(received, expected, options, { stored: true })
}

function passed(is: 'matched' | 'written', comparison: Comparison): Outcome {
  if (isAudited()) auditMatch(comparison)
  return { is }
}

function differs(problem: StoredComparison | Damaged): Outcome {
  // Under drift, the audit asks by how much.
  if (isAudited() && !(problem instanceof Damaged)) auditMatch(problem)
  return { is: 'differs', problem }
}

export function matchStored<Data>(
  received: unknown,
  store: Store<Data>,
  format: StoredFormat<Data>,
  options: ParsedOptions,
): Outcome {
  const data = store.read()
  const problem = data === undefined ? undefined : catching(Damaged, () => format.compare(received, data, options))
  if (problem && !(problem instanceof Damaged) && problem.findings.failed === 0) return passed('matched', problem)
  const { writer } = format
  if (!writer || store.mode === 'none' || (problem && store.mode === 'new'))
    return problem ? differs(problem) : { is: 'absent' }
  const encoded = catching(Unstorable, () => writer.encode(received, options, data))
  if (encoded instanceof Unstorable) return { is: 'unstorable', problem: encoded }
  // Nothing is written that the next run would fail.
  const check = format.compare(received, encoded, options)
  if (check.findings.failed > 0) return { is: 'unstorable', problem: check }
  store.write(encoded)
  return passed('written', check)
}
