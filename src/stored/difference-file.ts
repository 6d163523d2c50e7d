// `name.diff.png`, which lies beside `name.png` for as long as that reference fails on its pixels.
import { isCommandRun } from '../audit'
import { badType, inert } from '../base'
import { runningTest, type SnapshotHost, testFileRun } from '../hosts'
import type { StoredOutcome } from './life-cycle'
import { quotePath, remove, writeAtomically } from './stores/file'

const LEGEND = 'From left to right: expected, received, and in red the pixels that are out of tolerance.'

/** For each run of a test file: its pictures, and the test whose message names each. */
const NAMED_BY = new WeakMap<object, Map<string, unknown>>()

export function checkNotDifference(file: string): void {
  if (/\.diff\.png$/i.test(file))
    throw badType(
      `${quotePath(file)} cannot be a reference: failures write, and passes remove, files that end in .diff.png.`,
    )
}

/** Writes the picture of this outcome, or removes that of an earlier one. A failure's message then names it. */
export function withDifferenceFile(reference: string, outcome: StoredOutcome, host: SnapshotHost): StoredOutcome {
  // The command changes no file of the project.
  if (isCommandRun()) return outcome
  const file = reference.replace(/\.png$/i, '.diff.png')
  const problem = outcome.is === 'differs' && 'findings' in outcome.problem ? outcome.problem : undefined
  const picture = problem?.picture?.()
  const [run, test] = [testFileRun(host) ?? {}, runningTest(host)?.id]
  const namedBy = NAMED_BY.get(run) ?? new Map()
  // The failure of another test is yet to be read.
  if (!picture && namedBy.has(file) && namedBy.get(file) !== test) return outcome
  if (picture) NAMED_BY.set(run, namedBy.set(file, test))
  let remark = `See ${inert(file, 1000)}\n${LEGEND}`
  try {
    remove(file)
    if (picture) writeAtomically(file, picture)
  } catch (error) {
    // A folder that cannot be written must neither fail a match nor hide why the pixels differ.
    remark = (error as Error).message.replace('expect-approx: ', 'There is no picture of the difference: ')
  }
  return problem && picture ? { is: 'differs', problem: { ...problem, remark: () => remark } } : outcome
}
