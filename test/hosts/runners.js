// Jest and Vitest behind one face: write a project, run it, read its counts.
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { writeFiles } from './install.js'

export const RUN_LINE = /^const RUN = .*/m

const REACT = { React: 'react', Client: 'react-dom/client', TestRenderer: 'react-test-renderer' }
const reactImports = (line) =>
  Object.entries(REACT)
    .map(([name, from]) => `\n${line(name, from)}`)
    .join('')
const TOLERANT = 'configure({ tolerantSnapshots: true })'

function runner(installed, { header, configure, command, extension }) {
  return (setup = {}) => {
    const folder = installed.project(configure(setup))
    const testFile = `a.test.${extension}`
    return {
      folder,
      testFile,
      setUp: (other) => writeFiles(folder, configure(other)),
      /** Without a body, the test file stays as the host left it, but for the line that sets RUN. */
      async run(body, { update = false, ci = false, ...values } = {}) {
        const report = join(folder, 'report.json')
        rmSync(report, { force: true })
        const text = body ? `${header}\nconst RUN = {}\n${body}` : readFileSync(join(folder, testFile), 'utf8')
        writeFiles(folder, {
          [testFile]: text.replace(RUN_LINE, `const RUN = ${JSON.stringify({ drift: 0, ...values })}`),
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
const mock = () => jest.fn()
const failing = test.failing
const failingConcurrently = (name, body) => test.concurrent.failing(name, () => body(expect))
const retried = (name, body) => { jest.retryTimes(1); test(name, body) }`

/** `flavour` is 'cjs', 'esm', 'ts' or 'globals', which is CJS with `injectGlobals: false`. */
export function jest(installed, { flavour = 'cjs', environment = 'node', react = false, concurrent = true } = {}) {
  const helpers = concurrent ? JEST_HELPERS : JEST_HELPERS.replaceAll('test.concurrent', 'test')
  const imports = {
    cjs: "const lib = require('expect-approx')",
    globals: "const lib = require('expect-approx')\nconst { describe, expect, jest, test } = require('@jest/globals')",
    esm: "import * as lib from 'expect-approx'\nimport { jest } from '@jest/globals'",
    ts: "import * as lib from 'expect-approx'",
  }
  const entry = flavour === 'globals' ? 'expect-approx/jest-globals' : 'expect-approx/jest'
  const required = react ? reactImports((name, from) => `const ${name} = require('${from}')`) : ''
  const typescript = { preset: 'ts-jest' }
  return runner(installed, {
    // The suite is JavaScript. The types have a check of their own.
    header: `${flavour === 'ts' ? '// @ts-nocheck\n' : ''}${imports[flavour]}${helpers}${required}`,
    extension: { esm: 'mjs', ts: 'ts' }[flavour] ?? 'js',
    configure: ({ before = [], after = [], withoutUs = false }) => ({
      'jest.config.json': {
        ...(flavour === 'ts' && typescript),
        testMatch: ['**/a.test.*', '!**/*.snap'],
        testEnvironment: react ? 'jsdom' : environment,
        injectGlobals: flavour !== 'globals',
        setupFilesAfterEnv: withoutUs ? [] : [...before, entry, ...after],
      },
      'tsconfig.json': {
        compilerOptions: { target: 'es2022', module: 'commonjs', esModuleInterop: true, strict: true },
      },
      'tolerant.js': `require('expect-approx').${TOLERANT}`,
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

const VITEST_HEADER = `import { describe, expect, test, vi } from 'vitest'
import * as lib from 'expect-approx'
const concurrently = (name, body) => test.concurrent(name, (context) => body(context.expect))
const mock = () => vi.fn()
const failing = test.fails
const failingConcurrently = (name, body) => test.concurrent.fails(name, (context) => body(context.expect))
const retried = (name, body) => test(name, { retry: 1 }, body)`

const QUIET_CHROMIUM = [
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
]

export function vitest(installed, { chromium, react = false, flags = [] } = {}) {
  const browser = `browser: {
    enabled: true, headless: true, screenshotFailures: false, instances: [{ browser: 'chromium' }],
    provider: (await import('@vitest/browser-playwright')).playwright(${JSON.stringify({ launchOptions: { executablePath: chromium, args: QUIET_CHROMIUM } })}),
  }`
  return runner(installed, {
    header: VITEST_HEADER + (react ? reactImports((name, from) => `import ${name} from '${from}'`) : ''),
    extension: 'js',
    configure: ({ before = [], after = [], withoutUs = false }) => ({
      'package.json': { private: true, type: 'module' },
      'vitest.config.js': `export default {
        server: { fs: { allow: ['..'] } },
        optimizeDeps: { include: ${JSON.stringify(react ? ['expect-approx', ...Object.values(REACT)] : [])} },
        test: {
          setupFiles: ${JSON.stringify(withoutUs ? [] : [...before, 'expect-approx/vitest', ...after])},
          ${chromium ? browser : `environment: '${react ? 'jsdom' : 'node'}'`},
        },
      }`,
      'tolerant.js': `import { configure } from 'expect-approx'\n${TOLERANT}`,
      'extended.js':
        "import * as all from 'jest-extended'\nimport { expect } from 'vitest'\nconst { default: _, ...matchers } = all\nexpect.extend(matchers)",
    }),
    command: (report) => [
      installed.file('vitest/vitest.mjs'),
      'run',
      ...flags,
      '--reporter=default',
      '--reporter=json',
      `--outputFile=${report}`,
    ],
  })
}
