// Prints how far one assertion raises the peak resident memory of a fresh process, in MB.
const { expect } = require('expect')
const { matchers } = require('expect-approx')
const data = require('./data.cjs')

const [work, size] = [process.argv[2], Number(process.argv[3])]
expect.extend(matchers)

const [close, expected] = data.typedPair(Float64Array, size)
const received = {
  passing: close,
  'all wrong': data.unrelated(size),
  'toEqual, one wrong': expected.slice().fill(0, 5, 6),
}[work]
const before = process.memoryUsage.rss()
let passed = true
try {
  if (work.startsWith('toEqual')) expect(received).toEqual(expected)
  else expect(received).toBeWithin(expected, { rel: 1e-9, abs: 1e-12 })
} catch {
  passed = false
}
if (passed !== (work === 'passing')) throw new Error(`unexpected verdict for "${work}"`)
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6)
