// The command of the packed package, under the current Jest and Vitest.
import { beforeAll, describe, expect, test } from 'vitest'
import {
  checkFindings,
  checkFix,
  checkInterrupt,
  checkManual,
  checkUnmeasured,
  JEST,
  VITEST,
} from './command-checks.js'
import { install, installOffline, pinned, run } from './install.js'

let installed
beforeAll(async () => {
  const packages = ['jest', 'jest-environment-jsdom', 'vitest', 'typescript', 'jest-matcher-deep-close-to']
  installed = await install([...pinned(...packages), 'ts-jest@29.4.15'])
})

describe.concurrent.each([
  ['Jest', JEST, 'SIGINT'],
  ['Vitest', VITEST, 'SIGTERM'],
])('%s', (_, host, signal) => {
  test('another copy of the package finds each line, and changes no file', () =>
    checkFindings(installed, host, [], installOffline()))
  test('--fix changes only bounds, and only once', () => checkFix(installed, host))
  test("the manual's example", () => checkManual(installed, host))
  test('an interrupt leaves no edit and no process', () => checkInterrupt(installed, host, signal))
  test('what was not measured is exit code 2', () => checkUnmeasured(installed, host))
})

test('npx finds the command', async () => {
  const result = await run('npx', ['--no', '--', 'expect-approx', 'audit', '--help'], { cwd: installed.root })
  expect(result).toEqual({ code: 0, output: expect.stringContaining('Usage: expect-approx audit') })
})
