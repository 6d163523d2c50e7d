import { expect, test } from 'vitest'
import { BARE_ENV, run } from './hosts/install.js'

// As in CI, so that a missing snapshot or reference file fails instead of being written.
const node = (...args) => run(process.execPath, args, { env: { ...BARE_ENV, CI: 'true' } })

test.each([
  ['Jest', 'node_modules/jest/bin/jest.js', '--config', 'examples/jest/jest.config.js'],
  ['Vitest', 'node_modules/vitest/vitest.mjs', 'run', '--root', 'examples/vitest'],
])('the %s examples pass', async (_, ...args) => {
  const { code, output } = await node(...args)
  expect(code, output).toBe(0)
})

test('the demo shows passes and one report', async () => {
  const { code, output } = await node('examples/demo.mjs')
  expect([code, output.match(/✓/g).length]).toEqual([0, 4])
  expect(output).toContain('is a 1/N missing?')
})
