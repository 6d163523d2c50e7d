// The audit in real hosts, with two workers, on TypeScript.
import { spawn } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, vi } from 'vitest'
import { BARE_ENV, newFolder, writeFiles } from './install.js'

const FIXTURES = new URL('audit-project/', import.meta.url)
const SUITE = Object.fromEntries(
  readdirSync(FIXTURES).map((name) => [name, readFileSync(new URL(name, FIXTURES), 'utf8')]),
)

/** What the comments in the suite promise, such as `lines.test.ts:24 toBeCloseTo 1 blind loose`. */
const PROMISED = Object.entries(SUITE).flatMap(([name, text]) =>
  text.split('\n').flatMap((line, i) => {
    const promise = line.match(/\S \/\/ (to.*)$/)?.[1]
    return promise ? [`${name}:${i + 1} ${promise}`] : []
  }),
)

const BLIND = "test('blind', () => { expect(0.003).toBeCloseTo(0.003) })"
const SOUND = "test('sound', () => { expect(Math.PI).toBeCloseTo(3.14) })"
const FAIL_ON_BLIND = ['expect-approx/reporter', { failOn: ['blind'] }]

export const JEST = {
  config: (reporter, setUp) => ({
    'jest.config.json': {
      transform: { '\\.ts$': 'ts-jest' },
      cacheDirectory: '<rootDir>/node_modules/.cache',
      setupFilesAfterEnv: setUp ? ['expect-approx/jest'] : [],
      reporters: ['default', reporter],
    },
    'tsconfig.json': { compilerOptions: { target: 'es2022', module: 'commonjs', isolatedModules: true } },
  }),
  twoProjects: {
    'jest.config.json': {
      projects: [{ displayName: 'with', setupFilesAfterEnv: ['expect-approx/jest'] }, { displayName: 'without' }],
      reporters: [FAIL_ON_BLIND],
    },
  },
  program: 'jest/bin/jest.js',
  once: ['--maxWorkers=2'],
  watch: ['--watchAll', '--no-watchman', '--maxWorkers=2'],
  cure: "add 'expect-approx/jest' to `setupFilesAfterEnv`.",
}

export const VITEST = {
  config: (reporter, setUp) => ({
    'vitest.config.mjs': `export default ${JSON.stringify({
      test: {
        globals: true,
        retry: 2,
        setupFiles: setUp ? ['expect-approx/vitest'] : [],
        reporters: ['default', reporter],
      },
    })}`,
  }),
  twoProjects: {
    'vitest.config.mjs': `export default ${JSON.stringify({
      test: {
        projects: [['expect-approx/vitest'], []].map((setupFiles, i) => ({
          test: { name: `p${i}`, globals: true, setupFiles },
        })),
        reporters: [FAIL_ON_BLIND],
      },
    })}`,
  },
  program: 'vitest/vitest.mjs',
  once: ['run', '--maxWorkers=2'],
  watch: ['--watch', '--maxWorkers=2'],
  cure: "add 'expect-approx/vitest' to `setupFiles`.",
}

function project(installed, host, files, { options, setUp = true } = {}) {
  const reporter = options ? ['expect-approx/reporter', options] : 'expect-approx/reporter'
  const folder = installed.project({ ...host.config(reporter, setUp), ...files })
  const TMPDIR = newFolder()
  const leftovers = () => readdirSync(TMPDIR).filter((name) => name.startsWith('expect-approx'))
  async function run(...flags) {
    const result = await installed.node(folder, [installed.file(host.program), ...host.once, ...flags], { TMPDIR })
    expect(leftovers()).toEqual([])
    const file = join(folder, 'out/audit.json')
    return { ...result, report: existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined }
  }
  return { folder, TMPDIR, leftovers, run }
}

const brief = ({ file, line, matcher, calls, findings }) => [`${file}:${line}`, matcher, calls, ...findings].join(' ')

/** The first run writes the snapshots, and any further one, with its own flags, reads them. */
export async function checkLines(installed, host, ...furtherRuns) {
  const { run } = project(installed, host, SUITE, { options: { outputFile: 'out/audit.json' } })
  for (const flags of [[], ...furtherRuns]) {
    const { code, output, report } = await run(...flags)
    expect(code, output).toBe(0)
    expect(report, output).toEqual({ version: 1, sites: expect.any(Array) })
    expect(report.sites.map(brief).sort(), flags.join(' ')).toEqual(PROMISED.toSorted())
    expect(output).toContain('expect-approx audit of 25 calls on 19 lines:\n6 blind, 6 loose, 4 tight, 1 partly blind.')
    expect(output).toContain('  lines.test.ts:24  toBeCloseTo\n    allows ±0.005 where it expects 0.003')
  }
}

