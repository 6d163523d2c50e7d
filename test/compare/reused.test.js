// Iterables that yield one object again and again, with new content.
import { compare, matchers } from 'expect-approx'
import { Range, Seq } from 'immutable'
import ndarray from 'ndarray'
import { Vector2 } from 'three'
import { describe, expect, test } from 'vitest'
import { differs, matches, messageOf } from '../support/cases.js'
import { complex, sparse } from '../support/mathjs.js'
import { check, write } from '../support/stored.js'

class Sealed {
  #level = 0
  set(level) {
    this.#level = level
    return this
  }
  level() {
    return this.#level
  }
}
const adapters = [{ test: (value) => value instanceof Sealed, read: (value) => value.level() }]

/** Each makes an object, and gives the function that fills it and returns an item. */
const KINDS = {
  'a buffer':
    (data = new Float32Array(2000)) =>
    (level) =>
      data.fill(level),
  'a Buffer':
    (data = Buffer.alloc(2000)) =>
    (level) =>
      data.fill(level),
  'a new view of a buffer':
    (data = new Float32Array(2000)) =>
    (level) =>
      data.fill(level).subarray(1),
  'a buffer in a new record':
    (data = new Array(100)) =>
    (level) => ({ samples: data.fill(level) }),
  'a tensor':
    (tensor = ndarray(new Float64Array(2000), [2, 1000])) =>
    (level) =>
      tensor.data.fill(level) && tensor,
  'a vector':
    (vector = new Vector2()) =>
    (level) =>
      vector.set(level, level),
  'a Map':
    (map = new Map()) =>
    (level) =>
      map.set('level', level),
  'an instance that an adapter reads':
    (sealed = new Sealed()) =>
    (level) =>
      sealed.set(level),
  'an iterable':
    (data = new Array(100), row = { [Symbol.iterator]: () => data.values() }) =>
    (level) =>
      data.fill(level) && row,
  'a sparse matrix':
    (matrix = sparse([[0, 1]])) =>
    (level) =>
      matrix.set([0, 1], level),
  'an entry of a sparse matrix':
    (entry = complex(1, 1), matrix = sparse([[0, 1]]).set([0, 1], entry)) =>
    (level) =>
      Object.assign(entry, { re: level }) && matrix,
  'a buffer under three new iterables':
    (data = new Array(100)) =>
    (level) =>
      listed(listed(listed(data.fill(level)))),
  'an iterable two iterables deep':
    (data = new Array(100), plane = listed({ row: { [Symbol.iterator]: () => data.values() } })) =>
    (level) =>
      data.fill(level) && plane,
}

const stream = (fill, levels) => ({
  *[Symbol.iterator]() {
    for (const level of levels) yield fill(level)
  },
})

/** Unlike `compare`, this explains no failure, which would take most of the time. */
const verdictOf = (...args) => matchers.toDeepEqualApprox.apply({}, args).pass

const listed = (...items) => stream((item) => item, items)

describe.each(Object.entries(KINDS))('%s', (_, make) => {
  const of = (...levels) => stream(make(), levels)
  const passes = (received, expected, options) => verdictOf(received, expected, { adapters, ...options })

  test.each([
    ['no option', {}],
    ['the peak', { rel: 0.01, relativeTo: 'peak' }],
    ['a pattern', { paths: { '[2]': { abs: 0.5 } }, strictTypes: true }],
  ])('each item counts under %s', (_, options) => {
    const verdicts = [
      [1, 2, 3],
      [9, 2, 3],
      [1, 9, 3],
      [1, 2, 9],
    ].map((levels) => passes(of(...levels), of(1, 2, 3), options))
    expect(verdicts).toEqual([true, false, false, false])
  })

  test('among members that are paired', () => {
    const pairs = (...last) => passes([of(4, 3), of(...last)], [of(1, 3), of(4, 3)], { unordered: true })
    expect([pairs(1, 3), pairs(9, 3)]).toEqual([true, false])
    expect([of(4, 3), of(1, 3)]).toContainApprox(of(1, 3), { adapters })
    expect([of(4, 3), of(9, 3)]).not.toContainApprox(of(1, 3), { adapters })
  })

  test('in a lazy Seq', () => {
    const mapped = (...levels) => Seq(levels).map(make())
    const wanted = [1, 2].map((level) => make()(level))
    expect([1, 9].map((first) => passes(mapped(first, 2), mapped(1, 2)))).toEqual([true, false])
    expect([1, 2].map((first) => passes(mapped(first, 2), wanted))).toEqual([true, false])
  })

  test('where both sides fill the same one', () => {
    const fill = make()
    expect(passes(stream(fill, [1, 9]), stream(fill, [1, 2]))).toBe(false)
  })

  test('in a snapshot', () => {
    const entry = write(of(1, 2), { adapters }).text
    expect([of(1, 2), of(2, 2)].map((value) => check(value, entry, { adapters }).outcome)).toEqual(['passes', 'fails'])
  })
})

