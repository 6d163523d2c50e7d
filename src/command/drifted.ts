// Runs the suite under drift, and tells the failures that it causes from those that come and go.
import { addTally, type DriftFinding, dropCounts, type LineTally, lineKey, Tally } from '../audit'
import { DIRECTIONS, fileOf, type MissRecord, testOf } from './plan'
import type { Results } from './results'
import type { Rerun, Suite } from './suite'

// An error that moves by less than this share of its allowance is the method's, not the machine's.
const STEADY = 1e-3
const TIMEOUT = /(Test|Hook) timed out|Exceeded timeout/
const REPEATING = 'Repeating what failed'

export interface DriftResults {
  /** The plain run's lines, with the errors of all runs, and the lines that failed. */
  readonly lines: Map<string, LineTally>
  readonly findings: Map<string, DriftFinding>
  /** The tests that failed, and those of them that do so only now and then. */
  readonly tests: string[]
  readonly flaky: string[]
  /** Those that only ran out of time. Drift makes Math slower, so that says nothing. */
  readonly slow: string[]
}

/** A suggestion must leave room for the errors of these runs too. */
function withErrors(plain: Results, runs: readonly Rerun[]): Map<string, LineTally> {
  const lines = structuredClone(plain.measured.lines)
  for (const [key, { tally }] of lines) {
    const others = runs.flatMap(({ measured }) => measured.lines.get(key)?.tally ?? [])
    const steady = others.every(({ usedOnFloats }) => Math.abs(usedOnFloats - tally.usedOnFloats) < STEADY)
    for (const other of others) {
      dropCounts(other)
      addTally(tally, other)
    }
    if (steady && others.length > 0) tally.usedOnFloats = 0
  }
  return lines
}

function failuresText({ failures }: Rerun, test: string): string {
  const texts = failures.get(test)?.map((miss) => `${lineKey(miss)} ${miss.measured}`)
  return JSON.stringify([...new Set(texts)].sort())
}

/** The tests that fail again as they did in their first run with a failure, with the same numbers. */
async function confirm(suite: Suite, runs: readonly Rerun[], tests: readonly string[]): Promise<string[]> {
  const firstRun = (test: string): Rerun => runs.find(({ failures }) => failures.has(test)) as Rerun
  const movedNear = (test: string): readonly string[] | undefined => {
    const { measured, moved } = firstRun(test)
    // A file that threw as it loaded has not told what it moved.
    return measured.broken.includes(fileOf(test)) ? [test] : moved.get(fileOf(test))
  }
  // Where nothing was moved, the drift is not the cause.
  let rest = tests.filter(movedNear)
  // One that moved nothing itself may rest on an earlier test's results, or may fail without drift too.
  const doubtful = rest.filter((test) => !movedNear(test)?.some((at) => at === test || at === testOf(fileOf(test), '')))
  if (doubtful.length > 0) {
    const { failures } = await suite.rerun(REPEATING, { direction: 0 }, doubtful.map(fileOf))
    rest = rest.filter((test) => !failures.has(test))
  }
  const confirmed: string[] = []
  // One run serves both directions, unless a failure comes from what the file computes outside its tests.
  for (const [i, direction] of DIRECTIONS.entries()) {
    const opposite = rest.filter((test) => firstRun(test) !== runs[i])
    if (opposite.length === rest.length) continue
    const again = await suite.rerun(REPEATING, { direction, opposite }, rest.map(fileOf))
    confirmed.push(...rest.filter((test) => failuresText(again, test) === failuresText(firstRun(test), test)))
    rest = opposite.filter((test) => !confirmed.includes(test))
  }
  return confirmed
}

export async function runDrifted(suite: Suite, plain: Results): Promise<DriftResults> {
  const first = await suite.rerun('Running under drift', { direction: DIRECTIONS[0] })
  // Where one direction moved nothing, the other will not either.
  const files = [...first.moved.keys(), ...first.measured.broken]
  const runs = [first]
  if (files.length > 0)
    runs.push(await suite.rerun('Running under the opposite drift', { direction: DIRECTIONS[1] }, files))
  const missesOf = (test: string): MissRecord[] => runs.flatMap(({ failures }) => failures.get(test) ?? [])
  const tests = [...new Set(runs.flatMap(({ failures }) => [...failures.keys()]))]
  const slow = tests.filter((test) => missesOf(test).every(({ matcher, advice }) => !matcher && TIMEOUT.test(advice)))
  const judged = tests.filter((test) => !slow.includes(test))
  const confirmed = await confirm(suite, runs, judged)

  const lines = withErrors(plain, runs)
  const findings = new Map<string, DriftFinding>()
  for (const miss of confirmed.flatMap(missesOf)) {
    const { file, line, matcher, column, test } = miss
    const key = lineKey(miss)
    if (miss.need > (findings.get(key)?.need ?? -Infinity)) findings.set(key, miss)
    const testFile = fileOf(test)
    const where = { file, line, matcher, columns: [column], test: test.slice(testFile.length + 1) }
    if (!lines.get(key)?.columns.length) lines.set(key, { ...where, testFiles: [testFile], tally: new Tally() })
  }
  return { lines, findings, tests, slow, flaky: judged.filter((test) => !confirmed.includes(test)) }
}