export async function checkFailOn(installed, host) {
  const files = { 'a.test.js': BLIND, 'todo.test.js': "test.todo('later')" }
  const { code, output } = await project(installed, host, files, { options: { failOn: ['blind'] } }).run()
  expect(output).toContain('the ** operator.\n\nThe run fails on `failOn`: 1 line is blind.')
  expect([code, /Not measured/.test(output)], output).toEqual([1, false])
}

/** Two projects run one file, and only one of them has the entry. */
export async function checkProjects(installed, host) {
  const { code, output } = await project(installed, host, { 'a.test.js': SOUND, ...host.twoProjects }).run()
  expect([code, output]).toEqual([
    1,
    expect.stringContaining('Not measured:\n  a.test.js\nThe set-up entry is missing'),
  ])
}

/** Jest takes its own frames, and so ours, off the error of a matcher that it has marked as its own. */
export async function checkJestStack(installed) {
  const { output } = await project(installed, JEST, {
    'a.test.js': "test('bad', () => expect('1').toBeCloseTo(1))",
  }).run()
  expect(output.match(/^ +at .*/gm), output).toEqual([expect.stringContaining('a.test.js:1:')])
}

/** The entry is imported by a local file, so only the first file of the worker runs it. */
export async function checkSharedWorker(installed) {
  const test = { globals: true, isolate: false, fileParallelism: false, setupFiles: './set-up.mjs' }
  const reporters = [['expect-approx/reporter', { failOn: ['tight'] }], 'blob']
  const { run } = project(installed, VITEST, {
    'vitest.config.mjs': `export default ${JSON.stringify({ test: { ...test, reporters } })}`,
    'set-up.mjs': "import 'expect-approx/vitest'",
    ...Object.fromEntries(['a', 'b'].map((name) => [`${name}.test.js`, BLIND])),
    'c.test.js': "test('exact', () => {})",
  })
  const { code, output } = await run()
  expect([code, output]).toEqual([0, expect.stringContaining('audit of 2 calls on 2 lines')])
  const merged = await run('--merge-reports', '--reporter=expect-approx/reporter')
  expect(merged.output).toContain('nothing was measured.\nMerged reports hold no measurements')
}

export async function checkNoSetUp(installed, host) {
  const { code, output } = await project(installed, host, { 'a.test.js': BLIND }, { setUp: false }).run()
  expect(output).toContain(`expect-approx audit: nothing was measured.\nThe set-up entry is missing: ${host.cure}`)
  expect(code).toBe(0)
}

export async function checkCrash(installed, host, { hostSurvives = true } = {}) {
  const crash = `${BLIND}\ntest('dies', () => { process.kill(process.pid, 'SIGKILL') })`
  const files = { 'a.test.js': BLIND, 'crash.test.js': crash, 'z.test.js': SOUND }
  const { output, report } = await project(installed, host, files, { options: { outputFile: 'out/audit.json' } }).run()
  if (!hostSurvives) return
  expect(report?.sites.map(brief), output).toEqual([
    'a.test.js:1 toBeCloseTo 1 blind loose',
    'z.test.js:1 toBeCloseTo 1',
  ])
  expect(report.unmeasured).toEqual(['crash.test.js'])
  expect(output).toContain('Not measured, because the file did not run to its end:\n  crash.test.js')
}

export async function checkWatch(installed, host, node = process.execPath) {
  const { folder, TMPDIR, leftovers } = project(installed, host, { 'a.test.js': BLIND })
  const child = spawn(node, [installed.file(host.program), ...host.watch], {
    cwd: folder,
    env: { ...BARE_ENV, TMPDIR },
  })
  const closed = new Promise((resolve) => child.on('close', resolve))
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text
    })
  }
  const patience = { timeout: 120_000, interval: 1000 }
  const printed = (text) => expect(stripVTControlCharacters(output)).toContain(text)
  try {
    await vi.waitFor(() => printed('audit of 1 call on 1 line:\n1 blind.'), patience)
    writeFiles(folder, { 'a.test.js': `\n${SOUND}` })
    await vi.waitFor(() => printed('audit: no findings in 1 call on 1 line.'), patience)
    await vi.waitFor(() => expect(leftovers()).toEqual([]), patience)
  } finally {
    child.kill()
    await closed
  }
}
