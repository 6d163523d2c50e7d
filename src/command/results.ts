// What came of one run of the suite, and what failed in it that did not fail in the plain run.
import { type Batch, locateError, type Measurements, mergeBatches, plainPath } from '../audit'
import { inert } from '../base'
import type { TestOutcome } from '../hosts/audit'
import { assertionKey, fileOf, type MissRecord, type RunEnd, testOf } from './plan'

export interface Results {
  readonly root: string
  readonly measured: Measurements
  /** By `testOf`. */
  readonly tests: Map<string, Omit<TestOutcome, 'key'>>
  readonly misses: MissRecord[]
}

export function resultsOf({ root, files }: RunEnd, batches: readonly Batch[], misses: MissRecord[]): Results {
  const tests: Results['tests'] = new Map()
  for (const { path, tests: outcomes = [] } of files) {
    for (const { key, name, error } of outcomes) {
      // Tests may share a name, and projects a file.
      const test = testOf(plainPath(path), key)
      tests.set(test, { name, error: error ?? tests.get(test)?.error })
    }
  }
  return { root, measured: mergeBatches(batches, files), tests, misses }
}

export const nameOfTest = (test: string, { tests }: Results): string => tests.get(test)?.name ?? ''

export function failedTests({ tests }: Results): string[] {
  return [...tests].flatMap(([test, { error }]) => (error === undefined ? [] : [test]))
}

/** By test. A test that throws is given a miss of its own. */
export function newFailures(plain: Results, run: Results): Map<string, MissRecord[]> {
  const known = new Set(plain.misses.map(assertionKey))
  const failures = new Map<string, MissRecord[]>()
  for (const miss of run.misses)
    if (!known.has(assertionKey(miss))) failures.set(miss.test, [...(failures.get(miss.test) ?? []), miss])
  for (const [test, { name, error }] of run.tests) {
    if (error === undefined || failures.has(test)) continue
    const place = locateError({ stack: error }, fileOf(test)) ?? { file: fileOf(test), line: 0, column: 0 }
    const measured = `${name ? `the test "${inert(name, 60)}"` : 'the file'} fails under drift`
    const advice = inert(error.trim().split('\n')[0], 100)
    failures.set(test, [{ ...place, matcher: '', test, finding: 'unstable', measured, advice, need: 0 }])
  }
  for (const test of failedTests(plain)) failures.delete(test)
  return failures
}
