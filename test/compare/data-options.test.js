import { approx, compare } from 'expect-approx'
import { describe, expect, test } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'

const wide = { abs: 1 }
const long = (at) => Float64Array.from({ length: 100 }, (_, i) => at(i))

describe('paths', () => {
  const under = (paths, more) => ({ paths, ...more })
  matches((x) => x({ a: { b: 1.5 } }).toDeepEqualApprox({ a: { b: 1 } }, under({ 'a.b': wide, a: { abs: 0 } })))
  differs((x) => x({ a: 1.5 }).toDeepEqualApprox({ a: 1 }, under({ a: wide, '*': { abs: 0 } })))
  differs((x) =>
    x({ a: { b: 1.5 } }).toDeepEqualApprox({ a: { b: approx(1, wide) } }, under({ a: 'exact', 'a.b': 'ignore' })),
  )
  differs((x) => x({ a: 1.5 }).toDeepEqualApprox({ a: 1 }, under({ '*': 'exact', a: wide })))
  differs((x) => x({ a: 'at 1.0' }).toDeepEqualApprox({ a: 'at 1' }, under({ a: 'exact' }, { numbersInStrings: true })))
  differs((x) => x({ a: -1, b: -1 }).toDeepEqualApprox({ a: 1, b: 1 }, under({ a: 'exact' }, { upToSign: true })))
  matches((x) => x({ id: 1, a: [{ id: 2 }] }).toDeepEqualApprox({ a: [{ id: 'x' }] }, under({ '**.id': 'ignore' })))
  matches((x) => x({ a: [[{ z: 1.5 }]] }).toDeepEqualApprox({ a: [[{ z: 1 }]] }, under({ 'a.**.z': wide })))
  matches((x) =>
    x({ 'a.b': 1.5, "it's": 1.5 }).toDeepEqualApprox(
      { 'a.b': 1, "it's": 1 },
      under({ '["a.b"]': wide, "['it\\'s']": wide }),
    ),
  )
  matches((x) =>
    x({
      m: new Map([
        ['k', 1.5],
        [2, 1.5],
      ]),
    }).toDeepEqualApprox(
      {
        m: new Map([
          ['k', 1],
          [2, 1],
        ]),
      },
      under({ 'm.get("k")': wide, 'm.get(2)': wide }),
    ),
  )
  matches((x) => x(new Set([{ v: 1.5 }])).toDeepEqualApprox(new Set([{ v: 1 }]), under({ '[*].v': wide })))
  matches((x) =>
    x(long((i) => (i === 50 ? 9 : i))).toDeepEqualApprox(
      long((i) => i),
      under({ '[50]': 'ignore' }),
    ),
  )
  differs((x) =>
    x(long((i) => i + 1e-12)).toDeepEqualApprox(
      long((i) => i),
      under({ '[*]': 'exact' }),
    ),
  )
  matches((x) => x({ a: [] }).toDeepEqualApprox({ a: [] }, under({ 'a[*].v': wide, '**.none': wide })))
  matches((x) => x({ a: [{ b: [] }] }).toDeepEqualApprox({ a: [{ b: [] }] }, under({ 'a[*].b[*].v': wide })))
  differs(
    (x) => x({ a: [1.5] }).toDeepEqualApprox({ a: approx([1, { v: 1 }], under({ '[1].v': wide })) }),
    'different lengths',
  )
  throws((x) => x({ a: [] }).toDeepEqualApprox({ a: [] }, under({ 'b[*]': wide })), '"b[*]"', 'names nothing')
  throws((x) => x({ a: 1 }).toDeepEqualApprox({ a: 1 }, under({ 'a[*]': wide })))
  throws((x) => x([{ v: 1 }]).toDeepEqualApprox([approx({ v: 1 }, under({ w: wide }))]), '"w"')
  throws((x) => x({}).toDeepEqualApprox({}, under({ 'a*': wide })), 'cannot read the pattern')
  throws((x) => x({}).toDeepEqualApprox({}, under({ 'a[': wide })), 'cannot read the pattern')
  throws((x) => x({ a: 1 }).toDeepEqualApprox({ a: 1 }, under({ a: 'skip' })), '"ignore"')
  throws((x) => x({ a: 1 }).toDeepEqualApprox({ a: 1 }, under({ a: 0.1 })), '{ abs: 0.1 }')
  throws((x) => x([1]).toDeepEqualApprox([1], under({ '**': { upToSign: true } })), 'every single number')

  test('the path of a mismatch works as a pattern for it', () => {
    const value = (n) => ({ 'a\n"b': [new Map([['k\\', { [Symbol.for('s')]: { é: n } }]])] })
    const [{ path }] = compare(value(1), value(2)).mismatches
    expect(compare(value(1), value(2), under({ [path]: wide })).pass).toBe(true)
  })
})

