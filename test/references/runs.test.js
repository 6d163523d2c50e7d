// What only a whole run shows: retries, expected failures, and the test file's folder.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { BARE_ENV, run } from '../hosts/install.js'
import { tempFolder } from '../support/stored.js'

const SUITE = `
const input = readReference('input.csv')
test('first', () => expect(input.x[0]).toMatchFileApprox('shared.json'))
test('second', () => {
  expect(() => expect(input.x[1]).toMatchFileApprox('shared.json')).toThrow(/The\\s+test\\s+"first"/)
})
failing('wrong', () => expect(0).toMatchFileApprox('never.json'))
let attempt = 0
retried('flaky', () => {
  expect(++attempt).toMatchFileApprox('retried.json')
  expect(attempt).toBe(2)
})`

const HOSTS = {
  Jest: {
    name: 'a.test.cjs',
    head: `require(${JSON.stringify(resolve('dist/jest.cjs'))})
      const { readReference } = require(${JSON.stringify(resolve('dist/index.cjs'))})
      const { failing } = test
      const retried = test
      jest.retryTimes(1)`,
    args: (rootDir) => ['node_modules/jest/bin/jest.js', '-u', '--config', JSON.stringify({ rootDir, transform: {} })],
  },
  Vitest: {
    name: 'a.test.mjs',
    head: `import ${JSON.stringify(resolve('dist/vitest.js'))}
      import { readReference } from ${JSON.stringify(resolve('dist/index.js'))}
      import { expect, test } from 'vitest'
      const failing = test.fails
      const retried = (name, body) => test(name, { retry: 1 }, body)`,
    args: (root) => ['node_modules/vitest/vitest.mjs', 'run', '--root', root, '-u'],
  },
}

test.each(Object.entries(HOSTS))('%s under -u', async (_, { name, head, args }) => {
  const folder = tempFolder()
  writeFileSync(join(folder, name), head + SUITE)
  writeFileSync(join(folder, 'input.csv'), 'x\n1\n2\n')
  const { code, output } = await run(process.execPath, args(folder), { env: BARE_ENV })
  expect(code, output).toBe(0)
  const written = readdirSync(folder).filter((file) => file.endsWith('.json'))
  expect(Object.fromEntries(written.map((file) => [file, readFileSync(join(folder, file), 'utf8')]))).toEqual({
    'retried.json': '2\n',
    'shared.json': '1\n',
  })
})
