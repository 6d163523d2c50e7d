import { approx } from 'expect-approx'
import fc from 'fast-check'
import { toBeDeepCloseTo } from 'jest-matcher-deep-close-to'
import { assert, expect, test, vi } from 'vitest'
import { matchers } from '../../src/api'
import { SourceFile } from '../../src/audit'
import { applyChanges } from '../../src/command/changes'
import { editLine } from '../../src/command/edit'
import { audited } from '../audit/audited.js'

expect.extend({ toBeDeepCloseTo })
// The bisections below fail thousands of assertions, and read no message.
for (const [name, matcher] of Object.entries(matchers)) {
  expect.extend({
    [name](...args) {
      return { pass: matcher.apply(this, args).pass, message: () => '' }
    },
  })
}

function calledWith(...values) {
  const mock = vi.fn()
  for (const value of values) mock(value)
  return mock
}

const compile = (text) => {
  const code = text.replace(/ as Record<string, number>|<p>.*<\/p>/, '')
  const run = new Function('expect', 'assert', 'approx', 'x', 'e', 'EPS', 'calledWith', code)
  return (x, e) => run(expect, assert, approx, x, e, 0.1, calledWith)
}

/** The text after `--fix`, or the reason for leaving it. Undefined if it has no suggestion. */
function fixed(text, x = 1.5, e = x) {
  const [line] = audited(() => compile(text)(x, e)).report.lines
  if (!line.site.suggestion || !/blind|loose/.test(line.row.under) || line.row.under === 'partly blind')
    return undefined
  const before = text.slice(0, text.indexOf(`.${line.matcher}(`) + 1).split('\n')
  const edit = editLine({ ...line, line: before.length, columns: [before.at(-1).length + 1] }, new SourceFile(text))
  return typeof edit === 'string' ? edit : applyChanges(text, edit.changes)
}

// «old|new» marks each change.
test.each([
  'expect(x).toBeCloseTo(e«|, 8»)',
  'expect(x).toBeCloseTo(e, «-1|8») // toBeCloseTo(e, 2)',
  'expect(x)\r\n  .toBeCloseTo(\r\n    e«|, 8», // why (\r\n  )',
  'expect(x).toBeCloseTo(e as Record<string, number>«|, 8»)',
  'expect("😀" && x).toBeCloseTo(`${")"},`.length + /[)]/.source.length - 3.5, /* 2 */ «2|8»)',
  'expect([x]).toBeDeepCloseTo([e], «3|8»)',
  'expect(x).to.be.closeTo(e, «0.1|2e-9», "a, b")',
  'assert.closeTo(x, e, «.1|2e-9»)',
  'expect(x).toBeWithin(e, { «abs|rel»: «1_000e-4|1e-9» })',
  "expect(x).toBeWithin(e, { nan: 'reject', '«percent|rel»': «1|1e-9», /* abs: 1 */ })",
  'expect(x).toBeWithin(e, { rel: «0.1|1e-9», abs: «0.1|0» })',
  'expect(x).toBeWithin(e, {\n  «rtol|rel»: «0.1|1e-9»,\n  «atol|abs»: «0.1|0»,\n})',
  'expect([x, 0]).toBeWithin([e, 0], { abs: «0.1|1e-12, rel: 1e-9», outliers: { count: 0, abs: 1 } })',
  'expect(x).toBeWithin(e, { abs: «0.1|2e-9», period: 360 })',
  'expect(x).toBeUlpClose(e, «1e12|{ ulps: 0, rel: 1e-9 }»)',
  'expect([x, x, 7]).toEqual([expect.closeTo(e«|, 8»), expect.closeTo(e, «3|8»), expect.not.closeTo(e, 1)])',
  'expect([[9], x]).toEqual([expect.not.arrayContaining([expect.closeTo(5, 1)]), expect.closeTo(e, «1|8»)])',
  'expect([{}, x]).toEqual([expect.not.objectContaining({ y: approx(5, { abs: 1 }) }), approx(e, { «abs|rel»: «1|1e-9» })])',
  'expect([x, 1.7e12]).toBeMonotonic({ abs: «0.5|1e-9» })',
  'expect(x).toBeBetweenApprox(0, 1e9, { abs: «0.005|2e-9» })',
  'expect({ x }).toEqual({ x: approx(e, { «abs|rel»: «0.1|1e-9» }) })',
])('%s', (marked) => {
  const [before, after] = ['$1', '$2'].map((side) => marked.replace(/«(.*?)\|(.*?)»/g, side))
  expect(fixed(before)).toBe(after)
  expect(fixed(after)).toBeUndefined()
})

