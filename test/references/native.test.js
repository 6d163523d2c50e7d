import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseIfJson } from '../../src/stored/syntax/native.ts'
import { JSON_WORDS, parseText } from '../../src/stored/syntax/parse.ts'

// The leading space keeps the engine's parser out of it.
const ours = (text) => parseText(` ${text}`, { words: JSON_WORDS, tags: new Map() })

test("the engine's parser takes only snapshots that ours takes, and reads them alike", () => {
  const piece = fc.constantFrom('', ',', ',\n', '\n', ' ', '"', ':', '"a":1,', '"a" :1,', ']', '}')
  const value = fc.dictionary(fc.constantFrom('a', 'b', '__proto__', '":'), fc.jsonValue({ maxDepth: 2 }))
  let taken = 0
  fc.assert(
    fc.property(value, fc.nat(), piece, (record, seed, put) => {
      const text = JSON.stringify(record, null, 1).replace(/\n *[\]}]/g, ',$&')
      const at = seed % text.length
      const edited = text.slice(0, at) + put + text.slice(at)
      const quick = parseIfJson(edited)
      if (quick === undefined) return
      taken++
      expect(quick).toEqual(ours(edited))
    }),
    { numRuns: fc.readConfigureGlobal().numRuns * 4 },
  )
  expect(taken).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 5)
})

test.each(['{ "a": 1, "a": 2 }', '[{ "a" : 1, "a": 2 }]', '[,\n]', '[1,,\n]', '{ "a":,\n}'])(
  'and leaves %j to ours',
  (text) => {
    expect(parseIfJson(text)).toBeUndefined()
  },
)
