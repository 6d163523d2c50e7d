// What the audit costs, as a Markdown table. Each host runs the same files with the audit and without it.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import timing from './timing.cjs'

const CHECKOUT = fileURLToPath(new URL('..', import.meta.url))
const ROUNDS = 5
const COMMAND_ROUNDS = 2
const TARGET = 2
const COMMAND_TARGET = 4
const COMMAND_FILES = 20

const ASSERTIONS = [
  (x) => `expect(${x} + 1e-12).toBeCloseTo(${x})`,
  (x) => `expect(${x} + 1e-12).toBeWithin(${x}, { abs: 1e-6 })`,
  (x) => `expect([${x}, 2.5, 3.5]).toDeepEqualApprox([${x}, 2.5, 3.5])`,
  (x) => `expect({ x: ${x}, y: 0 }).toDeepEqualApprox({ x: ${x}, y: 0 })`,
]
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n')
const testOf = (name, body) => `test('${name}', () => {\n${body}\n})`

const SUITES = {
  '10,000 small assertions in loops': lines(100, (n) =>
    testOf(n, `for (let i = 0; i < 100; i++) ${ASSERTIONS[n % 4]('(i + 0.5)')}`),
  ),
  '10,000 small assertions, each on its own line': lines(1000, (n) =>
    testOf(
      n,
      lines(10, (i) => ASSERTIONS[i % 4](n + i / 16)),
    ),
  ),
}

// One file has a brittle line, so the command must run it once more. Drift does not move `sqrt`.
const commandFile = (n, name) =>
  lines(50, (i) => {
    const x = n + 1 + i / 64
    const matcher = n + i === 0 ? 'toBe' : 'toBeCloseTo'
    return testOf(i, `expect(Math.${name}(${x})).${matcher}(${Math[name](x)})\nexpect([${x}]).toEqual([${x}])`)
  })

const LARGE = `
const load = process.getBuiltinModule('node:module').createRequire(${JSON.stringify(import.meta.url)})
test('large', () => {
  const { best, bareLoop } = load('./timing.cjs')
  const [a, b] = load('./data.cjs').typedPair(Float64Array, 1e6)
  const bounds = { rel: 1e-9, abs: 1e-12 }
  const loop = bareLoop('audit')
  const negated = () => expect(() => expect(a).not.toBeWithin(b, bounds)).toThrow('Largest difference')
  const times = best([() => loop(a, b, 1e-12, 1e-9), () => expect(a).toBeWithin(b, bounds), negated], 30)
  load('node:fs').writeFileSync('times.json', JSON.stringify(times))
}, 60000)`

const HOSTS = {
  jest: ['jest/bin/jest.js', '--runInBand', '--config', '{"transform":{},"setupFilesAfterEnv":["expect-approx/jest"]}'],
  vitest: ['vitest/vitest.mjs', 'run'],
}

const folder = mkdtempSync(join(tmpdir(), 'expect-approx-bench-'))

/** The time of a whole run, in milliseconds. */
function timed(args, isRight) {
  const start = performance.now()
  const { status, output } = spawnSync(process.execPath, args, { cwd: folder })
  const time = performance.now() - start
  if (status !== 0 || !isRight(output.join(''))) throw new Error(output.join(''))
  return time
}

function run(host, audited) {
  const [program, ...args] = HOSTS[host]
  const flag = host === 'jest' ? '--reporters' : '--reporter'
  const reporters = ['default', ...(audited ? ['expect-approx/reporter'] : [])].map((name) => `${flag}=${name}`)
  const isRight = (output) => /audit(: no findings| of)/.test(output) === audited
  return timed([join(CHECKOUT, 'node_modules', program), ...args, ...reporters], isRight)
}

function runCommand(host) {
  const args = [join(CHECKOUT, 'dist/command.cjs'), 'audit', '--runner', host, '--', ...HOSTS[host].slice(1)]
  return timed(args, (output) => output.includes('1 brittle'))
}

const cell = (ms, baselineMs, target = TARGET) => timing.cell({ ms, baselineMs, target })

function suiteCell(host, audit = () => run(host, true), target = TARGET, length = ROUNDS) {
  const rounds = Array.from({ length }, () => [audit(host), run(host, false)])
  return cell(...[0, 1].map((side) => Math.min(...rounds.map((round) => round[side]))), target)
}

function largeTimes(host) {
  run(host, true)
  return JSON.parse(readFileSync(join(folder, 'times.json'), 'utf8'))
}

const hosts = Object.keys(HOSTS)
const write = (name, text) => writeFileSync(join(folder, name), text)
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)

try {
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(CHECKOUT, join(folder, 'node_modules/expect-approx'), 'junction')
  write('package.json', '{}')
  // Linked and not installed, the package would otherwise be transformed like the tests.
  const external = 'server: { deps: { external: [/dist.(?!vitest)/] } }'
  write(
    'vitest.config.mjs',
    `export default { test: { globals: true, setupFiles: 'expect-approx/vitest', ${external} } }`,
  )

  row('work', 'baseline', 'target', ...hosts)
  row(...Array(3 + hosts.length).fill('---'))
  write('a.test.js', LARGE)
  const large = hosts.map(largeTimes)
  row('1e6 float64, passing and audited', 'bare loop', `${TARGET}×`, ...large.map(([loop, ms]) => cell(ms, loop)))
  row(
    '1e6 float64, the message under `.not`',
    'bare loop',
    `${TARGET}×`,
    ...large.map(([loop, , ms]) => cell(ms, loop)),
  )
  for (const [name, text] of Object.entries(SUITES)) {
    write('a.test.js', text)
    row(`${name}, audited`, 'the run without the reporter', `${TARGET}×`, ...hosts.map((host) => suiteCell(host)))
  }
  rmSync(join(folder, 'a.test.js'))
  for (const host of hosts)
    symlinkSync(join(CHECKOUT, 'node_modules', host), join(folder, 'node_modules', host), 'junction')
  for (const drifting of [COMMAND_FILES / 4, COMMAND_FILES]) {
    for (let n = 0; n < COMMAND_FILES; n++) write(`${n}.test.js`, commandFile(n, n < drifting ? 'sin' : 'sqrt'))
    const cells = hosts.map((host) => suiteCell(host, runCommand, COMMAND_TARGET, COMMAND_ROUNDS))
    row(
      `the command, where ${drifting} of ${COMMAND_FILES} files call \`Math.sin\``,
      'one plain run',
      `${COMMAND_TARGET}×`,
      ...cells,
    )
  }
  console.log()
} finally {
  rmSync(folder, { recursive: true })
}
