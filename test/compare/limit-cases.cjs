// Huge and awkward values. Each case runs in a process of its own, under a cap on the heap.
const nest = (depth, leaf, wrap) => {
  let value = leaf
  for (let i = 0; i < depth; i++) value = wrap(value)
  return value
}
const both = (make, a, b, options) => [make(a), make(b), options]
const listOf = (length, at) => Array.from({ length }, (_, i) => at(i))
const scattered = (length, at) => listOf(length, (i) => at((i * 7919) % length))
const spread = (i) => ({ x: Math.sin(i) * 1e3, y: Math.cos(i * 3) * 1e3 })
const lattice = (i) => [i % 37, Math.floor(i / 37) % 37, Math.floor(i / 1369)]
const endless = () => ({
  get next() {
    return endless()
  },
})
const forever = (item) => ({
  *[Symbol.iterator]() {
    for (let i = 0; ; i++) yield item(i)
  },
})

function clique(size, last, collect = (links) => links) {
  const nodes = listOf(size, (id) => ({ id }))
  for (const node of nodes)
    Object.assign(node, { links: collect([...nodes]), value: node.id === size - 1 ? last : 0.5 })
  return nodes[0]
}

const angle = (turns) => (i) => (i * 360) / 5e4 + turns * 360 + turns * 0.002 * Math.sin(i)
const id = (i) => 2n ** 62n + BigInt(i)
const inRecord = (at) => (i) => ({ live: true, value: at(i) })
const CONTAINERS = {
  Sets: (members) => new Set(members),
  Maps: (members) => new Map(members.map((key) => [key, 0.5])),
  'unordered lists': (members) => members,
}

/** 50,000 members against themselves, shuffled. `astray` replaces one. */
function shuffledMembers(container, received, expected, options, astray) {
  const members = scattered(5e4, received)
  if (astray !== undefined) members[17] = astray
  const sides = [members, listOf(5e4, expected)].map(CONTAINERS[container])
  return [...sides, { ...options, unordered: container === 'unordered lists' }]
}

const zigzag = (shift) => `M0,0${listOf(2.7e5, (i) => `L${i / 7 + shift},${Math.sin(i) + shift}`).join('')}`
const eitherSign = (leaf) => nest(40, leaf, (a) => ({ a, b: 1 }))
const TEXT = { numbersInStrings: true }

const inArray = (value) => [value]
const inSet = (value) => new Set([value])

