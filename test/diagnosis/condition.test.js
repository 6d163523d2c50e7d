import fc from 'fast-check'
import { expect, test } from 'vitest'
import { condition } from '../../src/diagnosis/condition/condition'

const rowsOf = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const columnsOf = (rows) => Object.keys(rows[0]).map((name) => ({ name, values: rows.map((row) => row[name]) }))
const said = (rows, misses, bisect) => condition(columnsOf(rows), rows.map(misses), 'row', bisect)?.text
const randomFrom = (seed) => () => {
  seed = (seed * 48271) % 2147483647
  return seed / 2147483647
}

const table = rowsOf(120, (i) => ({
  x: ((i * 37) % 120) / 4 - 15,
  n: (i * 7) % 31,
  unit: ['m', 'ft', 'in', 'km', 'mi'][i % 5],
  leap: i % 3 === 0,
}))

test.each([
  ['x < 0', ({ x }) => x < 0],
  ['x ≥ 0', ({ x }) => x >= 0],
  ['|x| > 10', ({ x }) => Math.abs(x) > 10.1],
  ['2 < x ≤ 7', ({ x }) => x > 2.1 && x < 7.1],
  ['x < -12 or x > 3', ({ x }) => x < -12 || x > 3],
  ['n = 0', ({ n }) => n === 0],
  ['n = 17', ({ n }) => n === 17],
  ['n is odd', ({ n }) => n % 2 === 1],
  ['x is a negative half', ({ x }) => x % 1 === -0.5],
  ['x is not a whole number', ({ x }) => x % 1 !== 0],
  ['x > n', ({ x, n }) => x > n],
  ['unit = "ft"', ({ unit }) => unit === 'ft'],
  ['unit = "ft" or unit = "in"', ({ unit }) => unit === 'ft' || unit === 'in'],
  ['leap = true and x < 0', ({ x, leap }) => leap && x < 0],
])('names %s', (words, misses) => {
  expect(said(table, misses)).toBe(`the misses are the rows where ${words}.`)
})

test('counts the rows that meet the condition and match, up to one in ten', () => {
  expect(said(table, ({ x }) => x < 0 && x !== -7.25 && x !== -3.25)).toBe(
    'every miss lies where x < 0, and 58 of the 60 rows there miss.',
  )
  expect(said(table, ({ x }, i) => x < 0 && ((i * i) % 17) % 4 !== 0)).toBeUndefined()
})

test('has nothing to say where nearly all miss, or of too few rows', () => {
  expect(said(table, ({ x }) => x > -14)).toBeUndefined()
  expect(said(table.slice(0, 6), ({ x }) => x < 0)).toBeUndefined()
})

test('never says that NaN lies past an edge', () => {
  const rows = rowsOf(60, (i) => ({ x: i % 10 ? i - 30 : NaN }))
  expect(said(rows, ({ x }) => Number.isNaN(x))).toBe('the misses are the rows where x = NaN.')
  expect(said(rows, ({ x }) => x > 11.5)).toBe('the misses are the rows where x ≥ 12.')
  expect(said(rows, ({ x }) => !(x < 11.5))).toBeUndefined()
})

test('takes an edge from the caller, and rounds it so that every miss still meets it', () => {
  const bisect = (_row, _column, toward) => [10.123456789012346, 10.123456789012344].map((x) => x * Math.sign(toward))
  expect(said(table, ({ x }) => Math.abs(x) > 10.1, bisect)).toBe('the misses are the rows where |x| > 10.1234.')
})

test("users' names and values stay text", () => {
  const rows = rowsOf(40, (i) => ({ 'a\nb': i % 2 ? '\u001b[2J' : 'ok' }))
  expect(said(rows, (_, i) => i % 2 === 1)).toBe('the misses are the rows where a\\nb = "\\u001b[2J".')
})

test('what it says is so: every miss meets it, and nine in ten that meet it miss', () => {
  const fact = fc.tuple(
    fc.constantFrom('x', 'n', 'Math.abs(x)'),
    fc.constantFrom('<', '>'),
    fc.integer({ min: -15, max: 30 }),
  )
  const predicate = (code) => new Function('{ x, n, unit, leap }', `return ${code}`)
  const asCode = (text) =>
    text
      .match(/where (.*?)(\.$|, and \d)/)[1]
      .replace(/\|(\w)\|/g, 'Math.abs($1)')
      .replace(/(\S+ [<≤]) (\S+) ([<≤])/, '$1 $2 && $2 $3')
      .replace(
        / (and|or|=|≠|≤|≥) /g,
        (_, word) => ({ and: '&&', or: '||', '=': '===', '≠': '!==', '≤': '<=', '≥': '>=' })[word],
      )
  let stated = 0
  fc.assert(
    fc.property(
      fc.array(fact, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('&&', '||'),
      fc.nat(119),
      (facts, joint, odd) => {
        const holds = predicate(facts.map((parts) => parts.join(' ')).join(joint))
        const misses = (row, i) => holds(row) && i !== odd
        const text = said(table, misses)
        if (!text || / is /.test(text)) return
        stated++
        const meets = predicate(asCode(text))
        expect(table.filter(misses).every(meets)).toBe(true)
        const [missing, meeting] = [table.filter(misses).length, table.filter(meets).length]
        expect(missing).toBeGreaterThanOrEqual(0.9 * meeting)
        expect(text).toContain(missing === meeting ? 'the misses are' : `${missing} of the ${meeting}`)
      },
    ),
  )
  expect(stated).toBeGreaterThan(10)
})

test('misses at random get a condition less than once in 300', () => {
  const random = randomFrom(11)
  const rounds = 3000
  let claims = 0
  for (let round = 0; round < rounds; round++) {
    const size = [8, 12, 16, 24, 50, 150][round % 6]
    const fields = [() => Math.round(80 * random() - 40) / 4, random, () => 'abc'[Math.floor(3 * random())], (i) => i]
    const columns = fields
      .slice(0, 1 + Math.floor(4 * random()))
      .map((make, n) => ({ name: `c${n}`, values: rowsOf(size, make) }))
    const share = random() ** 2
    const missed = rowsOf(size, (i) => random() < share || i === round % size)
    if (condition(columns, missed, 'row')) claims++
  }
  expect(claims).toBeLessThan(rounds / 300)
})
