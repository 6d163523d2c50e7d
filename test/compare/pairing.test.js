import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { approx, compare, matchers } from 'expect-approx'
import fc from 'fast-check'
import { Window } from 'happy-dom'
import { Vector2 } from 'three'
import { describe, expect, test } from 'vitest'
import { differs, matches, undecided } from '../support/cases.js'
import { randomFrom, shuffled } from '../support/reference.js'
import { anyTolerance, pairNear } from '../support/tolerances.js'
import { share } from './share.js'

const { document } = new Window()

/** Unlike `compare`, this explains no failure, which would take most of the time. */
const passes = (...args) => matchers.toDeepEqualApprox.apply({}, args).pass

/** The size of the largest pairing, by trying every one. */
function bruteForce(edges) {
  const known = new Map()
  const best = (row, used) => {
    if (row === edges.length) return 0
    const key = used * 32 + row
    if (known.has(key)) return known.get(key)
    let most = 0
    for (let i = 0; i < edges[row].length && most < edges.length - row; i++)
      if (edges[row][i] && !(used & (1 << i))) most = Math.max(most, 1 + best(row + 1, used | (1 << i)))
    if (most < edges.length - row - 1) most = Math.max(most, best(row + 1, used))
    known.set(key, most)
    return most
  }
  return best(0, 0)
}

function expectLargestPairing(received, expected, options) {
  const edges = expected.map((e) => received.map((r) => passes([r], [e], options)))
  const leftovers = received.length + expected.length - 2 * bruteForce(edges)
  expect(compare(received, expected, { ...options, unordered: true }).failed).toBe(leftovers)
}

// Over ten members on each side, so that sorting narrows the candidates.
const sized = (member) =>
  fc.oneof(fc.array(member, { maxLength: 6 }), fc.array(member, { minLength: 11, maxLength: 12 }))

test('numbers near the bounds are paired whenever they can be', () => {
  const cases = anyTolerance.chain((options) => fc.tuple(fc.constant(options), sized(pairNear(options)), fc.nat()))
  fc.assert(
    fc.property(cases, ([options, pairs, seed]) => {
      expectLargestPairing(
        shuffled(
          pairs.map(([r]) => r),
          randomFrom(seed),
        ),
        pairs.map(([, e]) => e),
        options,
      )
    }),
    share(1 / 4),
  )
})

describe.each([
  [
    'angles near the seam',
    fc.record({ abs: fc.constantFrom(0, 0.5, 1, 170, 179, 200), period: fc.constantFrom(360, 2 * Math.PI) }),
    ({ period }) =>
      fc
        .tuple(fc.constantFrom(0, 0.5, -1, 1, 7, 1e12), fc.constantFrom(0, 1e-20, -1e-20, 0.5, -0.5, 1, -1))
        .map(([turns, rest]) => turns * period + rest),
  ],
  [
    'bigints that one double stands for',
    fc.constantFrom(
      {},
      { abs: 1 },
      { abs: 2n },
      { ulps: 1 },
      { rel: 3e-19 },
      { rtol: 2e-19, atol: 1 },
      { abs: 2n ** 48n },
      { abs: 1, period: 5 },
    ),
    () =>
      fc
        .tuple(fc.constantFrom(2n ** 62n, 2n ** 62n + 2n ** 48n, -(2n ** 62n), 0n), fc.bigInt(-3n, 3n))
        .map(([base, offset]) => base + offset),
  ],
  [
    'timestamps among fractions',
    fc.constantFrom({}, { format: 'float32' }, { abs: 2, wholeNumbers: 'exact' }, { wholeNumbers: 'close' }),
    () =>
      fc
        .tuple(
          fc.constantFrom(0, 1, 2, 2.5, -1),
          fc.constantFrom(
            (x) => [x],
            (x) => [x],
            (x) => Float32Array.of(x),
          ),
        )
        .map(([offset, hold]) => hold(2 ** 40 + offset)),
  ],
  [
    'elements',
    fc.constantFrom({}, { abs: 1 }, { numbersInStrings: true }),
    () =>
      fc.constantFrom('0.3', '0.30000000000000004', '0.31', '0', '-0', '1').map((x) => {
        const element = document.createElement('i')
        element.setAttribute('x', x)
        return element
      }),
  ],
])('%s', (_, options, member) => {
  test('are paired whenever they can be', () => {
    const cases = options.chain((given) => fc.tuple(sized(fc.tuple(member(given), member(given))), fc.constant(given)))
    fc.assert(
      fc.property(cases, ([rows, given]) => {
        expectLargestPairing(
          rows.map(([r]) => r),
          rows.map(([, e]) => e),
          given,
        )
      }),
      share(1 / 16),
    )
  })
})

