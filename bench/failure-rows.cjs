// Large values that fail: the message with its cause, against the verdict alone.
const { execFileSync } = require('node:child_process')
const data = require('./data.cjs')
const { failing, isWanted } = require('./timing.cjs')

const wave = (i) => Math.sin(i * 0.001) * 100 + 0.37
const listOf = (length, at) => Array.from({ length }, (_, i) => at(i))

/** Each has one field in other units, unless the factor is 1. */
const VALUES = {
  records: (size, factor) =>
    listOf(size, (i) => ({
      id: i,
      name: `body ${i}`,
      mass: wave(i) * factor,
      pos: { x: wave(i + 1), y: wave(i + 2) },
    })),
  'GeoJSON features': (size, factor) => ({
    type: 'FeatureCollection',
    features: listOf(size, (i) => ({
      type: 'Feature',
      properties: { id: i, depth: wave(i) * factor },
      geometry: { type: 'Point', coordinates: [wave(i + 1), wave(i + 2) / 2] },
    })),
  }),
  'Map entries': (size, factor) => new Map(listOf(size, (i) => [`key ${i}`, { x: wave(i) * factor, y: wave(i + 1) }])),
}

const CAUSE = '1000.'

function assertions(expect, received, expected, options) {
  return {
    message: failing(() => expect(received).toDeepEqualApprox(expected, options), CAUSE),
    verdict: () => expect(received).not.toDeepEqualApprox(expected, options),
  }
}

/** Throws if the process dies, or the message lacks the cause. */
function inSmallHeap(name, work = 'message') {
  execFileSync(process.execPath, ['--max-old-space-size=512', __filename, name, work])
}

function* failureRows(expect) {
  for (const [name, make] of Object.entries(VALUES)) {
    const { message, verdict } = assertions(expect, make(1e5, 1000), make(1e5, 1))
    yield [`1e5 ${name} that fail, with message and cause`, message, 'the verdict alone', verdict, 4]
  }
}

function* largeFailureRows(expect) {
  for (const name of Object.keys(VALUES)) {
    const work = `3e5 ${name} that fail, a whole process with 512 MB of heap`
    yield [work, () => inSmallHeap(name), 'the verdict alone', () => inSmallHeap(name, 'verdict')]
  }
  const work = '5e7 float32, all wrong by one factor, in ULPs'
  if (!isWanted(work)) return
  const [, expected] = data.typedPair(Float32Array, 5e7)
  const received = expected.map((x) => x * 1000)
  const { message, verdict } = assertions(expect, received, expected, { ulps: 4 })
  yield [work, message, 'the verdict alone', verdict]
}

if (require.main === module) {
  const { expect } = require('expect')
  expect.extend(require('expect-approx').matchers)
  const [name, work] = process.argv.slice(2)
  assertions(expect, VALUES[name](3e5, 1000), VALUES[name](3e5, 1))[work]()
}

module.exports = { failureRows, largeFailureRows, inSmallHeap }