describe("relativeTo: 'peak'", () => {
  const peak = { rel: 1e-3, relativeTo: 'peak' }
  matches((x) => x([[1000], [{ v: 1 }]]).toDeepEqualApprox([[1000], [{ v: 0 }]], peak))
  differs((x) => x([[1000], [1.1]]).toDeepEqualApprox([[1000], [0]], peak))
  differs((x) => x([1e6, 1]).toDeepEqualApprox([1, 0], peak), '2 of 2')
  matches((x) => x({ big: 1000, small: 1 }).toDeepEqualApprox({ big: 1000, small: 0 }, peak))
  differs((x) => x({ big: [1000], small: 1 }).toDeepEqualApprox({ big: [1000], small: 0 }, peak))
  differs((x) => x([[1000], [1, 1]]).toDeepEqualApprox([[1000], [1, 0]], { paths: { '[*]': peak } }))
  for (const own of ['exact', 'ignore', wide]) {
    differs(
      (x) => x([{ t: 1e9, v: 2 }]).toDeepEqualApprox([{ t: 1e9, v: 1 }], { ...peak, paths: { '[*].t': own } }),
      '[0].v',
    )
  }
  differs((x) => x([1e9, 2]).toDeepEqualApprox([approx(1e9, wide), 1], peak))
  matches((x) => x([1, 1e-10]).toDeepEqualApprox([1, 1e-17], { relativeTo: 'peak' }))
  throws((x) => x(1).toBeWithin(1, { abs: 1, period: 9, relativeTo: 'peak' }), 'circle')
})

describe('period', () => {
  const degrees = { abs: 1, period: 360 }
  matches((x) => x([359.5, -720, 1e15]).toBeWithin([0.25, 0, 280], degrees))
  differs((x) => x(358).toBeWithin(1, degrees), '{ abs: 3, period: 360 }')
  differs((x) => x(Infinity).toBeWithin(0, degrees))
  matches((x) => x(719n).toBeWithin(0n, degrees))
  differs((x) => x({ a: 360 }).toDeepEqualApprox({ a: approx(0, wide) }, degrees))
})

describe('unordered', () => {
  const any = { unordered: true }
  matches((x) => x(Float32Array.of(0.2, 0.1)).toBeWithin([0.1, 0.2], { ...any, ulps: 0 }))
  differs((x) => x([1, 1, 2]).toDeepEqualApprox([1, 2, 2], any), 'missing member 2', 'extra member 1')
  differs((x) => x([1]).toDeepEqualApprox([1, 1], any), 'missing')
  matches((x) => x({ a: [2, 1] }).toDeepEqualApprox({ a: approx([1, 2], any) }))
  matches((x) =>
    x([
      [4, 3],
      [2, 1],
    ]).toDeepEqualApprox(
      [
        [1, 2],
        [3, 4],
      ],
      { paths: { '**': any } },
    ),
  )
  matches((x) => x([-2, -1]).toDeepEqualApprox([1, 2], { ...any, upToSign: true }))
  undecided((x) => x(['a']).toBeWithin([1], { ...any, ...wide }))
  throws((x) => x([[1]]).toDeepEqualApprox([[1]], { ...any, upToSign: 'columns' }), 'cannot go with')
})

describe('upToSign', () => {
  const columns = { upToSign: 'columns' }
  matches((x) =>
    x(long((i) => -i)).toDeepEqualApprox(
      long((i) => i),
      { upToSign: true },
    ),
  )
  matches((x) =>
    x([
      [-1, -2],
      [3, 4],
    ]).toDeepEqualApprox(
      [
        [1, 2],
        [3, 4],
      ],
      { paths: { '[*]': { upToSign: true } } },
    ),
  )
  differs((x) =>
    x([
      [-1, -2],
      [3, 4],
    ]).toDeepEqualApprox(
      [
        [1, 2],
        [3, 4],
      ],
      { upToSign: true },
    ),
  )
  differs((x) => x([-1, -2, -3.5]).toDeepEqualApprox([1, 2, 3], { upToSign: true }), '1 of 3', 'negated')
  matches((x) =>
    x([Float32Array.of(0.1, -0.2), Float32Array.of(0.3, -0.4)]).toDeepEqualApprox(
      [
        [0.1, 0.2],
        [0.3, 0.4],
      ],
      columns,
    ),
  )
  differs(
    (x) =>
      x([
        [1, -2],
        [3, 4],
        [5, -6],
      ]).toDeepEqualApprox(
        [
          [1, 2],
          [3, 4],
          [5, 6],
        ],
        columns,
      ),
    '1 of 6',
    '[1][1]',
  )
  differs((x) => x([[1]]).toDeepEqualApprox([[1, 2]], columns), 'different lengths')
  undecided((x) => x([-1, new WeakMap()]).toDeepEqualApprox([1, new WeakMap()], { upToSign: true }))
  throws((x) => x([1]).toDeepEqualApprox([1], columns), 'needs a matrix')
})

