// `flat`, `cyclic`, records and Dates as numeric data, and the edges of `upToSign` and `outliers`.
import { approx, compare, configure } from 'expect-approx'
import fc from 'fast-check'
import ndarray from 'ndarray'
import { Vector2 } from 'three'
import { describe, expect, test } from 'vitest'
import { differs, matches, throws, undecided } from '../support/cases.js'
import { complex } from '../support/mathjs.js'

describe('flat', () => {
  const flat = { flat: true }
  const rows = () => JSON.parse('[[0.1, 2, 3], [4, 5, 6]]')
  const all = [0.1, 2, 3, 4, 5, 6]
  matches((x) => x(Float32Array.from(all)).toDeepEqualApprox(rows(), flat))
  matches((x) => x(rows()).toBeWithin(all, { abs: 0, flat: true }))
  matches((x) => x(ndarray(Float32Array.from(all), [3, 2])).toDeepEqualApprox(all, flat))
  differs((x) => x(all.with(4, 9)).toDeepEqualApprox(rows(), flat), '[1][1]')
  differs((x) => x([...all, 7]).toDeepEqualApprox(rows(), flat), '7', '6')
  differs((x) => x(rows()).toDeepEqualApprox(all.slice(1), flat), '6', '5')
  differs((x) => x(ndarray(Float64Array.from(all), [3, 2])).toDeepEqualApprox(rows(), flat))
  differs((x) => x({ a: all }).toDeepEqualApprox({ a: rows() }, flat))
  matches((x) => x({ a: all }).toDeepEqualApprox({ a: approx(rows(), flat) }))
  matches((x) => x([1, 2, 3, 4]).toDeepEqualApprox([new Vector2(1, 2), new Vector2(3, 4)], flat))
  matches((x) => x([1, 1e-20]).toDeepEqualApprox([complex(1, 1e-17)], flat))
  matches((x) => x([1, 2]).toDeepEqualApprox([{ re: 1, im: 2 }], flat))
  matches((x) => x([complex(1, 2)]).toDeepEqualApprox([[complex(1, 2)]], flat))
  differs((x) => x([2, 1]).toDeepEqualApprox([complex(1, 2)], flat))
  matches((x) =>
    x([-1, 2, -3, 4]).toDeepEqualApprox(
      [
        [1, 2],
        [3, 4],
      ],
      { flat: true, upToSign: 'columns' },
    ),
  )
  differs((x) =>
    x([2, 3, 4, 1]).toDeepEqualApprox(
      [
        [1, 2],
        [3, 4],
      ],
      { flat: true, cyclic: true },
    ),
  )
})

describe('a pattern is applied, or refused', () => {
  const exactly = (pattern, more) => ({ abs: 1, paths: { [pattern]: 'exact' }, ...more })
  throws((x) => x([[1], [2.5]]).toDeepEqualApprox([1, 2], exactly('[1]', { flat: true })), 'a row and a column')
  differs((x) => x([[1], [2.5]]).toDeepEqualApprox([1, 2], exactly('[1][0]', { flat: true })))
  differs((x) => x(complex(1, 2.5)).toDeepEqualApprox(complex(1, 2), exactly('im')), 'im')
  differs((x) => x([complex(1, 2.5)]).toDeepEqualApprox([{ re: 1, im: 2 }], exactly('**.im')), '[0].im')
  matches((x) => x(complex(1.5, 2)).toDeepEqualApprox(complex(1, 2), exactly('im')))
  differs((x) => x([1, 5, 1.4]).toDeepEqualApprox([1, 5, 1], exactly('[2]', { cyclic: true })), '[2]')
})

describe('cyclic', () => {
  differs((x) => x([1.4, 2, 3, 1.8]).toDeepEqualApprox([2, 3, 1, 2], { cyclic: true, abs: 0.5 }), '1.8')
  const cyclic = { cyclic: true }
  const [A, B, C] = [
    [0, 0],
    [4, 0.5],
    [0, 3],
  ]
  matches((x) => x([A, B, C]).toDeepEqualApprox([C, A, B], cyclic))
  matches((x) => x([A, B, C, [0, 1e-13]]).toDeepEqualApprox([B, C, A, B], cyclic))
  differs((x) => x([C, B, A]).toDeepEqualApprox([A, B, C], cyclic))
  differs((x) => x([A, B, C, [9, 9]]).toDeepEqualApprox([B, C, A, B], cyclic))
  differs((x) => x([A, B, C]).toDeepEqualApprox([B, C, A, B], cyclic), 'lengths')
  differs((x) => x([[0.5, 4]]).toDeepEqualApprox([B], cyclic))
  matches((x) => x([]).toDeepEqualApprox([], cyclic))
  undecided((x) => x([1, Promise.resolve()]).toDeepEqualApprox([2, 1], cyclic), 'await')
  throws((x) => x([[1]]).toDeepEqualApprox([[1]], { cyclic: true, upToSign: 'columns' }), 'cyclic')

  test('a failure is reported at the shift that was meant', () => {
    const { failed, worst } = compare([4, 5, 6, 9.5, 2, 3], [1, 2, 3, 4, 5, 6], cyclic)
    expect([failed, worst.path, worst.expected]).toEqual([1, '[3]', 1])
  })

  test('it passes exactly when some rotation does', () => {
    const list = (length) => fc.array(fc.integer({ min: 0, max: 2 }), { minLength: length, maxLength: length })
    const pairs = fc.integer({ min: 1, max: 5 }).chain((length) => fc.tuple(list(length), list(length)))
    fc.assert(
      fc.property(pairs, (both) => {
        const closed = both.every((items) => items.length > 1 && items[0] === items.at(-1))
        const [a, b] = both.map((items) => (closed ? items.slice(0, -1) : items).join(''))
        expect(compare(...both, cyclic).pass).toBe((a + a).includes(b))
      }),
    )
  })
})