test('members of every kind are paired whenever they can be', () => {
  const SHAPES = [
    (x) => x,
    (x) => BigInt(Math.round(x)),
    (x) => new Decimal(x),
    (x) => `at ${x}`,
    (x, y) => `user${Math.round(y)} at ${x}`,
    (x, y) => (y > 1 ? `M${x},${y}` : `M ${x} ${y}`),
    (x) => 2n ** 62n + BigInt(Math.round(x)),
    (x) => 2 ** 48 + x,
    (x, y) => BigInt64Array.of(BigInt(Math.round(x)), BigInt(Math.round(y))),
    (x) => new Date(Math.round(x)),
    (x, y) => [x, y],
    (x, y) => [-x, -y],
    (x, y) => [[x], [y]],
    (x, y) => Float32Array.of(x, y),
    (x, y) => Int8Array.of(x, y),
    (x, y) => ({ x, y }),
    (x, y) => new Vector2(x, y),
    (x, y) => new Complex(x, y),
    (re, im) => ({ re, im }),
    (x, y) => ({ id: `k${Math.round(y)}`, at: [x], gone: undefined }),
    (x, y) => new Set([x, y]),
    (x, y) => new Map([['k', [x, y]]]),
  ]
  const flattened = (v) => approx(v, { flat: true })
  const WRAPS = [
    (v) => v,
    (v) => v,
    (v) => v,
    (v) => approx(v, { abs: 2 }),
    (v) => approx(v, { upToSign: true }),
    (v) => approx(v, { cyclic: true }),
    flattened,
    () => expect.any(Object),
  ]
  const coordinate = fc.constantFrom(0, 0.1, 0.1000001, 1, 1.4, 2, -1)
  const bounds = fc.constantFrom(
    {},
    { abs: 0.5 },
    { abs: 1 },
    { rel: 0.3 },
    { ulps: 1 },
    { rel: 0.3, relativeTo: 'smaller' },
    { abs: 0.5, period: 2 },
    { abs: 1n },
    { rtol: 0.3, atol: 0.1 },
    { abs: 1, wholeNumbers: 'exact' },
  )
  const more = fc.constantFrom(
    {},
    { numbersInStrings: true },
    { paths: { '**.y': 'ignore' } },
    { paths: { '**.x': { abs: 1.5 } } },
    { paths: { '**[*][1]': { abs: 1.5 } } },
  )
  const cases = fc.subarray(SHAPES, { minLength: 1, maxLength: 3 }).chain((shapes) => {
    const member = fc.tuple(fc.constantFrom(...shapes), coordinate, coordinate).map(([shape, x, y]) => shape(x, y))
    return fc.tuple(sized(fc.tuple(member, member, fc.constantFrom(...WRAPS))), bounds, more)
  })
  fc.assert(
    fc.property(cases, ([rows, options, others]) => {
      fc.pre(!options.period || !rows.flat().some((value) => value instanceof Complex))
      // Under `flat`, a pattern that ends in a lone index is refused.
      fc.pre(!others.paths?.['**[*][1]'] || rows.every(([, , wrap]) => wrap !== flattened))
      expectLargestPairing(
        rows.map(([r]) => r),
        rows.map(([, e, wrap]) => wrap(e)),
        { ...options, ...others },
      )
    }),
    share(1 / 8),
  )
})

