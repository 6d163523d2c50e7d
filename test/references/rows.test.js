// Which lines of a table are rows. The file and the options decide that, and no row is left out on a guess.
import { writeFileSync } from 'node:fs'
import { matchers, readReference } from 'expect-approx'
import fc from 'fast-check'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { tables } from './generated-tables.js'
import { against, saved, unwrapped } from './support.js'

const failure = (text, value, table, name = 'ref.csv') =>
  unwrapped(against(text, value, { name, options: { table } }).message)
const content = (text, table) => readReference(saved('ref.csv', text), { table })
const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterAll(() => warn.mockRestore())
/** Rows in short: `1 2; 3 4`. */
const rowsOf = (text) => text.split('; ').map((row) => row.split(' ').map(Number))

test('no table passes without one of its rows', () => {
  const file = saved('ref.csv', '')
  const counts = { all: 0, whole: 0 }
  fc.assert(
    fc.property(tables, ({ text, rows, names, table }) => {
      writeFileSync(file, text)
      const passes = (value) => matchers.toMatchFileApprox.call({}, value, file, { table }).pass
      // As strings, so that no odd cell makes it fail.
      const cells = rows.map((row) => row.slice(0, names.length))
      for (const lost of [0, 1, 2]) {
        const rest = cells.filter((_, row) => row !== lost)
        expect(passes(rest)).toBe(false)
        expect(passes(rest.map((row) => Object.fromEntries(names.map((name, i) => [name, row[i]]))))).toBe(false)
      }
      counts.all++
      counts.whole += passes(cells)
      let columns
      try {
        columns = readReference(file, { table })
      } catch (error) {
        return void expect(error.message).toMatch(/line \d+.*table: \{/s)
      }
      expect((Array.isArray(columns) ? columns : Object.values(columns)[0]).length).toBeGreaterThanOrEqual(rows.length)
    }),
  )
  // Refusing every file would satisfy the above.
  expect(counts.whole / counts.all).toBeGreaterThan(0.4)
})

test('received has no say in which rows exist, but for the header that its names pick', () => {
  const file = saved('ref.csv', '')
  let compared = 0
  fc.assert(
    fc.property(tables, ({ text, rows, names, table }) => {
      writeFileSync(file, text)
      /** From the failure, which is empty if the file is refused. */
      const readFor = (value) => {
        const message = unwrapped(matchers.toMatchFileApprox.call({}, value, file, { table }).message())
        const [, count, from] = /(\d+) rows? of \d+ columns?(?:, from line (\d+))?/.exec(message) ?? []
        return count ? [{ count: Number(count), from }] : []
      }
      const record = (keys) => Object.fromEntries(keys.map((key) => [key, 'wrong']))
      const lists = [1, 2, 3, 4, 5].map((width) => Array(width).fill(Array(width).fill(-1)))
      const [plain, ...others] = [...lists, [-1], -1].flatMap(readFor)
      if (!plain) return
      for (const other of others) expect([other.count, other.from]).toEqual([plain.count, plain.from])
      for (const named of [[record(names)], record(names), record(rows[0]), record(rows[1])].flatMap(readFor))
        expect(named.count).toBe(plain.count - (named.from === plain.from ? 0 : 1))
      compared++
    }),
    { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 4) },
  )
  expect(compared).toBeGreaterThan(0)
})

describe('a line with a mark', () => {
  test.each([
    ['k,v\nmean,1\n% share,2\n# runs,3', { k: ['mean', '% share'], v: [1, 2] }],
    ['k,v\n% share,2', { k: ['% share'], v: [2] }],
    ['k,v\na,1\n% share,\n% see below, or not', { k: ['a', '% share'], v: [1, NaN] }],
    ['k v\na 1\n% 2 runs so far', { k: ['a'], v: [1] }],
    ['k,v\n#N/A,1\n%RH,2', { k: ['#N/A', '%RH'], v: [1, 2] }],
    ['# k v\n%a 1\nb -\n%c 2', { k: ['%a', 'b', '%c'], v: ['1', '-', '2'] }, { header: true }],
    ['% run,7\nk,v\na,1', { k: ['a'], v: [1] }],
    ['k v\n#0a0b0c 1', { k: ['#0a0b0c'], v: [1] }],
    ['k v\nred 1\n#f00 2\n#0a0b0c80 3\n#decade of data', { k: ['red', '#f00', '#0a0b0c80'], v: [1, 2, 3] }],
    ['v k n\n1 #0a0b0c 2', { v: [1], k: ['#0a0b0c'], n: [2] }],
    ['1,2\n%3,4\n#100,5\n6,7', rowsOf('1 2; 6 7')],
    ['k,v\na,1\n# runs,3', { k: ['a', '# runs'], v: [1, 3] }, { comments: '' }],
    ['k,v\na,1\n% share,2', { k: ['a'], v: [1] }, { comments: '%' }],
    ['@ legend\n! note\n1 2 ! first\n3 4', rowsOf('1 2; 3 4'), { comments: '@!' }],
  ])('%j', (text, value, table) => {
    expect(content(text, table)).toEqual(value)
    expect(failure(text, value, table)).toBe('')
  })

  test("is the header if it has received's names", () => {
    expect(failure('% wet,v\n# in mm\n1,2', { '% wet': [1], v: [2] })).toBe('')
    expect(failure('% wet,v\nyes,no', { '% wet': ['yes'], v: ['no'] })).toBe('')
    expect(failure('% wet,v\n1,2', { wet: [1], v: [2] })).toBe('')
  })

  test('names the first column by a mark that fills a cell', () => {
    expect(failure('#,v\n1.5,2', { '#': [1.5], v: [2] })).toBe('')
    expect(failure('#,v\n1.5,2', { v: [2] })).toContain('missing')
  })
})

