import * as arrow from 'apache-arrow'
import { approx, compare } from 'expect-approx'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { differs, matches, undecided } from '../support/cases.js'
import { check, write } from '../support/stored.js'
import { accepts } from '../tolerance/verdict.js'

const { Field, makeData, makeVector, TimeUnit, vectorFromArray } = arrow
const of = (type, parts, length = 1) => makeVector(makeData({ type, length, ...parts }))
const fieldOf = (vector) => new Field('v', vector.type, true)

function decimal(digits, scale, bits = 128) {
  const data = new Uint32Array(bits / 32).map((_, i) => Number((digits >> BigInt(32 * i)) & 0xffffffffn))
  return of(new arrow.Decimal(scale, 9, bits), { data })
}
const timed = (Type) => (unit, count) =>
  of(new Type(TimeUnit[unit], ...(Type === arrow.Time ? [64] : [])), { data: BigInt64Array.of(count) })
const [stamp, duration, time] = [arrow.Timestamp, arrow.Duration, arrow.Time].map(timed)
const interval = (unit, ...words) => of(new arrow.Interval(arrow.IntervalUnit[unit]), { data: Int32Array.from(words) })

/** Ways to hold a vector of one item, each with the plain value that stands for the result. */
const struct = (v) => of(new arrow.Struct([fieldOf(v)]), { children: v.data })
const union = (Type, parts) => (v) =>
  of(new Type([3, 7], [new Field('s', new arrow.Null()), fieldOf(v)]), {
    typeIds: Int8Array.of(7),
    children: [makeData({ type: new arrow.Null(), length: 1 }), v.data[0]],
    ...parts,
  })
function map(v, keys = vectorFromArray(['k'], new arrow.Utf8())) {
  const type = new arrow.Struct([new Field('key', keys.type), new Field('value', v.type, true)])
  const child = makeData({ type, length: v.length, children: [keys.data[0], v.data[0]] })
  return of(new arrow.Map_(new Field('entries', type)), { valueOffsets: Int32Array.of(0, v.length), child })
}
const HOLDERS = [
  [struct, (x) => ({ v: x })],
  [(v) => of(new arrow.List(fieldOf(v)), { valueOffsets: Int32Array.of(0, 1), child: v.data[0] }), (x) => [x]],
  [
    (v) => of(new arrow.LargeList(fieldOf(v)), { valueOffsets: BigInt64Array.of(0n, 1n), child: v.data[0] }),
    (x) => [x],
  ],
  [(v) => of(new arrow.FixedSizeList(1, fieldOf(v)), { child: v.data[0] }), (x) => [x]],
  [map, (x) => new Map([['k', x]])],
  [map, (x) => ({ k: x })],
  [
    (v) => of(new arrow.Dictionary(v.type, new arrow.Int8()), { data: Int8Array.of(1), dictionary: v.concat(v) }),
    (x) => x,
  ],
  [union(arrow.SparseUnion), (x) => x],
  [union(arrow.DenseUnion, { valueOffsets: Int32Array.of(0) }), (x) => x],
]

