// The packed package, installed as users install it, under the current Jest and Vitest.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { checkJestExtended, checkStandalone, checkSuite, checkTypes } from './checks.js'
import { CHECKOUT, install, mustRun, newFolder, pinned, REACT_PACKAGES, run, tarball, writeFiles } from './install.js'
import { jest, vitest } from './runners.js'
import { checkAwkwardSuites, checkFiles, checkRetries, checkSnapshots } from './stored-checks.js'
import { checkExistingSuite, checkTolerantCalls } from './tolerant-checks.js'

let installed
beforeAll(async () => {
  installed = await install(
    pinned(
      'jest',
      '@jest/globals',
      '@types/jest',
      'jest-environment-jsdom',
      'expect',
      'vitest',
      '@vitest/expect',
      'jest-extended',
      'typescript',
      ...REACT_PACKAGES,
    ),
  )
})

describe.concurrent.each([
  ['Jest', jest],
  ['Vitest', vitest],
])('%s', (_, runner) => {
  test('the suite', () => checkSuite(runner(installed)))
  test('the life of a snapshot', () => checkSnapshots(runner(installed)))
  test('serializers, expected failures and edited entries', () => checkAwkwardSuites(runner(installed)))
  test('an existing React suite', () => checkExistingSuite(runner(installed, { react: true })))
  test('tolerant() and markup', () => checkTolerantCalls(runner(installed, { react: true })))
  test('retries', () => checkRetries(runner(installed)))
  test('the life of a reference file', () => checkFiles(runner(installed)))
  test('beside jest-extended, in both orders', () => checkJestExtended(runner(installed)))
})

describe.concurrent('other ways in', () => {
  test.each(['esm', 'globals'])('Jest, %s', (flavour) => checkSuite(jest(installed, { flavour })))

  test('standalone expect, under node:test', () =>
    checkStandalone(installed, "import { expect } from 'expect'\nexpect.extend(lib.matchers)"))

  test('@vitest/expect, under node:test', () =>
    checkStandalone(
      installed,
      `import * as chai from 'chai'
      import { GLOBAL_EXPECT, JestAsymmetricMatchers, JestChaiExpect, JestExtend, setState } from '@vitest/expect'
      for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin)
      const { expect } = chai
      globalThis[GLOBAL_EXPECT] = expect
      setState({}, expect)
      expect.extend(expect, lib.matchers)`,
    ))

  test.each([
    '@types/jest',
    '@types/jest beside jest-extended',
    '@jest/globals',
    '@jest/globals with the jest entry',
    'vitest',
  ])('types for %s', (kind) => checkTypes(installed, kind))

  test.each([
    ['publint', '--strict'],
    ['attw', '--no-definitely-typed'],
  ])('%s finds nothing', async (tool, flag) => {
    const { code, output } = await run(join(CHECKOUT, 'node_modules/.bin', tool), [await tarball(), flag])
    expect(code, output).toBe(0)
  })

  test('it installs from a git URL', { timeout: 600_000 }, async () => {
    const repository = newFolder()
    for (const name of ['src', 'package.json', 'package-lock.json', 'tsconfig.json', 'tsup.config.ts', '.gitignore']) {
      cpSync(join(CHECKOUT, name), join(repository, name), { recursive: true })
    }
    const git = (...args) =>
      mustRun('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args], { cwd: repository })
    for (const args of [['init'], ['add', '.'], ['commit', '--no-gpg-sign', '-m', 'test']]) await git(...args)
    const cwd = writeFiles(newFolder(), { 'package.json': { private: true } })
    await mustRun('npm', ['install', '--prefer-offline', `git+file://${repository}`], { cwd })
    expect(
      await mustRun(process.execPath, ['-p', "String(require('expect-approx').isClose(0.1 + 0.2, 0.3))"], { cwd }),
    ).toBe('true\n')
  })
})
