// The host's own snapshots under `tolerantSnapshots`. Inline ones, so that the benchmark leaves no file.
const { configure } = require('expect-approx')

function tolerantly(assertion) {
  return () => {
    const restore = configure({ tolerantSnapshots: true })
    assertion()
    restore()
  }
}

/** Empty under a host that has no snapshots. */
function* snapshotRows(expect) {
  if (!expect.getState().snapshotState) return
  const exact = Array.from({ length: 1e5 }, (_, i) => 100 * Math.sin(i + 1))
  const drifted = exact.map((x) => x * (1 + 2 ** -50))
  // Only a number with 15 digits or more may drift, and a few have fewer both before and after.
  const computed = (x) => String(x).replace(/\D/g, '').replace(/^0+/, '').length >= 15
  const received = exact.map((x, i) => (computed(drifted[i]) ? drifted[i] : x))
  const stored = `\n[\n${exact.map((x) => `  ${x},\n`).join('')}]\n`
  yield [
    'snapshot of 1e5 drifted numbers',
    tolerantly(() => expect(received).toMatchInlineSnapshot(stored)),
    "the host's exact snapshot",
    () => expect(exact).toMatchInlineSnapshot(stored),
    10,
  ]
}

module.exports = { snapshotRows }
