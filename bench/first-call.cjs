// Prints the milliseconds that this process takes for its first comparison, by a matcher or by the bare loop.
const { expect } = require('expect')
const { matchers } = require('expect-approx')
const data = require('./data.cjs')
const { bareLoop, best } = require('./timing.cjs')

expect.extend(matchers)
const [a, b] = data.typedPair(Float64Array, 1e6)
const loop = bareLoop('first call')
const runs = {
  matcher: () => expect(a).toBeWithin(b, { rel: 1e-9, abs: 1e-12 }),
  loop: () => loop(a, b, 1e-12, 1e-9),
}
console.log(best([runs[process.argv[2]]], 1)[0])
