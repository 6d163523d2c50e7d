// Messages about lengths, shapes, strings and options.
import { approx, compare, formatReport } from 'expect-approx'
import ndarray from 'ndarray'
import { expect, test } from 'vitest'
import { compareDeeply } from '../../src/compare'
import { diagnose } from '../../src/diagnosis'

const textOf = (...args) => formatReport(compare(...args))
const ramp = (length, at = (x) => x) => Array.from({ length }, (_, i) => at(i * 1.25 + 0.5, i))

test('lists of different lengths show where they part, and the extra items', () => {
  expect(textOf({ v: ramp(9).toSpliced(4, 0, 70, 80) }, { v: ramp(9) })).toMatchInlineSnapshot(`
    "1 difference is not a matter of tolerance.

      v: different lengths: received 11, expected 9
        they part at [4]: received 70, expected 5.5
        extra from [4]: 70, 80"
  `)
  expect(
    textOf(
      ramp(3, (x) => [x, -x]),
      ramp(8, (x) => [x, -x]),
    ),
  ).toMatchInlineSnapshot(`
    "1 difference is not a matter of tolerance.

      (value): different lengths: received 3, expected 8
        shapes: received (3, 2), expected (8, 2)
        the first 3 items match
        missing from [3]: [4.25, -4.25], [5.5, -5.5], [6.75, -6.75], …

    Hint: expected has 5 more items at the end, and the rest matches."
  `)
})

test('a column against a flat list names both shapes', () => {
  const column = ndarray(Float64Array.from(ramp(20)), [20, 1])
  expect(textOf(ramp(20), column)).toMatchInlineSnapshot(`
    "20 differences are not a matter of tolerance.

      (value): different shapes: received (20), expected (20, 1)
      [0]: different types: received 0.5, expected Tensor float64 (1) [0.5]
      [1]: different types: received 1.75, expected Tensor float64 (1) [1.75]
      … and 18 more

    Hint: the numbers match, but received has the shape (20) and expected
          (20, 1).
          If the shape does not matter, use { flat: true }."
  `)
  expect(textOf(ramp(20, Math.sqrt), column)).toContain('different shapes: received (20), expected (20, 1)')
  expect(compare(ramp(20, Math.sqrt), column).hints).toEqual([])
})

test('a tall matrix gets a strip for each column', () => {
  const points = (at) => ramp(40, (x, i) => [x, at(x, i), -x])
  expect(
    textOf(
      points((x, i) => (i > 36 ? x + i ** 0.5 : x)),
      points((x) => x),
      { abs: 0.1 },
    ),
  ).toMatchInlineSnapshot(`
    "3 of 120 numbers (2.5%) are out of tolerance.

      path      received             expected   difference   allowed
      [37][1]   52.83276253029822    46.75      6.1          0.1
      [38][1]   54.164414002968975   48         6.2          0.1
      [39][1]   55.4949979983984     49.25      6.2          0.1
        ↑ worst, 62× allowed

    Hint: all is right before [37], and wrong from there on.

    Error by column and row (40 × 3):
      0 ········································
      1 ·····································███
      2 ········································
        0                                     39
      · within tolerance   ▁▂▃▄▅▆▇█ off by up to 6.2

    Largest error: abs 6.2, at [39][1]; rel 0.12, at [37][1]"
  `)
})

test('a miss in a string shows the text around it', () => {
  const path = (x) => `M0,0L10,20L30,40L50,60A100,100,0,0,1,${x},37.5L70,80L90,100L110,120Z`
  expect(textOf({ d: path(92.625) }, { d: path(95.125) }, { numbersInStrings: true })).toMatchInlineSnapshot(`
    "1 of 19 numbers (5.3%) is out of tolerance.

      path   received   expected   difference   allowed
      d      92.625     95.125     2.5          9.5e-8
        received: …50,60A100,100,0,0,1,92.625,37.5L70,80L90,100L1…
        expected: …50,60A100,100,0,0,1,95.125,37.5L70,80L90,100L1…

    No bound was given, so the default applies: { rel: 1e-9 } for float64.
    Largest error: abs 2.5, rel 0.026, at d"
  `)
  expect(textOf(path(0.1 + 0.2), path(0.3))).toContain('use { numbersInStrings: true }.')
  expect(textOf(path(0.4), path(0.3))).not.toContain('numbersInStrings')
})

test('an option that was set beside its list is pointed out', () => {
  expect(textOf({ roots: [3.5, 1.5] }, { roots: [1.5, 3.5] }, { unordered: true })).toMatchInlineSnapshot(`
    "2 of 2 numbers (100%) are out of tolerance.

      path       received   expected   difference   allowed
      roots[0]   3.5        1.5        2            3.5e-9    worst
      roots[1]   1.5        3.5        2            3.5e-9

    Hint: \`unordered\` does nothing at (value), which is no list. It does not
          reach the lists inside.
          To set it on them, use { paths: { roots: { unordered: true } } }.

    No bound was given, so the default applies: { rel: 1e-9 } for float64.
    Largest error: abs 2, rel 0.57, at roots[0]"
  `)
  expect(textOf({ n: 3.5 }, { n: 1.25 }, { cyclic: true })).toMatch(/`cyclic` does nothing at \(value\)/)
})

test('a remark is made once, and a count of floats that tells nothing is left out', () => {
  expect(
    textOf(
      ramp(30, () => NaN),
      ramp(30),
    ).match(/close to no number/g),
  ).toHaveLength(1)
  expect(textOf(50256, 50257, { rel: 1e-3, wholeNumbers: 'exact' })).toContain('whole numbers must be equal')
  expect(textOf([-1.75, 2], [3, 2], { ulps: 4 })).not.toMatch(/e18/)
})

test("inside the host's matcher, approx prints its first mismatch", () => {
  const matcher = approx(ramp(50))
  expect(() => expect({ m: ramp(50).with(41, 9) }).toEqual({ m: matcher })).toThrow()
  expect(matcher.toAsymmetricMatcher()).toContain('/* [41]: received 9, expected 51.75 */')
  expect({ m: ramp(50) }).toEqual({ m: matcher })
  expect(matcher.toAsymmetricMatcher()).not.toContain('received')
})

test('an error while diagnosing is not taken for the lack of a hint', () => {
  const comparison = compareDeeply([1, 2.5], [1, 2], { settings: {} })
  const again = () => undefined.planted
  expect(() => diagnose({ ...comparison, again })).toThrow('planted')
})
