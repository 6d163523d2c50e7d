// The hints for bugs of particular kinds, word for word.
import { approx, compare } from 'expect-approx'
import { expect, test } from 'vitest'
import { printedMissText } from '../../src/report'
import { clamp, dataFrom, list, table } from './data.js'

const d = dataFrom(3)
const hints = (...args) => compare(...args).hints.map(({ text }) => text.replace(/\s+/g, ' '))
const [audio, grid, values] = [d.audio(400), d.points(9, 8), d.values(60)]
const ids = [3, 25, 100, 7, 1200, 64, 9, 510]
const spoiled = (where) => values.map((x, i) => (where(i) ? x + 1 + Math.sin(i * i) / 2 : x))
const small = [1e-13, 1e-10, 1e-7, 1e-4, 0.01, 0.5]
const square = (...order) => ({ type: 'Polygon', coordinates: [order.map((n) => [n % 3 ? 10 : 0, n > 1 ? 10 : 0])] })

test.each([
  [
    'a kernel off centre',
    table(9, 8, (i, j) => grid[i - 1]?.[j - 1] ?? 0),
    grid,
    /moved by 1 along the rows and 1 along/,
  ],
  [
    '±1 taken for 0 to 1, then clipped',
    audio.map((x) => clamp(255 * x, 0, 255)),
    audio.map((x) => 127.5 * (x + 1)),
    /stuck at 0, and elsewhere is about expected times 2, minus 255/,
  ],
  ['sort() without a comparison', ids.toSorted(), ids.toSorted((a, b) => a - b), /sorted as text/],
  [
    'a clock whose step is slightly off',
    list(90, (i) => i * 0.0167),
    list(90, (i) => i / 60),
    /times 1.002.*the error grows/,
  ],
  ['a rounded constant', 3 * 1609.3, 3 * 1.609344, /times 999.9727\. That is near 1000/],
  ['a count of 14 for 9', values.map((x) => (x * 14) / 9), values, /That is 14\/9\./],
  [
    'a closed ring from another corner',
    square(2, 3, 0, 1, 2),
    square(0, 1, 2, 3, 0),
    /starting at its item 2.*cyclic: true/,
  ],
  ['a tail', spoiled((i) => i >= 55), values, /^all is right before \[55\], and wrong from there on\.$/],
  [
    'a head with a gap',
    spoiled((i) => i < 9 && i !== 4),
    values,
    /^all is right from \[9\] on, and 8 of 9 items are wrong before\.$/,
  ],
  [
    'both ends',
    spoiled((i) => i < 2 || i > 56),
    values,
    /^only the edges differ: 2 items at the start and 3 at the end\.$/,
  ],
  ['each block', spoiled((i) => i % 10 === 0), values, /^the misses lie at the start of blocks of 10\.$/],
  [
    'a remainder of negatives',
    list(21, (i) => Math.abs((i * 7 - 66) % 35)),
    list(21, (i) => (i * 7 + 4) % 35),
    /^(?!.*moved)/,
  ],
  ['both halves, but for the middle', spoiled((i) => i < 22 || i > 37), values, /^$/],
  ['noise in one part', { re: 5e4, im: 7.3e-12 }, { re: 5e4, im: 0 }, /Add `abs`: 7.3e-12 .*relativeTo: 'peak'/],
  [
    'cancellation',
    small.map((x) => Math.log(1 + x)),
    small.map(Math.log1p),
    /^(?!.*`abs`.*cancel).*cancellation/,
    { ulps: 1 },
  ],
  ['cancellation in one number', 1 - Math.cos(1e-6), 2 * Math.sin(5e-7) ** 2, /cancellation/, { rel: 1e-9 }],
  [
    'a small constant',
    { c: 299792458, k: 1.380649e-22 },
    { c: 299792458, k: 1.380649e-23 },
    /^(?!.*(abs|peak|cancel))/,
    { rel: 1e-6 },
  ],
  ['a number beside a timestamp', { t: 1.7e12, v: Math.E / 31 }, { t: 1.7e12, v: 0.5 / 7 }, /^$/],
])('%s', (...[, received, expected, wording, options]) => {
  expect(compare(received, expected, options).pass).toBe(false)
  expect(hints(received, expected, options).join(' ')).toMatch(wording)
})

const inputs = list(48, (i) => ({ x: ((i * 29) % 48) / 2 - 12, mode: ['up', 'down', 'even'][i % 3] }))
const withResult = (f) => inputs.map((input, i) => ({ ...input, y: f(input, 1 + Math.sin(i * i) / 2) }))
const columns = (rows) => ({ x: Float32Array.from(rows, ({ x }) => x), y: rows.map(({ y }) => y) })
const right = withResult(({ x }) => Math.cbrt(x))
const negatives = withResult(({ x }, junk) => (x < 0 ? junk : Math.cbrt(x)))
const nested = (rows) => ({ cases: rows.map(({ y, ...input }) => ({ input, y })) })

