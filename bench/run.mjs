// Prints the benchmark's tables as Markdown. Name parts to run only those: node bench/run.mjs node memory
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'

const jestConfig = JSON.stringify({ rootDir: '.', testMatch: ['<rootDir>/bench/jest.bench.cjs'], transform: {} })
const HOSTS = {
  node: ['bench/node.cjs'],
  jest: ['node_modules/jest/bin/jest.js', '--runInBand', '--config', jestConfig],
  vitest: ['node_modules/vitest/vitest.mjs', 'run', '--config', 'bench/vitest.config.mjs'],
}

const wanted = (part) => process.argv.length === 2 || process.argv.includes(part)
const figure = (x) => String(Number(x.toPrecision(x < 100 ? 2 : 3)))

function table(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
  console.log()
}

function measureIn(host) {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-bench-'))
  try {
    const out = join(folder, 'rows.json')
    execFileSync(process.execPath, HOSTS[host], { env: { ...process.env, BENCH_OUT: out }, stdio: 'pipe' })
    return JSON.parse(readFileSync(out, 'utf8'))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function cell(row) {
  if (!row) return ''
  const ratio = row.ms / row.baselineMs
  return `${figure(ratio)}× (${figure(row.ms)} / ${figure(row.baselineMs)} ms)${ratio > row.target ? ' **missed**' : ''}`
}

console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0].model}\n`)

const hosts = Object.keys(HOSTS).filter(wanted)
const results = hosts.map(measureIn)
const rows = (results[0] ?? []).map(({ work, baseline }, i) => {
  const target = results.map((ofHost) => ofHost[i]?.target).find(Boolean)
  return [work, baseline, target ? `${target}×` : '', ...results.map((ofHost) => cell(ofHost[i]))]
})
if (rows.length > 0) table(['work', 'baseline', 'target', ...hosts], rows)

if (wanted('limits')) {
  const script = 'test/compare/limit-cases.cjs'
  const cases = Object.entries(createRequire(import.meta.url)(`../${script}`))
  const seconds = (...args) =>
    JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=1000', script, ...args])).ms / 1000
  table(
    ['awkward input', 'outcome', 'seconds'],
    cases.flatMap(([outcome, named]) =>
      Object.keys(named).map((name) => [name, outcome, seconds(outcome, name).toFixed(1)]),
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
    works.map((work) => [work, ...sizes.map((size) => extra(work, size))]),
  )
}
