// The command of the packed package, in projects that know nothing of it.
import { spawn } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { BARE_ENV, CHECKOUT, newFolder } from './install.js'

const fixture = (name) => readFileSync(new URL(`command-project/${name}`, import.meta.url), 'utf8')
// In the fixtures, «old|new» marks what --fix changes, and a comment after a call gives its findings.
const side = (text, which) => text.replace(/«(.*?)\|(.*?)»/g, which)
const asWindowsSaves = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`
const SET_UP = 'globalThis.SINE = Math.sin(1)'
const MORE_SET_UP =
  "const { toBeDeepCloseTo } = require('jest-matcher-deep-close-to')\nexpect.extend({ toBeDeepCloseTo })"

const SUITE = {
  'weak.test.ts': fixture('weak.ts.txt'),
  'dom/first.test.js': asWindowsSaves(fixture('windows.js.txt')),
  'drift.test.js': fixture('drift.js.txt'),
  'ours/ours.test.js': fixture('ours.js.txt'),
}
const suite = (which) => Object.fromEntries(Object.entries(SUITE).map(([name, text]) => [name, side(text, which)]))
const PROMISED = Object.entries(SUITE).flatMap(([name, text]) =>
  text.split(/\r?\n/).flatMap((line, i) => {
    const promise = line.match(/\S \/\/ is (.*)$/)?.[1]
    return promise ? [`${name}:${i + 1} ${promise}`] : []
  }),
)

const SNAPSHOTS = (header) => ({
  '__snapshots__/drift.test.js.snap': `${header}\n\nexports[\`obsolete 1\`] = \`1\`;\r\n\nexports[\`snapshots 1\`] = \`0.8414709848078965\`;\n`,
  '__snapshots__/gone.test.js.snap': `${header}\n`,
})

export const JEST = {
  name: 'jest',
  files(installed) {
    const { version } = JSON.parse(readFileSync(installed.file('jest/package.json'), 'utf8'))
    const guide = version < '30' ? 'https://goo.gl/fbAQLP' : 'https://jestjs.io/docs/snapshot-testing'
    const shared = { transform: { '\\.ts$': 'ts-jest', '\\.js$': 'babel-jest' }, setupFiles: ['<rootDir>/set-up.cjs'] }
    return {
      'jest.config.json': {
        collectCoverage: true,
        testResultsProcessor: './processor.cjs',
        projects: [
          { ...shared, testMatch: ['<rootDir>/*.test.[jt]s'], setupFilesAfterEnv: ['<rootDir>/more.cjs'] },
          { ...shared, testMatch: ['<rootDir>/dom/*.js'], testEnvironment: 'jsdom', resetModules: true },
          { ...shared, testMatch: ['<rootDir>/ours/*.js'], setupFilesAfterEnv: ['expect-approx/jest'] },
          { ...shared, testMatch: ['<rootDir>/bare.js'], injectGlobals: false, automock: true },
        ],
      },
      'bare.js': "require('@jest/globals').test('bare', () => {})",
      'processor.cjs': "module.exports = (results) => require('fs').writeFileSync('junit.xml', '') ?? results",
      'tsconfig.json': { compilerOptions: { target: 'es2022', module: 'commonjs', isolatedModules: true } },
      ...SNAPSHOTS(`// Jest Snapshot v1, ${guide}`),
    }
  },
}

export const VITEST = {
  name: 'vitest',
  files() {
    const project = (name, include, ...setUp) => ({
      test: {
        name,
        include,
        globals: true,
        environment: name === 'dom' ? 'jsdom' : 'node',
        setupFiles: ['./set-up.cjs', ...setUp],
      },
    })
    const projects = [
      project('node', ['*.test.[jt]s'], './more.cjs'),
      project('dom', ['dom/*.js']),
      project('ours', ['ours/*.js'], 'expect-approx/vitest'),
    ]
    return {
      'vitest.config.mjs': `export default ${JSON.stringify({ test: { projects, coverage: { enabled: true } } })}`,
      ...SNAPSHOTS('// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html'),
    }
  },
}

function contents(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => !name.startsWith('node_modules'))
  const files = names.filter((name) => statSync(join(folder, name)).isFile())
  return Object.fromEntries(files.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))
}

/** `from` has the copy of the package that runs the command, which need not be the project's. */
export function project(installed, host, files, from = installed) {
  const globals = host === VITEST && { 'vitest.config.mjs': 'export default { test: { globals: true } }' }
  const folder = installed.project({ 'package.json': { devDependencies: { [host.name]: '*' } }, ...globals, ...files })
  const [TMPDIR, out] = [newFolder(), newFolder()]
  const program = from.file('expect-approx/dist/command.cjs')
  const leftovers = () => readdirSync(TMPDIR).filter((name) => name.startsWith('expect-approx'))
  const env = { TMPDIR, COUNTER: join(out, 'runs') }
  async function run(...args) {
    const result = await installed.node(folder, [program, 'audit', '--json', join(out, 'audit.json'), ...args], env)
    expect(leftovers()).toEqual([])
    const sites = () => JSON.parse(readFileSync(join(out, 'audit.json'), 'utf8')).sites
    return { ...result, sites }
  }
  return { folder, program, env, leftovers, run, contents: () => contents(folder) }
}

