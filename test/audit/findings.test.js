import Complex from 'complex.js'
import Decimal from 'decimal.js'
import { approx, configure } from 'expect-approx'
import { toBeDeepCloseTo, toMatchCloseTo } from 'jest-matcher-deep-close-to'
import { assert, describe, expect, test, vi } from 'vitest'
import { audited, siteOf } from './audited.js'

/** A row: an assertion, its findings, and more fields of its site. */
function row(body, findings, fields = {}) {
  test(String(body).replace(/\s+/g, ' '), () =>
    expect({ suggestion: undefined, ...siteOf(body) }).toEqual(expect.objectContaining({ findings, ...fields })),
  )
}

expect.extend({ toBeDeepCloseTo, toMatchCloseTo })

const NONE = { suggestion: undefined }
const f32 = (...values) => Float32Array.from(values)
const bytes = (...values) => Uint8Array.from(values)
const ramp = (length, at) => Float64Array.from({ length }, (_, i) => at(i))

describe('blind', () => {
  row(() => expect(0.003).toBeCloseTo(0.003), ['blind', 'loose'], { unchecked: 1, suggestion: { rel: 1e-9 } })
  row(() => expect(0.006).toBeCloseTo(0.006), ['loose'], { unchecked: 0 })
  row(() => expect(0.3).toBeCloseTo(0.4, 0.001), ['blind'])
  row(() => expect(0.001).toBeCloseTo(0), [], { unchecked: 0 })
  row(() => expect([0, 0.0031]).toBeWithin([0, 0.003], { abs: 0.01 }), ['blind'], { numbers: 2, unchecked: 1 })
  row(() => expect([1, 0.0031]).toBeWithin([1, 0.003], { abs: 0.01 }), [], { unchecked: 1 })
  row(() => expect([NaN, 0.0031]).toBeWithin([NaN, 0.003], { abs: 0.01 }), [])
  row(() => expect(1.5).toBeWithin(1, { rtol: 1 }), ['blind'])
  row(() => expect(358).toBeWithin(359, { abs: 5, period: 360 }), ['blind'], NONE)
  row(() => expect(359.01).toBeWithin(359, { abs: 5, period: 360 }), ['blind'], {
    suggestion: { abs: 0.2, period: 360 },
  })
  row(() => expect(1).toBeWithin(360, { abs: 5, period: 360 }), [])
  row(() => expect(2n).toBeWithin(3n, { abs: 5 }), ['blind'])
  row(() => expect(new Decimal('0.02')).toBeWithin(new Decimal('0.03'), { abs: 0.05 }), ['blind'])
  row(() => expect(new Complex(0, 0.02)).toBeWithin(new Complex(0, 0.03), { abs: 0.05 }), ['blind'])
  row(() => expect([5, 0.02]).toContainApprox(0.03, { abs: 0.05 }), ['blind'], { numbers: 1 })
  row(() => expect([0.04, -0.04]).toDeepEqualApprox([-0.03, 0.03], { abs: 0.05, upToSign: true }), ['blind'])
  row(() => expect('M0.001 0').toDeepEqualApprox('M0.001 0', { abs: 1, numbersInStrings: true }), ['blind', 'loose'])
  // As the host judges it.
  row(() => expect(0.05).toBeCloseTo(0.05, 1), ['loose'], { unchecked: 0 })
  row(() => expect([0.05]).toBeDeepCloseTo([0.05], 1), ['blind', 'loose'])
  row(() => expect(0.05).to.be.closeTo(0.0501, 0.0501), ['blind'])
  row(() => expect([0.002, 7]).toEqual([expect.closeTo(0.001), 7]), [])
  row(() => expect([0.002, 0, 'a']).toEqual([expect.closeTo(0.001), 0, 'a']), ['blind'])
  row(() => expect([0.002, { n: 7n }]).toEqual([approx(0.001, { abs: 1 }), expect.objectContaining({ n: 7n })]), [])
  row(() => expect([0.002, 7]).toEqual([expect.closeTo(0.001), expect.any(Number)]), ['blind'])
  row(() => expect([5, 0.002]).toHaveProperty([1], expect.closeTo(0.001)), ['blind'])
  // What `outliers` forgives could be 0 too.
  row(() => expect([0, 5.1]).toBeWithin([0, 5], { abs: 0.2, outliers: { count: 1, abs: 9 } }), ['blind'], NONE)
  row(() => expect([0, 5.1]).toBeWithin([0, 5], { abs: 0.2, outliers: { count: 1, abs: 4 } }), [])
  row(() => expect([4, 5.1]).toBeWithin([4, 5], { abs: 0.2, outliers: { count: 1, abs: 9 } }), [])
  row(() => expect({ a: [5.1] }).toEqual({ a: approx([5], { abs: 0.2, outliers: { count: 1, abs: 9 } }) }), ['blind'])
  // A range that holds 0 was meant to.
  row(() => expect(0.5).toBeBetweenApprox(0, 1), [], { unchecked: 0 })
  row(() => expect(0.005).toBeBetweenApprox(0.01, 1, { abs: 0.02 }), ['blind'])

  test('a line is blind only if all its calls are', () => {
    const site = siteOf(() => {
      for (const x of [0.001, 0.002, 7]) expect(x + 0.001).toBeCloseTo(x)
    })
    expect(site).toMatchObject({ calls: 3, unchecked: 2, findings: [] })
  })
})

