import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { AuditReport, lineKey, plainPath } from '../../src/audit'
import { Fixer } from '../../src/command/fix'
import { testOf } from '../../src/command/plan'
import { fixText } from '../../src/command/summary'
import { audited } from '../audit/audited.js'

const CALL = 'expect(x).toBeCloseTo(x)'

/** For a file of one line, in which CALL stands for what `body` asserts. */
function fixerFor(text, { failed = [], body = () => expect(1.5).toBeCloseTo(1.5), encoding = 'utf8' } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'expect-approx-fix-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const file = plainPath(join(root, 'a.test.js'))
  writeFileSync(file, text.replace('CALL', CALL), encoding)
  const [{ matcher, tally }] = audited(body).report.lines
  const line = { file, line: 1, matcher, columns: [1], test: '', testFiles: [file], tally }
  const measured = { lines: new Map([[lineKey(line), line]]), noSetUp: [], broken: [], faulty: [] }
  const tests = new Map(failed.map((name) => [testOf(file, name), { name, error: 'fails' }]))
  const plain = { measured, tests, misses: [] }
  const fixer = new Fixer(new AuditReport(measured, root), plain)
  return { fixer, file, plain, reason: [...fixer.left.values()].join() }
}

test.each([
  ['function near(x) { CALL }', false],
  ["test('green', () => near(1)); function near(x) { CALL }", false],
  ["test('green', () => {}); beforeEach(() => { CALL })", false],
  ["test('is red', () => { CALL })", false],
  ["test.each([[1], [2]])('is %s', (x) => { CALL })", false],
  ["test('is ' + colour, () => { CALL })", false],
  ['test(name, () => { CALL })', false],
  ["test('is red', () => {}); test('green', () => { CALL })", true],
  ["describe('it', () => { it.concurrent('is', async () => { CALL }) })", true],
  ["test.each([[1], [2]])('green %s', (x) => { CALL })", true],
  ["test.each`x`('green $x', ({ x }) => { CALL })", true],
])('beside a failing test, %s is edited: %s', (text, edited) => {
  expect(fixerFor(text).fixer.edits.size).toBe(1)
  expect(fixerFor(text, { failed: ['it is red'] }).reason).toMatch(edited ? /^$/ : /a failing test/)
})

test('whole numbers with no error are left under a bound of 1 or more', () => {
  const reasonFor = (x, digits) =>
    fixerFor(`expect(x).toBeCloseTo(x, ${digits})`, { body: () => expect(x).toBeCloseTo(x, digits) }).reason
  for (const x of [0, 100]) expect(reasonFor(x, -2)).toContain('timings')
  expect([reasonFor(100, 1), reasonFor(100.5, -2)]).toEqual(['', ''])
})

test('a file that is not UTF-8 is left', () => {
  expect(fixerFor('CALL // é', { encoding: 'latin1' }).reason).toBe('its file is not UTF-8')
  expect(fixerFor('CALL // \ufffd').reason).toBe('')
})

test('a file that is saved during the check is said to hold unchecked edits', async () => {
  const { fixer, file, plain } = fixerFor('CALL')
  const rerun = async (label) => {
    if (label === 'Checking the edits') appendFileSync(file, ' // saved')
    return { measured: plain.measured, failures: new Map() }
  }
  await fixer.run({ rerun }, false, [])
  expect(readFileSync(file, 'utf8')).toBe('expect(x).toBeCloseTo(x, 8) // saved')
  expect(fixText(fixer, true).filter(Boolean)).toEqual([expect.stringMatching(/were not checked:\n {2}a.test.js$/)])
})
