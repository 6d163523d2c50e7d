// Merges the batches of one run, and finds the test files that sent none.
import type { TestFile } from '../../hosts/audit'
import { addLine, type Batch, type LineTally } from '../lines'
import { plainPath } from '../worker/location'

export interface Measurements {
  readonly lines: Map<string, LineTally>
  /** The test files that were not measured, for each cause. */
  readonly noSetUp: string[]
  readonly broken: string[]
  readonly faulty: string[]
  readonly fault: string | undefined
  readonly hasEntry: boolean
  readonly isEmpty: boolean
}

function countsOf(keys: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1)
  return counts
}

export function mergeBatches(batches: readonly Batch[], given: readonly TestFile[]): Measurements {
  const lines = new Map<string, LineTally>()
  for (const batch of batches) for (const line of batch.lines) addLine(lines, line)
  const files = given.map((file) => ({ ...file, path: plainPath(file.path) }))
  const [begun, ended] = ['begin', 'end'].map((wanted) =>
    countsOf(batches.flatMap(({ event, testFile }) => (event === wanted ? [testFile] : []))),
  )
  // Several projects may run one file, and each must have measured it.
  const runs = countsOf(files.flatMap(({ path, state }) => (state === 'ran' ? [path] : [])))
  const allBegan = ({ path }: TestFile): boolean => (begun.get(path) ?? 0) >= (runs.get(path) ?? 1)
  const setUp = new Set(files.filter(allBegan).map(({ sharesWorkers }) => sharesWorkers))
  const isSetUp = (file: TestFile): boolean =>
    allBegan(file) || (file.sharesWorkers !== undefined && setUp.has(file.sharesWorkers))
  const pathsOf = (keep: (file: TestFile) => boolean): string[] => [
    ...new Set(files.filter(keep).map(({ path }) => path)),
  ]
  const faults = batches.filter(({ fault }) => fault)
  return {
    lines,
    noSetUp: pathsOf((file) => file.state === 'ran' && !isSetUp(file)),
    // A file that still mocks the file system when it ends cannot send its results.
    broken: pathsOf(
      ({ state, path }) => (state === 'broken' || (state === 'ran' && begun.has(path))) && !ended.has(path),
    ),
    faulty: [...new Set(faults.map(({ testFile }) => testFile))],
    fault: faults.at(0)?.fault,
    hasEntry: batches.every(({ hasEntry }) => hasEntry !== false),
    isEmpty: batches.length === 0,
  }
}
