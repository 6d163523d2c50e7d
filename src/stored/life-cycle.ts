// The one life cycle of a stored value: compare, then keep, write or update.
import { auditMatch } from '../audit'
import { type Comparison, compareDeeply, isAudited } from '../compare'
import type { UpdateMode } from '../hosts'
import type { ParsedOptions } from '../options'
import { catching, Damaged, Unstorable } from './faults'

export interface StoredComparison extends Comparison {
  /** What the format has to add to a failure, such as the line of each mismatch. */
  remark?(): string
  /** For two images: a PNG file that shows where they differ. */
  picture?(): Uint8Array
}

/** The place of one received value: an entry of a snapshot file, or a file of its own. */
export interface Slot<Data> {
  readonly mode: UpdateMode
  /** Undefined if nothing is stored. */
  readonly stored: Data | undefined
  /** Compares received with this data. Throws Damaged if that cannot be read. */
  compare(data: Data): StoredComparison
  /** Received as data. Undefined in a format that is never written. Throws Unstorable for what it cannot hold. */
  readonly encode: (() => Data) | undefined
  write(data: Data): void
}

export type StoredOutcome =
  | { is: 'matched' }
  | { is: 'written' }
  | { is: 'absent' }
  | { is: 'differs'; problem: StoredComparison | Damaged }
  | { is: 'unstorable'; problem: Comparison | Unstorable }

export function compareWithStored(received: unknown, expected: unknown, options: ParsedOptions): Comparison {
  return compareDeeply(received, expected, options, { stored: true })
}

function passed(is: 'matched' | 'written', comparison: Comparison): StoredOutcome {
  if (isAudited()) auditMatch(comparison)
  return { is }
}

function failed(problem: StoredComparison | Damaged): StoredOutcome {
  // Under drift, the audit asks by how much.
  if (isAudited() && !(problem instanceof Damaged)) auditMatch(problem)
  return { is: 'differs', problem }
}

export function matchStored<Data>({ mode, stored, compare, encode, write }: Slot<Data>): StoredOutcome {
  const problem = stored === undefined ? undefined : catching(Damaged, () => compare(stored))
  if (problem && !(problem instanceof Damaged) && problem.findings.failed === 0) return passed('matched', problem)
  if (!encode || mode === 'none' || (problem && mode === 'new')) return problem ? failed(problem) : { is: 'absent' }
  const encoded = catching(Unstorable, encode)
  if (encoded instanceof Unstorable) return { is: 'unstorable', problem: encoded }
  // Nothing is written that the next run would fail.
  const check = compare(encoded)
  if (check.findings.failed > 0) return { is: 'unstorable', problem: check }
  write(encoded)
  return passed('written', check)
}
