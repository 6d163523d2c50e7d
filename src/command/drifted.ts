// Runs the suite under drift, and tells the failures that the drift caused from those that come and go.
import { addTally, type Drifted, dropCounts, keyOf, type LineTally, locateError, Tally } from '../audit'
import { inert } from '../base'
import { assertionOf, fileOf, type Miss, type Plan, testOf } from './plan'
import type { Results, Suite } from './suite'

export const DIRECTIONS = [1, -1]

// An error that moves by less than this share of its allowance is the method's, not the machine's.
const STEADY = 1e-3

/** The plan of every run but the first. */
export const planAfter = (plain: Results, direction: number): Plan => ({
  direction,
  failed: plain.misses.map(assertionOf),
})

/** What failed in a run and not in the plain one, by test. A test that throws is given a miss of its own. */
export function newFailures(plain: Results, run: Results): Map<string, Miss[]> {
  const known = new Set(plain.misses.map(assertionOf))
  const failures = new Map<string, Miss[]>()
  for (const miss of run.misses)
    if (!known.has(assertionOf(miss))) failures.set(miss.test, [...(failures.get(miss.test) ?? []), miss])
  for (const [test, { name, error }] of run.tests) {
    if (error === undefined || failures.has(test)) continue
    const place = locateError({ stack: error }, fileOf(test)) ?? { file: fileOf(test), line: 0, column: 0 }
    const measured = `${name ? `the test "${inert(name, 60)}"` : 'the file'} fails under drift`
    const advice = inert(error.trim().split('\n')[0], 100)
    failures.set(test, [{ ...place, matcher: '', test, finding: 'unstable', measured, advice, need: 0 }])
  }
  for (const [test, { error }] of plain.tests) if (error !== undefined) failures.delete(test)
  return failures
}

interface Suspect {
  readonly test: string
  readonly direction: number
  readonly misses: Miss[]
  readonly moved: readonly string[] | undefined
}

const summary = (misses: readonly Miss[] = []): string =>
  JSON.stringify([...new Set(misses.map((miss) => `${keyOf(miss)} ${miss.measured}`))].sort())

/** Those that fail again in the same way, with the same numbers. */
async function confirm(suite: Suite, plain: Results, suspects: Suspect[]): Promise<Suspect[]> {
  const again = async (those: Suspect[], plan: Plan): Promise<Map<string, Miss[]>> => {
    const files = those.map(({ test }) => fileOf(test))
    return files.length > 0 ? newFailures(plain, await suite.run('Repeating what failed', plan, files)) : new Map()
  }
  // One that moved nothing itself may rest on an earlier test's results, or may fail without drift too.
  const doubtful = suspects.filter(
    ({ test, moved }) => !moved?.includes(test) && !moved?.includes(testOf(fileOf(test), '')),
  )
  const unmoved = await again(doubtful, planAfter(plain, 0))
  let rest = suspects.filter(({ test }) => !unmoved.has(test))
  const confirmed: Suspect[] = []
  // One run serves both directions, unless a failure comes from what the file computes outside its tests.
  for (const direction of DIRECTIONS) {
    if (!rest.some((suspect) => suspect.direction === direction)) continue
    const opposite = rest.filter((suspect) => suspect.direction !== direction).map(({ test }) => test)
    const failures = await again(rest, { ...planAfter(plain, direction), opposite })
    const same = rest.filter(({ test, misses }) => summary(failures.get(test)) === summary(misses))
    confirmed.push(...same)
    rest = rest.filter((suspect) => !same.includes(suspect) && suspect.direction !== direction)
  }
  return confirmed
}

/** A suggestion must leave room for the errors of these runs too. */
function addErrors(lines: Map<string, LineTally>, runs: readonly Results[]): void {
  for (const [key, { tally }] of lines) {
    const others = runs.flatMap(({ measured }) => measured.lines.get(key)?.tally ?? [])
    const steady = others.filter(({ usedOnFloats }) => Math.abs(usedOnFloats - tally.usedOnFloats) < STEADY)
    for (const other of others) {
      dropCounts(other)
      addTally(tally, other)
    }
    if (steady.length === runs.length) tally.usedOnFloats = 0
  }
}

export interface DriftResults {
  /** The plain run's lines, with the errors of all runs, and the lines that failed. */
  readonly lines: Map<string, LineTally>
  readonly findings: Map<string, Drifted>
  /** The tests that failed, and those of them that do so only now and then. */
  readonly tests: string[]
  readonly flaky: string[]
}

export async function runDrifted(suite: Suite, plain: Results): Promise<DriftResults> {
  const runs: Results[] = []
  for (const [i, direction] of DIRECTIONS.entries())
    runs.push(await suite.run(`Running under drift, ${i + 1} of 2`, planAfter(plain, direction)))
  const failures = runs.map((run) => newFailures(plain, run))
  const tests = [...new Set(failures.flatMap((failed) => [...failed.keys()]))]
  const suspects = tests.map((test): Suspect => {
    const i = failures.findIndex((failed) => failed.has(test))
    const file = fileOf(test)
    // A file that threw as it loaded has not told what it moved.
    const moved = runs[i].measured.broken.includes(file) ? [test] : runs[i].moved.get(file)
    return { test, direction: DIRECTIONS[i], misses: failures[i].get(test) as Miss[], moved }
  })
  const confirmed = await confirm(
    suite,
    plain,
    suspects.filter(({ moved }) => moved),
  )

  const lines = structuredClone(plain.measured.lines)
  addErrors(lines, runs)
  const findings = new Map<string, Miss>()
  for (const miss of confirmed.flatMap(({ test }) => failures.flatMap((failed) => failed.get(test) ?? []))) {
    const { file, line, matcher, column, test } = miss
    const key = keyOf(miss)
    if (miss.need > (findings.get(key)?.need ?? -Infinity)) findings.set(key, miss)
    const tally = new Tally()
    if (!lines.has(key))
      lines.set(key, {
        file,
        line,
        matcher,
        columns: [column],
        test: test.slice(fileOf(test).length + 1),
        testFiles: [fileOf(test)],
        tally,
      })
  }
  return { lines, findings, tests, flaky: tests.filter((test) => !confirmed.some((suspect) => suspect.test === test)) }
}
