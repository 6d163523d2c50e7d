import { expect, test } from 'vitest'
import { runNode } from '../../src/command/process'

test('a process that never ends is stopped at the limit', async () => {
  expect(await runNode(['-e', 'for (;;);'], '', 200)).toBeUndefined()
})

test('one that leaves another behind ends all the same', async () => {
  const leave =
    "require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 3e5)'], { stdio: 'inherit' }).unref()"
  expect(await runNode(['-e', `${leave}; console.log('done')`], '', undefined)).toBe('done\n')
})
