// Huge and awkward values. Each case runs in a process of its own, under a cap on the heap.
// limits.test.js checks their outcomes, and the benchmark times them.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const files = require('../references/limit-cases.cjs')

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

const rotated = (list, by) => [...list.slice(by), ...list.slice(0, by)]
const impulse = (length, at, height = 1) => listOf(length, (i) => (i === at ? height : 0))
const noise = (i) => Math.sin(i * i)
const CYCLIC = { cyclic: true }
const fewOutliers = (limit) => ({ cyclic: true, abs: 0.01, outliers: { ...limit, abs: 5 } })
/** A ring of noise, moved along, with one number in so many off. */
const spoiltRing = (length, every, limit) => [
  rotated(
    listOf(length, (i) => noise(i) + (i % every ? 0 : 0.5)),
    length * 0.7,
  ),
  listOf(length, noise),
  fewOutliers(limit),
]

/** Two to each square of a grid, so that many share a corner. */
function triangle(i) {
  const [x, y] = [(i >> 1) % 200, Math.floor(i / 400)]
  return [[x, y], i % 2 ? [x + 1, y] : [x, y + 1], [x + 1, y + 1]].map((corner) => corner.map((c) => c / 10))
}
const edge = (i) => [i >> 2, (i >> 2) + [1, 2, 100, 101][i % 4]]
/** Shuffled members that have each been turned, as `option` allows. */
const turnedMembers = (length, member, option, astray = member(1)) => [
  scattered(length, (i) => (i === 1 ? astray : rotated(member(i), i % 3))),
  listOf(length, member),
  { unordered: true, paths: { '[*]': { [option]: true } } },
]

function patternForEachKey(size, prefix, off) {
  const record = (shift) => Object.fromEntries(listOf(size, (i) => [`k${i}`, i + shift]))
  return [record(off), record(0), { paths: Object.fromEntries(listOf(size, (i) => [`${prefix}k${i}`, { abs: 0.5 }])) }]
}

/** Reads a file that is made for the case. */
function referenceOf(name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'expect-approx-limits-'))
  try {
    writeFileSync(join(folder, name), content)
    return require('expect-approx').readReference(join(folder, name))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

function emptyRows(rows) {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${rows}, 0), }`.padEnd(117)
  return referenceOf('rows.npy', Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, 'latin1'))
}

const refilled = (blocks, level) => ({
  *[Symbol.iterator]() {
    const block = new Float32Array(1024)
    for (let k = 0; k < blocks; k++) yield block.fill(level(k))
  },
})
function linkedList(length) {
  const head = nest(length, null, (next) => ({ value: 0.5, next }))
  return {
    *[Symbol.iterator]() {
      for (let node = head; node; node = node.next) yield node
    },
  }
}

/** A case at its size and at ten times that, which must cost about ten times as much. */
const growing = (name, size, make) =>
  Object.fromEntries([size, size * 10].map((n) => [name.replace('#', n.toLocaleString('en')), () => make(n)]))

const inArray = (value) => [value]
const inSet = (value) => new Set([value])

/** Each gives received, expected and options; or a function of `expect`. */
module.exports = {
  passes: {
    ...files.passes,
    ...growing('# shuffled triangles, each cyclic', 5e3, (n) => turnedMembers(n, triangle, 'cyclic')),
    ...growing('# shuffled edges, each unordered', 5e3, (n) => turnedMembers(n, edge, 'unordered')),
    ...growing('one impulse in # numbers, cyclic', 5e4, (n) => [impulse(n, n * 0.9), impulse(n, n * 0.5), CYCLIC]),
    ...growing('# numbers, cyclic, with 1% outliers', 1e4, (n) => spoiltRing(n, 100, { share: 0.01 })),
    ...growing('# patterns, one for each key', 1e4, (n) => patternForEachKey(n, '', 0.25)),
    '10,000 patterns that begin with **': () => patternForEachKey(1e4, '**.', 0.25),
    ...growing('# blocks in one reused buffer', 1e4, (n) => both((off) => refilled(n, (k) => k + off), 1e-6, 0)),
    'the 50,000 nodes of a linked list, from an iterable': () => both(linkedList, 5e4, 5e4),
    'a .npy of shape (1e12, 0) under paths': () => both(emptyRows, 1e12, 1e12, { paths: { '[*][*]': 'exact' } }),
    'a .npy of shape (9e7, 0) under unordered': () => both(emptyRows, 9e7, 9e7, { unordered: true }),
    'Sets of 20,000 Sets': () => [scattered, listOf].map((list) => new Set(list(2e4, (i) => new Set([i, i + 0.5])))),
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
    ...files.fails,
    '50,000 triangles, each cyclic, with one reversed': () =>
      turnedMembers(5e4, triangle, 'cyclic', triangle(1).reverse()),
    'an impulse of another height in 50,000 numbers, cyclic': () => [impulse(5e4, 4e4, 2), impulse(5e4, 2e4), CYCLIC],
    ...growing('# numbers, cyclic, with too many outliers', 1e4, (n) => spoiltRing(n, 100, { count: 10 })),
    '10,000 unrelated numbers, cyclic, with 10% outliers': () => [
      listOf(1e4, Math.cos),
      listOf(1e4, noise),
      fewOutliers({ share: 0.1 }),
    ],
    '10,000 unrelated numbers, cyclic, inside a part with 1% outliers': () => [
      { ring: listOf(1e4, Math.cos) },
      { ring: listOf(1e4, noise) },
      { outliers: { share: 0.01, abs: 5 }, paths: { ring: CYCLIC } },
    ],
    '10,000 patterns, each with a miss': () => patternForEachKey(1e4, '', 0.75),
    'a .npy of shape (9e7, 0) against no rows, under unordered': () => [[], emptyRows(9e7), { unordered: true }],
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
    '10 MB of 25-digit numbers that differ throughout': () =>
      both((last) => listOf(38e4, (i) => `1.${String(i * 7919).padStart(23, '3')}${last}`).join(' '), 1, 2, {
        ...TEXT,
        abs: 0,
      }),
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
    'an endless iterable of records under a misspelt path': () => {
      const records = () => forever((i) => ({ t: i, v: i / 3 }))
      return [records(), records(), { paths: { '[*].tpyo': 'exact' } }]
    },
    'an endless sequence': () => (expect) => expect(forever((i) => i)).not.toBeMonotonic(),
    'an endless sequence that is out of order': () => (expect) => expect(forever((i) => -i)).toBeMonotonic(),
    'an array of length 2^32 - 1': () => both((x) => Object.assign([], { [2 ** 32 - 2]: x }), 1, 2),
    'Sets of members that no coordinate tells apart': () =>
      both((x) => new Set(listOf(2e4, (i) => new Map([[i + x, 1]]))), 0.25, 0.5),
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
