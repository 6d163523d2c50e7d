// Cut and corrupted files give content or one of our own errors, and never a crash.
import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseOptions } from '../../src/options'
import { catching, Damaged } from '../../src/stored/faults.ts'
import { formatOf } from '../../src/stored/formats/by-extension.ts'
import { bytesOf } from './support.js'

const npy = (name) => readFileSync(new URL(`../snapshot/reference/${name}.npy`, import.meta.url))
const texts = (...samples) => samples.map((text) => Buffer.from(text))
const FILES = {
  '.npy': ['f2-big-fortran', 'c8-big-fortran', 'i8-little-c', 'version-3', 'empty', 'scalar'].map(npy),
  '.npz': ['stored.npz', 'deflated.npz', 'zip64.npz'].map(bytesOf),
  '.safetensors': [bytesOf('model.safetensors')],
  '.wav': ['pcm8.wav', 'pcm24.wav', 'float32.wav'].map(bytesOf),
  '.json': texts('{"a":[1.5,"Inf",9007199254740993],"b":{"c":NaN}}'),
  '.jsonl': texts('{"a":1e3}\r\n\r\n[9007199254740993,"NaN"]\n'),
  '.csv': texts(
    'Run 7\n\n"",a,b\n"x""y",1.5,NA\nz,2,3\n',
    'sep=;\na;b\n1,5;2\n',
    '# a b\n1 2\n3 4\n',
    'a\n1\n',
    'k,v\r\n% a,1\r\n"b\\"",2\r\n\r\n',
    ',0\n0,1',
  ),
  '.svg': texts('\ufeff<a r="0.5"/>\r\n'),
}
const RECEIVED = [[{ a: 1, b: 2n }], { a: [1], b: 'x' }, [[1, 2]], [1], [], 1]
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...Buffer.from('0129,;.\t\n "#()[]{}\'<>fa')))
const edits = fc.array(fc.tuple(fc.oneof(fc.nat(80), fc.nat(2000)), byte), { maxLength: 4 })
const runs = { numRuns: fc.readConfigureGlobal().numRuns * 2 }

function damaged(bytes, changes, length) {
  const copy = Uint8Array.from(bytes)
  for (const [at, value] of changes) copy[at % copy.length] = value
  return copy.subarray(0, length === null ? undefined : length % copy.length)
}

/** Undefined if the file is refused. */
function outcomeOf(work) {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Damaged) && !error.message.includes('past the limit')) throw error
    if (error.message.includes('undefined')) throw error
    return undefined
  }
}

test.each(Object.entries(FILES))('%s', (extension, files) => {
  const format = formatOf(extension)
  const received = extension === '.svg' ? fc.constant('<a/>') : fc.constantFrom(...RECEIVED)
  const table = fc.record(
    {
      header: fc.boolean(),
      skip: fc.nat(2),
      skipLines: fc.subarray([1, 3, -1]),
      comments: fc.constantFrom('', '#a'),
      emptyRows: fc.constant('keep'),
    },
    { requiredKeys: [] },
  )
  const cut = fc.option(fc.nat(2000), { freq: 2 })
  fc.assert(
    fc.property(fc.constantFrom(...files), edits, cut, received, table, (bytes, changes, length, value, options) => {
      const copy = damaged(bytes, changes, length)
      outcomeOf(() => format.read(copy, options))
      outcomeOf(() => format.compare(value, copy, parseOptions({}, 'fuzz'), options).remark?.())
    }),
    runs,
  )
})

test.each(['.npy', '.npz', '.safetensors', '.wav'])('a %s file that is cut anywhere is refused', (extension) => {
  const { read } = formatOf(extension)
  for (const bytes of FILES[extension]) {
    const isRefused = (length) => catching(Damaged, () => read(bytes.subarray(0, length), {})) instanceof Damaged
    expect([...bytes.keys()].filter((length) => !isRefused(length))).toEqual([])
  }
})

test('no corruption of an .npz file changes a number unnoticed', () => {
  const format = formatOf('.npz')
  const original = format.read(FILES['.npz'][0], {})
  fc.assert(
    fc.property(fc.constantFrom(...FILES['.npz']), edits, (bytes, changes) => {
      const content = outcomeOf(() => format.read(damaged(bytes, changes, null), {}))
      if (!content) return
      expect(Object.keys(content)).toEqual(Object.keys(original))
      // A member that is refused has a getter in place of a value.
      const changed = Object.entries(Object.getOwnPropertyDescriptors(content)).filter(
        ([name, { value }]) => value && !isDeepStrictEqual(value, original[name]),
      )
      expect(changed).toEqual([])
    }),
    runs,
  )
})