describe('loose', () => {
  row(() => expect(1 + 9e-5).toBeWithin(1, { abs: 0.1 }), ['loose'], { suggestion: { abs: 0.001 } })
  row(() => expect(1 + 2e-4).toBeWithin(1, { abs: 0.1 }), [])
  row(() => expect(1.5).toBeWithin(1.5, { rel: 1e-8 }), [])
  row(() => expect(1.5).toBeWithin(1.5, { rel: 2e-8 }), ['loose'], { suggestion: { rel: 1e-9 } })
  row(() => expect(1e-20).toBeWithin(1e-20, { rel: 0.1 }), ['loose'])
  row(() => expect(1e9).toBeWithin(1e9, { abs: 1 }), [])
  row(() => expect(0).toBeCloseTo(0, 10), [])
  row(() => expect([NaN]).toBeWithin([NaN], { abs: 1 }), [], NONE)
  row(() => expect(0).toBeWithin(0, { abs: 1e-6 }), ['loose'], { suggestion: { abs: 1e-12 } })
  row(() => expect(1e-6).toBeWithin(1e-6, { rel: 1e-9, abs: 1e-12 }), [])
  row(() => expect(f32(1.5)).toBeWithin([1.5], { rel: 1e-4 }), [])
  row(() => expect(f32(1.5, 0)).toBeWithin([1.5, 0], { rel: 0.01 }), ['loose'], { suggestion: { rel: 1e-5 } })
  row(() => expect(f32(1.5, 0)).toBeWithin([1.5, 0], { abs: 0.01 }), ['loose'], {
    suggestion: { rel: 1e-5, abs: 1e-5 },
  })
  row(() => expect(1.5).toBeUlpClose(1.5), [])
  row(() => expect(1.5).toBeUlpClose(1.5, 1e12), ['loose'])
  row(() => expect(bytes(9)).toBeWithin(bytes(9), { abs: 2 }), ['loose'], { suggestion: { abs: 0 } })
  row(() => expect({ a: 1.5, b: 2.5 }).toDeepEqualApprox({ a: 1.5, b: approx(2.5, { abs: 1 }) }), ['loose'])
  row(() => expect([1, 2, 3]).toBeMonotonic({ abs: 0.5 }), ['loose'])
  row(() => expect([1, 2, 1.9]).toBeMonotonic({ abs: 0.5 }), [])
  row(() => expect([1, 2, 3]).toBeMonotonic({ abs: 0.5, strict: true }), [])
  row(() => expect(new Date(5001)).toBeWithin(new Date(5000), { abs: 2000 }), ['loose'], { suggestion: { abs: 20 } })

  test('configured bounds are the defaults', () => {
    const restore = configure({ rel: 1e-3 })
    try {
      expect(siteOf(() => expect(1.5).toDeepEqualApprox(1.5)).findings).toEqual([])
      expect(siteOf(() => expect(1.5).toBeWithin(1.5, { rel: 0.005 })).findings).toEqual([])
      expect(siteOf(() => expect(1.5).toBeWithin(1.5, { rel: 0.1 })).suggestion).toEqual({ rel: 1e-3 })
    } finally {
      restore()
    }
  })
})

