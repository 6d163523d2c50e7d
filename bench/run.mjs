// Prints the benchmark's tables as Markdown.
// Name parts to run only those, and other words to run only the rows that have one: node bench/run.mjs node float32
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import limitCases from '../test/compare/limit-cases.cjs'
import { startRows } from './start.mjs'
import timing from './timing.cjs'

const jestConfig = JSON.stringify({ rootDir: '.', testMatch: ['<rootDir>/bench/jest.bench.cjs'], transform: {} })
const HOSTS = {
  node: ['bench/node.cjs'],
  jest: ['node_modules/jest/bin/jest.js', '--runInBand', '--config', jestConfig],
  vitest: ['node_modules/vitest/vitest.mjs', 'run', '--config', 'bench/vitest.config.mjs'],
}

const PARTS = [...Object.keys(HOSTS), 'start', 'audit', 'limits', 'memory']

const parts = process.argv.slice(2).filter((arg) => PARTS.includes(arg))
const words = process.argv.slice(2).filter((arg) => !PARTS.includes(arg))
const wanted = (part) => parts.length === 0 || parts.includes(part)
const wantedRow = (name) => timing.isWanted(name, words)

function table(head, rows) {
  if (rows.length === 0) return
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
  console.log()
}

function measureIn(host) {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-bench-'))
  try {
    const out = join(folder, 'rows.json')
    const env = { ...process.env, BENCH_OUT: out, BENCH_WORDS: JSON.stringify(words) }
    execFileSync(process.execPath, HOSTS[host], { env, stdio: 'pipe' })
    return JSON.parse(readFileSync(out, 'utf8'))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}\n`)

/** One line for each row, and one column for each list of results. */
function compareTable(columns, results) {
  const keyOf = ({ work, baseline }) => `${work} | ${baseline}`
  const lines = [...new Set(results.flat().map(keyOf))].map((key) => {
    const rows = results.map((result) => result.find((row) => keyOf(row) === key))
    const target = rows.find((row) => row?.target)?.target
    return [key, target ? `${target}×` : '', ...rows.map((row) => (row ? timing.cell(row) : ''))]
  })
  table(['work', 'baseline', 'target', ...columns], lines)
}

const hosts = Object.keys(HOSTS).filter(wanted)
compareTable(hosts, hosts.map(measureIn))

if (wanted('start')) compareTable(['measured'], [startRows(wantedRow)])

if (wanted('audit') && wantedRow('audit')) execFileSync(process.execPath, ['bench/audit.mjs'], { stdio: 'inherit' })

if (wanted('limits')) {
  const script = 'test/compare/limit-cases.cjs'
  const cases = Object.entries(limitCases)
  const seconds = (...args) =>
    JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=1000', script, ...args])).ms / 1000
  table(
    ['awkward input', 'outcome', 'seconds'],
    cases.flatMap(([outcome, named]) =>
      Object.keys(named)
        .filter(wantedRow)
        .map((name) => [name, outcome, seconds(outcome, name).toFixed(1)]),
    ),
  )
}

if (wanted('memory')) {
  const sizes = [1e3, 1e4, 1e5, 1e6, 1e7]
  const extra = (work, size) => {
    if (work.startsWith('toEqual') && size > 1e6) return 'not run'
    return `${Math.round(Number(execFileSync(process.execPath, ['bench/memory.cjs', work, size])))} MB`
  }
  const works = ['passing', 'all wrong', 'toEqual, one wrong']
  table(
    ['extra peak memory', ...sizes.map((size) => `1e${Math.log10(size)}`)],
    works
      .filter((work) => wantedRow(`memory, ${work}`))
      .map((work) => [work, ...sizes.map((size) => extra(work, size))]),
  )
}
