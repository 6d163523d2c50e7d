// A function over its domain, against the loop that a user would write.
const { abs, max, sin } = Math

function series(x) {
  const square = x * x
  return x * (1 - (square / 6) * (1 - (square / 20) * (1 - (square / 42) * (1 - square / 72))))
}

function bareLoop() {
  for (let i = 0; i < 1e6; i++) {
    const x = -1 + i * 2e-6
    const a = series(x)
    const b = sin(x)
    if (!(abs(a - b) <= max(1e-7, 1e-9 * max(abs(a), abs(b))))) throw new Error('not close')
  }
}

function* functionRows(expect) {
  // A suite tests many functions, so the engine cannot inline one of them into our loop.
  for (const f of [Math.cos, Math.exp, (x) => x + 1, (x) => 2 * x, (x) => [x]])
    expect(f).toApproximate((x) => f(x), { over: [-1, 1], abs: 0 })
  const ours = () => expect(series).toApproximate(sin, { over: [-1, 1], abs: 1e-7, rel: 1e-9, samples: 1e6 })
  yield ['toApproximate, 1e6 inputs', ours, 'calling both, and the bare test', bareLoop, 4]
}

module.exports = { functionRows }