describe('a line that could be a row is refused', () => {
  test.each([
    ['0,7,-\n1,8,9\n2,3,4', 'line 1 may be the header or a row'],
    ['1.5,2x\n3,4', 'line 1 may be the header or a row'],
    ['Lima,?\nQuito,2', 'line 1 may be the header or a row'],
    ['2026-01-01,none yet\n2026-01-02,2', 'line 1 may be the header or a row'],
    ['Sweep\n5,abc\n1,2', '`table: { header: true, skip: 1 }`'],
    ['La Paz 1.5\nLima 2.5\nQuito 3', 'line 1 may be a title or a row: "La Paz 1.5"'],
    ['k v\nLa Paz 1\nLima 2\nQuito 3', 'line 2 may be a title or a row'],
    ['1 2 kg\nThe second part\n3 4\n5 6', 'line 1 may be a title or a row'],
    ['k v\nLima\nQuito 2\nCali 3', 'line 2 has 1 cell'],
    ['k v\nLima unknown\nQuito 2\nCali 3', 'both line 1 and line 2'],
    ['%RH,1,2\nLima,3\n% share,4,5', 'line 2 has 2 cells'],
    ['1/2 1/3\n3 4', 'line 1 may be the header or a row'],
    ['0x1.8p+0,0x1p-2\n3,4', 'line 1 may be the header or a row'],
    ['np.float64(1.5) np.float64(2.0)\n3 4', 'line 1 may be the header or a row'],
    ['missing,2.5\n3,4', 'line 1 may be the header or a row'],
    ['3*0.0\n1 2 3\n4 5 6', 'line 1 may be a title or a row'],
    ['A =\n\n  1.0e+03 *\n\n3 4', 'line 3 scales the numbers below it'],
    ['a 1\n#0a0b0c dark 2\nb 3', 'line 2 has 3 cells'],
    ['Run 7, cold\nk\tv\n%a\t1\n%b\t2\n% change\t3', 'line 5 has 3 cells'],
    ['The first run\n3 4\n5 6', 'line 1 has 3', { skip: 0 }],
    ['time (s) volts\n3 4\n5 6', 'line 2 may be the header or a row', { header: true }],
  ])('%j', (text, cause, table) => {
    expect(() => content(text, table)).toThrow(cause)
    expect(failure(text, rowsOf('3 4'), table)).toContain(cause)
  })

  test.each([
    ['0,7,-\n1,8,9', { 0: [1], 7: [8], '-': [9] }, { header: true }],
    ['5,x\n1,2', [[5, 'x'], rowsOf('1 2')[0]].map(([a, b]) => [a, String(b)]), { header: false }],
    ['La Paz 1.5\nk v\nLima 2', { k: ['Lima'], v: [2] }],
    ['x y\n120 3 4\n77 5 6', { x: [3, 5], y: [4, 6] }],
    ['a b\n1/2 1/3\n3 4', { a: ['1/2', '3'], b: ['1/3', '4'] }],
    [
      'Err:502,2\n3,4',
      [
        ['Err:502', 2],
        ['3', 4],
      ],
    ],
    ['team,2025/26\na,1', { team: ['a'], '2025/26': [1] }],
    ['"x" "2026"\n"a" 1 2\n"b" 3 4', { x: [1, 3], 2026: [2, 4] }],
    ['Counts\nCold,\n1,2\n3,4', rowsOf('1 2; 3 4')],
    ['nm,450\n1,2', { nm: [1], 450: [2] }],
    ['k,2025,total\na,1,2', { k: ['a'], 2025: [1], total: [2] }],
    ['0,1,y\n5,6,7', { 0: [5], 1: [6], y: [7] }],
    ['true,Na,2theta\n1,2,3', { true: [1], Na: [2], '2theta': [3] }],
    ['The data of run 7\n1 2\n3 4', rowsOf('1 2; 3 4')],
    [
      'Lima,1,\nQuito,2',
      [
        ['Lima', 1],
        ['Quito', 2],
      ],
    ],
    ['"","k"\n"1","ash"\n"2","elm"', { k: ['ash', 'elm'] }],
    ['ash', ['ash']],
    ['-- results --\n1 2\n3 4', rowsOf('1 2; 3 4')],
    [
      'Fit report\n4 observations\nslope 0.5\nB0 0.2 0.1\nerror 0.3\nData: y x\n1 2\n3 4\n5 6\n7 8',
      rowsOf('1 2; 3 4; 5 6; 7 8'),
    ],
  ])('but not in %j', (text, value, table) => {
    expect(content(text, table)).toEqual(value)
  })

  test("unless received's names say what it is", () => {
    expect(failure('5,x\n1,2', { 5: [1], x: [2] })).toBe('')
    expect(failure('# a,b\n5,-\n1,2', { a: [5, 1], b: ['-', 2] })).toBe('')
  })
})

