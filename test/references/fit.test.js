// A value of a table or of JSON takes the type of what it faces in received.
import { makeData, makeVector, TimestampNanosecond } from 'apache-arrow'
import Decimal from 'decimal.js'
import { readReference } from 'expect-approx'
import fc from 'fast-check'
import ndarray from 'ndarray'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { against, saved, unwrapped } from './support.js'

const csv = (text, value, options) => against(text, value, { name: 'ref.csv', options })

describe('opposite a decimal, every digit counts', () => {
  const RIGHT = new Decimal('0.123456789012345678901')
  const WRONG = new Decimal(Number(RIGHT))

  test.each([
    '.123456789012345678901',
    '+0.123456789012345678901',
    '123456789012345678901.E-021',
    '1.23456789012345678901D-1',
    '" 0.123456789012345678901"',
    '0,123456789012345678901;',
  ])('of the cell %s', (text) => {
    const table = text.includes(',') ? { decimal: ',' } : undefined
    expect([RIGHT, WRONG].map((value) => csv(text, [value], { table }).outcome)).toEqual(['passes', 'fails'])
  })

  test.each([
    ['{"a":[0.123456789012345678901,0.1]}', { a: [RIGHT, 0.1] }, { a: [WRONG, 0.1] }],
    ['123456789012345678901E-21', RIGHT, WRONG],
    ['[1e-400,1E+400]', ['1e-400', '1e400'].map(Decimal), ['0', '1e400'].map(Decimal)],
    ['[9007199254740993.0]', [2n ** 53n + 1n], [2n ** 53n]],
  ])('of %s', (text, right, wrong) => {
    for (const name of ['a.json', 'a.jsonl']) {
      const outcome = (value) => against(text, name === 'a.json' ? value : [value], { name }).outcome
      expect([right, wrong].map(outcome)).toEqual(['passes', 'fails'])
    }
  })

  test('and opposite a bigint', () => {
    expect(csv('9007199254740993.0,1e30', [2n ** 53n + 1n, 10n ** 30n]).message).toBe('')
    expect(csv('9007199254740993.0', [2n ** 53n]).outcome).toBe('fails')
  })
})

test.each([
  ['2026-03-01T12:00:00Z', ''],
  ['2026-03-01 13:30:00.000+01:30', ''],
  ['20260301T0700-05', ''],
  ['2026-03-01T12:00:00.001Z', 'a Date is exact'],
  ['2026-03-01T12:00:00.0004Z', 'a Date is exact'],
  ['2026-03-01T12:00:00.000000001Z', 'a Date is exact'],
  ['2026-03-01T12:00:00', 'has no time zone'],
  ['2026-02-29T12:00:00Z', 'is no valid date'],
])('%s opposite a Date', (text, cause) => {
  const date = new Date('2026-03-01T12:00:00Z')
  for (const { message } of [csv(`t,v\n${text},1`, [{ t: date, v: 1 }]), against(`["${text}"]`, [date])])
    expect(message).toEqual(cause && expect.stringContaining(cause))
})

test.each([
  ['2026-03-01T12:00:00.123456789Z', 'passes'],
  ['2026-03-01 13:30:00.1234567890+01:30', 'passes'],
  ['2026-03-01T12:00:00.123456788Z', 'fails'],
  ['2026-03-01T12:00:00.123Z', 'fails'],
])('%s opposite an Arrow timestamp in nanoseconds %s', (text, outcome) => {
  const data = BigInt64Array.of(1_772_366_400_123_456_789n)
  const t = makeVector(makeData({ type: new TimestampNanosecond('UTC'), data }))
  expect(csv(`t,v\n${text},1`, { t, v: [1] }).outcome).toBe(outcome)
  expect(against(`["${text}"]`, t).outcome).toBe(outcome)
})

test('in JSON, "NA" is NaN and null is not', () => {
  expect(against('["NA","NA"]', [NaN, 'NA']).message).toBe('')
  for (const unordered of [false, true])
    expect(against('[1,null]', Float64Array.of(1, NaN), { options: { unordered } }).message).toContain('Many writers')
  expect(against('[1,null]', [1, 2]).message).not.toContain('Many writers')
})

test('a tensor faces a cell that is no number', () => {
  const tensor = ndarray(Float64Array.of(1, 2, 3, 4), [2, 2])
  expect(unwrapped(csv('1,2\n3,4%', tensor).message)).toContain('"4%" at line 2 is not a number: it has a percent sign')
  expect(csv('1,2\n3,4%', tensor, { paths: { '[1][1]': 'ignore' } }).message).toBe('')
})

