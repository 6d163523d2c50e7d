// The life of a PNG reference, through whole runs of Jest and of Vitest.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { BARE_ENV, run } from '../hosts/install.js'
import { tempFolder } from '../support/stored.js'

const path = (name) => JSON.stringify(resolve(name))
const SUITE = `
test('disc', () => {
  const context = canvas.createCanvas(64, 48).getContext('2d')
  context.fillStyle = 'white'
  context.fillRect(0, 0, 64, 48)
  context.fillStyle = 'rgb(' + process.env.RED + ', 40, 40)'
  context.arc(30, Number(process.env.Y), 12, 0, 7)
  context.fill()
  expect(context.getImageData(0, 0, 64, 48)).toMatchFileApprox('disc.png', { abs: 1 })
})`
const jest = (testEnvironment) => ({
  name: 'a.test.cjs',
  head: `require(${path('dist/jest.cjs')}); const canvas = require(${path('node_modules/@napi-rs/canvas')})`,
  args: (rootDir) => [
    'node_modules/jest/bin/jest.js',
    '--config',
    JSON.stringify({ rootDir, transform: {}, testEnvironment }),
  ],
})
const HOSTS = {
  Jest: jest('node'),
  'Jest with jsdom': jest(resolve('node_modules/jest-environment-jsdom')),
  Vitest: {
    name: 'a.test.mjs',
    head: `import ${path('dist/vitest.js')}
      import canvas from ${path('node_modules/@napi-rs/canvas/index.js')}
      import { expect, test } from 'vitest'`,
    args: (root) => ['node_modules/vitest/vitest.mjs', 'run', '--root', root],
  },
}

test.each(Object.entries(HOSTS))('%s', { timeout: 180_000 }, async (_, { name, head, args }) => {
  const folder = tempFolder()
  writeFileSync(join(folder, name), head + SUITE)
  const once = async (env, ...flags) => {
    const result = await run(process.execPath, [...args(folder), ...flags], {
      env: { ...BARE_ENV, RED: '200', Y: '20', ...env },
    })
    return { ...result, files: readdirSync(folder).filter((file) => file.startsWith('disc')) }
  }
  const stored = () => readFileSync(join(folder, 'disc.png'))

  expect(await once({ CI: 'true' })).toMatchObject({ code: 1, files: [], output: expect.stringContaining('as in CI') })
  expect(await once({})).toMatchObject({ code: 0, files: ['disc.png'] })
  const first = stored()
  expect(await once({ RED: '201' }, '-u')).toMatchObject({ code: 0 })
  expect(await once({ Y: '21' })).toMatchObject({
    code: 1,
    files: ['disc.diff.png', 'disc.png'],
    output: expect.stringContaining('moved 1 pixel down'),
  })
  expect(stored()).toEqual(first)
  expect(await once({ Y: '21' }, '-u')).toMatchObject({ code: 0, files: ['disc.png'] })
  expect(stored()).not.toEqual(first)
})
