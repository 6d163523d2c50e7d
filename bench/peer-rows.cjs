// Against other tools. The targets are for Jest only.
const chai = require('chai')
const { toBeDeepCloseTo } = require('jest-matcher-deep-close-to')
const data = require('./data.cjs')

function* peerRows(expect, inJest) {
  expect.extend({ toBeDeepCloseTo })
  chai.use(require('chai-almost')(1e-9))
  const [a, b] = data.typedPair(Float64Array, 1e6)
  const copy = b.slice()
  const [c, d] = data.records(1e5)
  const ours = () => expect(a).toBeWithin(b, { abs: 1e-9 })
  const closeToLoop = () => {
    for (let i = 0; i < a.length / 100; i++) expect(a[i]).toBeCloseTo(b[i], 9)
  }
  const peer = 'jest-matcher-deep-close-to'
  yield ['1e6 float64', ours, peer, () => expect(a).toBeDeepCloseTo(b, 9), inJest ? 1 / 200 : undefined]
  yield [
    '1e5 records',
    () => expect(c).toDeepEqualApprox(d),
    peer,
    () => expect(c).toBeDeepCloseTo(d, 9),
    inJest ? 1 / 10 : undefined,
  ]
  yield ['1e6 float64', ours, 'chai-almost', () => chai.expect(a).to.be.deep.almost(b)]
  yield ['1e6 float64', ours, 'toEqual, on equal data', () => expect(b).toEqual(copy)]
  yield ['1e6 float64', ours, 'toBeCloseTo loop over only 1e4', closeToLoop]
}

module.exports = { peerRows }
