import Decimal from 'decimal.js'
import { compare, configure, formatReport } from 'expect-approx'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { matchPrinted } from '../../src/text'
import { differs, matches } from '../support/cases.js'
import { accepts } from '../tolerance/verdict.js'

const text = (options) => ({ numbersInStrings: true, ...options })
const PI = '3.14159265358979323846264338327950288'

describe('numbers are judged as they are written', () => {
  matches((x) => x('0.124').toDeepEqualApprox('0.123', text({ abs: 0.001 })))
  differs((x) => x('1.0e−3').toDeepEqualApprox('1.0e−4', text({ rel: 0.5 })), '9e-4')
  matches((x) => x('359.9').toDeepEqualApprox('0.2', text({ abs: 0.3, period: 360 })))
  differs((x) => x('9000.0000000000001').toDeepEqualApprox('9000.0000000000002', text({ abs: 0 })), '1e-13')
  differs((x) => x('9007199254740993.0').toDeepEqualApprox('9007199254740992.0', text({ abs: 0.5 })))
  matches((x) => x('1.50000000000000000000').toDeepEqualApprox('1.5', text({ abs: 0 })))
  differs((x) => x(`${PI}1`).toDeepEqualApprox(PI, text({ rel: 1e-37 })), '1e-36')
  matches((x) => x(`${PI}1`).toDeepEqualApprox(PI, text({ rel: 1e-36 })))
  matches((x) => x(`${PI}1`).toDeepEqualApprox(PI, text()))
  matches((x) => x(`${PI}1 1`).toDeepEqualApprox(`${PI} 1`, text({ abs: 0, outliers: { count: 1, abs: 1e-36 } })))
  differs((x) => x(new Set([`${PI}1`, 'a'])).toDeepEqualApprox(new Set(['a', PI]), text({ abs: 1e-37 })))

  matches((x) => x('3.141592653589793').toDeepEqualApprox(PI, text({ ulps: 0.5 })))
  differs((x) => x(PI).toDeepEqualApprox('3.1415926535897936', text({ ulps: 0.5 })), '0.72 ULP')
  matches((x) => x('3.000000000000000444e-01').toDeepEqualApprox('0.3', text({ ulps: 1 })))
  differs((x) => x('3.000000000000000444e-01').toDeepEqualApprox('0.3', text({ ulps: 0 })))

  differs((x) => x(`0.${'1'.repeat(2000)}`).toDeepEqualApprox(`0.${'1'.repeat(2001)}`, text({ abs: 1 })))

  test('under configured bounds too', () => {
    onTestFinished(configure({ abs: 1e-37 }))
    expect(compare(`${PI}1`, PI, text()).pass).toBe(false)
    expect(compare(`${PI}01`, PI, text()).pass).toBe(true)
  })

  test('as bigint arithmetic judges them', () => {
    const spell = (n, decimals) =>
      `${n / 10n ** decimals}.${String(n % 10n ** decimals).padStart(Number(decimals), '0')}`
    const amount = fc.bigInt(1n, 10n ** 9n)
    const places = fc.oneof(fc.bigInt(1n, 6n), fc.bigInt(18n, 30n))
    fc.assert(
      fc.property(
        amount,
        amount,
        places,
        fc.bigInt(1n, 999n),
        fc.bigInt(-1n, 1n),
        (high, low, decimals, error, room) => {
          const n = decimals > 6n ? high * 10n ** (decimals - 5n) + low + 10n ** decimals : high
          const [a, b] = [spell(n + error, decimals), spell(n, decimals)]
          const abs = Number(`${error + room}e-${decimals}`)
          const { pass, suggestion } = compare(`x ${a}`, `x ${b}`, text({ abs }))
          expect(pass).toBe(room >= 0n)
          if (suggestion) expect(compare(a, b, text(suggestion)).pass).toBe(true)
          if (!Number.isInteger(+a)) expect(matchPrinted(a, b, { bounds: { abs } }).pass).toBe(room >= 0n)
        },
      ),
    )
  })

  test('and as decimals are, under every kind of bound', () => {
    const digits = (length) => fc.bigInt(0n, 10n ** BigInt(length) - 1n).map((n) => String(n).padStart(length, '0'))
    const head = fc.oneof(digits(14), fc.constantFrom('9'.repeat(14), '0'.repeat(14)))
    const bound = fc.oneof(
      ...['abs', 'rel', 'percent'].map((key) => fc.integer({ min: 11, max: 26 }).map((n) => ({ [key]: +`3e-${n}` }))),
      fc.integer({ min: 13, max: 17 }).map((significantDigits) => ({ significantDigits })),
    )
    const ulps = fc.constantFrom(0.5, 1, 2, 30)
    fc.assert(
      fc.property(
        fc.constantFrom(1, 3, 9),
        head,
        digits(10),
        digits(10),
        bound,
        ulps,
        (whole, head, x, y, bound, ulps) => {
          const [a, b] = [x, y].map((tail) => `${whole}.${head}${tail}7`)
          expect(accepts(a, b, text(bound))).toBe(accepts(new Decimal(a), new Decimal(b), bound))
          expect(accepts(a, b, text({ ulps }))).toBe(a === b || accepts(+a, new Decimal(b), { ulps }))
        },
      ),
    )
  })

  test('and a double may drift in printed text, however many of its digits are printed', () => {
    const digits = fc.integer({ min: 16, max: 60 })
    fc.assert(
      fc.property(fc.double({ min: 1e-9, max: 1e9, noNaN: true }), digits, (x, n) => {
        expect(matchPrinted(`${x.toExponential(n)}`, `${(x * (1 + 1e-15)).toExponential(n)}`).pass).toBe(true)
      }),
    )
  })
})

