// Whole messages, to be read as a user would whenever one changes.
import { approx, assertApprox, compare, formatReport, matchers } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { messageOf } from '../support/cases.js'

const ramp = (length, at = (x) => x) => Array.from({ length }, (_, i) => at(i + 0.5, i))

test('one number', () => {
  expect(messageOf(() => expect(2.2).toBeWithin(2, { abs: 0.2 }))).toMatchInlineSnapshot(`
    "expect(received).toBeWithin(expected, { abs: 0.2 })

    The number is out of tolerance.

      received   expected   difference            allowed
      2.2        2          0.20000000000000018   0.2

    Hint: in decimal the difference equals the bound, and only binary rounding
          makes it 0.20000000000000018. Widen the bound a little.

    Largest error: abs 0.2, rel 0.091"
  `)
  expect(messageOf(() => expect(Float32Array.of(1 + 6 * 2 ** -23)).toBeUlpClose([1]))).toMatchInlineSnapshot(`
    "expect(received).toBeUlpClose(expected)

    The number is out of tolerance.

      path   received             expected   difference   allowed
      [0]    1.0000007152557373   1          6 ULP        4 ULP

    Hint: every miss is within 7.2e-7 of the size of the numbers, which is
          round-off in float32.
          If that is accurate enough, widen the bound.

    ULPs are those of float32.
    Largest error: abs 7.2e-7, rel 7.2e-7, 6 ULP, at [0]
    Tightest passing tolerance: { ulps: 6 }"
  `)
})

test('numbers and structure in one report', () => {
  const received = {
    v: [1.25, -0, NaN],
    name: `${'x'.repeat(80)}a`,
    tags: [1],
    extra: true,
    set: new Set([{ k: 1, v: 2 }]),
  }
  const expected = { v: [1.5, 0, 3], name: `${'x'.repeat(80)}b`, tags: [], lost: null, set: new Set([{ k: 1, v: 3 }]) }
  expect(messageOf(() => expect(received).toDeepEqualApprox(expected, { signedZero: true }))).toMatchInlineSnapshot(`
    "expect(received).toDeepEqualApprox(expected, { signedZero: true })

    3 of 3 numbers (100%) are out of tolerance. 6 differences are not a matter of tolerance.

      path   received   expected   difference   allowed
      v[0]   1.25       1.5        0.25         1.5e-9
      v[1]   -0         0
        ↑ worst; signedZero is set
      v[2]   NaN        3
        ↑ NaN is close to no number

      name: received "…xxxxxxxxxxxxxxxxa", expected "…xxxxxxxxxxxxxxxxb" (from character 80)
      tags: different lengths: received 1, expected 0
        extra from [0]: 1
      lost: missing, expected null
      set: missing member { k: 1, v: 3 }
        the nearest leftover has at v: 2, not 3
      set: extra member { k: 1, v: 2 }
      extra: extra, received true

    Largest error: abs 0.25, rel 0.17, at v[0]"
  `)
})

test('growing drift in a vector', () => {
  expect(
    messageOf(() => expect(ramp(640, (x, i) => x + (i * i) / 2 ** 20)).toBeWithin(ramp(640), { abs: 0.01 })),
  ).toMatchInlineSnapshot(`
    "expect(received).toBeWithin(expected, { abs: 0.01 })

    537 of 640 numbers (83.9%) are out of tolerance.

      path    received             expected   difference   allowed
      [103]   103.51011753082275   103.5      0.01012      0.01
      [104]   104.51031494140625   104.5      0.01031      0.01
      [105]   105.51051425933838   105.5      0.011        0.01
      [106]   106.51071548461914   106.5      0.011        0.01
      [107]   107.51091861724854   107.5      0.011        0.01
      [108]   108.51112365722656   108.5      0.011        0.01
      [109]   109.51133060455322   109.5      0.011        0.01
      [110]   110.51153945922852   110.5      0.012        0.01
      [111]   111.51175022125244   111.5      0.012        0.01
      [112]   112.511962890625     112.5      0.012        0.01
      [639]   639.8894052505493    639.5      0.39         0.01
        ↑ worst, 39× allowed
      … and 526 more

    Hint: the error grows along the data, from 0 at the start to 0.39.

    Error by index:
      ··········▁▁▁▁▁▁▁▁▁▁▁▁▂▂▂▂▂▂▂▂▂▂▃▃▃▃▃▃▃▄▄▄▄▄▄▅▅▅▅▅▆▆▆▆▆▇▇▇▇█████
      0                                                            639
      · within tolerance   ▁▂▃▄▅▆▇█ off by up to 0.39

    Largest error: abs 0.39, rel 6.1e-4, at [639]"
  `)
})