/** Each gives received, expected and options; or a function of `expect`. */
module.exports = {
  passes: {
    'arrays 100,000 deep': () => both((leaf) => nest(1e5, leaf, inArray), 0.1 + 0.2, 0.3),
    'Sets 100,000 deep': () => both((leaf) => nest(1e5, leaf, inSet), 0.1 + 0.2, 0.3),
    'depth under the peak and a pattern': () =>
      both((leaf) => nest(1e5, { leaf }, inArray), 1.5, 1, {
        rel: 0.6,
        relativeTo: 'peak',
        paths: { '[0].**.leaf': { nan: 'reject' } },
      }),
    '2^2000 paths through shared nodes': () => both((leaf) => nest(2000, leaf, (v) => [v, v]), 0.1 + 0.2, 0.3),
    'dense cycles': () => both((last) => clique(1000, last), 0.1 + 0.2, 0.3),
    'dense cycles through Sets': () => both((last) => clique(200, last, (links) => new Set(links)), 0.1 + 0.2, 0.3),
    'Sets of 50,000 points': () => [new Set(scattered(5e4, spread)), new Set(listOf(5e4, spread))],
    'Sets of 50,000 points on a lattice': () => [
      new Set(scattered(5e4, lattice)),
      new Set(listOf(5e4, lattice)),
      { abs: 0.1 },
    ],
    'Sets of 50,000 overlapping points': () => [
      new Set(scattered(5e4, (i) => [i + 1])),
      new Set(listOf(5e4, (i) => [i])),
      { abs: 1 },
    ],
    'Sets of 50,000 noisy, crowded points': () => {
      const point = (noise) => (i) => [
        Math.sin(i * i) + noise * Math.sin(i * 7),
        Math.sin(i * i * 3) + noise * Math.sin(i * 11),
      ]
      return [new Set(scattered(5e4, point(0.005))), new Set(listOf(5e4, point(0))), { abs: 0.01 }]
    },
    'Sets of 200,000 strings': () => [new Set(scattered(2e5, String)), new Set(listOf(2e5, String))],
    'Maps of 200,000 string keys': () => [scattered, listOf].map((list) => new Map(list(2e5, (i) => [`k${i}`, i / 3]))),
    'a Set whose members are all close': () => [
      new Set(scattered(5e4, (i) => i / 1e6)),
      new Set(listOf(5e4, (i) => i / 1e6)),
      { abs: 1 },
    ],
    '50,000 angles in Sets': () => shuffledMembers('Sets', angle(-1), angle(0), { abs: 0.003, period: 360 }),
    '50,000 overlapping angles, in records in unordered lists': () =>
      shuffledMembers('unordered lists', inRecord(angle(-50)), inRecord(angle(0)), { abs: 0.1, period: 360 }),
    '50,000 bigints near 2^62 in Maps': () => shuffledMembers('Maps', id, id),
    '50,000 overlapping bigints, in records in Sets': () =>
      shuffledMembers(
        'Sets',
        inRecord((i) => id(i + 2)),
        inRecord(id),
        { abs: 2n },
      ),
    '50,000 timestamps, in records in Sets': () =>
      shuffledMembers(
        'Sets',
        inRecord((i) => 1.8e12 + i),
        inRecord((i) => 1.8e12 + i),
      ),
    '50,000 keys such as user17 in Maps': () =>
      shuffledMembers(
        'Maps',
        (i) => `user${i}`,
        (i) => `user${i}`,
        TEXT,
      ),
    '50,000 keys that hold numbers in Maps': () =>
      shuffledMembers(
        'Maps',
        (i) => `at ${i * 0.1}`,
        (i) => `at ${i / 10}`,
        TEXT,
      ),
    'path data of 10 MB': () =>
      both((x) => `M0 0${`L${x} 2`.repeat(1.4e6)}`, 1.1, 1.2, { abs: 1, numbersInStrings: true }),
  },
  fails: {
    'objects 100,000 deep': () => both((leaf) => nest(1e5, leaf, (next) => ({ next })), 1.5, 1),
    'arrays 100,000 deep': () => both((leaf) => nest(1e5, leaf, inArray), 1.5, 1),
    'Sets 100,000 deep': () => both((leaf) => nest(1e5, leaf, inSet), 1.5, 1),
    'Maps 100,000 deep': () => both((leaf) => nest(1e5, leaf, (v) => new Map([[1, v]])), 1.5, 1),
    'a miss at each of 100,000 levels': () => both((x) => nest(1e5, null, (next) => [x, next]), 1.5, 1),
    'a deep value against a number': () => [nest(1e5, 1, inArray), 1],
    '2^2000 paths through shared nodes': () => both((leaf) => nest(2000, leaf, (v) => [v, v]), 1.5, 1),
    'shared nodes through Sets': () => both((leaf) => nest(60, leaf, (v) => new Set([[v], [v]])), 1.5, 1),
    'dense cycles': () => both((last) => clique(1000, last), 1.5, 1),
    '5e7 mismatches': () => [new Float32Array(5e7).map((_, i) => i % 1000), new Float32Array(5e7).fill(-1)],
    '3e5 extra keys': () => [Object.fromEntries(listOf(3e5, (i) => [`k${i}`, i])), {}],
    'strings of 10 MB': () => both((end) => 'é'.repeat(1e7) + end, 'a', 'b'),
    'a key of 10 MB': () => both((value) => ({ ['\n'.repeat(1e7)]: value }), 1.5, 1),
    '10 MB of digits, dots, quotes and dashes': () =>
      both(
        (end) =>
          ['1', '1.', '"M', 'a1', '1-', '#', ' ', '1:', '10 ', '1a'].map((unit) => unit.repeat(6e5)).join(' ') + end,
        ' 1',
        ' 2',
        { numbersInStrings: true },
      ),
    'Sets of 50,000 points with none alike': () => [
      new Set(listOf(5e4, (i) => spread(i + 0.5))),
      new Set(listOf(5e4, spread)),
    ],
    'Sets of 50,000 points with one astray': () => [
      new Set(scattered(5e4, (i) => lattice(i || -9))),
      new Set(listOf(5e4, lattice)),
      { abs: 1 },
    ],
    'Sets of 50,000 points that interleave': () =>
      both((shift) => new Set(listOf(5e4, lattice).map(([x, y, z]) => [x, y, 2 * z + ((x + y + shift) % 2)])), 0, 1),
    'Sets of 2,000 points that are nearly all close': () =>
      both(
        (seed) =>
          new Set(listOf(2000, (i) => listOf(3, (k) => Math.sin(seed * i * (k + 1)) + (i === 0 ? seed * 9 : 0)))),
        1,
        2,
        { abs: 1.5 },
      ),
    'Maps of 200,000 string keys': () => both((x) => new Map(listOf(2e5, (i) => [`k${i}`, Math.sin(i * x)])), 1, 2),
    '50,000 overlapping angles with one astray': () =>
      shuffledMembers('Sets', angle(1), angle(0), { abs: 10, period: 360 }, NaN),
    '50,000 bigints near 2^62 with one astray': () => shuffledMembers('unordered lists', id, id, {}, 0n),
    '50,000 names such as user17, in records, with one astray': () =>
      shuffledMembers(
        'Sets',
        inRecord((i) => `user${i}`),
        inRecord((i) => `user${i}`),
        TEXT,
        {},
      ),
    'Sets of 50,000 strings with none alike': () => both((name) => new Set(listOf(5e4, (i) => name + i)), 'a', 'b'),
    '10 MB of path data that differs throughout': () => both(zigzag, 0.5, 0, TEXT),
    'upToSign at each of 40 levels': () => both(eitherSign, 1.5, 1, { paths: { '**.a': { upToSign: true } } }),
    'a Set whose members are all close but one': () =>
      both((last) => new Set([...listOf(5e4, (i) => i / 1e6), last]), 7, 9, { abs: 1 }),
  },
  refuses: {
    'getters that never end': () => [endless(), endless()],
    'an endless iterable of numbers': () => [forever((i) => i), forever((i) => i)],
    'an endless iterable of objects': () => [forever((i) => [i]), forever((i) => [-i])],
    'an endless iterable under a misspelt path': () =>
      both(
        forever,
        (i) => i,
        (i) => i,
        { paths: { tpyo: 'exact' } },
      ),
    'an endless sequence': () => (expect) => expect(forever((i) => i)).not.toBeMonotonic(),
    'an endless sequence that is out of order': () => (expect) => expect(forever((i) => -i)).toBeMonotonic(),
    'an array of length 2^32 - 1': () => both((x) => Object.assign([], { [2 ** 32 - 2]: x }), 1, 2),
    'Sets of members that no coordinate tells apart': () =>
      both((x) => new Set(listOf(2e4, (i) => new Set([i + x]))), 0.25, 0.5),
  },
}

if (require.main === module) {
  const { expect } = require('expect')
  expect.extend(require('expect-approx').matchers)
  const made = module.exports[process.argv[2]][process.argv[3]]()
  const start = Date.now()
  let result = { outcome: 'passes', message: '' }
  try {
    if (typeof made === 'function') made(expect)
    else expect(made[0]).toDeepEqualApprox(made[1], made[2])
  } catch (error) {
    result = {
      outcome: error.matcherResult ? 'fails' : error instanceof RangeError ? 'refuses' : 'crashes',
      message: error.message,
    }
  }
  console.log(JSON.stringify({ ...result, ms: Date.now() - start }))
}