test.each([
  ['a,b\n1,\n\n,\n2,3\n', { a: [1, NaN, NaN, 2], b: [NaN, NaN, NaN, 3] }, { emptyRows: 'keep' }],
  ['\nx\r\n\r\n1\r\n\r\n', { x: [NaN, 1, NaN] }, { emptyRows: 'keep' }],
  ['\n1,2', rowsOf('NaN NaN; 1 2'), { emptyRows: 'keep' }],
  ['t,v\ns,"mm\n1,2\nsum,2\n,\n\n', { t: [1], v: [2] }, { skipLines: [2, -1] }],
  ['junk\r\r\n1\r2\n3\n4', [1, 4], { skip: 1, skipLines: [4, -2] }],
  ['t,v\ns,mm\n1,2', { t: ['s', '1'], v: ['mm', '2'] }, { skip: 0 }],
  ['a,b\r\n"x\r\ny",1', { a: ['x\r\ny'], b: [1] }],
  ['"k" "v"\n"1" "a \\"b\\" c" 1\n"2" "5\\"" 2', { k: ['a "b" c', '5"'], v: [1, 2] }],
  [
    'k,v\n"C:\\dir\\","x""y"',
    [
      ['k', 'v'],
      ['C:\\dir\\', 'x"y'],
    ],
  ],
  ['1,5 2,5\n3 4,25', rowsOf('1.5 2.5; 3 4.25')],
  ['k v\na 1,5\nb 2,5', { k: ['a', 'b'], v: [1.5, 2.5] }, { decimal: ',' }],
  ['1 0.25-119\n2 -.5+100', rowsOf('1 2.5e-120; 2 -5e99')],
])('%j is read', (text, value, table) => {
  expect(content(text, table)).toEqual(value)
  expect(failure(text, value, table)).toBe('')
})

test.each([
  ['x,y\n0.5,1,2\n0.7,3,4', 'does not hold row names'],
  ['x,y\n1,1,2\n1,3,4', 'does not hold row names'],
  ['k v\na 1,5\nb 2,5', "`table: { decimal: ',' }`"],
  ['k,v\n"a\n\\"b\\" c",1', 'as it holds \\"'],
  ['1\n2', 'it ends at line 2', { skipLines: [3] }],
  ['# 1', "`table: { comments: '' }`"],
])('%j is refused, with no advice to change it', (text, cause, table) => {
  const message = failure(text, { x: [1], y: [2] }, table)
  expect(message).toContain(cause)
  expect(message).not.toContain('Restore')
})

test('a repeated name, a line end in quotes and an extension are no obstacle', () => {
  expect(failure('x,err,y,err\n1,2,3,4', rowsOf('1 2 3 4'))).toBe('')
  expect(failure('a,b\r\n"x\r\ny",1', [{ a: 'x\ny', b: 1 }])).toBe('')
  expect(failure('1 2', [1, 2], {}, 'ref.out')).toBe('')
})

test.each([{ comments: ['#'] }, { comments: '# ' }, { emptyRows: true }, { skipLines: 2 }, { skipLines: [0] }])(
  '%j throws',
  (table) => {
    expect(() => content('1', table)).toThrow(`table.${Object.keys(table)[0]}`)
  },
)

test('a failure lists the lines that were left out, and how to keep them if received has more rows', () => {
  const text = 'Sweep\nt,v\n1,2\n# 3,4\n\n\n5,6\n'
  expect(failure(text, rowsOf('1 2; 5 7'))).toContain(
    'Left out as titles: line 1. Left out as the header: line 2. Left out as comments: line 4. ' +
      'Left out as empty rows: lines 5 to 6.',
  )
  expect(failure(text, { t: [1, 3, 5], v: [2, 4, 6] })).toContain(
    "Left out as comments: line 4. To keep such lines, give `table: { comments: '' }`.",
  )
  expect(failure('t,v\ns,mm\n1,2', [{ t: 1, v: 2 }])).toContain('`table: { skipLines: [2] }`')
  expect(failure('1\n\n'.repeat(50), [2])).toContain('line 8, line 10 and 45 more.')
})