test.each([
  ['a list of records', negatives, right, 'the misses are the rows where x < 0.'],
  ['a record of columns', columns(negatives), columns(right), 'the misses are the rows where x < 0.'],
  ['nested inputs', nested(negatives), nested(right), 'at cases, the misses are the rows where input.x < 0.'],
  [
    'under approx()',
    { all: negatives },
    { all: approx(right, { abs: 1e-6 }) },
    'at all, the misses are the rows where x < 0.',
  ],
  [
    'a string',
    withResult(({ x, mode }, junk) => Math.cbrt(x) + (mode === 'even' ? junk : 0)),
    right,
    'the misses are the rows where mode = "even".',
  ],
])('a condition in %s', (_, received, expected, text) => {
  expect(hints(received, expected)).toContain(text)
})

test('a condition replaces the observations on position, and uses no field that misses', () => {
  const sorted = (rows) => rows.toSorted((a, b) => a.x - b.x)
  expect(compare(sorted(negatives), sorted(right)).hints.map(({ kind }) => kind)).toEqual(['channel', 'condition'])
  const moved = negatives.with(0, { ...negatives[0], x: -99 })
  expect(hints(moved, right).join()).not.toMatch(/where x/)
})

test('rows of which some hold no number get their condition', () => {
  const blanked = (rows) => rows.map((row) => (row.x === 3 ? { x: null, mode: 'none', y: null } : row))
  expect(hints(blanked(negatives), blanked(right)).join()).toMatch(/where x < 0/)
})

test('results that are all near one value fit no constants for each row', () => {
  const xs = list(12, (i) => 10 ** -i)
  const [naive, sound] = [(x) => (1 - Math.cos(x)) / x ** 2, (x) => 2 * (Math.sin(x / 2) / x) ** 2]
  expect(hints(xs.map(naive), xs.map(sound), { rel: 1e-9 }).join()).not.toMatch(/for each/)
})

const rowsOf = (columns) =>
  Object.values(columns)[0].map((_, i) =>
    Object.fromEntries(Object.entries(columns).map(([key, all]) => [key, all[i]])),
  )
const [loads, times] = [[7200.5, 6900.25, 7010.75], list(12, (i) => 1.6e12 + 500.5 * i)]

test.each([
  ['a wrong id', rowsOf({ id: [48211, 48213], v: [150.5, 250.5] }), rowsOf({ id: [48211, 48212], v: [150.5, 250.5] })],
  ['an error that would blind a small field', { sum: 900.004, rate: 0.02 }, { sum: 900, rate: 0.02 }, { abs: 1e-6 }],
  [
    'a small column beside a large one',
    rowsOf({ loads, trace: [2, 5, 3].map((x) => x / 7e9) }),
    rowsOf({ loads, trace: [3, 2, 8].map((x) => x / 7e9) }),
  ],
  ['times that are out by more than they vary', times.map((t, i) => t + 4000 * Math.sin(i * i)), times],
])('no bound is printed for %s', (...[, received, expected, options]) => {
  const { message, suggestion } = compare(received, expected, options)
  expect(suggestion).toBeDefined()
  expect(message).not.toMatch(/Tightest|`abs`|'peak'|, use|cancellation/)
})

test('a bound that one field needs is offered for that field', () => {
  const legs = (heading) => rowsOf({ heading, miles: [4.5, 11.25, 6.75] })
  expect(hints(legs([340, 200, 15]), legs([-20, -160, 15]))[0]).toMatch(
    /paths: { '\[\*\].heading': { abs: \S+ period: 360/,
  )
  expect(hints({ price: 832.25, vat: 0.07 }, { price: 832, vat: 0.07 })[0]).toMatch(/paths: { price: { decimals: 0/)
})

test('an expected NaN is no number modulo a turn', () => {
  expect(hints([1.5, 2.5, 3.5], [NaN, NaN, NaN]).join()).not.toMatch(/modulo/)
})

test('a column of the table has one unit', () => {
  const { message } = compare([1 + 2 ** -49, 7, 1e-3], [1, 5, 0], { ulps: 2, abs: 1e-18 })
  expect(message.split('\n').filter((line) => /^ {2}\[/.test(line) && line.includes('ULP'))).toEqual([])
})

test.each([
  [
    'a 1.5001 b 2.25',
    { bounds: { abs: 1e-6 } },
    'received 1.5001, stored 1.5, under { abs: 1e-6 }. Tightest passing tolerance: { abs: 1e-4 }',
  ],
  ['a 1.5 b 2.75', { bounds: { abs: 1e-6 } }, 'received 2.75, stored 2.25, under { abs: 1e-6 }.'],
  [
    'a 1.5 b 2.2500001',
    {},
    'received 2.2500001, stored 2.25, under the default for computed floats, { rel: 1e-9 }. Tightest passing tolerance: { rel: 4.5e-8 }',
  ],
  ['a 1.6 c 2.25', {}, undefined],
])('the line under the diff of %s', (received, settings, text) => {
  expect(printedMissText(received, 'a 1.5 b 2.25', settings)).toBe(text && `Worst number: ${text}`)
})
