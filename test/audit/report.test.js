import { expect, test } from 'vitest'
import { createAudit } from '../../src/audit'
import { audited } from './audited.js'

const textOf = (body, files) => audited(body, files).text.replace(/test\/audit\/report\.test\.js:\d+/g, 'here')

test('a clean suite gets one line', () => {
  expect(textOf(() => expect(Math.PI).toBeCloseTo(3.14))).toBe('expect-approx audit: no findings in 1 line (1 call).')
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
    expect(1.0009).toBeWithin(1, { abs: 0.001 })
    expect(1.9).toBeWithin(1, { abs: 1 })
  })
  expect(text).toMatchInlineSnapshot()
  expect(text.split('\n').filter((line) => line.length > 80)).toEqual([])
})

test('only the worst ten lines of a finding are printed', () => {
  const text = textOf(() => {
    expect(1).toBeCloseTo(1, 6)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 5)
    expect(1).toBeCloseTo(1, 1)
  })
  expect(text.match(/±\S+/g)).toEqual(['±0.05', ...Array(9).fill('±5e-6')])
  expect(text).toMatch(/\n {2}and 1 more, which `outputFile` lists$/)
})

test("a file's name stays text", () => {
  const text = textOf(() => {}, [{ path: `${process.cwd()}/a\u001b[2J\n\u202e.test.js`, state: 'broken' }])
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
  [{ failOn: ['blnd'] }, 'must be one of "blind", "loose", "tight", but was "blnd"'],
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
