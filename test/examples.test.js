import { expect, test } from 'vitest'
import { BARE_ENV, run } from './hosts/install.js'

// As in CI, so that a missing snapshot or reference file fails instead of being written.
const node = (...args) => run(process.execPath, args, { env: { ...BARE_ENV, CI: 'true' } })
const JEST = ['node_modules/jest/bin/jest.js', '--config', 'examples/jest/jest.config.js']
const OTHER_PROCESSOR = '../../test/hosts/project/other-processor.cjs'

test.each([
  ['Jest', ...JEST],
  ['Vitest', 'node_modules/vitest/vitest.mjs', 'run', '--root', 'examples/vitest'],
])('the %s examples pass', async (_, ...args) => {
  const { code, output } = await node(...args)
  expect(code, output).toBe(0)
})

test('the chart and the canvas pass on another machine, thanks to the one line', async () => {
  const jest = (...args) => node(...JEST, 'chart', 'canvas', '--setupFiles', OTHER_PROCESSOR, ...args)
  expect(await jest()).toMatchObject({ code: 0, output: expect.stringContaining('Snapshots:   3 passed') })
  const without = await jest('--setupFilesAfterEnv', 'expect-approx/jest')
  expect(without.output).toContain('Snapshots:   2 failed, 1 passed')
})

test('the demo shows passes and one report', async () => {
  const { code, output } = await node('examples/demo.mjs')
  expect([code, output.match(/✓/g).length]).toEqual([0, 4])
  expect(output).toContain('is a 1/N missing?')
})
