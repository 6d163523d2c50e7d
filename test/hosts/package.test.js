// The packed package, installed as users install it, under the current Jest and Vitest.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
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

  test('Node has one copy, which works with that of a bundler, and importing changes nothing', async () => {
    const script = `
      import assert from 'node:assert'
      import { createRequire } from 'node:module'
      const globals = Reflect.ownKeys(globalThis)
      const cjs = createRequire(import.meta.url)('expect-approx')
      const esm = await import('../node_modules/expect-approx/dist/module/index.js')
      assert.deepEqual({ ...(await import('expect-approx')) }, { ...cjs })
      assert.deepEqual(Object.keys(esm), Object.keys(cjs).sort())
      assert.deepEqual(Reflect.ownKeys(globalThis), globals)
      assert.notEqual(esm.compare, cjs.compare)
      assert.match(esm.formatReport(cjs.compare({ a: [1.5] }, { a: esm.approx([1], { abs: 0.1 }) })), /a\\[0\\] .* 0\\.1/)
      cjs.configure({ abs: 1 })
      assert(esm.isClose(1.5, 1))
      console.log(Object.keys(esm).join(' '))`
    const { output } = await installed.node(installed.project({ 'a.mjs': script }), ['a.mjs'])
    expect(output).toBe(
      'approx assertApprox comparator compare configure formatReport gridKey isClose matchers nextDown nextUp readReference tolerant ulp ulpDistance\n',
    )
  })

  test('Jest with automock, resetModules and a spy on the file system', async () => {
    const body = `
      const fs = jest.requireActual('fs')
      const { tolerant } = require('expect-approx')
      test('a', () => {
        expect(tolerant(0.1 * 3)).toMatchInlineSnapshot('0.3')
        jest.resetModules()
        const spy = jest.spyOn(fs, 'readFileSync')
        spy.mockImplementation(() => Buffer.from('[2.5]'))
        try {
          expect(() => expect([2.5]).toMatchFileApprox('a.json')).toThrow('out of tolerance')
        } finally {
          spy.mockRestore()
        }
      })`
    const jestConfig = { automock: true, setupFilesAfterEnv: ['expect-approx/jest'] }
    const folder = installed.project({ 'a.test.js': body, 'a.json': '[1.5]', 'jest.config.json': jestConfig })
    const { code, output } = await installed.node(folder, [installed.file('jest/bin/jest.js'), '--ci'])
    expect(code, output).toBe(0)
  })

  test.each([[['module']], [[]]])('it bundles for a browser, under the conditions %j', async (conditions) => {
    const contents = "import { compare } from 'expect-approx'; result = compare([1, 2], [1, 3]).message"
    const stdin = { contents, resolveDir: installed.root }
    const { outputFiles } = await build({ stdin, conditions, bundle: true, write: false })
    const browser = { TextDecoder, TextEncoder, result: '' }
    runInNewContext(outputFiles[0].text, browser)
    expect(browser.result).toContain('1 of 2 numbers')
  })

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
