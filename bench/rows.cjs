// The rows that are measured under every host.
const { arrayRows } = require('./array-rows.cjs')
const { failureRows, largeFailureRows } = require('./failure-rows.cjs')
const { imageRows } = require('./image-rows.cjs')
const { functionRows } = require('./function-rows.cjs')
const { peerRows } = require('./peer-rows.cjs')
const { snapshotRows } = require('./snapshot-rows.cjs')
const { structureRows } = require('./structure-rows.cjs')
const { measure } = require('./timing.cjs')

function showSevenKindsOfArray(expect) {
  for (const Type of [Float64Array, Float32Array, Int32Array, Uint8Array, Int16Array, Uint32Array, Array]) {
    const values = Type.from({ length: 5000 }, (_, i) => i / 50)
    for (let i = 0; i < 20; i++) {
      expect(values).toBeWithin(values.slice(), { rel: 1e-6, abs: 1e-9 })
      expect(values).toBeUlpClose(values.slice())
      expect({ values }).toDeepEqualApprox({ values: values.slice() })
      expect(values).toBeMonotonic()
    }
  }
}

function measureRows(expect, { inJest = false } = {}) {
  showSevenKindsOfArray(expect)
  return [
    ...measure(arrayRows(expect), 25),
    ...measure(structureRows(expect), 11),
    ...measure(functionRows(expect), 11),
    ...measure(failureRows(expect), 7),
    ...(inJest ? [] : measure(largeFailureRows(expect), 2)),
    ...measure(snapshotRows(expect), 7),
    ...measure(peerRows(expect, inJest), 2),
    ...(inJest ? measure(imageRows(expect), 5) : []),
  ]
}

module.exports = { measureRows }