describe('under `unordered` and `cyclic`, the order of the rows makes no difference', () => {
  // A value of received, its cell, and its JSON.
  const part = fc.constantFrom(
    [null, '', 'null'],
    [NaN, '', '"NaN"'],
    ['NaN', 'NaN', '"NaN"'],
    ['', '', '""'],
    [7, '7', '7'],
    ['7', '7', '"7"'],
    [7n, '7', '7'],
    [true, 'TRUE', 'true'],
    [new Date(0), '1970-01-01T00:00Z', '"1970-01-01T00:00Z"'],
    [new Decimal('0.10000000000000000001'), '0.10000000000000000001', '0.10000000000000000001'],
  )
  const rows = fc.array(fc.tuple(fc.nat(2), part), { minLength: 1, maxLength: 14 })

  test.each(['unordered', 'cyclic'])('%s', (option) => {
    const property = fc.property(rows, fc.nat(), fc.boolean(), (all, turn, isWrong) => {
      const records = all.map(([k, [v]], i) => ({ k, v: isWrong && i === 0 ? 'other' : v }))
      const moved = [...records.slice(turn % all.length), ...records.slice(0, turn % all.length)]
      if (option === 'unordered') moved.reverse()
      const files = {
        'a.csv': `k,v\n${all.map(([k, [, cell]]) => `${k},${cell}`).join('\n')}`,
        'a.json': `[${all.map(([k, [, , json]]) => `{"k":${k},"v":${json}}`)}]`,
      }
      for (const [name, text] of Object.entries(files))
        expect(against(text, moved, { name, options: { [option]: true } }).outcome).toBe(isWrong ? 'fails' : 'passes')
    })
    fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns / 10 })
  })

  test('nor in one column, or under `flat`', () => {
    expect(csv('k,v\na,1\nb,', { k: ['a', 'b'], v: [null, 1] }, { paths: { v: { unordered: true } } }).message).toBe('')
    expect(
      csv(
        '007\n7\nx\n1',
        [
          ['007', 7],
          ['x', 1n],
        ],
        { flat: true, table: { header: false } },
      ).message,
    ).toBe('')
    const row = [1, 2].map((im) => ({ re: 0, im }))
    expect(csv('1j,2j\n1j,2j', [row, row], { flat: true }).message).toBe('')
    expect(against('[[1,"NA"],["NA",2]]', [1, NaN, 'NA', 2], { options: { flat: true } }).message).toBe('')
  })
})

test.each([
  ['"1,200.5"', 'marks between thousands'],
  ['(3.75)', 'parentheses'],
  ['12%', 'a percent sign'],
  ['$5', 'a currency sign'],
  ['#DIV/0!', "a spreadsheet's error"],
  ['"2,5"', 'decimal mark'],
  ['２.５', 'wide digits'],
  ['B2'],
  ['555-1234'],
  ['1.2.3'],
  ['01.02.2026'],
])('readReference says why a column with %s is text, if it was meant as numbers', (cell, cause) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { v } = readReference(saved('a.csv', `n,v\n1,0.5\n2,${cell}\n3,${cell}`))
  expect(v[0]).toBe('0.5')
  expect(warn.mock.calls).toEqual(cause ? [[expect.stringMatching(`column "v".* at line 3 .*${cause}`)]] : [])
})

test.each([
  ['a.csv', (text) => `t\n1,${text}\n2,5\n3,6`, [1]],
  ['a.csv', (text) => `${text},${text}\n1,2`, { a: 1 }],
  ['a.csv', (text) => `a,${text}\n1,2`, { a: 1 }],
  ['a.csv', (text) => `a\n1\n${text}\n2`, [1, 2, 3]],
  ['a.csv', (text) => `1 2 ${text}\n3 4\n5 6`, [1]],
  ['a.json', (text) => `[1, ${text}]`, [1]],
  ['a.json', (text) => JSON.stringify({ [text]: text }), { a: 1 }],
  ['a.log', (text) => text, 'a'],
])('text from %s is escaped and clipped (%#)', (name, make, value) => {
  const { message } = against(make(`\x1b[2J\u202e${'x'.repeat(20_000)}`), value, { name })
  expect(message).toContain('\\u001b')
  expect([...message].filter((char) => '\x1b\u202e'.includes(char))).toEqual([])
  expect(message.length).toBeLessThan(2000)
})
