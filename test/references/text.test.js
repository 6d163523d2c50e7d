// JSON's integers and R's infinities, JSON Lines, text files, and what all kinds of file share.
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import Decimal from 'decimal.js'
import { readReference } from 'expect-approx'
import { JSDOM } from 'jsdom'
import { Tensor } from 'onnxruntime-common'
import { describe, expect, test } from 'vitest'
import { attempt } from '../support/cases.js'
import { inRun } from '../support/stored.js'
import { against, saved, unwrapped } from './support.js'

const int64 = (...ids) => new Tensor('int64', ids, [ids.length])
const ODD = 2n ** 53n + 1n

describe('JSON', () => {
  test.each([
    ['[9007199254740993]', int64(ODD), int64(ODD - 1n)],
    ['[9007199254740992]', int64(ODD - 1n), int64(ODD)],
    ['{"ids":[5,-9007199254740993]}', { ids: [5n, -ODD] }, { ids: [5n, 1n - ODD] }],
    ['9007199254740993', new Decimal('9007199254740993'), 2 ** 53],
    ['[9007199254740993,0.5]', [ODD, 0.5], [2 ** 53, 0.5]],
    ['[100000000000000000000]', [1e20 * (1 + 1e-15)], [1.001e20]],
    ['[123456789012345680000]', [1.2345678901234568e20 * (1 + 1e-15)], [1.23e20]],
    ['["9007199254740993"]', ['9007199254740993'], [ODD]],
    [
      '{"up":"Inf","down":["-Inf","NaN"]}',
      { up: Infinity, down: Float64Array.of(-Infinity, NaN) },
      { up: 1e308, down: [-Infinity, NaN] },
    ],
    ['["Inf","Infinity"]', ['Inf', Infinity], ['Infinity', Infinity]],
    ['[1.5]', [1.5], ['1.5']],
    ['["1.5"]', ['1.5'], [1.5]],
  ])('%s passes the right value and fails the wrong one', (text, right, wrong) => {
    expect(against(text, right).message).toBe('')
    expect(against(text, wrong).outcome).toBe('fails')
  })

  test('a bound reaches a long integer, and so does `unordered`', () => {
    expect(against('[9007199254740993]', [2 ** 53], { options: { abs: 1 } }).message).toBe('')
    expect(against('["Inf",1]', [1, Infinity], { options: { unordered: true } }).message).toBe('')
  })

  test.each(['a.json', 'a.csv'])('an endless integer in %s is refused', (name) => {
    expect(against('1'.repeat(10_001), 1, { name }).message).toContain('limit of 10,000 digits')
  })

  test('a 64-bit tensor is written with every digit', () => {
    expect(against(undefined, int64(ODD)).after).toContain('9007199254740993')
  })

  test('readReference gives bigints where a number would lose a digit', () => {
    expect(readReference(saved('a.json', '[9007199254740993,9007199254740992,1]'))).toEqual([ODD, ODD - 1n, 1])
    expect(readReference(saved('a.json', '[100000000000000000000,"Inf"]'))).toEqual([1e20, 'Inf'])
  })
})

describe('JSON Lines', () => {
  const text = '\ufeff{"v":0.3}\r\n\r\n{"v":NaN}\r{"v":9007199254740993}'
  const values = [{ v: 0.1 * 3 }, { v: NaN }, { v: ODD }]

  test('is a list of values, and is never written', () => {
    expect(against(text, values, { name: 'a.NDJSON' }).message).toBe('')
    expect(readReference(saved('a.jsonl', text))).toDeepEqualApprox(values)
    expect(against('1\n', [2], { name: 'a.jsonl', mode: 'all' })).toMatchObject({ outcome: 'fails', after: '1\n' })
  })

  test('a fault has its line', () => {
    expect(unwrapped(against('1\n\n{"v":', [1], { name: 'a.jsonl' }).message)).toContain('line 3, column 6')
  })
})

describe('text', () => {
  const drifted = '<circle r="0.30000000000000004"/>\n'
  test.each([
    [undefined, 'new', 'passes', drifted],
    [undefined, 'none', 'fails', undefined],
    ['<circle r="0.3"/>\r\n', 'all', 'passes', '<circle r="0.3"/>\r\n'],
    ['<circle r="0.3"/>', 'none', 'passes', '<circle r="0.3"/>'],
    ['<circle r="0.4"/>\n', 'new', 'fails', '<circle r="0.4"/>\n'],
    ['<circle d="0.3"/>\n', 'all', 'passes', drifted],
  ])('a file of %j in mode %s %s', (contents, mode, outcome, after) => {
    for (const name of ['a.svg', 'a.csv'])
      expect(against(contents, drifted, { name, mode })).toMatchObject({ outcome, after })
  })

  test('a price is exact unless a bound is given', () => {
    expect(against('1.10', '1.1000000001', { name: 'a.txt' }).outcome).toBe('fails')
    expect(against('1.10', '1.1000000001', { name: 'a.txt', options: { abs: 1e-6 } }).outcome).toBe('passes')
  })

  test('a DOM node is stored as markup', () => {
    const circle = (r) => JSDOM.fragment(`<svg><circle r="${r}"/></svg>`).firstChild
    const { after } = against(undefined, circle(0.3), { name: 'a.svg' })
    expect(after).toContain('r="0.3"')
    expect([0.1 * 3, 0.4].map((r) => against(after, circle(r), { name: 'a.svg' }).outcome)).toEqual(['passes', 'fails'])
  })

  test('any other value, or `table`, is misuse', () => {
    expect(against('1', [1], { name: 'a.xlsx' }).message).toContain('.csv')
    expect(against('1', '1', { name: 'a.csv', options: { table: {} } }).outcome).toBe('throws')
  })
})

describe('readOnly', () => {
  test.each([
    ['a.json', '[2]', [1]],
    ['a.json', '[2', [1]],
    ['a.json', undefined, [1]],
    ['a.csv', '2', '1'],
  ])('keeps %s of %j under -u', (name, contents, value) => {
    const { outcome, message, after } = against(contents, value, { name, mode: 'all', options: { readOnly: true } })
    expect([outcome, after]).toEqual(['fails', contents])
    expect(unwrapped(message)).toContain('-u never writes a `readOnly` file')
  })
})

describe('one file in one run', () => {
  /** Each step is a test's name and its value. */
  function update(contents, ...steps) {
    const file = saved('a.json', contents)
    const results = []
    inRun('all', (x) => {
      for (const [currentTestName, value] of steps) {
        x.setState({ currentTestName })
        results.push(attempt(() => x(value).toMatchFileApprox(file)))
      }
    })
    return { results, after: readFileSync(file, 'utf8').trim() }
  }

  test.each(['0', '1'])('a second test cannot give it another value, starting from %s', (contents) => {
    const { results, after } = update(contents, ['first', 1], ['second', 2], ['third', 1])
    expect([...results.map(({ outcome }) => outcome), after]).toEqual(['passes', 'fails', 'passes', '1'])
    expect(unwrapped(results[1].message)).toContain('The test "first" gave this file a different value')
  })

  test('nor can a second call in one test', () => {
    expect(unwrapped(update('0', ['a', 1], ['a', 2]).results[1].message)).toContain('An earlier call in this test')
  })
})

test('readReference takes a URL, and names a file that is missing', () => {
  const url = pathToFileURL(saved('a b.md', 'one\r\ntwo'))
  expect([readReference(url), readReference(url.href)]).toEqual(['one\ntwo', 'one\ntwo'])
  expect(() => readReference('absent.csv')).toThrow(/references.absent\.csv" does not exist/)
  expect(() => readReference(7)).toThrow(TypeError)
})