test('a bad edge and a NaN in a matrix', () => {
  const grid = (at) => ramp(6, (_, i) => ramp(8, (x, j) => at(x, i, j)))
  const received = grid((x, i, j) => (j === 7 ? x + i + 1 : i === 2 && j === 3 ? NaN : x))
  expect(
    messageOf(() => expect({ heat: received }).toDeepEqualApprox({ heat: grid((x) => x) }, { abs: 0.1 })),
  ).toMatchInlineSnapshot(`
    "expect(received).toDeepEqualApprox(expected, { abs: 0.1 })

    7 of 48 numbers (14.6%) are out of tolerance.

      path         received   expected   difference   allowed
      heat[0][7]   8.5        7.5        1            0.1
      heat[1][7]   9.5        7.5        2            0.1
      heat[2][3]   NaN        3.5
        ↑ worst; NaN is close to no number
      heat[2][7]   10.5       7.5        3            0.1
      heat[3][7]   11.5       7.5        4            0.1
      heat[4][7]   12.5       7.5        5            0.1
      heat[5][7]   13.5       7.5        6            0.1

    Error by row and column in heat (6 × 8):
      0 ··············░░
      1 ··············▒▒
      2 ······!!······▒▒
      3 ··············▓▓
      4 ··············██
      5 ··············██
        0              7
      · within tolerance   ░▒▓█ off by up to 6   ! NaN, infinity or -0

    Largest error: abs 6, rel 0.44, at heat[5][7]"
  `)
})

test('an order, a range and a member', () => {
  expect(messageOf(() => expect([9, 7, 7.25, 7.5]).toBeMonotonic('decreasing', { abs: 0.3 }))).toMatchInlineSnapshot(`
    "expect(received).toBeMonotonic("decreasing", { abs: 0.3 })

    The sequence is not decreasing.

    1 of 4 values (25%) is out of order.

      path   received   falls short of   difference   allowed
      [3]    7.5        7 at [1]         0.5          0.3

    Largest error: abs 0.5, rel 0.067, at [3]
    Tightest passing tolerance: { abs: 0.5 }"
  `)
  expect(messageOf(() => expect([0.5, 1.25]).toBeBetweenApprox(0, 1))).toMatchInlineSnapshot(`
    "expect(received).toBeBetweenApprox(0, 1)

    1 of 2 numbers (50%) is out of range.

      path   received   nearest end   difference   allowed
      [1]    1.25       1             0.25         1.3e-9

    Range: [0, 1]
    No bound was given, so the default applies: { rel: 1e-9 } for float64.
    Largest error: abs 0.25, rel 0.2, at [1]"
  `)
  expect(
    messageOf(() => expect([{ x: 9 }, { x: 1.5 }]).toContainApprox({ x: 1 }, { abs: 0.1 })),
  ).toMatchInlineSnapshot(`
    "expect(received).toContainApprox(expected, { abs: 0.1 })

    No match among 2 members. The nearest is { x: 1.5 }, at [1]:

    The number is out of tolerance.

      path    received   expected   difference   allowed
      [1].x   1.5        1          0.5          0.1

    Largest error: abs 0.5, rel 0.33, at [1].x"
  `)
})

test('under .not, how close the values were', () => {
  expect(
    messageOf(() => expect(new Set([[1, 2.25]])).not.toDeepEqualApprox(new Set([[1, 2]]), { abs: 1 })),
  ).toMatchInlineSnapshot(`
    "expect(received).not.toDeepEqualApprox(expected, { abs: 1 })

    The values match, but should not.

    All 2 numbers are within tolerance.
    Largest difference: abs 0.25, rel 0.11, at [*][1]"
  `)
  expect(messageOf(() => expect(null).not.toBeWithin(0, { abs: 1 }))).toMatchInlineSnapshot(`
    "expect(received).not.toBeWithin(expected, { abs: 1 })

    1 value could not be compared.

      (value): received null, but this matcher takes numeric data"
  `)
})

