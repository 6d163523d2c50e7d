// What is paid once: by each process for its first call, and by each test file for loading the package.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const ROUNDS = 21
const PEER = 'jest-matcher-deep-close-to'
const EMPTY = 'an empty set-up file'
const CONFIGURE = 'configure({ rel: 1e-9 })'

const node = (...args) => execFileSync(process.execPath, args, { stdio: 'pipe' })

function firstCall() {
  const rounds = Array.from({ length: ROUNDS }, () =>
    ['matcher', 'loop'].map((way) => node('bench/first-call.cjs', way)),
  )
  return [0, 1].map((way) => Math.min(...rounds.map((round) => Number(round[way]))))
}

/** A project that has the package as an install leaves it: hosts treat a linked one as source. */
function inProject(work) {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-bench-'))
  try {
    for (const name of ['dist', 'package.json'])
      cpSync(name, join(folder, 'node_modules/expect-approx', name), { recursive: true })
    for (const name of ['vitest', PEER]) symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name))
    return work(folder, (name, text) => writeFileSync(join(folder, name), text))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const best = (file) => Math.min(...readFileSync(file, 'utf8').trim().split(' ').map(Number))

/** Each test file has a sandbox of its own, and notes how long its set-up took. */
const loadingInJest = (setUp) =>
  inProject((folder, write) => {
    const setUps = [setUp, `expect.extend(require('${PEER}'))`]
    const timesFile = (way) => join(folder, `${way}.txt`)
    for (let i = 0; i < 2 * ROUNDS; i++) {
      const test = `
        const start = performance.now()
        ${setUps[i % 2]}
        const ms = performance.now() - start
        test('loads', () => require('node:fs').appendFileSync(${JSON.stringify(timesFile(i % 2))}, ms + ' '))`
      // Jest runs the largest file first, so this padding makes the two take turns.
      write(`${i}.test.js`, test.padEnd(2000 + i))
    }
    const config = JSON.stringify({ rootDir: folder, transform: {} })
    node('node_modules/jest/bin/jest.js', '--runInBand', '--config', config)
    return [0, 1].map((way) => best(timesFile(way)))
  })

/** Each test file has a process of its own, and Vitest times its set-up files. */
const loadingInVitest = (setUp) =>
  inProject((folder, write) => {
    write('ours.mjs', `import 'expect-approx/vitest'\nimport { configure } from 'expect-approx'\n${CONFIGURE}`)
    write('empty.mjs', '')
    for (let i = 0; i < ROUNDS; i++) write(`${i}.test.mjs`, "test('loads', () => {})")
    write(
      'vitest.config.mjs',
      `import { appendFileSync } from 'node:fs'
      const project = ([name, setupFiles]) => ({ test: { name, globals: true, setupFiles } })
      const projects = [['ours', '${setUp}'], ['empty', 'empty.mjs']].map(project)
      const onTestModuleEnd = (file) =>
        appendFileSync(new URL(file.project.name + '.txt', import.meta.url), file.diagnostic().setupDuration + ' ')
      export default { test: { maxWorkers: 1, projects, reporters: [{ onTestModuleEnd }] } }`,
    )
    node('node_modules/vitest/vitest.mjs', 'run', '--root', folder)
    return ['ours', 'empty'].map((name) => best(join(folder, `${name}.txt`)))
  })

export function startRows(isWanted) {
  const entry = "require('expect-approx/jest')"
  const configured = `${entry}; require('expect-approx').${CONFIGURE}`
  const rows = [
    ['the first call of a process, 1e6 float64', "the bare loop's first call", 1, firstCall],
    ['loading the Jest entry, in each test file', `loading ${PEER}`, 1, () => loadingInJest(entry)],
    ['loading the Jest entry, and calling `configure`', `loading ${PEER}`, 1.2, () => loadingInJest(configured)],
    ['loading the Vitest entry, in each test file', EMPTY, 2.5, () => loadingInVitest('expect-approx/vitest')],
    ['loading the Vitest entry, and calling `configure`', EMPTY, 2.5, () => loadingInVitest('ours.mjs')],
  ]
  return rows
    .filter(([work]) => isWanted(work))
    .map(([work, baseline, target, time]) => {
      const [ms, baselineMs] = time()
      return { work, ms, baseline, baselineMs, target }
    })
}
