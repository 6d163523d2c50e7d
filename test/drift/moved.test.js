import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { ulpDistance } from 'expect-approx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { APPROXIMATE, movedResult } from '../../src/drift/moved'

const both = (name, ...args) => [1, -1].map((direction) => movedResult(name, Math[name](...args), args, direction))
const RANGES = { sin: 1, cos: 1, tanh: 1, asin: Math.PI / 2, atan: Math.PI / 2, acos: Math.PI, atan2: Math.PI }
const input = fc.oneof(fc.double(), fc.double({ min: -30, max: 30 }), fc.integer({ min: -9, max: 9 }))

test('a result stays, or moves one step each way, and keeps to its range', () => {
  fc.assert(
    fc.property(fc.constantFrom(...APPROXIMATE), input, input, (name, x, y) => {
      const args = [x, y].slice(0, Math[name].length)
      const result = Math[name](...args)
      const [a, b] = both(name, ...args)
      if (Object.is(a, result)) return Object.is(b, result)
      const inRange = Math.max(Math.abs(a), Math.abs(b)) <= (RANGES[name] ?? Number.MAX_VALUE)
      return a !== b && Number(ulpDistance(a, result)) === 1 && Number(ulpDistance(b, result)) === 1 && inRange
    }),
    { numRuns: 5000 },
  )
})

test('odd and even functions stay so, and about half of all results go up', () => {
  const xs = Array.from({ length: 1000 }, (_, i) => 0.1 + i / 777)
  expect(xs.map((x) => -both('sin', -x)[0])).toEqual(xs.map((x) => both('sin', x)[0]))
  expect(xs.map((x) => both('cos', -x)[0])).toEqual(xs.map((x) => both('cos', x)[0]))
  expect(xs.filter((x) => both('exp', x)[0] > Math.exp(x)).length).toBeWithin(500, { abs: 60 })
})

test.each([
  ['exp', 1],
  ['log', 2],
  ['log10', 1000],
  ['atan2', 1, -1],
  ['acos', -1],
  ['sin', 1e-10],
  ['hypot', 0.1, 0],
  ['pow', 0.1, 1],
  ['pow', 0.1, 2],
  ['pow', 2, 0.5],
  ['pow', 10, 22],
  ['pow', 1.5, 3],
  ['exp', -740],
])('%s(%d, %d) is left', (name, ...args) => {
  expect(both(name, ...args)).toEqual([Math[name](...args), Math[name](...args)])
})

test('a realm is patched once, and keeps the true functions', () => {
  const [{ text }] = buildSync({
    entryPoints: ['src/drift/index.ts'],
    bundle: true,
    globalName: 'ours',
    write: false,
  }).outputFiles
  const [drifted, kept, count, root] = runInNewContext(`${text}
    ours.installDrift()
    const drift = ours.installDrift()
    drift.direction = 1
    ;[Math.sin(1), globalThis[Symbol.for('expect-approx.Math')].sin(1), drift.count, Math.sqrt(2)]`)
  expect([drifted, kept, count, root]).toEqual([both('sin', 1)[0], Math.sin(1), 1, Math.SQRT2])
})
