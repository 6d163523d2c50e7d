import { compare, formatReport } from 'expect-approx'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { findNumbers, matchPrinted } from '../../src/text'

const pass = (a, b, options) => compare(a, b, { ...options, numbersInStrings: true }).pass
const numbersOf = (text) => {
  const numbered = findNumbers(text)
  return numbered.values.map((_, i) => numbered.spelling(i))
}

const LABELS = `
  02134 | 007.5 | -05 | 2026-12-25 | 2026-12-25T16:16:26.123Z | 2026-12-25T16:16:26+11:00 | 2026-12-25 16:16:26 -1000
  2026/12/25 | 12/25/2026 | 25/12/26 | 25-12-2026 | 25.12.2026 | 25. 12. 2026 | 2026. 12. 25. | 2026.12.25 | 2026_12_25
  20261225 | 20261225T161626Z | 20261225-161626 | 20261225_161626 | 20261225161626 | 2026-12-25_16-16-26
  2026-12-25-1616 | 2026-12-25 at 16.16.26 | 2026-12 | 2026/12 | 12/2026 | 12/25 | 2026-W52-5 | 2026-359 | 2026-Q4 | Q4 2026
  2025-2026 | Dec 25 | Dec 25, 2026 | Dec. 25th, 2026 | December 25 2026 | Dec-25-2026 | Dec 25-27, 2026 | December 2026
  25 Dec | 25 Dec 26 | 25 December 2026 | 25th of December, 2026 | 25-Dec-26 | 25DEC2026 | 2026-Dec-25 | 2026 Dec 25
  Fri Dec 25 2026 16:16:26 GMT+1100 | Fri, 25 Dec 2026 16:16:26 GMT | Fri Dec 25 16:16:26 UTC 2026 | Fri Dec  5 16:16:26 2026
  [25/Dec/2026:16:16:26 +1100] | 2026-12-25 16:16:26,123 INFO | 25. Dezember 2026 | 25 décembre 2026 | 1er mars 2026
  25 de diciembre de 2026 | 25 декабря 2026 | 2026年12月25日 | 2026년 12월 25일 | 4:16 PM | 4 pm | 1:23.456 | UTC+11
  0e12345 | 1234e56 | 3f2a9c1 | 123456f | 12ab | 9b74c9897bac770ffc029102a200c5de | 0x1F | 0x1.8p+3 | #123 | #12 | U+1234 | 4k9x2
  abcdefab-1234-4234-8234-123456789012 | 12345678-1234-4234-8234-123456789012 | 10:1a:22:33:44:55 | 7f 45 4c 46
  2001:db8::8:1 | 192.168.1.1 | 1.2.3-rc.1 | v1.5 | m^2 | $1,200.50 | a%20b | 1_000 | 9007199254740993 | 1e999 | 1e-999
  1.5×10-3 | 1.5×10^8 | 1.5 x 10^−8 | 1.5*10**3 | 1.5·10⁸ | 1.5\\times10^{3} | 1.5×10<sup>8</sup> | 1.5*^3 | 1.5Q+03 | 1.5f-3
  0.15E 03 | .15D 03 | 1.d3 | 1,050.5 | 1,200,000 | 1'234.5 | 1\u202f234,5 | 1.234,56 € | €1.234,56 | USD 1,234.50 | ₹1,23,456`
  .trim()
  .split(/ \| |\n +/)

describe('digits that name something stay text', () => {
  test.each(LABELS)('%s', (label) => {
    for (const text of [label, `run-${label}.json`, `out/${label}/a`, `saved "${label}", ok`]) {
      expect(numbersOf(text), text).toEqual([])
    }
    expect(numbersOf(`x=1.5; ${label}; y=-2.5`)).toEqual(['1.5', '-2.5'])
  })

  test.each([
    ['3,05 €', ['3']],
    ['0.25-119', ['0.25']],
    ['40.-119 .25-119m', ['40', '.25']],
    ['0.25+119', []],
    ['0.25−119', ['0.25']],
    ['123456E+15 x1e-5 5d-12h', ['5']],
    ['app.1.2026-12-25.1.log', []],
    ['backup2026-12-25.tar', []],
    ['main.3f2a9c1.js', []],
    ['\x1b[33m1.5\x1b[39m', ['1.5']],
  ])('in %j', (text, numbers) => expect(numbersOf(text)).toEqual(numbers))

  test('as Intl prints a date', () => {
    const date = Date.UTC(2026, 11, 25, 16, 16, 26)
    for (const locale of ['en-US', 'en-GB', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'sv', 'pl', 'ru', 'ja', 'zh', 'ko']) {
      for (const dateStyle of ['full', 'long', 'medium', 'short']) {
        const text = new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'medium', timeZone: 'UTC' }).format(date)
        expect(numbersOf(text), text).toEqual([])
      }
    }
  })
})

