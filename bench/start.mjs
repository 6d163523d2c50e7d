// What is paid once: by each process for its first call, and by each Jest test file for loading the package.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const ROUNDS = 11
const PEER = 'jest-matcher-deep-close-to'

const { resolve } = createRequire(import.meta.url)
const node = (...args) => execFileSync(process.execPath, args, { stdio: 'pipe' })

function firstCall() {
  const rounds = Array.from({ length: ROUNDS }, () =>
    ['matcher', 'loop'].map((way) => node('bench/first-call.cjs', way)),
  )
  return [0, 1].map((way) => Math.min(...rounds.map((round) => Number(round[way]))))
}

/** Each test file has a sandbox of its own, and notes how long its set-up took. */
function loading() {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-bench-'))
  const required = (name) => `require(${JSON.stringify(resolve(name))})`
  const setUps = [required('expect-approx/jest'), `expect.extend(${required(PEER)})`]
  const timesFile = (way) => join(folder, `${way}.txt`)
  try {
    for (let i = 0; i < 2 * ROUNDS; i++) {
      const test = `
        const start = performance.now()
        ${setUps[i % 2]}
        const ms = performance.now() - start
        test('loads', () => require('node:fs').appendFileSync(${JSON.stringify(timesFile(i % 2))}, ms + ' '))`
      // Jest runs the largest file first, so this padding makes the two take turns.
      writeFileSync(join(folder, `${i}.test.js`), test.padEnd(2000 + i))
    }
    const config = JSON.stringify({ rootDir: folder, transform: {} })
    node('node_modules/jest/bin/jest.js', '--runInBand', '--config', config)
    return [0, 1].map((way) => Math.min(...readFileSync(timesFile(way), 'utf8').trim().split(' ').map(Number)))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function startRows(isWanted) {
  const rows = [
    ['the first call of a process, 1e6 float64', "the bare loop's first call", firstCall],
    ['loading the Jest entry, in each test file', `loading ${PEER}`, loading],
  ]
  return rows
    .filter(([work]) => isWanted(work))
    .map(([work, baseline, time]) => {
      const [ms, baselineMs] = time()
      return { work, ms, baseline, baselineMs, target: 1 }
    })
}