describe('what a copy must keep', () => {
  const vectors = (...levels) => stream(KINDS['a vector'](), levels)
  const opaque = new WeakMap()
  matches((x, e) => x(vectors(1)).toDeepEqualApprox(listed(e.any(Vector2))))
  matches((x) => x(listed({ opaque })).toDeepEqualApprox(listed({ opaque })))
  differs((x) => x(vectors(1)).toDeepEqualApprox(listed([1, 1]), { strictTypes: true }), 'Vector2')
  matches((x) => x(vectors(1, 2)).toMatchObjectApprox(listed({ x: 1 }, { x: 2 })))
  differs((x) => x(new Set([vectors(1, 2)])).toMatchObjectApprox(new Set([listed({ x: 2 }, { x: 2 })])))
})

test('a cursor that yields itself is compared at each place', () => {
  const cursor = (...levels) => ({
    *[Symbol.iterator]() {
      for (const level of levels) yield Object.assign(this, { level })
    },
  })
  expect([1, 9].map((first) => compare(cursor(first, 2), cursor(1, 2)).pass)).toEqual([true, false])
})

test('a tree whose nodes yield their descendants is still compared', () => {
  class Node {
    constructor(depth, parent, leaf) {
      Object.assign(this, { parent, size: depth || leaf })
      this.children = depth ? [leaf, 1].map((size) => new Node(depth - 1, this, size)) : []
    }
    *[Symbol.iterator]() {
      yield this
      for (const child of this.children) yield* child
    }
  }
  expect([1, 2].map((leaf) => verdictOf(new Node(6, null, leaf), new Node(6, null, 1)))).toEqual([true, false])
})

describe('the nodes of a large linked list', () => {
  const through = (visit, order = (nodes) => nodes) => {
    const list = { nodes: [], scratch: new Float64Array(2) }
    for (let i = 0; i < 300; i++) list.nodes.push({ list, value: 0, previous: list.nodes.at(-1) })
    return stream((node) => {
      visit(node, list.nodes.indexOf(node))
      return node
    }, order(list.nodes))
  }

  test.each([
    ['a buffer that they share', (node, level) => node.list.scratch.fill(level)],
    [
      'a field that is reset later',
      (node, level) => {
        node.value = level
        if (node.previous) node.previous.value = 0
      },
    ],
  ])('count as they were yielded: %s', (_, set) => {
    const of = (level) => through((node, i) => set(node, i === 200 ? level : 1))
    const options = { paths: { '**.absent': 'exact' }, rel: 1e-3, relativeTo: 'peak' }
    expect([2, 9].map((level) => verdictOf(of(level), of(2), options))).toEqual([true, false])
  })

  test('cannot be compared if one is yielded again', () => {
    const twice = () =>
      through(
        () => {},
        (nodes) => [...nodes, nodes[200]],
      )
    expect(messageOf(() => expect(twice()).not.toDeepEqualApprox(twice()))).toContain('Spread it into an array')
  })
})

test('`by` is given the items of a lazy Seq themselves', () => {
  const vectors = Range(0, 3).map(KINDS['a vector']())
  expect(vectors).toBeMonotonic({ strict: true, by: (vector) => vector.length() })
})

test('a failure is explained by each item as it was', () => {
  const blocks = (factor) =>
    stream(
      KINDS['a buffer'](),
      [1, 2, 3].map((level) => level * factor),
    )
  expect(compare(blocks(7), blocks(1)).hints.map(({ kind }) => kind)).toContain('scaled')
  const date = new Date(0)
  const times = stream((time) => date.setTime(time) && date, [1000, 990, 2000])
  expect(messageOf(() => expect(times).toBeMonotonic())).toContain('{ abs: 10 }')
})