describe("'words'", () => {
  const words = { numbersInStrings: 'words', abs: 1e-6 }
  const pass = (a, b, options) => compare(a, b, { ...words, ...options }).pass

  test.each([
    ['x = -2.1E-17   40.', 'x =  3.4E-17  40.0'],
    ['x=-1.0e-9|', 'x= 1.0e-9\t|'],
    ['  9.9999999\n 1', ' 10.0000000 \n1'],
    ['[10. 11. 12.]', '[10.        11.0000001 12.       ]'],
    ['[ 1.e+00 -1.e-17]', '[1. 0.]'],
    ['[1.-2.j 0.+1.e-17j]', '[1.0000001-2.j 0.       -0.j]'],
    ['-nan NAN  +Infinity -INF nanj', 'NaN nan inf -Infinity NaNj'],
    ['[3.+0.j     , 1.j  2.j]', '[3.+1.e-17j, 1.j 2.j]'],
    ['5  m', '5 m'],
    [' 0.1000E+01-0.1000E-16-0.2000D+01', ' 0.1000E+01 0.1000E-16 -2.0'],
  ])('%j matches %j', (a, b) => {
    expect([pass(a, b), pass(b, a), pass(a, b, { numbersInStrings: true })]).toEqual([true, true, false])
    expect(pass(new Set([a, 'x 1']), new Set(['x  1', b]))).toBe(true)
    expect(pass(new Map([[a, 1]]), new Map([[b, 1]]))).toBe(true)
  })

  test.each([
    ['1 5', '15'],
    ['- 5', '-5'],
    ['3 -5', '3-5'],
    ['1.5 -2.5', '1.5-2.5'],
    ['0.1E+01-0.2E+01', '0.1E+01 0.2E+01'],
    ['5 m', '5m'],
    ['a  b 1', 'a b 1'],
    ['1\n2', '1 2'],
    ['1\n\n2', '1\n2'],
    ['nan', 'inf'],
    ['nan', '0'],
    ['-inf', 'inf'],
    ['INFO nano', 'info NANO'],
    ['2nan', '2NaN'],
    ['a-1.png', 'a-1png'],
    ['25. 12. 2026', '25. 12. 2026.0000001'],
  ])('%j does not match %j', (a, b) => expect([pass(a, b), pass(b, a)]).toEqual([false, false]))

  test("nan: 'reject' reaches the NaN in a text", () => {
    expect(pass('x nan', 'x NaN', { nan: 'reject' })).toBe(false)
    expect(pass('x nan', 'x nan', { nan: 'reject' })).toBe(false)
  })

  test('a miss is shown in its line, after the specials', () => {
    expect(formatReport(compare('nan inf\nE =  1.5', 'NaN Inf\nE = -1.5', words))).toContain('line 2: E =  1.5')
  })

  test('is offered where only the padding differs', () => {
    const { hints } = compare('x = -2E-17', 'x =  3E-17', { ...words, numbersInStrings: true })
    expect(hints[0].text).toContain("{ numbersInStrings: 'words' }")
  })

  test('the width of a field makes no difference, and a changed number does', () => {
    const field = fc.tuple(fc.double({ min: -1e4, max: 1e4 }), fc.nat(20), fc.nat(20))
    fc.assert(
      fc.property(fc.array(field, { minLength: 1 }), fc.constantFrom(' ', ' x=', ', ', '\n'), (fields, between) => {
        const print = (side) => fields.map((row) => row[0].toFixed(5).padStart(row[side])).join(between)
        const expected = print(2)
        expect(pass(print(1), expected)).toBe(true)
        fields[0][0] = (fields[0][0] || 0) + 1
        expect(accepts(print(1), expected, words)).toBe(false)
      }),
    )
  })
})
