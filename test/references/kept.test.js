// -u keeps what a JSON file holds under an ignored path.

import { Vector2 } from 'three'
import { expect, test } from 'vitest'
import { complex } from '../support/mathjs.js'
import { against, unwrapped } from './support.js'

const update = (text, value, path, more) =>
  against(text, value, { mode: 'all', options: { paths: { [path]: 'ignore' }, ...more } })
const CASES = '[{"x":1.0,"y":2},{"x":3,"y":4},{"x":5,"y":6}]'
const cases = (...pairs) => pairs.map(([x, y]) => ({ x, y }))

test.each([
  ['{"x":[1.0,0.12345678901234567890123,1e999,NaN],"y":1}', { x: 'any', y: 2 }, 'x'],
  ['{"x":{"__proto__":-0.0,"s":[true,null]},"y":1}', { y: 2 }, 'x'],
  ['{"a":0,"x":18446744073709551617,"y":1}', { y: 2, a: 0, x: undefined }, 'x'],
  ['[{"x":7,"y":1}]', [{ y: 2 }], '**.x'],
  ['[7,1]', Float64Array.of(NaN, 2), '[0]'],
  ['{"re":1,"im":7}', complex(2, 0), 'im'],
])('%s changes only where it is compared', (text, value, path) => {
  const { message, after } = update(text, value, path)
  expect([message, after.replace(/\s/g, '')]).toEqual(['', text.replace(/\b1(?=[\]}]|,"im)/, '2')])
})

test.each([
  ['a new item', cases([0, 2], [0, 4], [0, 6], [0, 8]), {}, cases([1, 2], [3, 4], [5, 6], [null, 8])],
  ['the same sign', cases([-1, 2], [0, 9]), { upToSign: true }, cases([1, 2], [3, 9])],
  ['results that were those of other items', cases([0, 4], [0, 2], [0, 6]), {}, cases([1, 4], [3, 2], [5, 6])],
  ['an item fewer', cases([0, 2], [0, 9]), {}, cases([1, 2], [3, 9])],
  [
    'moved items, by what is ignored',
    cases([5, 7], [1, 8], [3, 9]),
    { unordered: true },
    cases([5, 7], [1, 8], [3, 9]),
  ],
  ['moved items, by the rest', cases([0, 6], [0, 2], [0, 9]), { cyclic: true }, cases([5, 6], [1, 2], [3, 9])],
])('%s', (_, value, options, after) => {
  expect(JSON.parse(update(CASES, value, '[*].x', options).after)).toEqual(after)
})

test.each([
  [CASES, cases([0, 7], [0, 8], [0, 9]), '[*].x', { unordered: true }, 'not clear which is which'],
  [
    '[1,2,3,4]',
    [
      [0, 2],
      [0, 9],
    ],
    '[*][0]',
    { flat: true },
    'only one of the two is flat',
  ],
  ['[[1,2],[3,4]]', Float64Array.of(0, 2, 0, 9), '[*][0]', { flat: true }, 'only one of the two is flat'],
  ['{"x":[1],"y":1,}', { x: [1], y: 1 }, 'x', {}, 'at line 1, column 16'],
  ['{"in":{"seed":7},"y":1}', { y: 1 }, 'in.seed', {}, 'received has no "in"'],
  ['{"in":{"seed":7},"y":1}', { in: 3, y: 1 }, '**.seed', {}, 'received has another shape'],
  ['[3,4]', [-3, -5], '[0]', { upToSign: true }, 'may have the other sign'],
  [CASES, cases([0, 2], [0, 6]), '[*].x', {}, 'seem to have moved'],
  [
    '[{"n":"a","x":1,"y":2},{"n":"b","x":3,"y":4}]',
    [
      { n: 'b', y: 9 },
      { n: 'a', y: 8 },
    ],
    '[*].x',
    {},
    'seem to have moved',
  ],
  ['[{"seed":7}]', [1], '[*].seed', {}, 'received has another shape'],
])('%s is not written where ignored parts would be lost', (text, value, path, options, cause) => {
  const { message, after } = update(text, value, path, options)
  expect(unwrapped(message)).toContain(cause)
  expect(after).toBe(text)
})

test.each([undefined, '\n', '{"x":null,"y":1}', '[5]'])('where %s has nothing to keep, it writes null', (text) => {
  expect(JSON.parse(update(text, { x: 1, y: 2 }, 'x').after)).toEqual({ x: null, y: 2 })
})

test('a vector keeps the ignored item of the list that it replaces', () => {
  expect(JSON.parse(update('[7,1]', new Vector2(0, 2), '[0]').after)).toEqual({ x: 7, y: 2 })
})
