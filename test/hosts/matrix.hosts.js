// `npm run test:hosts`: the hosts beyond those of package.slow.test.js. One that cannot be run here is skipped.
import { beforeAll, describe, expect, test } from 'vitest'
import {
  checkBrowserObjects,
  checkJestExtended,
  checkStandalone,
  checkSuite,
  checkTypes,
  SUITE_SIZE,
} from './checks.js'
import { BARE_ENV, findNode22, install, onPath, pinned, REACT_PACKAGES, run, source } from './install.js'
import { checkSharedWorker } from './isolation-checks.js'
import { jest, vitest } from './runners.js'
import { checkAwkwardSuites, checkFiles, checkRetries, checkSnapshots } from './stored-checks.js'
import { checkExistingSuite, checkTolerantCalls, checkWorstNumber } from './tolerant-checks.js'

function using(packages, node) {
  const host = {}
  beforeAll(async () => {
    Object.assign(host, await install(packages, node))
  })
  return host
}

function storedChecks(make) {
  test('the suite', () => checkSuite(make()))
  test('the life of a snapshot', () => checkSnapshots(make()))
  test('retries', () => checkRetries(make()))
  test('the line under a diff', () => checkWorstNumber(make()))
}

function reactChecks(make) {
  test('an existing React suite', () => checkExistingSuite(make()))
  test('tolerant() and markup', () => checkTolerantCalls(make()))
}

function runnerChecks(make) {
  storedChecks(make)
  test('serializers, expected failures and edited entries', () => checkAwkwardSuites(make()))
  test('the life of a reference file', () => checkFiles(make()))
  test('beside jest-extended, in both orders', () => checkJestExtended(make()))
}

const node22 = await findNode22()
const chromium = process.env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean)
const tools = pinned('jest-extended', 'typescript', ...REACT_PACKAGES)

describe.each(['29.7.0', '30.5.2'])('Jest %s', (version) => {
  const major = parseInt(version, 10)
  const host = using([
    `jest@${version}`,
    `@jest/globals@${version}`,
    `jest-environment-jsdom@${major}`,
    `@types/jest@${major}`,
    'ts-jest@29.4.15',
    ...tools,
  ])
  describe.concurrent.each(['node', 'jsdom'])('%s', (environment) => runnerChecks(() => jest(host, { environment })))
  describe.concurrent('React', () => reactChecks(() => jest(host, { react: true })))
  describe.concurrent('ts-jest', () => storedChecks(() => jest(host, { flavour: 'ts' })))
  test.concurrent.each(['esm', 'globals'])('the suite, %s', (flavour) => checkSuite(jest(host, { flavour })))
  test.concurrent.each(['@types/jest', '@jest/globals'])('types for %s', (kind) => checkTypes(host, kind))
})

// Jest's packages depend on each other by range, so only a date gives an old release whole.
describe.each([
  ['29.0.0', '2022-08-26'],
  ['29.6.0', '2023-07-05'],
  ['29.6.2', '2023-07-28'],
])('Jest %s', (version, date) => {
  const host = using([`jest@${version}`, `--before=${date}`])
  test('the suite', () => checkSuite(jest(host)))
  // Before 29.6, Jest's own snapshots also mistake one concurrent test for another.
  test('the life of a snapshot', () => checkSnapshots(jest(host, { concurrent: version !== '29.0.0' })))
  test('retries', () => checkRetries(jest(host)))
  test('the life of a reference file', () => checkFiles(jest(host)))
})

for (const [version, node] of [
  ['3.0.9', process.execPath],
  ['3.1.4', process.execPath],
  ['3.2.7', process.execPath],
  ['4.0.18', process.execPath],
  ['4.1.12', process.execPath],
  ['5.1.2', node22],
]) {
  describe
    .skipIf(!node)
    .concurrent(`Vitest ${version}${node ? '' : ' (needs Node 22: set NODE_22, or install micromamba)'}`, () => {
      const host = using([`vitest@${version}`, ...tools], node)
      runnerChecks(() => vitest(host))
      reactChecks(() => vitest(host, { react: true }))
      test.each(['--no-isolate', '--pool=vmThreads'])('an existing React suite, with %s', (flag) =>
        checkExistingSuite(vitest(host, { react: true, flags: [flag] })),
      )
      test('without isolation, with the first file skipped', () => checkSharedWorker(host))
      test('types', () => checkTypes(host, 'vitest'))
    })
}

describe.skipIf(!chromium)(`Vitest 4.1.12 in Chromium${chromium ? '' : ' (not found: set CHROMIUM)'}`, () => {
  const host = using([
    'vitest@4.1.12',
    '@vitest/browser-playwright@4.1.12',
    'playwright@1.66.1',
    ...pinned(...REACT_PACKAGES),
  ])
  storedChecks(() => vitest(host, { chromium }))
  reactChecks(() => vitest(host, { chromium, react: true }))
  test("the browser's own objects", () => checkBrowserObjects(vitest(host, { chromium })))
  test('a reference file is refused, with the reason', async () => {
    expect((await vitest(host, { chromium })().run(source('files.js'))).output).toContain('need a file system')
  })
})

describe('node:test', () => {
  const host = using(pinned('expect'))
  test('the suite', () => checkStandalone(host, "import { expect } from 'expect'\nexpect.extend(lib.matchers)"))
})

describe('Bun 1.5.0', () => {
  const host = using(['bun@1.5.0'])
  test('the suite', async () => {
    const header =
      "import { expect, test } from 'bun:test'\nimport * as lib from 'expect-approx'\nexpect.extend(lib.matchers)\n"
    const cwd = host.project({ 'a.test.js': header + source('suite.js', 'no-snapshots.js') })
    const { code, output } = await run(host.file('.bin/bun'), ['test'], {
      cwd,
      env: { ...BARE_ENV, DO_NOT_TRACK: '1' },
    })
    expect([code, output.match(/(\d+) pass/)?.[1]], output).toEqual([0, String(SUITE_SIZE + 1)])
  })
})

describe('Playwright 1.66.1', () => {
  const host = using(['@playwright/test@1.66.1'])
  test('the suite', async () => {
    const header =
      "import { expect as base, test } from '@playwright/test'\nimport * as lib from 'expect-approx'\nconst expect = base.extend(lib.matchers)\n"
    const cwd = host.project({ 'a.spec.mjs': header + source('suite.js', 'no-snapshots.js') })
    const { code, output } = await host.node(cwd, [host.file('@playwright/test/cli.js'), 'test', '--reporter=line'])
    expect([code, output.match(/(\d+) passed/)?.[1]], output).toEqual([0, String(SUITE_SIZE + 1)])
  })
})