describe('numbers are found', () => {
  test.each([
    ['POLYGON ((30 10, 40 40, 20.5 -1e5))', '30 10 40 40 20.5 -1e5'],
    ['2026-12-25,10:30:00,123,2026,12.5,-0', '123 2026 12.5 -0'],
    ['10 20 30 40 dB, 10 20 30 deg', '10 20 30 40 10 20 30'],
    ['x 10 width 1920', '10 1920'],
    ['1e5 15e3 1E-05 1.2345e10 1.e-05 1234567', '1e5 15e3 1E-05 1.2345e10 1.e-05 1234567'],
    ['{"a":12,"b":[-1.5,0.25]}', '12 -1.5 0.25'],
    ['font: 12px/1.5 serif; margin: -.5em 1em; color: rgba(0,0,0,.05)', '12 1.5 -.5 1 0 0 0 .05'],
    ['-100dB 1500cc 25C 0.1234567f 1.5e3f 12.', '-100 1500 25 0.1234567 1.5e3 12'],
    ['1.5D+09 -.25d-3Pa 1D-3 2.D+00 0.5+100j 0.5-119.5', '1.5D+09 -.25d-3 1D-3 2.D+00 0.5 100 0.5 119.5'],
    ['1.0e−3 1.5D−03 0.0E+01 **2.5** 12.5E 45.3N', '1.0e−3 1.5D−03 0.0E+01 2.5 12.5 45.3'],
    ['rgb(10,200,30) points="10,200.5 1.125,5" [1,2.5] 1,200,300', '10 200 30 10 200.5 1.125 5 1 2.5 1 200 300'],
    ['(1.5+2.25j) 3-5 −0.5', '1.5 2.25 3 5 −0.5'],
    ['2026.5 1999.25-10.5 20261225.5', '2026.5 1999.25 10.5 20261225.5'],
    ['Dec 25.5, may 1.5, Dec 25, 12.5', '25.5 1.5 12.5'],
    [String.raw`"x\n-1.5\t2.5"`, '-1.5 2.5'],
    ['translate(1200-50)', '1200 -50'],
    ['matrix(1 0 0 1 2026-12),rotate(.5.5-05)', '1 0 0 1 2026 -12 .5 .5 -05'],
    [String.raw`"<g transform=\"scale(1-2)\"><path d=\"M1-2\nA5 5 0 011 2\"/></g>"`, '1 -2 1 -2 5 5 0 1 2'],
    [String.raw`d=\\\"M1-2L3-4\\\"`, '1 -2 3 -4'],
    ['d=&quot;M1-2L3-4&quot;', '1 -2 3 -4'],
    ['"M1,2L3"', '2'],
  ])('in %s', (text, numbers) => expect(numbersOf(text).join(' ')).toBe(numbers))

  test('as JavaScript prints them, in any list', () => {
    const real = fc.double({ min: -1e6, max: 1e6, noNaN: true })
    const separator = fc.constantFrom(' ', ',', ', ', '\t', '\n', ';', 'px ', '" y="')
    fc.assert(
      fc.property(fc.array(fc.oneof(real, fc.integer({ min: -3000, max: 3000 }))), separator, (numbers, between) => {
        expect(numbersOf(numbers.join(between))).toEqual(numbers.map(String))
      }),
    )
  })
})

test("SVG's separators carry no meaning, where they are valid", () => {
  expect(pass('translate(1200-50) scale(2)', 'translate( 1200, -50.000000001 )scale(2)')).toBe(true)
  expect(pass('<g transform="rotate(1,2,3)" id="a b"/>', '<g transform="rotate(1 2 3)" id="a b"/>')).toBe(true)
  expect(pass('<g transform="rotate(1,2,3)" id="a b"/>', '<g transform="rotate(1 2 3)" id="ab"/>')).toBe(false)
  expect(pass('translate(1,)', 'translate(1)')).toBe(false)
  expect(pass('translate(1 2)', 'translate(12)', { abs: 100 })).toBe(false)
  expect(pass('M1,,2', 'M1,2')).toBe(false)
})

describe('the sign of a zero', () => {
  const verdicts = (negative) => {
    const texts = [negative, negative.replace(/[-−]0/, '0')]
    return [texts, texts.toReversed()].flatMap(([a, b]) => [
      pass(a, b, { abs: 1e-9 }),
      compare([a, 'x'], ['x', b], { numbersInStrings: 'words', unordered: true }).pass,
      matchPrinted(a, b).pass,
    ])
  }
  test.each([
    ...['Saldo: -0,75 EUR', 'a;−0,05;b', '-0°30′', '-0° 00′ 30″', '-0h 30m', '-0 h 30 min', '-0 hours, 30 minutes'],
    ...[`-0'6"`, '-0 ft. 6 in.', '-0 1/2', '-0 3/128', '-0½', '-0€50', '-0:30'],
  ])('counts in %s, which is one quantity', (text) => {
    expect(verdicts(text)).not.toContain(true)
    expect(pass(`${text} 0.30000000000000004`, `${text} 0.3`)).toBe(true)
  })

  test.each([
    ...['M-0,75', 'a="translate(-0,75)"', '-0,00 €', '-0,7.5', '-0.0,75', '[-0, 75]', '-0 75', 'x="-0" y="75"'],
    ...['-0px 75%', '-0em 5em', 'x=-0 y=5', '-0 m\n5'],
  ])('is excused in %j', (text) => expect(verdicts(text)).not.toContain(false))

  test('leaves a number before a comma its tolerance', () =>
    expect(pass('-0,75', '1e-17,75', { abs: 1e-9 })).toBe(true))
})

