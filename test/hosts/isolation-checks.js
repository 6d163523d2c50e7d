// Vitest without isolation, where one worker evaluates an imported entry only once.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'

const SNAP = '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html\n\nexports[`second drifts 1`] = `0.3`;\n'

export async function checkSharedWorker(installed) {
  const test = { globals: true, isolate: false, fileParallelism: false, setupFiles: 'setup.mjs' }
  const folder = installed.project({
    'vitest.config.mjs': `export default ${JSON.stringify({ test })}`,
    'setup.mjs': `
      import 'expect-approx/vitest'
      import { configure } from 'expect-approx'
      import { toBeWithin } from 'jest-extended'
      configure({ tolerantSnapshots: true })
      expect.extend({ toBeWithin })`,
    // The larger file runs first.
    'first.test.mjs': "test('first', () => {})".padEnd(2000),
    'second.test.mjs': `
      test('second drifts', () => expect(0.1 * 3).toMatchSnapshot())
      test('second keeps our toBeWithin', () => expect(1.05).toBeWithin(1, { abs: 0.1 }))`,
    '__snapshots__/second.test.mjs.snap': SNAP,
  })
  const args = ['run', '--reporter=verbose', '-t', 'second', '-u']
  const { code, output } = await installed.node(folder, [installed.file('vitest/vitest.mjs'), ...args])
  expect(code, output).toBe(0)
  expect(output).toContain('2 passed | 1 skipped')
  expect(readFileSync(join(folder, '__snapshots__/second.test.mjs.snap'), 'utf8')).toBe(SNAP)
}
