// Jest and Vitest behind one face: write a project, run it, read its counts.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from './install.js'

function runner(installed, { header, configure, command, extension }) {
  return (setup = {}) => {
    const folder = installed.project(configure(setup))
    return {
      folder,
      testFile: `a.test.${extension}`,
      async run(body, { update = false, ci = false, ...values } = {}) {
        const report = join(folder, 'report.json')
        rmSync(report, { force: true })
        writeFiles(folder, {
          [`a.test.${extension}`]: `${header}\nconst RUN = ${JSON.stringify({ drift: 0, ...values })}\n${body}`,
        })
        const { code, output } = await installed.node(
          folder,
          [...command(report), ...(update ? ['-u'] : [])],
          ci ? { CI: 'true' } : {},
        )
        const json = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : {}
        return { code, output, passed: json.numPassedTests, failed: json.numFailedTests, snapshot: json.snapshot }
      },
    }
  }
}

const JEST_HELPERS = `
const concurrently = (name, body) => test.concurrent(name, () => body(expect))
const retried = (name, body) => { jest.retryTimes(1); test(name, body) }`

/** `flavour` is 'cjs', 'esm', 'ts' or 'globals', which is CJS with `injectGlobals: false`. */
export function jest(installed, { flavour = 'cjs', environment = 'node' } = {}) {
  const imports = {
    cjs: "const lib = require('expect-approx')",
    globals: "const lib = require('expect-approx')\nconst { describe, expect, test } = require('@jest/globals')",
    esm: "import * as lib from 'expect-approx'\nimport { jest } from '@jest/globals'",
    ts: "import * as lib from 'expect-approx'",
  }
  const entry = flavour === 'globals' ? 'expect-approx/jest-globals' : 'expect-approx/jest'
  const typescript = { preset: 'ts-jest' }
  return runner(installed, {
    // The suite is JavaScript. The types have a check of their own.
    header: `${flavour === 'ts' ? '// @ts-nocheck\n' : ''}${imports[flavour]}${JEST_HELPERS}`,
    extension: { esm: 'mjs', ts: 'ts' }[flavour] ?? 'js',
    configure: ({ before = [], after = [] }) => ({
      'jest.config.json': {
        ...(flavour === 'ts' && typescript),
        testMatch: ['**/a.test.*', '!**/*.snap'],
        testEnvironment: environment,
        injectGlobals: flavour !== 'globals',
        setupFilesAfterEnv: [...before, entry, ...after],
      },
      'tsconfig.json': {
        compilerOptions: { target: 'es2022', module: 'commonjs', esModuleInterop: true, strict: true },
      },
      'extended.js': "require('jest-extended/all')",
    }),
    command: (report) => [
      ...(flavour === 'esm' ? ['--experimental-vm-modules'] : []),
      installed.file('jest/bin/jest.js'),
      '--json',
      `--outputFile=${report}`,
    ],
  })
}

const VITEST_HEADER = `import { describe, expect, test } from 'vitest'
import * as lib from 'expect-approx'
const concurrently = (name, body) => test.concurrent(name, (context) => body(context.expect))
const retried = (name, body) => test(name, { retry: 1 }, body)`

const QUIET_CHROMIUM = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
]

export function vitest(installed, { chromium } = {}) {
  const browser = `browser: {
    enabled: true, headless: true, screenshotFailures: false, instances: [{ browser: 'chromium' }],
    provider: (await import('@vitest/browser-playwright')).playwright(${JSON.stringify({ launchOptions: { executablePath: chromium, args: QUIET_CHROMIUM } })}),
  }`
  return runner(installed, {
    header: VITEST_HEADER,
    extension: 'js',
    configure: ({ before = [], after = [] }) => ({
      'package.json': { private: true, type: 'module' },
      'vitest.config.js': `export default { server: { fs: { allow: ['..'] } }, test: { setupFiles: ${JSON.stringify([...before, 'expect-approx/vitest', ...after])}, ${chromium ? browser : ''} } }`,
      'extended.js':
        "import * as all from 'jest-extended'\nimport { expect } from 'vitest'\nconst { default: _, ...matchers } = all\nexpect.extend(matchers)",
    }),
    command: (report) => [
      installed.file('vitest/vitest.mjs'),
      'run',
      '--reporter=default',
      '--reporter=json',
      `--outputFile=${report}`,
    ],
  })
}
