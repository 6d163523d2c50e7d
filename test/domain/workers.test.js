// What only a process of its own can show.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BARE_ENV, CHECKOUT, newFolder, run, writeFiles } from '../hosts/install.js'

const node = (...args) => run(process.execPath, args, { env: BARE_ENV })

test('millions of inputs, half of them misses, fit a small heap', async () => {
  const script = `
    const { expect } = require('expect')
    expect.extend(require('expect-approx').matchers)
    try {
      expect(Math.abs).toApproximate((x) => x, { over: [-1, 1], rel: 1e-9, samples: 4e6 })
    } catch (error) {
      console.log(error.message)
    }`
  const { output } = await node('--max-old-space-size=32', '-e', script)
  expect(output).toMatch(/of 4,000,000 inputs \((49\.\d|50(\.\d)?)%\) miss/)
})

test('the audit counts every number once, in one call', async () => {
  const rootDir = writeFiles(newFolder(), {
    'a.test.js': `test('a', () => {
      expect(Math.exp).toApproximate(Math.exp, { over: [-50, -40], abs: 1e-9, samples: 5000 })
      expect((x) => [x, x]).toApproximate((x) => [x, x], { over: [1, 2], abs: 3, samples: 100 })
    })`,
  })
  const config = {
    rootDir,
    transform: {},
    setupFilesAfterEnv: [join(CHECKOUT, 'dist/jest.cjs')],
    reporters: [[join(CHECKOUT, 'dist/reporter.cjs'), { outputFile: 'audit.json' }]],
  }
  await node('node_modules/jest/bin/jest.js', '--config', JSON.stringify(config))
  expect(JSON.parse(readFileSync(join(rootDir, 'audit.json'), 'utf8')).sites).toMatchObject([
    { line: 2, matcher: 'toApproximate', calls: 1, numbers: 5000, findings: expect.arrayContaining(['blind']) },
    { line: 3, matcher: 'toApproximate', calls: 1, numbers: 200, findings: expect.arrayContaining(['blind']) },
  ])
})
