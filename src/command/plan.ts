// What passes between the command, its reporter in the runner's main process, and the runner's workers.
import { type DriftFinding, lineKey, type MatcherLine, PLAN_VARIABLE } from '../audit'
import type { TestFile } from '../hosts/audit'

export interface Plan {
  /** The direction of the drift, and the tests that take the opposite one. */
  readonly direction: number
  readonly opposite?: readonly string[]
  /**
   * The assertions that failed in the plain run. They must fail again: a retry loop, `test.failing` or `toThrow` may
   * count on it. Any other failure is recorded and lets its test go on. Absent in the plain run.
   */
  readonly failed?: readonly string[]
}

export const DIRECTIONS = [1, -1]

/** An assertion that failed, as a worker sends it. */
export interface MissRecord extends MatcherLine, DriftFinding {
  readonly column: number
  /** From `testOf`. */
  readonly test: string
}

export interface RunEnd {
  readonly root: string
  readonly files: readonly TestFile[]
  readonly inBrowser: boolean
}

export interface Sent {
  readonly miss?: MissRecord
  /** The tests of one file in which a result of Math was moved. */
  readonly moved?: { readonly testFile: string; readonly tests: readonly string[] }
  readonly end?: RunEnd
}

export const RUN_FILES = {
  plan: 'plan.json',
  drift: 'drift.cjs',
  jest: 'jest.cjs',
  vitest: 'vitest.mjs',
  reporter: 'reporter.mjs',
  processor: 'processor.cjs',
}

/** The reporter prints it after each test file. */
export const PROGRESS_MARK = '\u0006'

export const planFolder = (): string => process.env[PLAN_VARIABLE] as string

/** An empty key stands for all that the file runs outside its tests. */
export const testOf = (testFile: string, key: string): string => `${testFile}\0${key}`
export const fileOf = (test: string): string => test.slice(0, test.indexOf('\0'))
export const assertionKey = (miss: MatcherLine & { test: string }): string => `${miss.test}\0${lineKey(miss)}`
