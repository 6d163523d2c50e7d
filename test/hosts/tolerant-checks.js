// The host's own snapshots under a tolerance. `make` gives a fresh project, with React, of a runner from runners.js.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { source } from './install.js'
import { RUN_LINE } from './runners.js'

const drift = 3e-15
const UNTOUCHED = { added: 0, updated: 0, unmatched: 0, unchecked: 0 }

/** The test file, its .snap file and its file snapshots. */
function stored({ folder }) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /^(__snapshots__.)?a\.|\.svg$/.test(name))
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8').replace(RUN_LINE, '')]))
}

async function expectRun(project, body, options, wanted) {
  const result = await project.run(body, options)
  expect(result, result.output).toMatchObject(wanted)
  return result
}

/** The distinct lines that the diffs show as removed or added. */
function changedLines(output) {
  const lines = [...output.matchAll(/^ *([-+]) +(?!Snapshot|Received|Expected)(\S.*)/gm)]
  return [...new Set(lines.map(([, sign, text]) => `${sign} ${text}`))].sort()
}

export async function checkExistingSuite(make) {
  const project = make({ withoutUs: true })
  const { snapshot } = await expectRun(project, source('chart.js', 'components.js'), {}, { code: 0, passed: 16 })
  const first = stored(project)

  project.setUp({})
  const exact = await expectRun(project, undefined, { drift, ci: true }, { code: 1 })
  // Only the loop has a value that does not drift.
  expect(exact.snapshot.matched).toBeLessThanOrEqual(1)

  project.setUp({ after: ['./tolerant.js'] })
  // The snapshot in the loop was there from the start.
  const matched = snapshot.added + snapshot.matched
  await expectRun(project, undefined, { drift, update: true }, { code: 0, snapshot: { ...UNTOUCHED, matched } })
  expect(stored(project)).toEqual(first)

  const failing = { code: 1, failed: 7, snapshot: { ...UNTOUCHED, unmatched: 7 } }
  const { output } = await expectRun(project, undefined, { drift, changed: true }, failing)
  expect(changedLines(output), output).toEqual(
    [
      ['Sales', 'Profit'],
      ['"value": "$1.10",', '"value": "$1.1",'],
      ['"value": "02134",', '"value": "2134",'],
      ['"value": 1700000000000,', '"value": 1700000000001,'],
      ['"value": 0.123456789012,', '"value": 0.123456789013,'],
    ]
      .flatMap(([before, after]) => [`- ${before}`, `+ ${after}`])
      .sort(),
  )
  expect(stored(project)).toEqual(first)

  await expectRun(project, undefined, { changed: true, update: true }, { code: 0, snapshot: { updated: 7 } })
  for (const [name, text] of Object.entries(stored(project))) {
    const count = (inside) => inside.match(/^ +(Profit|Sales)$/gm) ?? []
    expect(count(text)).toEqual(count(first[name].replaceAll(/Sales$/gm, 'Profit')))
  }
}

export async function checkTolerantCalls(make) {
  const project = make()
  await expectRun(project, source('chart.js', 'tolerant.js'), {}, { code: 0, passed: 10 })
  const first = stored(project)
  expect(first[project.testFile]).not.toMatch(/InlineSnapshot\(\)|any\(Number\) \}\)/)
  expect(first[project.testFile]).toMatch(/abs: 0.02 \}\)\).toMatchInlineSnapshot\(`\s+\[\s+1.25,\s+\]\s+`\)/)
  expect(Object.values(first).join()).toMatch(/writes its own 1`\] = `\n<div>\n {2}<svg\n/)

  await expectRun(project, undefined, { drift, update: true }, { code: 0, snapshot: UNTOUCHED })
  expect(stored(project)).toEqual(first)

  const { output } = await expectRun(project, undefined, { drift, changed: true }, { code: 1, failed: 5 })
  expect(
    changedLines(output).filter((line) => !/^. (x=\{|"x": )?33\.3/.test(line)),
    output,
  ).toEqual(['+ Profit', '- Sales'])
}

export async function checkWorstNumber(make) {
  const body = `
    const { tolerant } = lib
    test('numbers', () => expect(tolerant([1.5, 2.75], { abs: 0.01 })).toMatchInlineSnapshot('\\n[\\n  1.5,\\n  2.5,\\n]\\n'))
    test('words', () => expect(tolerant('a 1.5')).toMatchInlineSnapshot('"b 1.5"'))`
  const { output } = await expectRun(make(), body, { ci: true }, { code: 1, failed: 2 })
  expect(output).toMatch(/\+ +2\.75,\s+\]\s+Worst number: .*2\.75.*2\.5.*0\.01/)
  expect(output).not.toMatch(/"a 1\.5"\s+Worst number/)
}
