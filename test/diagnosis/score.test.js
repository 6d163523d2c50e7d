import { compare } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BUGS } from './bugs.js'
import { isCause, planted, score } from './score.js'

const names = (cases) => cases.map(({ name }) => name)

test('nearly every planted bug is named, none is told to ignore the order, and unrelated values get no cause', () => {
  const { cases, missed, misled, unrelated, alarms } = score(1, 80)
  expect(missed.length / cases.length, names(missed).join('\n')).toBeLessThan(0.02)
  expect(names(misled)).toEqual([])
  expect(alarms.length / unrelated).toBeLessThan(1 / 200)
  expect(new Set(cases.filter((bug) => !missed.includes(bug)).map(({ kind }) => kind))).toEqual(
    new Set(BUGS.map(([kind]) => kind)),
  )

  for (const { name, report } of cases) {
    const { hints, message } = report
    const lines = hints.flatMap(({ text }) => `Hint: ${text}`.split('\n'))
    expect(
      lines.filter((line) => line.length > 76),
      name,
    ).toEqual([])
    if (hints.some(isCause)) expect(message, name).toMatch(/^Hint: (?!.*Tightest)/s)
  }
}, 120_000)

test('every option that a message offers passes when it is pasted', () => {
  const bugs = [1, 2].flatMap(planted).filter(({ kind }) => /negated|wrapped|rounded|shifted|reordered/.test(kind))
  const places = [
    (value) => value,
    (value) => ({ id: 7, 'odd key': value }),
    (value) => ({ runs: [{ "it's": value }] }),
    (value) => new Map([['a "b"', value]]),
  ]
  const bounds = [undefined, { abs: 1e-4 }, { rel: 1e-5, abs: 1e-6 }, { rtol: 1e-5, atol: 1e-6 }, { ulps: 64 }]
  const offered = new Set()
  fc.assert(
    fc.property(
      fc.constantFrom(...bugs),
      fc.constantFrom(...places),
      fc.constantFrom(...bounds),
      ({ args }, place, given) => {
        const [received, expected] = args.slice(0, 2).map(place)
        for (const [, text] of compare(received, expected, given).message?.matchAll(/, use\s+(\{.*\})\.$/gm) ?? []) {
          const offer = new Function(`return ${text}`)()
          const setsBounds = ['abs', 'decimals', 'significantDigits', 'ulps'].some((key) => key in offer)
          expect(compare(received, expected, setsBounds ? offer : { ...given, ...offer }).pass, text).toBe(true)
          for (const key of text.match(/\w+(?=:)/g)) offered.add(key)
        }
      },
    ),
    { numRuns: 400 },
  )
  expect([...offered]).toEqual(
    expect.arrayContaining(['paths', 'upToSign', 'period', 'decimals', 'cyclic', 'unordered']),
  )
}, 120_000)
