// Runs the suite under drift, and sets what it did there beside the plain run.
import { addTally, type Drifted, dropCounts, keyOf, type LineTally, Tally } from '../audit'
import { confirm, DIRECTIONS, newFailures, planAfter, type Suspect } from './failures'
import { fileOf, type Miss } from './plan'
import type { Results, Suite } from './suite'

// An error that moves by less than this share of its allowance is the method's, not the machine's.
const STEADY = 1e-3
const TIMEOUT = /(Test|Hook) timed out|Exceeded timeout/

/** A suggestion must leave room for the errors of these runs too. */
function addErrors(lines: Map<string, LineTally>, runs: readonly Results[]): void {
  for (const [key, { tally }] of lines) {
    const others = runs.flatMap(({ measured }) => measured.lines.get(key)?.tally ?? [])
    const steady = others.every(({ usedOnFloats }) => Math.abs(usedOnFloats - tally.usedOnFloats) < STEADY)
    for (const other of others) {
      dropCounts(other)
      addTally(tally, other)
    }
    if (steady && others.length > 0) tally.usedOnFloats = 0
  }
}

export interface DriftResults {
  /** The plain run's lines, with the errors of all runs, and the lines that failed. */
  readonly lines: Map<string, LineTally>
  readonly findings: Map<string, Drifted>
  /** The tests that failed, and those of them that do so only now and then. */
  readonly tests: string[]
  readonly flaky: string[]
  /** Those that only ran out of time. Drift makes Math slower, so that says nothing. */
  readonly slow: string[]
}

export async function runDrifted(suite: Suite, plain: Results): Promise<DriftResults> {
  const first = await suite.run('Running under drift', planAfter(plain, DIRECTIONS[0]))
  // Where one direction moved nothing, the other will not either.
  const files = [...first.moved.keys(), ...first.measured.broken]
  const runs = [first]
  if (files.length > 0)
    runs.push(await suite.run('Running under the opposite drift', planAfter(plain, DIRECTIONS[1]), files))
  const failures = runs.map((run) => newFailures(plain, run))
  const tests = [...new Set(failures.flatMap((failed) => [...failed.keys()]))]
  const timedOut = (test: string): boolean =>
    failures
      .flatMap((failed) => failed.get(test) ?? [])
      .every(({ matcher, advice }) => !matcher && TIMEOUT.test(advice))
  const judged = tests.filter((test) => !timedOut(test))
  const suspects = judged.map((test): Suspect => {
    const i = failures.findIndex((failed) => failed.has(test))
    const file = fileOf(test)
    // A file that threw as it loaded has not told what it moved.
    const moved = runs[i].measured.broken.includes(file) ? [test] : runs[i].moved.get(file)
    return { test, direction: DIRECTIONS[i], misses: failures[i].get(test) as Miss[], moved }
  })
  // Where nothing was moved, the drift is not the cause.
  const possible = suspects.filter(({ moved }) => moved)
  const confirmed = await confirm(suite, plain, possible)

  const lines = structuredClone(plain.measured.lines)
  addErrors(lines, runs)
  const findings = new Map<string, Miss>()
  for (const miss of confirmed.flatMap(({ test }) => failures.flatMap((failed) => failed.get(test) ?? []))) {
    const { file, line, matcher, column, test } = miss
    const key = keyOf(miss)
    if (miss.need > (findings.get(key)?.need ?? -Infinity)) findings.set(key, miss)
    const testFile = fileOf(test)
    const where = { file, line, matcher, columns: [column], test: test.slice(testFile.length + 1) }
    if (!lines.get(key)?.columns.length) lines.set(key, { ...where, testFiles: [testFile], tally: new Tally() })
  }
  return {
    lines,
    findings,
    tests,
    slow: tests.filter(timedOut),
    flaky: judged.filter((test) => !confirmed.some((suspect) => suspect.test === test)),
  }
}
