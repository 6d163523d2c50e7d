const { writeFileSync } = require('node:fs')
const { measureRows } = require('./rows.cjs')

require('expect-approx/jest')

test('benchmark', () => {
  writeFileSync(process.env.BENCH_OUT, JSON.stringify(measureRows(expect, { inJest: true })))
}, 600_000)