const T = 1_790_000_000_000n
const pair = (type, a, b) => [a, a, b].map((x) => vectorFromArray([x], type))
/** A value, an equal one, a different one, and a plain value that matches the first. */
const LEAVES = {
  'decimals of two scales': [decimal(15n, 1), decimal(1500n, 3, 256), decimal(15n, 0), 1.5],
  'negative decimals': [decimal(-4500n, 2, 32), decimal(-450n, 1, 64), decimal(4500n, 2, 64), -45],
  'wide decimals': [decimal(10n ** 70n, 70, 256), decimal(1n, 0), decimal(10n ** 70n + 1n, 70, 256), 1],
  timestamps: [
    stamp('SECOND', T / 1000n),
    stamp('NANOSECOND', T * 10n ** 6n),
    stamp('NANOSECOND', T * 10n ** 6n + 1n),
    new Date(Number(T)),
  ],
  'timestamps before 1970': [stamp('MICROSECOND', -1n), stamp('NANOSECOND', -1000n), stamp('NANOSECOND', -999n)],
  days: [
    of(new arrow.DateDay(), { data: Int32Array.of(-1) }),
    stamp('SECOND', -86_400n),
    stamp('SECOND', -1n),
    new Date('1969-12-31'),
  ],
  durations: [duration('SECOND', 7n), duration('MILLISECOND', 7000n), duration('MICROSECOND', 7n), 7n],
  'times of day': [time('MICROSECOND', 7n), time('NANOSECOND', 7000n), duration('MICROSECOND', 7n), 7n],
  intervals: [interval('DAY_TIME', 1, 2), interval('MONTH_DAY_NANO', 0, 1, 2e6, 0), interval('YEAR_MONTH', 14), [1, 2]],
  float16: [...pair(new arrow.Float16(), 0.1, 0.11), 0.1],
  float32: [...pair(new arrow.Float32(), 0.1, 0.11), 0.1],
  int64: [...pair(new arrow.Int64(), 7n, 8n), 7],
  nulls: [...pair(new arrow.Float64(), null, 0), null],
  ...Object.fromEntries(
    [arrow.Utf8, arrow.LargeUtf8, arrow.Utf8View].map((Type) => [Type.name, [...pair(new Type(), 'a', 'b'), 'a']]),
  ),
  booleans: [...pair(new arrow.Bool(), true, false), true],
  bytes: [...pair(new arrow.Binary(), Uint8Array.of(1), Uint8Array.of(2)), [1]],
}

test.each(Object.entries(LEAVES))('%s are read by their type, at any depth', (_, [first, equal, other, plain]) => {
  const tops = fc.constantFrom(
    [(v) => v, (x) => [x]],
    [(v) => new arrow.Table({ v }), (x) => [{ v: x }]],
    [(v) => new arrow.Table({ v }).batches[0], (x) => [{ v: x }]],
    [(v) => new arrow.Table({ v }).get(0), (x) => ({ v: x })],
  )
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...HOLDERS), { maxLength: 3 }), tops, (inner, top) => {
      const held = (value, side) => [...inner, top].reduce((x, holder) => holder[side](x), value)
      const [a, b, c] = [first, equal, other].map((vector) => held(vector, 0))
      expect([b, c].flatMap((x) => [accepts(a, x), accepts(x, a)])).toEqual([true, true, false, false])
      if (plain !== undefined) expect(compare(a, held(plain, 1)).pass).toBe(true)
      const { text } = write(a)
      expect([b, c].map((x) => check(x, text).outcome)).toEqual(['passes', 'fails'])
    }),
    { numRuns: 20 },
  )
})

describe('a tolerance', () => {
  const [early, late] = [0n, 100n].map((ns) => stamp('NANOSECOND', T * 10n ** 6n + ns))
  const row = (v) => struct(v).get(0)
  differs((x) => x(row(late)).toDeepEqualApprox(row(early), { rel: 0.5 }), '.000000100Z')
  matches((x) => x(late).toBeWithin(early, { abs: 1e-4 }))
  differs((x) => x(late).toBeWithin(early, { abs: 9e-5 }))
  matches((x) => x(early.concat(late)).toBeMonotonic({ strict: true }))
  matches((x) => x(duration('MILLISECOND', 7400n)).toBeWithin(duration('SECOND', 7n), { abs: 0.4 }))
  differs((x) => x(duration('SECOND', 7n)).toBeWithin(duration('MILLISECOND', 7400n), { abs: 399 }))
  matches((x) => x(duration('SECOND', 7n)).toBeWithin(8n, { abs: 1 }))
  differs((x) =>
    x(interval('MONTH_DAY_NANO', 0, 0, 0, 1)).toDeepEqualApprox(interval('MONTH_DAY_NANO', 0, 0, 0, 2), { abs: 2 }),
  )
  differs((x) => x(decimal(1n << 32n, 2).get(0)).toDeepEqualApprox(decimal(2n << 32n, 2).get(0), { abs: 2 }))

  // Arrow gives a row's timestamp as a number.
  matches((x) => x(row(early)).toMatchObjectApprox({ v: Number(T) }))
  differs((x) => x(row(early)).toMatchObjectApprox({ v: Number(T) + 1 }, { rel: 1e-6 }))
  matches((x) => x(row(decimal(15n, 1))).toMatchObjectApprox({ v: approx(1.4, { abs: 0.1 }) }))
  differs((x) => x(row(decimal(15n, 1))).toMatchObjectApprox(row(decimal(15n, 0))))
})

