// The build under the checkout's own Jest and Vitest. package.slow.test.js asks more of the packed package.
import { describe, test } from 'vitest'
import { checkSuite } from './checks.js'
import { installOffline } from './install.js'
import { checkSharedWorker } from './isolation-checks.js'
import { jest, vitest } from './runners.js'
import { checkRetries } from './stored-checks.js'
import { checkWorstNumber } from './tolerant-checks.js'

const installed = installOffline('jest', 'vitest', 'jest-extended')

describe.concurrent.each([
  ['Jest', jest],
  ['Vitest', vitest],
])('%s', (_, runner) => {
  test('the suite', () => checkSuite(runner(installed)))
  test('the line under the diff of a tolerant snapshot', () => checkWorstNumber(runner(installed)))
  test('snapshots under retries', () => checkRetries(runner(installed)))
})

test('Vitest without isolation, with the first file skipped', () => checkSharedWorker(installed))