describe('tight', () => {
  for (const bounds of [{ abs: 0.1 }, { rel: 0.1 }, { percent: 10 }, { rtol: 0.1 }, { atol: 0.05, rtol: 0.05 }]) {
    test(JSON.stringify(bounds), () => {
      expect(siteOf(() => expect(1.09).toBeWithin(1, bounds)).findings).toEqual(['tight'])
      expect(siteOf(() => expect(1.079).toBeWithin(1, bounds)).findings).toEqual([])
    })
  }
  row(() => expect(1 + 9e-10).toDeepEqualApprox(1), ['tight'], { suggestion: { rel: 1e-8 } })
  row(() => expect(1.09).to.be.closeTo(1, 0.1), ['tight'])
  // Another pairing does better, or does not.
  row(() => expect([1.09, 1]).toBeWithin([1, 1.09], { abs: 0.1 }), ['tight'])
  row(() => expect([1.09, 1]).toBeWithin([1, 1.09], { abs: 0.1, unordered: true }), [])
  row(() => expect([[1.09, 1]]).toEqual([approx([1, 1.09], { abs: 0.1, cyclic: true })]), [])
  row(() => expect([2, 1.09]).toBeWithin([1, 2], { abs: 0.1, unordered: true }), ['tight'])
  // A rounded expected number may use all of these.
  row(() => expect(1.0049).toBeCloseTo(1), [])
  row(() => expect(1.0049).toBeWithin(1, { decimals: 2 }), [])
  row(() => expect(1.0049).toBeWithin(1, { significantDigits: 3 }), [])
  row(() => expect(1 + 4 * Number.EPSILON).toBeUlpClose(1, { ulps: 4, abs: 1e-300 }), [], { used: 1 })
  row(() => expect(bytes(9)).toBeWithin(bytes(8), { abs: 1 }), [], { used: 1 })
  row(() => expect([9]).toBeWithin([8], { abs: 1 }), [], { used: 1 })
  row(() => expect([1.09, 1.5]).toBeWithin(1, { abs: 0.1, outliers: { count: 1, abs: 1 } }), [])
})

describe('a suggestion', () => {
  const event = { ts: 1700000000000, a: 0.001 }
  const paths = { a: { abs: 1e-13 }, b: { abs: 1 } }
  row(() => expect(event).toDeepEqualApprox(event, { abs: 0.01 }), [], NONE)
  row(() => expect({ a: 1.5, b: 2.5 }).toDeepEqualApprox({ a: 1.5, b: 2.5 }, { paths }), ['loose'], NONE)
  row(() => expect([5e9, 2.5]).toDeepEqualApprox([5e9, approx(2.5, { abs: 100 })]), ['loose'], NONE)
  row(() => expect(0).toBeCloseTo(1.34e-16, 5), ['blind', 'loose'], NONE)
  row(() => expect(1.34e-16).toBeCloseTo(1.34e-16, 5), ['blind', 'loose'], { suggestion: { rel: 1e-9 } })
  row(() => expect(Math.PI).toBeCloseTo(3.14), [], NONE)
})

