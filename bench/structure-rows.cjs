// Records, instances, members in any order, text, and a single number.
const assert = require('node:assert')
const fastDeepEqual = require('fast-deep-equal')
const data = require('./data.cjs')

// Bound once, so that the baselines do not pay for reading a global inside Jest.
const { Float64Array: Doubles, Number: toNumber } = globalThis

function* recordRows(expect) {
  for (const [name, make, target, options] of [
    ['1e5 records', () => data.records(1e5), 2.5],
    ['1e5 records under paths', () => data.records(1e5), 4.5, { paths: { '**.id': 'exact' } }],
    ['3e5 coordinate pairs', () => data.coordinates(3e5), 1.5],
    ['1e5 class instances', () => data.instances(1e5), 4],
  ]) {
    const [a, b, copy] = make()
    const baseline = ['fast-deep-equal', () => assert(fastDeepEqual(b, copy))]
    yield [name, () => expect(a).toDeepEqualApprox(b, options), ...baseline, target]
  }
}

function* structureRows(expect) {
  yield* recordRows(expect)

  const [a, b] = data.numbers(2e5).map(data.shuffled)
  a.reverse()
  const sortBoth = () => [a, b].map((list) => new Doubles(list).sort())
  yield [
    '2e5 numbers, unordered',
    () => expect(a).toDeepEqualApprox(b, { unordered: true }),
    'sorting both',
    sortBoth,
    3,
  ]

  const [c, d] = data.pathData(2e5)
  const splitBoth = () => [c, d].map((path) => path.split(/[ML,]/).map(toNumber))
  const comparePaths = () => expect(c).toDeepEqualApprox(d, { numbersInStrings: true })
  yield ['path data of 2e5 numbers', comparePaths, 'splitting both, Number', splitBoth, 2.5]

  expect.extend({ toDoNothing: () => ({ pass: true, message: () => '' }) })
  const often = (assertion) => () => {
    for (let i = 0; i < 2000; i++) assertion()
  }
  const ours = often(() => expect(0.1 + 0.2).toBeWithin(0.3, { abs: 1e-9 }))
  const nothing = often(() => expect(0.1 + 0.2).toDoNothing(0.3, { abs: 1e-9 }))
  yield ['one number, 2,000 times', ours, 'empty matcher', nothing, 1.3]
}

module.exports = { structureRows }