test('graphs with cycles and Sets get the verdict of their unrolled values', () => {
  const node = fc.record({ value: fc.constantFrom(1, 1.4, 1.8), links: fc.uniqueArray(fc.nat(3), { maxLength: 3 }) })
  const graph = fc.array(node, { minLength: 4, maxLength: 4 })
  fc.assert(
    fc.property(
      graph,
      graph,
      fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
      fc.boolean(),
      (a, other, shares, asSets) => {
        const b = a.map((ours, i) => (shares[i] ? ours : { ...ours, value: other[i].value }))
        // The greatest relation that holds: assume that all nodes match, and strike out until nothing changes.
        const related = a.map((x) =>
          b.map((y) => Math.abs(x.value - y.value) <= 0.5 && x.links.length === y.links.length),
        )
        const linksAgree = (x, y) =>
          asSets
            ? bruteForce(x.map((i) => y.map((j) => related[i][j]))) === x.length
            : x.every((i, n) => related[i][y[n]])
        for (let round = 0; round < 16; round++) {
          for (const i of a.keys()) for (const j of b.keys()) related[i][j] &&= linksAgree(a[i].links, b[j].links)
        }
        const build = (nodes, order) => {
          const built = nodes.map(() => ({}))
          for (const [i, { links, value }] of nodes.entries()) {
            const targets = links.map((j) => built[j])
            // The value comes last, so that a failure is found only after assumptions were made.
            Object.assign(built[i], { links: asSets ? new Set(order(targets)) : targets, value })
          }
          return built
        }
        const [x, y] = [build(a, (links) => links), build(b, (links) => links.reverse())]
        expect(x.map((received) => y.map((expected) => passes(received, expected, { abs: 0.5 })))).toEqual(related)
      },
    ),
    share(1 / 4),
  )
})

describe('Sets and Maps', () => {
  const opaque = new WeakMap()
  matches((x) => x(new Set([5, 6, 7])).toDeepEqualApprox(new Set([6, 7, 8]), { abs: 1 }))
  differs(
    (x) => x(new Set([5, 5.1])).toDeepEqualApprox(new Set([5, 42]), { abs: 1 }),
    'missing member 42',
    'extra member 5.1',
  )
  differs((x) => x(new Set([1])).toDeepEqualApprox([1]), 'different types')
  matches((x) =>
    x(
      new Map([
        [1, 'a'],
        [1.1, 'b'],
      ]),
    ).toDeepEqualApprox(
      new Map([
        [1, 'b'],
        [1.1, 'a'],
      ]),
      { abs: 0.2 },
    ),
  )
  differs((x) => x(new Map([['tea', 2]])).toDeepEqualApprox(new Map([['tea', 2.5]])), 'get("tea")')
  differs((x) => x(new Map([['a', undefined]])).toDeepEqualApprox(new Map()), 'extra')
  matches((x) => x(new Map([[{ at: 0.1 * 3 }, 1]])).toDeepEqualApprox(new Map([[{ at: 0.3 }, 1]])))
  matches((x, host) => x(new Map([['a', 1]])).toDeepEqualApprox(new Map([[host.any(String), 1]])))
  matches((x) => x(new Set([1, opaque])).toDeepEqualApprox(new Set([opaque, 1])))
  undecided((x) => x(new Set([1, new WeakMap()])).toDeepEqualApprox(new Set([new WeakMap(), 1])), 'WeakMap')
  differs((x) => x(new Set([{ a: 1, w: new WeakMap() }])).toDeepEqualApprox(new Set([{ a: 2, w: new WeakMap() }])))

  test('only paired members are counted, and leftovers stand at the container', () => {
    const report = compare(
      {
        s: new Set([
          [1, 2],
          [3, 4],
          [5, 6],
        ]),
      },
      {
        s: new Set([
          [5, 6],
          [1, 2],
          [3, 9],
        ]),
      },
    )
    expect(report).toMatchObject({ compared: 4, failed: 2, suggestion: undefined })
    expect(report.mismatches.map(({ path, kind }) => [path, kind])).toEqual([
      ['s', 'missing'],
      ['s', 'extra'],
    ])
  })
})
