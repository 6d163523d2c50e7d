// `npm run test:hosts`: the reporter on each version of Jest and Vitest, and in each way that they run files.
import { beforeAll, describe, test } from 'vitest'
import { checkCrash, checkFailOn, checkLines, checkNoSetUp, checkWatch, JEST, VITEST } from './audit-checks.js'
import { findNode22, install, pinned } from './install.js'

const JEST_RUNS = [['--maxWorkers=1'], ['--workerThreads'], ['--env=jsdom'], ['--coverage']]
const VITEST_RUNS = [['--pool=threads'], ['--pool=vmThreads'], ['--no-isolate', '--no-file-parallelism']]

const jest = (version) => [`jest@${version}`, `jest-environment-jsdom@${version}`, 'ts-jest@29.4.15']

for (const [packages, host, runs, node] of [
  [jest('29.7.0'), JEST, JEST_RUNS, process.execPath],
  [jest('30.5.2'), JEST, JEST_RUNS, process.execPath],
  [['vitest@3.2.7'], VITEST, VITEST_RUNS, process.execPath],
  [['vitest@4.1.12'], VITEST, VITEST_RUNS, process.execPath],
  [['vitest@5.1.2'], VITEST, VITEST_RUNS, await findNode22()],
]) {
  describe.skipIf(!node).concurrent(`the audit on ${packages[0]}`, () => {
    let installed
    beforeAll(async () => {
      installed = await install([...packages, ...pinned('typescript')], node)
    })
    test('lines and retries', () => checkLines(installed, host, ...runs))
    test('`failOn`', () => checkFailOn(installed, host))
    test('no set-up entry', () => checkNoSetUp(installed, host))
    // Vitest 3 dies with its worker, before any reporter ends. The folder must still be gone.
    test('a crashed worker', () => checkCrash(installed, host, { hostSurvives: !packages[0].startsWith('vitest@3') }))
    test('watch mode', () => checkWatch(installed, host, node))
  })
}
