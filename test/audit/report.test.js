import { expect, test } from 'vitest'
import { createAudit, mergeBatches } from '../../src/audit'
import { audited } from './audited.js'

const textOf = (body, options) => audited(body, options).text.replace(/test\/audit\/report\.test\.js:\d+/g, 'here')

test('a clean suite gets one line', () => {
  expect(textOf(() => expect(Math.PI).toBeCloseTo(3.14))).toBe('expect-approx audit: no findings in 1 call on 1 line.')
})

test('each finding says what was allowed, what was used and what to write', () => {
  const text = textOf(() => {
    expect(0.003).toBeCloseTo(0.003)
    expect(0.0001).toBeCloseTo(0.003)
    expect(0).toBeCloseTo(Math.cos(Math.PI / 2))
    expect([0, 6.6e-34]).toBeWithin([0, 6.6e-34], { abs: 1e-9 })
    for (const x of [1e-9, 1e3]) expect(x).toBeCloseTo(x)
    expect(2.0000001).toBeWithin(2, { percent: 1 })
    expect(2.0000001).toBeWithin(2, { rtol: 0.1, atol: 0.001 })
    expect({ x: 2.5 }).toEqual({ x: expect.closeTo(2.5, 4) })
    expect(1.0009).toBeWithin(1, { abs: 0.001 })
    expect(1.19).toBeWithin(1, { abs: 0.2 })
  })
  expect(text).toMatchInlineSnapshot(`
    "expect-approx audit of 11 calls on 10 lines:
    4 blind, 4 loose, 2 tight.

    Blind: these would pass if every received number were 0.

      here  toBeWithin
        allows { abs: 1e-9 } where it expects at most 6.6e-34, and uses none of it
        write toDeepEqualApprox(expected), with no bounds
      here  toBeCloseTo
        allows ±0.005 where it expects 6.1e-17, and uses under a millionth of it
        is off by 6.1e-17: expect a more exact value, or 0 if that is meant
      here  toBeCloseTo
        allows ±0.005 where it expects 0.003, and uses none of it
        write toBeCloseTo(expected, 11)
      here  toBeCloseTo
        allows ±0.005 where it expects 0.003, and uses 58% of it
        is off by 0.0029: expect a more exact value, or 0 if that is meant

    Loose: these use under a thousandth of their tolerance.

      here  toBeCloseTo, 2 calls
        allows ±0.005 and uses none of it; 1 of 2 numbers could be 0
        write toBeCloseTo(expected, 5)
      here  toBeWithin
        allows { rtol: 0.1, atol: 0.001 } and uses under a millionth of it
        write { rel: 6e-7 }
      here  toBeWithin
        allows { percent: 1 } and uses 0.0005% of it
        write { rel: 6e-7 }
      here  toEqual
        allows ±5e-5 and uses none of it
        write expect.closeTo(expected, 8)

    Tight: these use over 80%, and may fail on another machine.

      here  toBeWithin
        allows { abs: 0.2 } and uses 95% of it
        check the expected value: tenfold room takes { abs: 2 }, which lets 0 pass
      here  toBeWithin
        allows { abs: 0.001 } and uses 90% of it
        write { abs: 0.01 }"
  `)
  expect(text.split('\n').filter((line) => line.length > 80)).toEqual([])
})

test('only the worst ten lines of a finding are printed, and none that checks five digits', () => {
  const body = () => {
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 1)
  }
  const text = textOf(body)
  expect(text.match(/±\S+/g)).toEqual(['±0.05', ...Array(9).fill('±5e-4')])
  expect(text).toMatch(/\n {2}and 1 more, which `outputFile` lists\n {2}and 1 line that already checks five digits$/)
  expect(textOf(body, { all: true }).match(/±/g)).toHaveLength(12)
})

test('the lines of one test stand together, after the worst of them', () => {
  const { report } = audited(() => {
    expect(1).toBeCloseTo(1, 3)
    expect(1).toBeCloseTo(1, 2)
    expect(1).toBeCloseTo(1, 1)
  })
  report.lines[1].test = 'another'
  const [text] = report.paragraphs({ all: false }, '')
  expect(text.match(/±\S+/g)).toEqual(['±0.05', '±5e-4', '±0.005'])
})

test('each run of a file must be measured, unless it shares a worker with one that was', () => {
  const begin = (testFile) => ({ testFile, event: 'begin', lines: [] })
  const ran = (path, sharesWorkers) => ({ path, state: 'ran', sharesWorkers })
  expect(mergeBatches([begin('/a')], [ran('/a'), ran('/a')]).noSetUp).toEqual(['/a'])
  expect(mergeBatches([begin('/a'), begin('/a')], [ran('/a'), ran('/a')]).noSetUp).toEqual([])
  expect(mergeBatches([begin('/a')], [ran('/a', ''), ran('/b', ''), ran('/c', 'other')]).noSetUp).toEqual(['/c'])
})

test('a file that began and never sent its results is not measured', () => {
  const [begin, end] = ['begin', 'end'].map((event) => ({ testFile: '/a', event, lines: [] }))
  const files = [{ path: '/a', state: 'ran' }]
  expect([mergeBatches([begin], files).broken, mergeBatches([begin, end], files).broken]).toEqual([['/a'], []])
})

test("a file's name stays text", () => {
  const text = textOf(() => {}, { files: [{ path: `${process.cwd()}/a\u001b[2J\n\u202e.test.js`, state: 'broken' }] })
  expect(text).toContain('\n  a\\u001b[2J\\n\\u202e.test.js')
})

test('an error in measuring is reported, and fails no test', () => {
  const { prepareStackTrace } = Error
  const text = textOf(() => {
    Error.prepareStackTrace = () => {
      throw new Error('no\u001b stack')
    }
    try {
      expect(1).toBeCloseTo(1)
    } finally {
      Error.prepareStackTrace = prepareStackTrace
    }
  })
  expect(text).toContain('Not all measured, because measuring threw "no\\u001b stack":\n  test/audit/report.test.js')
})

test.each([
  [{ failOn: 'blind' }, "`failOn` must be a list such as ['blind']"],
  [{ failOn: ['blnd'] }, 'must be one of "blind", "loose", "tight", "vacuous", but was "blnd"'],
  [{ failOn: ['brittle'] }, 'only the command finds brittle lines'],
  [{ outputFile: true }, '`outputFile` must be a path'],
  [{ failon: [] }, 'failOn'],
])('%j is refused', (options, message) => {
  expect(() => createAudit(options)).toThrow(message)
})

test('`failOn` fails on a file that was not measured, and so does an `outputFile` that cannot be written', () => {
  const finish = (options, files) => createAudit(options).finish({ root: process.cwd(), files, cure: '' })
  expect(finish({ failOn: ['tight'] }, [{ path: 'a.test.js', state: 'ran' }]).failed).toBe(true)
  expect(finish({ failOn: ['tight'] }, [{ path: 'a.test.js', state: 'skipped' }]).failed).toBe(false)
  expect(finish({ outputFile: 'package.json/audit.json' }, [])).toEqual({
    failed: true,
    text: expect.stringContaining('`outputFile` could not be written'),
  })
})
