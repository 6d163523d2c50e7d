import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { describe, expect, test } from 'vitest'
import { bareContext } from '../../src/context/root'
import { Damaged } from '../../src/stored/faults.ts'
import { decodeSnapshot } from '../../src/stored/formats/snapshot/decode.ts'
import { encodeSnapshot } from '../../src/stored/formats/snapshot/encode.ts'
import { check, inRun, write } from '../support/stored.js'
import { everyKind } from './every-kind.js'

const VERSION_1 = readFileSync(new URL('reference/version-1.txt', import.meta.url), 'utf8').trimEnd()
const exactly = { abs: 0, signedZero: true, strictTypes: true, paths: { uuid: 'ignore' } }

test('format version 1 stays readable, whole', () => {
  expect(check(everyKind(), VERSION_1, exactly)).toMatchObject({ outcome: 'passes' })
  for (const key of Object.keys(everyKind()).filter((name) => name !== 'uuid')) {
    expect(check({ ...everyKind(), [key]: [] }, VERSION_1, exactly).outcome).toBe('fails')
  }
})

test('and is what is written today', () => {
  expect(write(everyKind(), exactly).text).toBe(VERSION_1)
})

test('the text gives back what went in', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('__proto__', 'constructor', '`', '${a}', '\\', '\r\n', '\udc00', ' '),
  )
  const leaves = [
    text,
    fc.double(),
    fc.bigInt(),
    fc.boolean(),
    fc.constantFrom(null, undefined),
    fc.float32Array(),
    fc.bigInt64Array(),
  ]
  const value = fc.anything({
    key: text,
    values: leaves,
    withMap: true,
    withSet: true,
    withDate: true,
    withTypedArray: true,
  })
  fc.assert(
    fc.property(value, (original) => {
      const stored = encodeSnapshot(original, bareContext({}))
      expect(stored).toBe(stored.trim())
      expect(stored.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}]/u)
      expect(describeFully(decodeSnapshot(stored))).toEqual(describeFully(original))
    }),
  )
})

function describeFully(value) {
  if (typeof value !== 'object' || value === null) return [value]
  const parts =
    value instanceof Date ? [value.getTime()] : Symbol.iterator in value ? [...value] : Object.entries(value)
  return [Object.prototype.toString.call(value), parts.map(describeFully)]
}

test('damaged text gives a value or our own error, nothing else', () => {
  const piece = fc.constantFrom(
    '',
    '[',
    ']',
    '{',
    '}',
    ',',
    ':',
    '"',
    '\\',
    'n',
    '-',
    '9e9',
    '1.5',
    '1n',
    'Set ',
    'Map ',
    'Tensor ',
    'Date ',
    'Boxed ',
    'null',
    '[]',
    '{}',
    '\0',
  )
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(VERSION_1.length), fc.nat(12), piece), { minLength: 1, maxLength: 2 }),
      (edits) => {
        const text = edits.reduce(
          (sofar, [at, cut, put]) => sofar.slice(0, at) + put + sofar.slice(at + cut),
          VERSION_1,
        )
        try {
          decodeSnapshot(text)
        } catch (error) {
          if (!(error instanceof Damaged)) throw error
        }
      },
    ),
    { numRuns: fc.readConfigureGlobal().numRuns * 6 },
  )
})

test('Temporal values keep their type and text', () => {
  const value = (ms) => [Temporal.PlainDate.from('2020-01-01'), Temporal.Instant.fromEpochMilliseconds(ms)]
  const { text } = write(value(0))
  expect(text).toContain('Temporal ["Temporal.PlainDate", "2020-01-01"]')
  expect(check(value(0), text).outcome).toBe('passes')
  expect(check(value(1), text).outcome).toBe('fails')
  expect(check(value(1), text, { paths: { '[1]': { abs: 1 } } }).outcome).toBe('passes')
  expect(check(value(0), text.replace('PlainDate', 'Other')).message).toContain('cannot be read')
  expect(check(value(0), text.replace('1970-', 'x')).outcome).toBe('fails')
})

test('it is laid out for review', () => {
  const value = {
    m: [
      [1, 0],
      [0, 1],
    ],
    rows: [
      { id: 1, at: { x: 0.5 } },
      { id: 2, at: { x: 1.5 } },
    ],
    v: Array.from({ length: 17 }, (_, i) => i),
  }
  expect(write(value).text).toMatchInlineSnapshot(`
    "approx/1 {
      "m": [
        [1, 0],
        [0, 1],
      ],
      "rows": [
        { "id": 1, "at": { "x": 0.5 } },
        { "id": 2, "at": { "x": 1.5 } },
      ],
      "v": [
        0, 1, 2, 3,
        4, 5, 6, 7,
        8, 9, 10, 11,
        12, 13, 14, 15,
        16,
      ],
    }"
  `)
})