describe('containers', () => {
  const table = (...values) => arrow.tableFromArrays({ x: Float64Array.from(values) })
  const decimals = vectorFromArray(
    [null, Uint32Array.of(5, 0, 0, 0), Uint32Array.of(6, 0, 0, 0)],
    new arrow.Decimal(1, 9),
  )
  matches((x) => x(table(1).concat(table(2, 3)).slice(0, 2)).toDeepEqualApprox(table(1, 2)))
  matches((x) => x(table(2, 1)).toDeepEqualApprox(table(1, 2.1), { unordered: true, paths: { '[*].x': { abs: 0.2 } } }))
  matches((x) => x(decimals.concat(decimals).slice(2, 5)).toDeepEqualApprox([0.6, null, 0.5]))
  matches((x) => x(struct(decimals.slice(2))).toDeepEqualApprox([{ v: 0.6 }]))
  matches((x) =>
    x(arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table({ decimals }))).slice(1, 2)).toDeepEqualApprox([
      { decimals: 0.5 },
    ]),
  )
  matches((x) => x(table()).toDeepEqualApprox([]))
  differs((x) => x(table()).toDeepEqualApprox(arrow.tableFromArrays({ y: new Float64Array(0) })))
  matches((x) => x(arrow.tableFromJSON([{ toJSON: 1, toArray: 2 }])).toDeepEqualApprox([{ toJSON: 1, toArray: 2 }]))
  differs((x) => x(stamp('MICROSECOND', 2n ** 63n - 1n)).toDeepEqualApprox(stamp('MICROSECOND', 2n ** 63n - 2n)))

  const twice = () => map(vectorFromArray([1, 2]), vectorFromArray(['k', 'k'], new arrow.Utf8()))
  undecided((x) => x(twice()).toDeepEqualApprox([{ k: 2 }]), 'twice')
  const [one, two] = [1, 2].map((n) => vectorFromArray([n]))
  const repeated = () => of(new arrow.Struct([fieldOf(one), fieldOf(two)]), { children: [one.data[0], two.data[0]] })
  undecided((x) => x(repeated()).toDeepEqualApprox([{ v: 2 }]), 'twice')

  function future() {
    const vector = vectorFromArray([1])
    vector.type.typeId = 99
    return vector
  }
  undecided((x) => x(future()).toDeepEqualApprox([1]), 'unknown')
})

test.each([
  ['[7n]', duration('SECOND', 7n), duration('SECOND', 8n)],
  ['[Int32Array [1, 2]]', interval('DAY_TIME', 1, 2), interval('DAY_TIME', 1, 3)],
  ['[1000]', HOLDERS[6][0](stamp('SECOND', 1n)), HOLDERS[6][0](stamp('SECOND', 2n))],
  ['[Uint32Array [5, 0, 0, 0]]', HOLDERS[6][0](decimal(5n, 1)), HOLDERS[6][0](decimal(6n, 1))],
  [
    '[Iterable { "items": [["v", 1000]], "keys": { "v": 1000 } }]',
    struct(stamp('SECOND', 1n)),
    struct(stamp('SECOND', 2n)),
  ],
])('a snapshot may hold the items as Arrow gives them: %s', (data, same, other) => {
  const entry = `approx/1 Tensor { "dtype": "any", "shape": [1], "data": ${data} }`
  expect([same, other].map((value) => check(value, entry).outcome)).toEqual(['passes', 'fails'])
})