test('a call that also runs under .not has no suggestion, but its neighbour has', () => {
  const { sites } = audited(() => {
    for (const it of [expect(1.5), expect(9).not]) it.toBeCloseTo(1.5)
    for (const it of [expect([9]).not, expect([1.5])]) it.toEqual([expect.closeTo(1.5)])
    return [expect(9).not.toBeCloseTo(1.5), expect(1.5).toBeCloseTo(1.5)]
  })
  expect(sites.map(({ calls, suggestion }) => [calls, suggestion])).toEqual([
    [1, undefined],
    [1, undefined],
    [1, { rel: 1e-9 }],
  ])
})

describe('vacuous', () => {
  const lost = Math.sqrt(-1)
  row(() => expect(lost).toBe(lost), ['vacuous'])
  row(() => expect({ v: [lost] }).toEqual({ v: [lost] }), ['vacuous'])
  row(() => expect([lost]).toBeDeepCloseTo([lost]), ['vacuous'])
  row(() => expect(ramp(99, () => lost)).toBeWithin(lost, { abs: 1 }), ['vacuous'], NONE)
  row(() => expect([lost, Infinity]).toDeepEqualApprox([lost, Infinity]), [])
  row(() => expect(lost).toDeepEqualApprox(Number.NaN), [])

  test('is no line that says NaN, compares more, or does so in another call', () => {
    const { sites } = audited(() => {
      expect([lost]).toEqual([
        // On a line of its own.
        NaN,
      ])
      expect([lost, 'a']).toEqual([lost, 'a'])
      for (const x of [lost, 1]) expect(x).toBe(x)
      for (const x of [1, lost]) expect(x).toBe(x)
    })
    expect(sites).toEqual([])
  })

  test.each([[lost, NaN]])('is no line whose table says NaN', (x, expected) => {
    expect(audited(() => expect(x).toBe(expected)).sites).toEqual([])
  })

  test.each([[lost, lost]])('is a line whose table does not', (x, expected) => {
    expect(siteOf(() => expect(x).toBe(expected)).findings).toEqual(['vacuous'])
  })
})

describe('other matchers', () => {
  const mock = vi.fn((x) => x)
  mock(0.002)
  const near = expect.closeTo(0.001)
  row(() => expect({ a: [1.5], b: 9 }).toMatchCloseTo({ a: [1.5] }), ['loose'], { numbers: 1 })
  row(() => expect(f32(1.5)).toBeDeepCloseTo([1.5]), ['loose'], { suggestion: { rel: 1e-5 } })
  row(() => assert.closeTo(1.5, 1.5, 0.1), ['loose'], { suggestion: { abs: 2e-9 } })
  row(() => expect(0.1 + 0.2).to.be.approximately(0, 0.3), ['tight'])
  row(() => expect(mock).toHaveLastReturnedWith(near), ['blind'])
  row(() => expect(mock).toHaveNthReturnedWith(1, near), ['blind'])
  row(() => expect(mock).toHaveBeenCalledExactlyOnceWith(near), ['blind'])
  row(() => expect(0.002).toBeOneOf([near]), ['blind'])
  row(() => expect(() => expect(0.002).toBeCloseTo(0.001)).not.toThrow(), ['blind'])

  test("a project's own matcher of a known name is left out, if its number is no count of digits", () => {
    expect.extend({ toMatchCloseTo: (a, b, delta = 0.01) => ({ pass: Math.abs(a - b) <= delta, message: () => '' }) })
    try {
      expect(audited(() => expect(1.5).toMatchCloseTo(1.5)).sites).toEqual([])
    } finally {
      expect.extend({ toMatchCloseTo })
    }
  })
})

test('a comment takes a line out', () => {
  const { sites } = audited(() => {
    expect(0.001).toBeCloseTo(0.001) // expect-approx-ignore
    expect(0.001).toBeCloseTo(0.001)
    // expect-approx-ignore: with a reason
    expect(0.001).toBeCloseTo(0.001)
    expect(0.001, '// expect-approx-ignore').toBeCloseTo(0.001)
    // expect-approx-ignore
    expect(
      // Over several lines.
      0.001,
    ).toBeCloseTo(0.001)
  })
  expect(sites.map(({ findings, suggestion }) => findings.length > 0 || suggestion !== undefined)).toEqual([
    false,
    true,
    false,
    true,
    false,
  ])
})

