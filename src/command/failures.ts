// Tells the failures that a run caused from those that were there before, or that come and go.
import { keyOf, locateError } from '../audit'
import { inert } from '../base'
import { assertionOf, fileOf, type Miss, type Plan, testOf } from './plan'
import type { Results, Suite } from './suite'

export const DIRECTIONS = [1, -1]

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

export interface Suspect {
  readonly test: string
  readonly direction: number
  readonly misses: Miss[]
  readonly moved: readonly string[] | undefined
}

const summary = (misses: readonly Miss[] = []): string =>
  JSON.stringify([...new Set(misses.map((miss) => `${keyOf(miss)} ${miss.measured}`))].sort())

/** Those that fail again in the same way, with the same numbers. */
export async function confirm(suite: Suite, plain: Results, suspects: Suspect[]): Promise<Suspect[]> {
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