test('the picture puts a spike where it is, in any container, within 80 columns', () => {
  const wraps = [
    (values) => values,
    (values) => Float32Array.from(values),
    (values) => values.map((v) => ({ v })),
    (values) => values.map((v) => [v, 1]),
  ]
  fc.assert(
    fc.property(fc.integer({ min: 32, max: 3000 }), fc.nat(), fc.constantFrom(...wraps), (length, seed, wrap) => {
      const at = seed % length
      const lines = formatReport(compare(wrap(ramp(length).with(at, -7)), wrap(ramp(length)))).split('\n')
      const first = lines.findIndex((line) => line.startsWith('Error by '))
      const width = Math.min(length, 64)
      expect(lines[first + 1].split(' ').at(-1)).toBe(
        `${'·'.repeat(Math.floor((at * width) / length))}█`.padEnd(width, '·'),
      )
      for (const line of lines.slice(first, first + 4)) expect(line.length).toBeLessThanOrEqual(80)
    }),
    { numRuns: 100 },
  )
})

test('the worst is the furthest past its allowance, not the largest', () => {
  const report = compare([...ramp(30, (x) => x * 1e6 + 100), 1.01], [...ramp(30, (x) => x * 1e6), 1], { rel: 1e-7 })
  expect(report.worst).toEqual({ path: '[30]', kind: 'number', received: 1.01, expected: 1 })
  expect(report.mismatches).toHaveLength(10)
})

test('no value makes a message long, lets a control character in, or makes printing throw', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('\u001b[2J', '\u202e', '\u009b', '漢'.repeat(5000)),
  )
  const value = fc.anything({
    key: text,
    values: [text, fc.double(), fc.constant(Symbol('\n'))],
    withMap: true,
    withSet: true,
    withDate: true,
    withBoxedValues: true,
    withTypedArray: true,
    withNullPrototype: true,
    withSparseArray: true,
  })
  fc.assert(
    fc.property(fc.array(fc.tuple(text, value, value), { maxLength: 14 }), (rows) => {
      const message = formatReport(
        compare(...[1, 2].map((side) => Object.fromEntries(rows.map((row) => [row[0], row[side]])))),
      )
      expect(Buffer.byteLength(message)).toBeLessThan(8000)
      expect(message.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u202e]/u)
    }),
    { numRuns: 200 },
  )
})

test('a message is built only when asked for, in the colours of the host', () => {
  let reads = 0
  const received = {
    get v() {
      return ++reads && 1.5
    },
  }
  const utils = { RECEIVED_COLOR: (text) => `<r>${text}</r>`, EXPECTED_COLOR: (text) => `<e>${text}</e>` }
  const result = matchers.toDeepEqualApprox.call({ utils }, received, { v: 1 })
  expect([Object.keys(result), reads]).toEqual([['pass', 'message'], 1])
  expect(result.message()).toMatch(/<r>1\.5<\/r> +<e>1<\/e>/)
})

test('outside a matcher', () => {
  expect(() => assertApprox([1.5], [1])).toThrow(formatReport(compare([1.5], [1])))
  expect(formatReport(compare([1], [1]))).toBe('The values match (1 number compared).')
  const report = compare({ a: 1.5 }, { a: 1 })
  for (const copy of [{ ...report }, structuredClone(report), JSON.parse(JSON.stringify(report))])
    expect(formatReport(copy)).toBe(formatReport(report))
  expect(formatReport({ ...report, message: undefined })).toContain('a: number, received 1.5, expected 1')
  expect(approx(ramp(1000), { rel: 1e-6 }).toAsymmetricMatcher()).toBe(
    'approx([0.5, 1.5, 2.5, 3.5, 4.5, 5.5, …], { rel: 1e-6 })',
  )
})

test("the nearest leftover of a Set inside a function's result is placed from the member", () => {
  const holding = (x) => ({ members: new Set([{ v: x }]) })
  expect(messageOf(() => expect((x) => holding(x + 1)).toApproximate(holding, { at: [1], abs: 1e-9 }))).toContain(
    'f(1).members: missing member { v: 1 }\n    the nearest leftover has at v: 2, not 1',
  )
})