describe('long arrays', () => {
  const expected = ramp(3000, (i) => (i % 3) * 10 ** -(i % 7))
  const received = expected.map((x, i) => x + (i === 2500 ? 9e-5 : 1e-9))
  const unchecked = expected.filter((x) => x > 0 && x <= 1e-4).length
  const sites = {
    'a typed array': () => expect(received).toBeWithin(expected, { abs: 1e-4 }),
    'a plain array': () => expect([...received]).toBeWithin([...expected], { abs: 1e-4 }),
    negated: () => expect(received.map((x) => -x)).toBeWithin(expected, { abs: 1e-4, upToSign: true }),
    records: () => expect({ ...received }).toDeepEqualApprox({ ...expected }, { abs: 1e-4 }),
  }
  test.each(Object.keys(sites))('%s', (name) => {
    expect(siteOf(sites[name])).toMatchObject({
      numbers: 3000,
      unchecked,
      used: expect.closeTo(0.9, 9),
      findings: ['tight'],
    })
  })
})

test('no one set of bounds suits angles beside other numbers', () => {
  const site = siteOf(() => expect([359, 1]).toDeepEqualApprox([approx(1, { abs: 5, period: 360 }), 1]))
  expect(site.suggestion).toBeUndefined()
})

describe('what is left out', () => {
  test('calls under .not, failures, and calls that compare no numbers', () => {
    const { sites, text } = audited(() => {
      expect(1).not.toBeCloseTo(2)
      expect([0.001, 1]).not.toEqual([approx(0.001, { abs: 1 }), 2])
      expect([1]).toEqual([expect.not.toBeWithin(5, { abs: 1 })])
      expect({ x: 1 }).toEqual(expect.not.objectContaining({ x: expect.closeTo(1), y: 2 }))
      expect([1]).toEqual(expect.not.arrayContaining([approx(1, { abs: 0.1 }), 2]))
      expect(() => expect(1).toBeWithin(2, { abs: 0.1 })).toThrow()
      expect('a').toDeepEqualApprox('a')
    })
    expect([sites, text]).toEqual([[], 'expect-approx audit: no passing call compared numbers with a tolerance.'])
  })

  test('a soft failure', ({ task }) => {
    const { sites } = audited(() => expect.soft(1).toBeCloseTo(2))
    const errors = task.result.errors.splice(0)
    task.result.state = 'run'
    expect([sites, errors.length]).toEqual([[], 1])
  })
})

describe('measuring reads nothing again', () => {
  const readsOf = (assert) => {
    let reads = 0
    const counted = (target, key) =>
      Object.defineProperty(target, key, { enumerable: true, get: () => 1.5 + 0 * ++reads })
    const run = () => {
      reads = 0
      assert(counted)
      return reads
    }
    const measured = []
    expect(siteOf(() => measured.push(run())).numbers).toBeGreaterThan(0)
    return measured[0]
  }

  test('a getter', () => {
    expect(readsOf((counted) => expect([counted({}, 'x')]).toDeepEqualApprox([{ x: 1.5 }]))).toBe(1)
  })

  test("an array's item", () => {
    const list = () => Array(100).fill(1.5)
    expect(readsOf((counted) => expect(counted(list(), 50)).toDeepEqualApprox(list()))).toBe(1)
  })

  test('an iterable that is used up', () => {
    const once = (values) => {
      const iterator = values.values()
      return { [Symbol.iterator]: () => iterator }
    }
    const site = siteOf(() => expect(once([0.02])).toDeepEqualApprox(once([0.03]), { abs: 0.05 }))
    expect(site.findings).toEqual(['blind'])
    expect(siteOf(() => expect([1, 2, 1.55].values()).toBeMonotonic({ abs: 0.5 })).findings).toEqual(['tight'])
  })
})
