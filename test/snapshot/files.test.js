import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Complex from 'complex.js'
import Decimal from 'decimal.js'
import fc from 'fast-check'
import ndarray from 'ndarray'
import { Tensor } from 'onnxruntime-common'
import { Vector2 } from 'three'
import { describe, expect, test } from 'vitest'
import { Damaged } from '../../src/stored/faults.ts'
import { decodeJson } from '../../src/stored/formats/json/format.ts'
import { against } from '../references/support.js'
import { inRun, tempFolder } from '../support/stored.js'

describe('JSON', () => {
  test.each([
    [undefined, 'new', 'passes', '[1.5]\n'],
    [undefined, 'all', 'passes', '[1.5]\n'],
    [undefined, 'none', 'fails', undefined],
    ['[1.5000000001]', 'all', 'passes', '[1.5000000001]'],
    ['[2]', 'new', 'fails', '[2]'],
    ['[2]', 'all', 'passes', '[1.5]\n'],
    ['[2', 'new', 'fails', '[2'],
    ['[2', 'all', 'passes', '[1.5]\n'],
  ])('a file of %j in mode %s %s', (contents, mode, outcome, after) => {
    expect(against(contents, [1.5], { mode })).toMatchObject({ outcome, after })
  })

  test('makes missing folders, and writes what other tools read', () => {
    const value = {
      t: Float32Array.of(0.1),
      m: ndarray([1, 2], [2, 1]),
      z: new Complex(1, -0),
      v: new Vector2(1, 2),
      d: new Decimal('0.1'),
      i: new Tensor('int64', [5n], [1]),
      gone: undefined,
    }
    const { outcome, after } = against(undefined, value, { name: 'a/b/shape.GeoJSON' })
    expect(outcome).toBe('passes')
    expect(JSON.parse(after)).toEqual({
      t: [Math.fround(0.1)],
      m: [[1], [2]],
      z: { re: 1, im: -0 },
      v: { x: 1, y: 2 },
      d: 0.1,
      i: [5],
    })
  })

  test('any JSON value comes back as it was', () => {
    fc.assert(
      fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
        const { after } = against(undefined, value)
        expect(JSON.stringify(JSON.parse(Buffer.from(after, 'latin1').toString()))).toBe(JSON.stringify(value))
      }),
      { numRuns: 100 },
    )
  })

  test.each([
    NaN,
    -Infinity,
    1n,
    undefined,
    new Date(0),
    new Set(),
    new Map(),
    /a/,
    new Decimal('1.000000000000000000001'),
  ])('refuses %o, and keeps the old file', (item) => {
    const { outcome, message, after } = against('[2]', { list: [1, item] }, { mode: 'all' })
    expect([outcome, after]).toEqual(['fails', '[2]'])
    for (const phrase of ['list[1]', 'toMatchSnapshotApprox']) expect(message).toContain(phrase)
  })

  const text = '{\r\n\t"é": [1.5, NaN, -Infinity]\r\n}\r\n'
  const utf16 = (source) => Buffer.from(source, 'utf16le')
  test.each([
    ['CRLF', text],
    ['a BOM', `\ufeff${text}`],
    ['UTF-16 from PowerShell', utf16(`\ufeff${text}`)],
    ['UTF-16 without a BOM', utf16(text)],
    ['big-endian UTF-16', utf16(`\ufeff${text}`).swap16()],
  ])("reads %s, with Python's NaN", (_, contents) => {
    expect(against(contents, { é: [1.5, NaN, -Infinity] }, { name: 'REF.JSON' }).outcome).toBe('passes')
    expect(against(contents, { é: [1.6, NaN, -Infinity] }, { name: 'REF.JSON' }).message).toContain('1 of 3')
  })

  test.each([
    ['', 'it is empty'],
    ['{\n  "a": [1,]\n}', 'line 2, column 11'],
    ['{ "a": 1 } // note', 'column 12'],
    [Buffer.from('"\xe9"', 'latin1'), 'Save it as UTF-8'],
  ])('says what is wrong with %j', (contents, cause) => {
    const { outcome, message } = against(contents, 1)
    expect(outcome).toBe('fails')
    for (const phrase of ['ref.json', cause]) expect(message).toContain(phrase)
  })

  test('our parser takes what JSON.parse takes, and otherwise gives our own error', () => {
    const piece = fc.constantFrom('', '', '[', ']', '{', '}', ',', ':', '"', '\\', '-', '.', 'e', '0', ' ', '\n', 'n')
    fc.assert(
      fc.property(fc.json(), fc.nat(), fc.nat(2), piece, (json, seed, cut, put) => {
        const at = seed % json.length
        const edited = json.slice(0, at) + put + json.slice(at + cut)
        const outcome = (parse) => {
          try {
            return JSON.stringify(parse())
          } catch (error) {
            return error instanceof SyntaxError || error instanceof Damaged ? 'refused' : error
          }
        }
        // The NaN keeps the engine's parser out of it.
        expect(outcome(() => decodeJson(`[NaN,${edited}]`))).toBe(outcome(() => JSON.parse(`[null,${edited}]`)))
      }),
      { numRuns: fc.readConfigureGlobal().numRuns * 4 },
    )
  })

  test('misuse throws', () => {
    const folder = tempFolder()
    mkdirSync(join(folder, 'folder.json'))
    expect(() => inRun('all', (x) => x(1).toMatchFileApprox(join(folder, 'folder.json')))).toThrow('it is not a file')
    expect(against(undefined, 1, { options: { strictTypes: true } }).outcome).toBe('throws')
    expect(inRun('new', (x) => x(1).not.toMatchFileApprox('a.json')).outcome).toBe('throws')
    expect(inRun(undefined, (x) => x(1).toMatchFileApprox(join(folder, 'a.json'))).message).toContain(
      'needs the snapshot state',
    )
  })
})