describe('records and Dates as numeric data', () => {
  const loose = { abs: 0.1 }
  const dates = (...times) => times.map((time) => new Date(time))
  matches((x) => x({ x: 1.05, y: [{ z: 2 }] }).toBeWithin({ x: 1, y: [{ z: 2 }] }, loose))
  differs((x) => x({ x: 1, y: 2.5 }).toBeUlpClose({ x: 1, y: 2 }), 'y')
  differs((x) => x({ x: 1 }).toBeWithin({ x: 1, y: 2 }, loose), 'missing')
  undecided((x) => x({ x: '1' }).toBeWithin({ x: 1 }, loose), 'numeric data')
  undecided((x) => x({ x: 1 }).toBeWithin(1, loose), 'only opposite a record')
  throws((x) => x({ x: 1 }).toBeWithin({ x: 1, name: 'a' }, loose), 'name')
  throws((x) => x(1).toBeWithin({ x: { y: null } }, loose), 'x.y')
  matches((x) => x(dates(1010, 1990)).toBeWithin(dates(1000, 2000), { abs: 10 }))
  differs((x) => x(dates(1010, 1989)).toBeWithin(dates(1000, 2000), { abs: 10 }), '[1]')
  undecided((x) => x([1000]).toBeWithin(dates(1000), { abs: 10 }), 'a Date')
  throws((x) => x(dates(1)).toBeUlpClose(dates(1)), 'a Date')
})

describe('upToSign', () => {
  // Large enough to be remembered, so that the second visit could be answered from the first.
  const shared = (x) => [Array.from({ length: 80 }, () => ({ x }))]
  differs((x) => {
    const [a, b] = [shared(1.5), shared(1.5)]
    x({ plain: a, signed: [1, a] }).toDeepEqualApprox({ plain: b, signed: approx([-1, b], { upToSign: true }) })
  })
  undecided((x) => x([1, Promise.resolve(), Promise.resolve()]).toDeepEqualApprox([-1, 2, 3], { upToSign: true }))
  undecided((x) => x([Promise.resolve(), Promise.resolve(), 1]).toDeepEqualApprox([2, 3, 1], { upToSign: true }))

  const nest = (depth, sign, leaf) => (depth === 0 ? leaf : { a: nest(depth - 1, sign, leaf), x: sign ** depth * 1.5 })
  const everyLevel = { upToSign: true, paths: { '**.a': { upToSign: true } } }
  matches((x) => x(nest(40, -1, 2.5)).toDeepEqualApprox(nest(40, 1, -2.5), everyLevel))
  differs((x) => x(nest(40, -1, 2.5)).toDeepEqualApprox(nest(40, 1, 3.5), everyLevel), '1 of 41')
})

describe('outliers', () => {
  matches((x) => x([1.5, 2]).toBeWithin([1, 2], { abs: 0.1, outliers: { count: 1, abs: 0.5 } }))
  differs((x) => x([1.5000000000000002, 2]).toBeWithin([1, 2], { abs: 0.1, outliers: { count: 1, abs: 0.5 } }))
})

test.each([
  ['outliers', { count: 1, abs: 1 }],
  ['unordered', true],
  ['upToSign', true],
  ['cyclic', true],
  ['flat', true],
  ['period', 360],
])('configure refuses a valid `%s`', (key, value) => {
  expect(() => configure({ abs: 1, [key]: value })()).toThrow(`"${key}" has no meaning for configure`)
})

describe('what only a hint would trip over does not replace the failure', () => {
  differs((x) => x([complex(1, 1)]).toDeepEqualApprox([complex(1, 1), 2], { abs: 1, period: 360 }), 'lengths')
  const picky = { asymmetricMatch: (value) => value.length > 0 }
  differs((x) => x([null, 'a', 2.5, 3.5]).toDeepEqualApprox([1.5, picky, 3.5, null]), '[0]')
  differs((x) => x([[1], [2]]).toDeepEqualApprox([1, 2], { paths: { '[1]': 'exact' } }), 'types')
})