test.each([
  ['expect(x).toBeCloseTo(e, 1 + 1)', 'no literal'],
  ['expect(x).toBeCloseTo(...[e, 2])', 'no literal'],
  ['assert.closeTo(x, 1.5, EPS)', 'no literal'],
  ['expect(x).toBeWithin(e, { abs: EPS })', 'no literal'],
  ['expect(x).toBeWithin(e, { abs: 0.1, ...{} })', 'no literal'],
  ['expect(x).toBeWithin(e, EPS ? { abs: 0.1 } : { abs: 1 })', 'no literal'],
  ['const near = expect.closeTo(e); expect([x]).toEqual([near])', 'no literal'],
  ['expect([x]).toDeepEqualApprox([approx(e, { abs: 0.1 })], { abs: 0.1 })', 'several bounds'],
  ['expect([x, x]).toEqual([approx(e, { abs: 0.1 }), approx(e, { abs: 0.2 })])', 'several bounds'],
  ['expect([x, 2]).toEqual(expect.not.toDeepEqualApprox([expect.closeTo(e), 1]))', 'under expect.not'],
  ['expect([x]).toEqual([expect.toBeOneOf([e, 5e9].map((y) => approx(y, { abs: 0.1 })))])', 'expect.toBeOneOf'],
  ['expect(x).toBeCloseTo(e + [<p>a) b</p>].length)', 'cannot be found'],
])('%s is left', (text, reason) => {
  expect(fixed(text)).toContain(reason)
})

test('a call is found by its name where the column is off, unless the line has two', () => {
  const nameAt = (text, column) => new SourceFile(text).callAt(1, column, 'toBeCloseTo')?.[0].start
  expect(nameAt('\ufeffexpect(a).toBeCloseTo(1) // toBeCloseTo(2)', 11)).toBe(11)
  expect(nameAt('expect(a).resolves\n  .toBeCloseTo(1)', 10)).toBe(22)
  expect(nameAt('expect(a).toBeCloseTo(1); expect(b).toBeCloseTo(1)', 1)).toBeUndefined()
  expect(nameAt('check(a) // toBeCloseTo(1, 2)', 1)).toBeUndefined()
  expect(nameAt("expect(a).toBeCloseTo('1)", 11)).toBeUndefined()
})

const power = (min, max) =>
  fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min, max })).map(([n, e]) => Number(`${n}e${e}`))
const bounds = fc.oneof(
  fc.record(
    {
      abs: power(-14, 3),
      rel: power(-12, -1),
      percent: power(-6, 1),
      ulps: power(0, 13),
      decimals: fc.integer({ min: -2, max: 12 }),
      significantDigits: fc.integer({ min: 1, max: 9 }),
    },
    { requiredKeys: [] },
  ),
  fc.record({ abs: power(-8, 3) }),
  fc.record({ rel: power(-7, -1) }),
  fc.record({ rtol: power(-9, 0), atol: power(-12, 0) }),
)
const others = fc.constantFrom({}, { relativeTo: 'smaller' }, { format: 'float32' }, { wholeNumbers: 'exact' })
const literal = (options) =>
  `{ ${Object.entries(options)
    .map(([k, v]) => `${k}: ${JSON.stringify(v)}`)
    .join(', ')} }`
const options = fc
  .tuple(bounds, others)
  .filter(([given]) => Object.keys(given).length > 0)
  .map(([given, more]) => literal(given.rtol ? given : { ...given, ...more }))
