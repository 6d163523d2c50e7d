// The reporter of the packed package, under the current Jest and Vitest.
import { beforeAll, describe, expect, test } from 'vitest'
import {
  checkCrash,
  checkFailOn,
  checkJestStack,
  checkLines,
  checkNoSetUp,
  checkProjects,
  checkSharedWorker,
  checkWatch,
  JEST,
  VITEST,
} from './audit-checks.js'
import { install, pinned } from './install.js'

let installed
beforeAll(async () => {
  installed = await install([...pinned('jest', 'vitest', 'typescript'), 'ts-jest@29.4.15'])
})

describe.concurrent.each([
  ['Jest', JEST],
  ['Vitest', VITEST],
])('%s', (_, host) => {
  test('each finding stands at its line, and a retry counts once', () => checkLines(installed, host))
  test('`failOn` fails the run', () => checkFailOn(installed, host))
  test('a missing set-up entry is no clean suite', () => checkNoSetUp(installed, host))
  test('nor is a project that lacks it', () => checkProjects(installed, host))
  test('a crashed worker loses only its own results', () => checkCrash(installed, host))
  test('watch mode reports each run by itself', () => checkWatch(installed, host))
})

test('a wrapped matcher adds no frame to a stack', () => checkJestStack(installed))
test('files that share a worker are measured, and merged shards are not', () => checkSharedWorker(installed))

test('the types suit a Vitest configuration, and refuse an unknown finding', async () => {
  const cwd = installed.project({
    'uses.mts': `
      import Reporter, { type AuditOptions, type Site } from 'expect-approx/reporter'
      import { defineConfig } from 'vitest/config'
      const options: AuditOptions = { failOn: ['blind'], outputFile: 'audit.json' }
      export default defineConfig({ test: { reporters: [new Reporter(options), ['expect-approx/reporter', options]] } })
      export const isBlind = (site: Site): boolean => site.findings.includes('blind')
      // @ts-expect-error
      new Reporter({ failOn: ['blnd'] })`,
  })
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022']
  const result = await installed.node(cwd, [installed.file('typescript/bin/tsc'), ...flags, 'uses.mts'])
  expect(result).toEqual({ code: 0, output: '' })
})
