// Plain Node, through the standalone `expect`: the shared rows, then snapshots and growth with size.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs')
const { tmpdir } = require('node:os')
const { join } = require('node:path')
const { expect } = require('expect')
const { matchers } = require('expect-approx')
const { SnapshotState } = require('jest-snapshot')
const data = require('./data.cjs')
const { measureRows } = require('./rows.cjs')
const { tableRows } = require('./stored-rows.cjs')
const { bareLoop, failing, measure } = require('./timing.cjs')

expect.extend(matchers)

function* snapshotRows(folder) {
  for (const [name, [drifted, value]] of [
    ['1e6 numbers', data.numbers(1e6)],
    ['1e6 float32', data.typedPair(Float32Array, 1e6)],
    ['2e5 records', data.records(2e5)],
  ]) {
    const plain = Array.from(value)
    const writeThenCompare = () => {
      const snapshotState = new SnapshotState(join(folder, 'bench.snap'), { updateSnapshot: 'all', snapshotFormat: {} })
      expect.setState({ snapshotState, currentTestName: 'bench' })
      expect(value).toMatchSnapshotApprox()
      snapshotState._counters.clear()
      expect(drifted).toMatchSnapshotApprox()
      if (snapshotState.added !== 1 || snapshotState.matched !== 1)
        throw new Error('the snapshot was not written and matched')
    }
    yield [
      `snapshot of ${name}: write, compare`,
      writeThenCompare,
      'JSON.stringify, parse',
      () => JSON.parse(JSON.stringify(plain)),
      5,
    ]
  }
}

function* growthRows() {
  const loop = bareLoop('growth')
  for (let power = 3; power <= 7; power++) {
    const [a, b] = data.typedPair(Float64Array, 10 ** power)
    const wrong = data.unrelated(10 ** power)
    const baseline = ['bare loop', () => loop(a, b, 1e-12, 1e-9)]
    yield [`size 1e${power}, passing`, () => expect(a).toBeWithin(b, { rel: 1e-9, abs: 1e-12 }), ...baseline]
    yield [
      `size 1e${power}, all wrong`,
      failing(() => expect(wrong).toBeWithin(b, { rel: 1e-9, abs: 1e-12 })),
      ...baseline,
    ]
  }
}

const folder = mkdtempSync(join(tmpdir(), 'expect-approx-bench-'))
try {
  const rows = [
    ...measureRows(expect),
    ...measure(growthRows(), 15),
    ...measure(snapshotRows(folder), 3),
    ...measure(tableRows(expect, folder), 5),
  ]
  writeFileSync(process.env.BENCH_OUT, JSON.stringify(rows))
} finally {
  rmSync(folder, { recursive: true })
}