describe('outliers', () => {
  const some = (outliers, more) => ({ abs: 0.01, outliers: { abs: 1, ...outliers }, ...more })
  const firstOff = (n) => long((i) => (i < n ? 0.5 : 0))
  matches((x) => x(firstOff(29)).toBeWithin(0, some({ share: 0.29 })))
  differs((x) => x(firstOff(30)).toBeWithin(0, some({ share: 0.299 })), '30 outliers, where 29 are allowed')
  differs((x) => x([0, 1.5]).toBeWithin(0, some({ count: 1 })))
  differs((x) => x([0, Infinity]).toBeWithin(0, some({ count: 1, abs: 1e308 })))
  differs((x) => x([0, 'a']).toDeepEqualApprox([0, 0], some({ count: 1 })))
  differs((x) => x(new Set([0.5])).toDeepEqualApprox(new Set([0]), some({ count: 1 })))
  differs((x) => x({ a: [0.5], b: [0.5] }).toDeepEqualApprox({ a: [0], b: [0] }, some({ count: 1 })))
  matches((x) =>
    x({ a: [0.5], b: [0.5] }).toDeepEqualApprox({ a: [0], b: [0] }, { paths: { '*': some({ count: 1 }) } }),
  )
  differs((x) =>
    x({ a: [0.5], ids: [1, 2, 3] }).toDeepEqualApprox(
      { a: [0], ids: [1, 2, 3] },
      some({ share: 0.5 }, { paths: { ids: 'exact' } }),
    ),
  )
  matches((x) => x([-5, -6.5, -7]).toBeWithin([5, 6, 7], some({ count: 1 }, { upToSign: true })))
  matches((x) => x([0.2, 1.5]).toBeBetweenApprox(0, 1, some({ count: 1 })))
  differs((x) => x(Array(3).fill([...Array(4000).fill(0), 0.5])).toBeWithin(0, some({ count: 2 })), '3 outliers')
  throws((x) => x([1]).toDeepEqualApprox([1], { outliers: { count: 1 } }), 'needs `abs`')
  throws((x) => x([1]).toDeepEqualApprox([1], some({ count: 1, share: 0.1 })), 'either')
  throws((x) => x([1]).toDeepEqualApprox([1], some({ share: 5 })), 'outliers.share')
})

describe('numbersInStrings', () => {
  const pass = (a, b) => compare(a, b, { abs: 1, numbersInStrings: true }).pass

  test.each([
    ['rotate(-0.4deg) scale(1e-3)', 'rotate(0deg) scale(.5)'],
    ['POINT (30.2 10)', 'POINT (30 10.7)'],
    ['took 12.5ms.', 'took 12ms.'],
    ['1.5em', '2em'],
    ['from 3-5', 'from 3-6'],
    ['M1-1e-17l.5.5z', 'M 1,0 l 0.5,0.5 z'],
    ['M0 0a5 5 0 011.5 2', 'M0 0a5 5 0 0 1 1 2'],
    ['<path id="p" d="M0 0H9.5"/>', '<path id="p" d="M0 0H9"/>'],
    ["it's path('m1 1v2.5')", "it's path('m1 1v2')"],
  ])('%s matches %s', (a, b) => {
    expect([pass(a, b), pass(b, a)]).toEqual([true, true])
  })

  test.each([
    ['x = 1', 'x = 3'],
    ['x = 1', 'x =  1'],
    ['1 2', '1 2 3'],
    ['#111', '#112'],
    ['#00000001', '#00000002'],
    ['h1', 'h2'],
    ['é1', 'é2'],
    ['row_1', 'row_2'],
    ['v1.5', 'v1.6'],
    ['M1', 'M2'],
    ['1.2.3', '1.2.4'],
    ['2.0.0-rc.1', '2.0.0-rc.2'],
    ['0x10', '1x10'],
    ['2024-01-02', '2024-01-03'],
    ['2024-01-02T10:00:00.5Z', '2024-01-02T10:00:01.5Z'],
    ['1/2/2024', '1/3/2024'],
    ['at 10:30', 'at 10:31'],
    ['12345678-1234-4234-8234-123456789012', '12345678-1234-4234-8234-123456789013'],
    ['9007199254740993', '9007199254740992'],
    ['1e999', '2e999'],
    ['M0 0a5 5 0 011 2', 'M0 0a5 5 0 001 2'],
    ['<path d="M0 0A5 5 0 1 1 1 2"/>', '<path d="M0 0A5 5 0 0 1 1 2"/>'],
  ])('%s does not match %s', (a, b) => {
    expect([pass(a, b), pass(b, a)]).toEqual([false, false])
  })

  differs(
    (x) => x({ d: 'M0 0L5 9' }).toDeepEqualApprox({ d: 'M0 0L5 7' }, { numbersInStrings: true }),
    'd ',
    'received: M0 0L5 9',
  )
})