describe('.npy', () => {
  const bytesOf = (name) => readFileSync(new URL(`reference/${name}.npy`, import.meta.url))
  const cube = (at) => [0, 1].map((i) => [0, 1, 2].map((j) => [0, 1, 2, 3].map((k) => at(12 * i + 4 * j + k))))
  const VALUES = { f: (n) => n / 10, c: (n) => ({ re: n / 10, im: -n }), i: (n) => n - 5, u: (n) => n }

  describe.each('f2 f4 f8 c8 c16 i1 u1 i2 u2 i4 u4 i8 u8'.split(' '))('%s', (code) => {
    test.each(['little-c', 'big-fortran'])('%s is read in its own format', (layout) => {
      const name = `reference/${code}-${layout}.npy`
      const at = VALUES[code[0]]
      expect(cube(at)).toMatchFileApprox(name, { ulps: 0 })
      expect(cube(at)).toMatchFileApprox(name)
      expect(() => expect(cube((n) => at(n === 18 ? 0 : n))).toMatchFileApprox(name)).toThrow(
        /1 of 24.*\[1\]\[1\]\[2\]/s,
      )
    })
  })

  test.each([
    ['version-2', [1.5]],
    ['version-3', [1.5]],
    ['scalar', 1.5],
    ['empty', [[], []]],
    ['bool', [1, 0]],
    ['specials', [NaN, -Infinity, -0, 2 ** -24]],
  ])('%s', (name, value) => {
    expect(value).toMatchFileApprox(`reference/${name}.npy`, { abs: 0, signedZero: true })
    expect(against(bytesOf(name), [value], { name: 'REF.NPY' }).outcome).toBe('fails')
  })

  const good = bytesOf('f8-little-c')
  const edited = (from, to) => Buffer.from(good.toString('latin1').replace(from, to), 'latin1')
  test.each([
    [bytesOf('objects'), 'Python objects'],
    [bytesOf('structured'), 'structured'],
    [bytesOf('strings'), '"<U1"'],
    [good.subarray(0, -1), 'cut off'],
    [good.subarray(0, 40), 'cut off inside its header'],
    [Buffer.concat([good, good]), 'several arrays'],
    [edited('(2, 3, 4), }', '(9, 9, 9), }'), 'claims'],
    [edited('NUMPY\x01', 'NUMPY\x04'), 'version 4.0'],
    [Buffer.from('PK\x03\x04'), 'numpy.savez'],
    [Buffer.alloc(0), 'empty'],
    [good, 'different'],
    [undefined, 'does not exist'],
  ])('case %# fails with its cause, and -u leaves the file alone', (contents, cause) => {
    const { outcome, message, after } = against(contents, [1], { name: 'ref.npy', mode: 'all' })
    expect([outcome, after]).toEqual(['fails', contents?.toString('latin1')])
    expect(message).toContain(cause)
  })

  test('a size past the limit is refused at once', () => {
    const huge = edited('(2, 3, 4), }           ', '(99999999, 99999999), }')
    expect(against(huge, [1], { name: 'ref.npy' }).message).toContain('past the limit of 2,000,000,000 bytes')
  })
})

describe("a binary file's text is escaped and clipped in a message", () => {
  const text = `\x1b[2J${'A'.repeat(20_000)}`
  const framed = (start, header) => Buffer.concat([start(Buffer.byteLength(header)), Buffer.from(header)])
  const npy = (header) => framed((n) => Buffer.from([0x93, ...Buffer.from('NUMPY'), 1, 0, n & 255, n >> 8]), header)
  const safetensors = (header) =>
    framed((n) => Buffer.from(BigUint64Array.of(BigInt(n)).buffer), JSON.stringify(header))
  const empty = { dtype: 'F32', shape: [0], data_offsets: [0, 0] }

  test.each([
    ['a header', 'a.npy', npy(text)],
    ['a dtype', 'a.npy', npy(`{'descr': '${text}', 'fortran_order': False, 'shape': ()}`)],
    ['a dtype', 'a.safetensors', safetensors({ v: { ...empty, dtype: text } })],
    ['a name', 'a.safetensors', safetensors({ [text]: empty })],
    ['the name of a bad entry', 'a.safetensors', safetensors({ [text]: {} })],
    ['the name of a damaged tensor', 'a.safetensors', safetensors({ [text]: { ...empty, shape: [1] } })],
  ])('%s in %s', (_, name, contents) => {
    const { message } = against(contents, { v: [] }, { name })
    expect([message.includes('\\u001b[2JAAA'), message.length < 1000]).toEqual([true, true])
  })
})