describe('an entry that cannot be read', () => {
  test.each([
    ['{\n  "a": 1,\n}', 'not written by toMatchSnapshotApprox'],
    ['approx/2 [1]', 'Upgrade expect-approx'],
    ['approx/1 [\n1,\n<<<<<<< HEAD', 'line 3, column 1'],
    ['approx/1 process.exit(1)', 'a value should follow'],
    ['approx/1 Uint8Array [256]', 'uint8'],
    ['approx/1 { "a": 1, "a": 2 }', 'twice'],
    ['approx/1 Tensor { "dtype": "float32", "shape": [1e9, 1e9], "data": [] }', 'a list of 1000000000'],
    ['', 'not written by'],
  ])('%j names the entry and the cure, and -u replaces it', (entry, cause) => {
    const { outcome, message, text } = check([1], entry)
    expect([outcome, text]).toEqual(['fails', entry])
    for (const phrase of ['"t 1"', cause, '-u']) expect(message).toContain(phrase)
    expect(check([1], entry, undefined, 'all')).toMatchObject({ outcome: 'passes', text: 'approx/1 [1]' })
  })
})

describe('what cannot be stored', () => {
  const cycle = { list: [] }
  cycle.list.push(cycle)
  test.each([
    [() => 1, 'a.b: a function'],
    [Symbol('s'), 'a.b: a symbol'],
    [{ [Symbol('s')]: 1 }, 'a.b[Symbol("s")]'],
    [cycle, 'a.b.list[0]: a cycle'],
    [
      new (class Secret {
        #pin = 1
        open = this.#pin
      })(),
      '#private',
    ],
    [Promise.resolve(), 'await'],
    [new Map([['k', () => 1]]), 'a.b.get("k")'],
  ])('case %# fails with its path, keeps the old entry, and can be ignored', (b, phrase) => {
    expect(write({ a: { b } })).toMatchObject({
      outcome: 'fails',
      text: undefined,
      message: expect.stringContaining(phrase),
    })
    expect(check({ a: { b } }, 'approx/1 1', undefined, 'all')).toMatchObject({ outcome: 'fails', text: 'approx/1 1' })
    const { text } = write({ a: { b } }, { paths: { 'a.b': 'ignore' } })
    expect([
      check({ a: { b } }, text, { paths: { 'a.b': 'ignore' } }).outcome,
      check({ a: { b: null } }, text).outcome,
    ]).toEqual(['passes', 'fails'])
  })

  test('nor is a value that would fail its own copy', () => {
    expect(write([NaN], { nan: 'reject' })).toMatchObject({ outcome: 'fails', text: undefined })
  })
})

test.each([
  [[1, 6e-17], [1, 2e-16], 'passes'],
  [[6.6e-34], [0], 'fails'],
  [[1e-6, 0], [1e-6, 1e-19], 'passes'],
  [[1e-6, 0], [1e-6, 1e-13], 'fails'],
  [[1e6, 0], [1e6, 1e-11], 'fails'],
  [{ x: 1, y: 1e-17 }, { x: 1, y: -1e-16 }, 'passes'],
  [0, 1e-16, 'passes'],
  [Float32Array.of(1, 1e-8), Float32Array.of(1, -1e-7), 'passes'],
  [[1, 6e-17], [1, 2e-16], 'fails', { rel: 1e-9 }],
  [{ id: 2 ** 40 }, { id: 2 ** 40 + 1 }, 'fails'],
  [[1, 2], [-2, -1], 'passes', { unordered: true, upToSign: true }],
  [Float32Array.of(1), [1], 'fails', { strictTypes: true }],
  [new Set([{ id: 'a' }, { id: 'b' }]), new Set([{ id: 'c' }, { id: 'd' }]), 'passes', { paths: { '[*]': 'ignore' } }],
])('stored %o against %o %s', (stored, received, outcome, options) => {
  expect(check(received, write(stored, options).text, options).outcome).toBe(outcome)
})

test('misuse throws', async () => {
  const run = (body) => inRun('new', body)
  expect(run((x) => x(1).not.toMatchSnapshotApprox())).toMatchObject({ outcome: 'throws', text: undefined })
  expect(run((x) => x(1).toMatchSnapshotApprox('first')).message).toContain('{ hint: "first" }')
  expect(run((x) => x({ a: 1 }).toMatchSnapshotApprox({ paths: { b: 'ignore' } }))).toMatchObject({
    outcome: 'throws',
    text: undefined,
  })
  expect(inRun(undefined, (x) => x(1).toMatchSnapshotApprox()).message).toContain('needs the snapshot state')
  await expect(expect.poll(() => 1, { timeout: 20 }).toMatchSnapshotApprox()).rejects.toThrow(
    'cannot be used with `expect.poll`',
  )
})
