import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { readReference } from 'expect-approx'
import fc from 'fast-check'
import ndarray from 'ndarray'
import { Quaternion, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { against, saved, unwrapped } from './support.js'

const match = (text, value, options) => against(text, value, { name: 'ref.csv', mode: 'all', options })
const content = (text, table) => readReference(saved('ref.csv', text), table && { table })

const COLUMNS = { t: [0.5, 1], volts: [1.25, -2] }
const ROWS = [
  [0.5, 1.25],
  [1, -2],
]
const RECORDS = ROWS.map(([t, volts]) => ({ t, volts }))

describe('one table, as people save it', () => {
  test.each([
    ['commas', 't,volts\n0.5,1.25\n1,-2\n'],
    ['a BOM, CRLF and quotes', '\ufeff"t","volts"\r\n"0.5","1.25"\r\n"1","-2"'],
    ['CR', 't,volts\r0.5,1.25\r1,-2\r'],
    ['UTF-16 and tabs', Buffer.from('\ufefft\tvolts\r\n0.5\t1.25\r\n1\t-2\r\n', 'utf16le')],
    ['semicolons and decimal commas', 't;volts\n0,5;1,25\n1;-2\n'],
    ['tabs and decimal commas', 't\tvolts\n0,5\t1,25\n1\t-2\n'],
    ['a sep= line', 'sep=|\nt|volts\n0.5|1.25\n1|-2\n'],
    ['blanks', '   t  volts\n 5e-1   1.25D0  \n   1.  \t-2E+000\n'],
    ['tabs that line the columns up', 't\t\tvolts\n0.5\t1.25\n1\t\t-2\n'],
    ['spaces after commas', 't, volts \n.5, +1.25\n1, −2\n'],
    ['empty rows', '\n\nt,volts\n\n0.5,1.25\n  \n1,-2\n,\n"",""\n'],
    ['comments', '# a, "b\n% c\nt,volts\n# d e\n0.5,1.25\n1,-2\n# end'],
    ['a title', 'Run 7 of the sweep\nt,volts\n0.5,1.25\n1,-2\n'],
    ['a title with a comma', 'Run 7, cold\n\nt,volts\n0.5,1.25\n1,-2\n'],
    ["a spreadsheet's title", 'Sweep;\n;\nt;volts\n0,5;1,25\n1;-2\n'],
    ['a title over blanks', '2026 results of run 7\nt volts\n0.5 1.25\n1 -2\n'],
    ['details above', 'Gain:,3\nOperator:,none\n\nt,volts\n0.5,1.25\n1,-2\n'],
    ['a Windows-1252 comment', Buffer.from('# 20 \xb0C\nt,volts\n0.5,1.25\n1,-2\n', 'latin1')],
    ['a separator after each row', 't,volts,\n0.5,1.25,\n1,-2,\n'],
    ['a separator after the data only', 't,volts\n0.5,1.25,\n1,-2,\n'],
    ['a separator after the header only', 't,volts,\n0.5,1.25\n1,-2\n'],
    ['an empty first column', ',t,volts\n,0.5,1.25\n,1,-2\n'],
    ["pandas' index", ',t,volts\n0,0.5,1.25\n1,1,-2\n'],
    ["R's write.table", '"t" "volts"\n"1" 0.5 1.25\n"2" 1 -2\n'],
    ["R's print", '    t volts\n1 0.5  1.25\n2 1.0 -2.00\n'],
    ['row names under a short header', 't\tvolts\nfirst\t0.5\t1.25\nsecond\t1\t-2\n'],
  ])('%s', (_, text) => {
    expect(content(text)).toEqual(COLUMNS)
    for (const value of [COLUMNS, RECORDS, ROWS]) expect(match(text, value).message).toBe('')
    expect(match(text, { ...COLUMNS, volts: [1.25, -2.001] }).message).toContain('1 of 4')
  })

  test.each([
    '0.5,1.25\n1,-2',
    'Sweep\n0.5,1.25\n1,-2\n',
    'Sweep,\n0.5,1.25\n1,-2\n',
    'Run 7 of the sweep\nmade today\nby the rig in room 4\n0.5 1.25\n1 -2\n',
    'The first run\n0.5 1.25\n1 -2\n',
    'The first run\n0.5 1.25 # a\n1 -2 # b\n',
    'Fit\nData: y x\n0.5 1.25 \n1 -2 \n',
    'The first full run\n0.5 1.25 \n1 -2 \n',
    '# t volts\n0.5 1.25\n1 -2\n',
    '0.5\t1.25\t\n1\t-2\t\n',
  ])('without a header: %j', (text) => {
    expect(content(text)).toEqual(ROWS)
    expect(match(text, ROWS).message).toBe('')
  })

  test('any numbers come back, in any of these spellings', () => {
    const number = fc.double().filter((x) => !Object.is(x, -0))
    const rows = fc
      .integer({ min: 2, max: 4 })
      .chain((n) => fc.array(fc.array(number, { minLength: n, maxLength: n }), { minLength: 2, maxLength: 5 }))
    const style = fc.record({
      separator: fc.constantFrom(',', ', ', ';', '\t', ' ', '   '),
      end: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
      title: fc.constantFrom('', 'The results of run 7', '# a; b'),
      comma: fc.boolean(),
      quotes: fc.boolean(),
      encoding: fc.constantFrom('utf8', 'utf16le'),
    })
    fc.assert(
      fc.property(rows, style, (matrix, { separator, end, title, comma, quotes, encoding }) => {
        const names = matrix[0].map((_, i) => `c${i}`)
        const spell = (x) => (comma && /[;\t]/.test(separator) ? x.toExponential().replace('.', ',') : x)
        const lines = [names, ...matrix.map((row) => row.map(spell))].map((row) =>
          row.map((cell) => (quotes ? `"${cell}"` : cell)).join(separator),
        )
        const bytes = Buffer.from(`\ufeff${[title, ...lines].join(end)}`, encoding)
        expect(content(bytes)).toEqual(Object.fromEntries(names.map((name, i) => [name, matrix.map((row) => row[i])])))
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 2 },
    )
  })
})

describe('received gives the layout and the types', () => {
  test.each([
    ['a tensor', '0.5,1.25\n1,-2', ndarray(Float32Array.of(0.5, 1.25, 1, -2), [2, 2])],
    ['a column', 'Voltage in V\n1.5\n2.5', Float64Array.of(1.5, 2.5)],
    ['a row', '1.5 2.5', [1.5, 2.5]],
    ['a single number', '1.5\n', 1.5],
    [
      'a matrix, with `flat`',
      '1\n2\n3\n4',
      [
        [1, 2],
        [3, 4],
      ],
      { flat: true },
    ],
    ['a single record', 'a,b\n1,2', { a: 1, b: 2 }],
    ['no rows', 'a,b\n', []],
    ['no rows, as columns', 'a,b\n', { a: [], b: [] }],
    ['a flat list, with `flat`', '1,2\n3,4', [1, 2, 3, 4], { flat: true }],
    [
      'rows in any order',
      'k,v\na,1\nb,2',
      [
        { k: 'b', v: 2 },
        { k: 'a', v: 1 },
      ],
      { unordered: true },
    ],
    ['names in another case', 'T,Volts\n1,2', [{ t: 1, volts: 2 }]],
    ['names that differ only in case', 'T,t\n1,2', [{ t: 2, T: 1 }]],
    ['names that are numbers', 'k,2025\na,1', [{ k: 'a', 2025: 1 }]],
    ['names in a comment', '% t volts\n1 2\n3 4', { t: [1, 3], volts: [2, 4] }],
    ['names in Windows-1252', Buffer.from('\xb5m,n\n1,2', 'latin1'), [{ µm: 1, n: 2 }]],
    ['a title of as many words', 'Sweep results\nt volts\n1 2', [{ t: 1, volts: 2 }]],
    [
      'a title over whole numbers',
      'Counts\n1,2\n3,4',
      [
        [1, 2],
        [3, 4],
      ],
    ],
    ['text alone', 'name,city\nAda,"Rome, ""old""\nnorth"', [{ name: 'Ada', city: 'Rome, "old"\nnorth' }]],
    ['digits opposite a string', 'zip,n\n02134,1\nNA,2', { zip: ['02134', 'NA'], n: [1, 2] }],
    ['booleans', 'ok\nTRUE\nfalse', [{ ok: true }, { ok: false }]],
    [
      'missing numbers',
      '#N/A,1\nNA,\n-nan,.',
      [
        [NaN, 1],
        [NaN, NaN],
        [NaN, NaN],
      ],
    ],
    ['a missing number in one column', 'x\n1\n""\n2', { x: [1, NaN, 2] }],
    [
      'a column of missing numbers',
      ',1\n,2',
      [
        [NaN, 1],
        [NaN, 2],
      ],
    ],
    ['null', 'a,b\n1,', [{ a: 1, b: null }]],
    ['infinities', 'inf,-Inf,+INFINITY,1.#INF', [Infinity, -Infinity, Infinity, Infinity]],
    ['bigints', '5\n9007199254740993', BigInt64Array.of(5n, 9007199254740993n)],
    ['decimals', '0.10000000000000000001', [new Decimal('0.10000000000000000001')]],
    ['an ignored column', 'a,b\n1,12%', [{ a: 1, b: 0.12 }], { paths: { '[*].b': 'ignore' } }],
    ['`__proto__`', '__proto__,b\n1,2', [JSON.parse('{"__proto__":1,"b":2}')]],
    ['`decimal`', 'v\n1,25\n2,5', { v: [1.25, 2.5] }, { table: { decimal: ',' } }],
    ['`decimal` in quotes', 'a,b\n"1,25","2,5"', [[1.25, 2.5]], { table: { decimal: ',' } }],
    ['`skip` and `separator`', '7 8\n9\n1:2', [1, 2], { table: { skip: 2, separator: ':' } }],
    ['`header`', '0,1\n5,6', [[5, 6]], { table: { header: true } }],
    [
      'no `header`',
      'x,1\n2,3',
      [
        ['x', 1],
        [2, 3],
      ],
      { table: { header: false } },
    ],
  ])('%s', (_, text, value, options) => {
    expect(match(text, value, options).message).toBe('')
  })

  test('the files of numpy.savetxt', () => {
    const grid = [0, 3].map((start) => [0, 1, 2].map((i) => (start + i) / 7))
    expect(grid).toMatchFileApprox('files/plain.txt', { ulps: 0 })
    expect(grid.map(([a, b, c]) => ({ a, b, c }))).toMatchFileApprox('files/named.csv', { ulps: 0 })
    const z = (re, im) => new Complex(re, im)
    expect([
      [z(1, -2), z(0, 0.5)],
      [z(-1e-7, 3e5), z(4, 0)],
    ]).toMatchFileApprox('files/complex.txt')
  })
})

describe('nothing is guessed', () => {
  test.each([
    [
      '1,2\n3\n',
      [
        [1, 2],
        [3, 4],
      ],
      'line 2 has 1 cell, but line 1 has 2',
    ],
    [
      '1\n2,3\n4,5',
      [
        [2, 3],
        [4, 5],
      ],
      'line 2 has 2 cells',
    ],
    [
      'a,1\nb,2,3\nc,4,5',
      [
        ['b', 2, 3],
        ['c', 4, 5],
      ],
      'line 2 has 3 cells',
    ],
    [
      'a,b,c\n1,2\n3,4',
      [
        [1, 2],
        [3, 4],
      ],
      'line 2 has 2 cells',
    ],
    [
      'a,b\n1,2\n3,4,5',
      [
        [1, 2],
        [3, 4],
      ],
      'line 3 has 3 cells, but the header has 2',
    ],
    ['a b c\n1 2 \n', [[1, 2]], 'a header whose last column is empty'],
    ['"a" "b" "c" "d"\r\n"1" "2"  \r\n', [[1, 2]], '`table: { skip: 1 }`'],
    ['a,b\n1,"2\n3,4', [[1, 2]], 'line 2 opens a quote'],
    ['a,a\n1,2', [{ a: 2 }], '"a" stands twice'],
    ['a,,c\n1,2,3', [{ a: 1, c: 3 }], 'column 2 has no name'],
    ['1,2', [{ a: 1, b: 2 }], 'no header'],
    ['Ab,aB\n1,1', [{ ab: 1, AB: 1 }], 'missing'],
    ['n\n"1,234"', [{ n: 1234 }], '"1,234" at line 2 is not a number'],
    ['n\n1,234', [{ n: 234 }], '1,234'],
    ['a\tb\n1,234\t5', [[1.234, 5]], "table: { decimal: ',' }"],
    ['a;b\n1.234;2,5', [[1.234, 2.5]], '"1.234" at line 2'],
    ['12%\n0.5', [0.12, 0.5], '"12%" at line 1'],
    ['a,b\n#DIV/0!,1\n2,3', [[2, 3]], 'different lengths'],
    ['a,b\n0x10,1\n2,3', { a: [16, 2], b: [1, 3] }, '"0x10" at line 2'],
    ['t,v\ns,V\n1,2', [[1, 2]], 'both line 1 and line 2'],
    ['9007199254740993', [2 ** 53], '9007199254740993'],
    ['a,b\n1,2', [{ a: 1 }], 'missing'],
    ['1,2\n3,4', [1, 2, 3, 4], '2 rows of 2 columns'],
    ['', [], 'it is empty'],
    ['# note', [], 'it has no rows'],
    [Buffer.from([1, 2, 0, 0, 7]), [1], 'binary'],
    ['version https://git-lfs.github.com/spec/v1\nsize 12', [12], 'git lfs pull'],
  ])('%j fails, and -u leaves it alone', (text, value, cause) => {
    const { outcome, message, after } = match(text, value)
    expect([outcome, after]).toEqual(['fails', Buffer.from(text).toString('latin1')])
    expect(unwrapped(message)).toContain(cause)
  })

  test.each([
    ['volts\n1,25\n2,5', 'line 1 has one cell, but line 2 has two'],
    ['t,v\ns,V\n1,2', 'both line 1 and line 2'],
    [Buffer.from('\xb5m\n1', 'latin1'), 'Save it as UTF-8'],
  ])('readReference refuses %j', (text, cause) => {
    expect(() => content(text)).toThrow(cause)
  })

  test.each([{ skip: -1 }, { separator: 'tab' }, { header: 1 }, { decimal: ';' }, { sep: ',' }])(
    '%j throws',
    (table) => {
      expect(match('1', [1], { table }).outcome).toBe('throws')
    },
  )
})

test.each([
  ['a,b,c\n1,true,x\nNA,FALSE,2', { a: [1, NaN], b: [true, false], c: ['x', '2'] }],
  ['id\n9007199254740993\n7', { id: [9007199254740993n, 7n] }],
  ['id,x\nA1,1\n7,2\n8,3', { id: ['A1', '7', '8'], x: [1, 2, 3] }],
  ['a,b\nx,\ny,2', { a: ['x', 'y'], b: [NaN, 2] }],
  ['colour,n\n#ff0000,1', { colour: ['#ff0000'], n: [1] }],
  ['name,n\nNew York,1\nSan Luis,2', { name: ['New York', 'San Luis'], n: [1, 2] }],
  [',0,1\n0,5,6\n1,7,8', { 0: [5, 7], 1: [6, 8] }],
  ['a;b\n1,234;2,345', { a: [1.234], b: [2.345] }],
  [
    'a,1\nb,x;5',
    [
      ['a', '1'],
      ['b', 'x;5'],
    ],
    { header: false },
  ],
  ['volts,\n1,\n2,', { volts: [1, 2] }],
  ['2026-01-31\na,b\n1,2', { a: [1], b: [2] }],
  ['"x"\n"1",0.5\n"2",7', { x: [0.5, 7] }],
  ['The second run\nvolts\n1\n2', { volts: [1, 2] }],
  [
    'The second run\na,1\nb,2',
    [
      ['a', 1],
      ['b', 2],
    ],
  ],
  [
    'Run 7 of the sweep\na 1\nb 2',
    [
      ['a', 1],
      ['b', 2],
    ],
  ],
  ['Run 7 today\nk\tv\nNew York\t1', { k: ['New York'], v: [1] }],
  ['1\n2', [1, 2]],
  ['1 2', [1, 2]],
  ['# a b\n1 2', { a: [1], b: [2] }, { header: true }],
])('readReference of %j', (text, value, table) => {
  expect(content(text, table)).toEqual(value)
})

test.each([
  [
    [
      { k: 'a\nb', v: 1 },
      { k: 'c', v: 9 },
    ],
    '[1].v is at line 7',
  ],
  [{ k: ['a\nb', 'd'], v: [1, 2] }, 'k[1] is at line 7'],
  [
    [
      ['a\nb', 9],
      ['c', 2],
    ],
    '[0][1] is at line 4',
  ],
])('a mismatch gives its line in the file', (value, line) => {
  expect(match('Title\n\nk,v\n"a\nb",1\n# note\nc,2\n', value).message).toContain(line)
})

test('under `flat` too, and none is claimed where rows may move', () => {
  expect(
    match(
      '1\n2\n3\n4',
      [
        [1, 2],
        [9, 4],
      ],
      { flat: true },
    ).message,
  ).toContain('[1][0] is at line 3')
  expect(match('1,2\n3,4', [1, 2, 9, 4], { flat: true }).message).toContain('is at line 2')
  expect(match('1\n2\n3', [2, 9, 1], { cyclic: true }).message).not.toContain('is at line')
})

test.each([
  ['w,x,y,z\n1,0,0,0\n', [new Quaternion(0, 0, 0, 1)], [new Quaternion(1, 0, 0, 0)]],
  ['W,X,Y,Z\n1,0,0,0\n', new Quaternion(0, 0, 0, 1), new Quaternion(1, 0, 0, 0)],
  ['w,x,y,z\n-1,0,0,0\n', [new Quaternion(0, 0, 0, 1)], [new Quaternion(1, 0, 0, 0)], { '[*]': { upToSign: true } }],
  ['t,z,y,x\n9,3,2,1\n', [new Vector3(1, 2, 3)], [new Vector3(3, 2, 1)], { '[*].t': 'ignore' }],
  ['c,b,a\n1,2,3\n', [new Vector3(1, 2, 3)], [new Vector3(3, 2, 1)]],
])('a vector goes by the names of the header, if it has them: %j', (text, right, wrong, paths) => {
  expect(match(text, right, { paths }).message).toBe('')
  expect(match(text, wrong, { paths }).message).toContain('out of tolerance')
})
