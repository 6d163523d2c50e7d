// What advice can never do.
import { approx, compare, isClose } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dataFrom, list } from './data.js'

const flowing = (text) => text.replace(/\s+/g, ' ')
const evaluated = (text) => new Function(`return ${text}`)()
const BOUNDS = [{}, { rel: 1e-9 }, { rel: 1e-4 }, { abs: 1e-7 }, { ulps: 2 }, { rtol: 1e-7, atol: 1e-15 }]

/** Each set of options that a message advises, as a user would then write them. */
function advised(message, given) {
  const text = flowing(message)
  const tightest = [...text.matchAll(/Tightest passing tolerance: (\{.*?\})/g)].map(([, bounds]) => evaluated(bounds))
  const added = [...text.matchAll(/dd `(abs|atol)`: (\S+) is enough/g)].map(([, key, x]) => ({ ...given, [key]: +x }))
  const offers = [...text.matchAll(/, use (\{[^{]*?\})\./g)].map(([, offer]) => evaluated(offer))
  const setsBounds = (offer) => ['abs', 'decimals', 'significantDigits', 'ulps'].some((key) => key in offer)
  return [...tightest, ...added, ...offers.map((offer) => (setsBounds(offer) ? offer : { ...given, ...offer }))]
}

test('no printed bound or option passes a gross error in a number that is more than noise', () => {
  const FAULTS = [
    (x, d) => x + 1e-16 * d.bell(),
    (x) => 1 + x - 1,
    (x, d) => x * (1 + 1e-3 * d.bell()),
    (x, d) => x + 1e-5 * d.bell(),
    (x) => +x.toFixed(4),
    (x) => +x.toPrecision(1),
    (x) => (Math.abs(x) < 1e-3 ? 10 * x : x),
    Math.fround,
  ]
  const seen = new Set()
  const cases = fc.tuple(fc.nat(), fc.constantFrom(0, 3, 9, 20), fc.constantFrom(...FAULTS), fc.constantFrom(...BOUNDS))
  fc.assert(
    fc.property(cases, ([seed, decades, fault, given]) => {
      const d = dataFrom(seed)
      const spread = list(d.whole(1, 30), () => d.between(1, 9) * 10 ** -d.whole(0, decades))
      const expected = spread.map((x) => (d.random() < 0.2 ? +x.toPrecision(2) : x))
      const received = expected.map((x) => fault(x, d))
      const isNoise = (x) => x < 1e-12 * Math.max(...expected) && +x.toPrecision(6) !== x
      for (const options of advised(compare(received, expected, given).message ?? '', given)) {
        for (const key of Object.keys(options)) seen.add(key)
        const matcher = approx(expected, options)
        const passed = expected.filter((x, i) => {
          if (isNoise(x) || isClose(1.11 * x, x, given) || isClose(0.89 * x, x, given)) return false
          return [1.11 * x, 0.89 * x].some((gross) => matcher.asymmetricMatch(expected.with(i, gross)))
        })
        expect(passed, JSON.stringify(options)).toEqual([])
      }
    }),
    { numRuns: 250 },
  )
  expect([...seen]).toEqual(expect.arrayContaining(['abs', 'rel', 'atol', 'decimals', 'format']))
})

/** Reads the first hint as a user would, and takes the fault out of received. */
function undone(text, received) {
  const figure = (pattern) => Number(text.match(pattern)?.[1] ?? NaN)
  const later = figure(/moved (\d+) places? later, and wraps/) || -figure(/moved (\d+) places? earlier, and wraps/)
  if (later && text.startsWith('Hint')) return received.map((_, i) => received.at((i + later) % received.length))
  const factor = figure(/times (-?[\d.e-]*\d)/) || 1
  const constant = figure(/plus ([\d.e-]*\d)/) || -figure(/minus ([\d.e-]*\d)/) || 0
  return (
    /^Hint: received is expected (times|plus|minus) [-\d]/.test(text) && received.map((x) => (x - constant) / factor)
  )
}

test("undoing a cause that leads a message passes under the user's own bound", () => {
  const FAULTS = [
    (values) => values.map((x) => -x),
    (values) => values.map((x) => x * 2.54),
    (values) => values.map((x) => x + 0.75),
    (values) => values.map((x) => 1.8 * x + 32),
    (values) => [...values.slice(3), ...values.slice(0, 3)],
  ]
  let [led, refused] = [0, 0]
  const bounds = fc.constantFrom({ abs: 1e-3 }, { abs: 0.05 }, { rel: 1e-3 })
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(...FAULTS), bounds, fc.constantFrom(12, 700), (seed, fault, given, size) => {
      const d = dataFrom(seed)
      const expected = d.values(size, 1, 9)
      // One number is off by about the bound as well, where a sample would seldom see it.
      const astray = d.whole(0, size - 1)
      const allowed = given.abs ?? given.rel * expected[astray]
      const received = fault(expected.with(astray, expected[astray] + allowed * d.between(0, 3)))
      const { message } = compare(received, expected, given)
      const mended = undone(flowing(message), received)
      if (mended) expect(compare(mended, expected, given).pass, message).toBe(true)
      mended ? led++ : refused++
    }),
    { numRuns: 120 },
  )
  expect(Math.min(led, refused)).toBeGreaterThan(15)
})

test('a cause that only comes near does not lead, and says what it leaves', () => {
  // A leapfrog on a spring: its clock is slightly fast, but that is not all.
  const swing = [[1, 0]]
  for (let n = 0, h = 0.05; n < 400; n++) {
    const [x, v] = swing[n]
    const next = x + h * (v - (h / 2) * x)
    swing.push([next, v - (h / 2) * (x + next)])
  }
  const positions = swing.map(([x]) => x)
  const exact = list(401, (i) => Math.cos(i / 20))
  const { message, hints } = compare(positions, exact, { abs: 1e-12 })
  expect(hints[0].kind).toBe('stretched')
  expect(flowing(message)).toMatch(/^\d+ of 401 numbers.*Undoing that leaves \d+ misses\./)
  expect(message).not.toMatch(/time steps|Tightest/)

  const angles = dataFrom(1).values(40)
  const inDegrees = angles.map((x) => (x / Math.PI) * 180)
  expect(flowing(compare(inDegrees, angles, { abs: 0 }).message)).toMatch(/^40 of 40.*leaves \d+ misses\..*degrees/)
})