describe('NaN', () => {
  test.each(['M0,NaN', 'd="MNaN,0L1,2"', 'rotate(NaN)', 'width: NaNpx'])('in %s is a number', (text) => {
    const [a, b] = [`${text} 0.30000000000000004`, `${text} 0.3`]
    expect([pass(text, text), pass(a, b), matchPrinted(a, b).pass]).toEqual([true, true, true])
    expect([pass(a, b, { nan: 'reject' }), pass([text], [text], { nan: 'reject' })]).toEqual([false, false])
    expect(matchPrinted(text, text.replace('NaN', '0')).pass).toBe(false)
  })

  test.each(['NaN', '-Infinity', 'undefined', 'null', 'nan'])('or %s leaves the flags of an arc exact', (word) => {
    for (const path of [`M0 0A1 1 0 0 # 1 1L${word} 1`, `<a d="M${word},0A1,1,0,${word},#,1,1"/>`]) {
      expect(pass(path.replace('#', 0), path.replace('#', 1), { abs: 1 })).toBe(false)
      expect(pass(path.replace('#', 0).replace('A1', 'A1.5'), path.replace('#', 0), { abs: 1 })).toBe(true)
    }
  })
})

describe("what SVG's grammar refuses", () => {
  const frames = [(d) => d, (d) => `<a d="${d}"/>`, (d) => JSON.stringify(`<a d="${d}"/>`)]
  test.each([
    ['M,1,2L3,4', 'M1,2L3,4'],
    ['M1,2L ,3,4', 'M1,2L3,4'],
    ['M1,2,L3,4', 'M1,2L3,4'],
    ['M1,2L3,4,', 'M1,2L3,4'],
    ['M1,2Z,M3,4', 'M1,2ZM3,4'],
    ['M 1 −2', 'M 1 -2'],
    ['M −1 2', 'M -1 2'],
    ['M 1\u00a02', 'M 1 2'],
    ['M 1\v2', 'M 1 2'],
    ['M 1.0D+00 2', 'M 1 2'],
    ['translate(−10,0)', 'translate(-10,0)'],
    ['translate\u00a0(10)', 'translate(10)'],
    ['scale(1.0D+00)', 'scale(1)'],
    ['scale(2),', 'scale(2)'],
  ])('%s never matches %s', (refused, accepted) => {
    for (const frame of frames) {
      const [a, b] = [refused, accepted].map((d) => frame(d.replace(/\b2\b/, '2.0000000000000004')))
      for (const numbersInStrings of [true, 'words']) {
        expect(compare(a, frame(accepted), { numbersInStrings }).pass, a).toBe(false)
        expect(compare([b, 'x'], ['x', frame(refused)], { numbersInStrings, unordered: true }).pass).toBe(false)
      }
      expect(matchPrinted(a, frame(accepted), { bounds: { abs: 1 } }).pass).toBe(false)
    }
  })

  test('is not drift in printed text', () => {
    expect(matchPrinted('translate(−10.000000000000002,0)', 'translate(-10,0)').pass).toBe(false)
    expect(matchPrinted('a="scale(−0)" b="scale(0)"', 'a="scale(0)" b="scale(−0)"').pass).toBe(false)
  })

  test('still matches a text with the same fault', () => {
    expect(pass('M,1,2,L3.0000000001,4', 'M,1,2,L3,4')).toBe(true)
    expect(pass('M1,2,L-3,4', 'M1,2,L−3,4')).toBe(false)
  })

  test('includes a backslash outside quotes', () => expect(pass('M1\\n2', 'M1 2')).toBe(false))
})

test('a message shows where the text differs, and not the drift before it', () => {
  const path = (x, command) => `M${x},1${'L2,3'.repeat(20)}${command}5`
  const message = formatReport(compare(path(0.1 + 0.2, 'H'), path(0.3, 'V'), { numbersInStrings: true }))
  expect(message).toContain('"…L2,3L2,3L2,3H5"')
  expect(message).toContain('"…L2,3L2,3L2,3V5"')
})

test('the numbers of any text are in order, and lie inside it', () => {
  const piece = fc.constantFrom(...'0 1 25 2026 . - e : / " M L a Dec translate( ) _ # \\ n'.split(' '), ' ', ',')
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      const numbered = findNumbers(pieces.join(''))
      for (let i = 0; i <= numbered.count; i++) expect(numbered.gapStart(i)).toBeLessThanOrEqual(numbered.gapEnd(i))
      expect(numbered.values).toEqual(numbered.values.map((_, i) => Number(numbered.spelling(i))))
    }),
  )
})
