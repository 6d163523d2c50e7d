// `npm run test:hosts`: the command on each version of Jest and Vitest, and in each way that they run files.
import { beforeAll, describe, test } from 'vitest'
import { checkFindings, checkFix, checkInterrupt, checkManual, JEST, VITEST } from './command-checks.js'
import { install, pinned } from './install.js'

const JEST_RUNS = [['--maxWorkers=2'], ['--maxWorkers=2', '--workerThreads']]
const VITEST_RUNS = [[], ['--pool=threads'], ['--pool=vmThreads'], ['--no-isolate', '--no-file-parallelism']]

const jest = (version) => [`jest@${version}`, `jest-environment-jsdom@${version}`, 'ts-jest@29.4.15']

for (const [packages, host, runs] of [
  [jest('29.7.0'), JEST, JEST_RUNS],
  [jest('30.5.2'), JEST, JEST_RUNS],
  [['vitest@3.2.7', ...pinned('jsdom')], VITEST, VITEST_RUNS],
  [['vitest@4.1.12', ...pinned('jsdom')], VITEST, VITEST_RUNS],
]) {
  describe.concurrent(`the command on ${packages[0]}`, () => {
    let installed
    beforeAll(async () => {
      installed = await install([...packages, ...pinned('typescript', 'jest-matcher-deep-close-to')])
    })
    for (const flags of runs) test(`findings ${flags.join(' ')}`, () => checkFindings(installed, host, flags))
    test('--fix', () => checkFix(installed, host))
    test("the manual's example", () => checkManual(installed, host))
    test('an interrupt', () => checkInterrupt(installed, host, 'SIGINT'))
  })
}