const digits = fc.integer({ min: -2, max: 9 })
const calls = fc.oneof(
  options.map((text) => `expect(x).toBeWithin(e, ${text})`),
  options.map(
    (text) => `expect(x).toBeUlpClose(e, ${text.replace(/[ra]tol/g, (key) => (key === 'rtol' ? 'percent' : 'abs'))})`,
  ),
  options.map((text) => `expect([x]).toEqual([approx(e, ${text})])`),
  options.map((text) => `expect(x).toDeepEqualApprox(e, ${text.replace('{', '{ unordered: true,')})`),
  options.map((text) => `expect(new Set(x)).toDeepEqualApprox(new Set(e), ${text})`),
  options.map((text) => `e.forEach((y) => expect(x).toContainApprox(y, ${text}))`),
  options.map((text) => `expect(x[0]).toBeOneOf(e.map((y) => approx(y, ${text})))`),
  options.map((text) => `expect((i) => x[i]).toApproximate((i) => e[i], ${text.replace('{', '{ at: [0, 1],')})`),
  options.map((text) => `expect(calledWith([0], x)).toHaveBeenCalledWithApprox(approx(e, ${text}))`),
  digits.map((n) => `expect(x).toBeDeepCloseTo(e, ${n})`),
  digits.map((n) => `x.forEach((y, i) => expect(y).toBeCloseTo(e[i], ${n}))`),
  fc
    .tuple(digits, digits)
    .map(
      ([m, n]) =>
        `x.forEach((y, i) => expect([y]).toEqual([i % 2 ? expect.closeTo(e[i], ${m}) : expect.closeTo(e[i], ${n})]))`,
    ),
  power(-6, 2).map((delta) => `x.forEach((y, i) => expect(y).to.be.closeTo(e[i], ${delta}))`),
)
// Each item in turn may fall back, and each end be passed. The fault to fear is a small `abs` beside a large number.
const mostlyAbs = fc.oneof(
  options,
  power(-6, -2).map((abs) => literal({ abs })),
)
const order = mostlyAbs.map((text) => `e.forEach((y, i) => expect([y, x[i]]).toBeMonotonic(${text}))`)
const range = mostlyAbs.map((text) => `expect(x[0]).toBeBetweenApprox(Math.min(...e), Math.max(...e), ${text})`)
const value = fc.oneof(
  power(-3, 2),
  power(-20, 14),
  power(-3, 2).map((x) => -x / 3),
  fc.constant(0),
)
const pairOf = (values) =>
  fc.tuple(values, fc.constantFrom(0, 0, 1e-15, 1e-11, 1e-8, 1e-5)).map(([e, error]) => [e + error * (e || 1e-3), e])

test.each([
  ['pairs', calls, value, 6],
  ['a sequence', order, fc.oneof(value, power(8, 12)), 20],
  ['a range', range, fc.oneof(value, power(8, 12)), 20],
])('no edit widens the allowance of any number, and a second one changes nothing: %s', (_, calls, values, divisor) => {
  const passes = (run, x, e) => {
    try {
      run(x, e)
      return true
    } catch {
      return false
    }
  }
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / divisor)
  let edited = 0
  fc.assert(
    fc.property(calls, fc.array(pairOf(values), { minLength: 2, maxLength: 3 }), (text, pairs) => {
      const [x, e] = [0, 1].map((side) => pairs.map((pair) => pair[side]))
      const before = compile(text)
      if (!passes(before, x, e)) return
      const edit = fixed(text, x, e)
      if (!edit?.includes('expect(')) return
      edited++
      const after = compile(edit)
      expect([edit, passes(after, x, e), fixed(edit, x, e)]).toEqual([edit, true, undefined])
      // By bisection, the farthest value on each side that the new bounds take. The old ones must take it too.
      for (const [i, sign] of e.flatMap((_, i) => [1, -1].map((sign) => [i, sign]))) {
        // These look at one received number, which may stand near any expected one.
        const movedBy = (step) => e.with(/Between|OneOf/.test(text) ? 0 : i, e[i] + sign * 2 ** step)
        let [inside, outside] = [-120, 60]
        while (outside - inside > 0.002) {
          const middle = (inside + outside) / 2
          if (passes(after, movedBy(middle), e)) inside = middle
          else outside = middle
        }
        if (passes(after, movedBy(inside), e)) expect([edit, passes(before, movedBy(inside), e)]).toEqual([edit, true])
      }
    }),
    { numRuns },
  )
  expect(edited).toBeGreaterThan(numRuns / 10)
})