const wholeSuite = (installed, host, from) =>
  project(
    installed,
    host,
    { ...host.files(installed), 'set-up.cjs': SET_UP, 'more.cjs': MORE_SET_UP, ...suite('$1') },
    from,
  )

const ADVICE = [
  'toStrictEqual\n    gives 0.8414709848078966 for 0.8414709848078965\n    write toDeepEqualApprox(expected, { strictTypes: true })',
  'toHaveBeenCalledWith\n    gives 0.8414709848078966 for 0.8414709848078965\n    write expect.closeTo(0.8414709848078965, 8)',
  'move the limit by 1e-8',
  'write expect(tolerant(value))',
  'gives 11 for 10',
  'the test "throws" fails under drift',
  'Advice that names our matchers needs',
]

export async function checkFindings(installed, host, flags = [], from = installed) {
  const { run, contents } = wholeSuite(installed, host, from)
  const before = contents()
  const { code, output, sites } = await run('--fail-on', 'brittle', '--', '-u', ...flags)
  expect(code, output).toBe(1)
  const found = sites().flatMap(({ file, line, findings }) =>
    findings.length > 0 ? [`${file}:${line} ${findings.join(' ')}`] : [],
  )
  expect(found.sort(), output).toEqual(PROMISED.toSorted())
  expect(output).toContain(
    'These tests already fail without drift, so drift says nothing about them:\n  drift.test.js  fails\n\n',
  )
  expect(output).toMatch(
    /only now and then.*\n {2}drift.test.js {2}fails in two runs\n {2}drift.test.js {2}has random input\n\n/,
  )
  expect(output).toContain('which slows Math down:\n  drift.test.js  runs out of time\n\n')
  for (const advice of ADVICE) expect(output).toContain(advice)
  expect(contents()).toEqual(before)
}

export async function checkFix(installed, host) {
  const { run, contents } = wholeSuite(installed, host)
  const after = { ...contents(), ...suite('$2') }
  const { code, output } = await run('--fix')
  expect([code, contents()], output).toEqual([0, after])
  for (const reason of ['is no literal', 'differ from run to run', 'failed when tightened', 'cannot be found'])
    expect(output).toContain(reason)
  expect((await run('--fix', '--no-drift')).output).toContain('Tightened nothing.')
  expect(contents()).toEqual(after)
}

export async function checkManual(installed, host) {
  const manual = readFileSync(join(CHECKOUT, 'docs/audit.md'), 'utf8')
  const [example, shown] = ['ts', 'text'].map((kind) => manual.split(`\`\`\`${kind}\n`)[1].split('```')[0])
  const { code, output } = await project(installed, host, { 'physics.test.js': example.replace(': number', '') }).run()
  expect([code, output]).toEqual([0, shown.replaceAll('.test.ts', '.test.js')])
}

export async function checkInterrupt(installed, host, signal) {
  // Once it is edited, the test says which process it is, and never ends.
  const text = `test('weak', () => {
    expect(0.003).toBeCloseTo(0.003)
    const fs = process.getBuiltinModule('fs')
    if (!/03, 11/.test(fs.readFileSync('a.test.js', 'utf8').split('\\n')[1])) return
    fs.writeFileSync(process.env.COUNTER, String(process.pid))
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200000)
  })`
  const { folder, program, env, leftovers, contents } = project(installed, host, { 'a.test.js': text })
  const before = contents()
  const child = spawn(process.execPath, [program, 'audit', '--fix', '--no-drift'], {
    cwd: folder,
    env: { ...BARE_ENV, ...env },
  })
  let said = ''
  child.stderr.on('data', (text) => (said += text))
  const closed = new Promise((resolve) => child.on('close', resolve))
  try {
    await vi.waitFor(() => expect(readFileSync(env.COUNTER, 'utf8')).not.toBe(''), { timeout: 150_000, interval: 100 })
  } finally {
    child.kill(signal)
  }
  expect([await closed, contents(), leftovers()]).toEqual([{ SIGINT: 130, SIGTERM: 143 }[signal], before, []])
  expect(said).toContain('interrupted. No edit was kept.')
  const worker = Number(readFileSync(env.COUNTER, 'utf8'))
  await vi.waitFor(() => expect(() => process.kill(worker, 0)).toThrow(), { timeout: 20_000 })
}

export async function checkUnmeasured(installed, host) {
  const files = { 'a.test.js': "test('a', () => expect(1).toBe(1))", 'b.test.js': "throw new Error('no load')" }
  const { run } = project(installed, host, files)
  const [some, none] = [await run('--no-drift', '--fail-on', 'blind'), await run('--', 'b.test')]
  expect([some.code, some.output]).toEqual([2, expect.stringContaining('did not run to its end:\n  b.test.js')])
  expect([none.code, none.output]).toEqual([2, expect.stringMatching(/ran no test.\n\n.*no load/s)])
}
