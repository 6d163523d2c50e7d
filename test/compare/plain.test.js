// The walk enters plain arrays and records without reading them in full. An adapter, even none, turns that off.
import { compare } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { share } from './share.js'

class Point {}
class Sealed {
  #hidden = 1
  get hidden() {
    return this.#hidden
  }
}
class Amount {
  valueOf() {
    return 10 ** this.id
  }
}
const inheriting = Object.create({ x: 1 })
const MAKERS = [
  () => ({}),
  () => Object.create(null),
  () => Object.create(inheriting),
  () => Object.create(Object.getPrototypeOf(inheriting)),
  ...[Point, Sealed, Amount, Map, Error].map((Class) => () => new Class()),
]

const leaf = fc.constantFrom(1, 2, 1.0000000000000002, 0, -0, NaN, 'a', undefined, null, 1n)
const rarely = (other, usual) => fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: other, weight: 1 })

/** Two values that are mostly alike, so that comparisons go deep. */
const { pair } = fc.letrec((tie) => ({
  pair: fc.oneof(
    { maxDepth: 3 },
    rarely(
      fc.tuple(leaf, leaf),
      leaf.map((x) => [x, x]),
    ),
    tie('lists'),
    tie('records'),
  ),
  lists: fc.array(tie('pair'), { maxLength: 3 }).map((items) => [0, 1].map((side) => items.map((item) => item[side]))),
  records: fc
    .tuple(
      fc.constantFrom(...MAKERS),
      fc.dictionary(fc.constantFrom('x', 'y', 'id'), tie('pair')),
      rarely(fc.constantFrom('x', 'id'), fc.constant('none')),
    )
    .map(([make, fields, dropped]) =>
      [0, 1].map((side) => {
        const entries = Object.entries(fields).filter(([key]) => side === 1 || key !== dropped)
        return Object.assign(make(), Object.fromEntries(entries.map(([key, item]) => [key, item[side]])))
      }),
    ),
}))

const anyOptions = fc.record(
  {
    abs: fc.constantFrom(0, 1),
    signedZero: fc.boolean(),
    paths: fc.constantFrom({ '**.id': 'exact' }, { '**[1]': { abs: 1 } }, { '**.x.y': 'ignore', '**[0]': 'exact' }),
  },
  { requiredKeys: [] },
)

test('the fast paths for records and short arrays find what the full reading finds', () => {
  const found = ({ pass, compared, mismatches }) => [pass, compared, mismatches.map(({ path, kind }) => [path, kind])]
  fc.assert(
    fc.property(pair, anyOptions, ([received, expected], options) => {
      const slow = compare(received, expected, { ...options, adapters: [] })
      expect(found(compare(received, expected, options))).toEqual(found(slow))
    }),
    share(2),
  )
})
