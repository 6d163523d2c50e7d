import { createRequire } from 'node:module'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { countsOf } from '../compare/counts.js'
import { arrays } from '../support/arrays.js'

/** The built package, whose one attempt to start WebAssembly has failed. `countsOf` runs the source, which has it. */
function withoutWebAssembly() {
  const copy = createRequire(import.meta.url)('expect-approx')
  const Module = vi.fn(
    class {
      constructor() {
        throw new Error('refused')
      }
    },
  )
  vi.stubGlobal('WebAssembly', { Module })
  copy.compare(new Float64Array(9), new Float64Array(9))
  expect(Module).not.toHaveBeenCalled()
  for (const _ of [1, 2]) copy.compare(new Float64Array(999), new Float64Array(999))
  vi.unstubAllGlobals()
  expect(Module).toHaveBeenCalledOnce()
  return copy
}

test('where WebAssembly is refused, the plain loops give the same reports', () => {
  const plain = withoutWebAssembly()
  const summary = ({ compared, failed, worst }) => [compared, failed, worst?.path]
  fc.assert(
    fc.property(arrays, fc.boolean(), ({ received, expected, options }, peak) => {
      const given = peak ? { rel: 0.01, relativeTo: 'peak' } : options
      expect(summary(plain.compare(received, expected, given))).toEqual(summary(countsOf(received, expected, given)))
    }),
  )
  const rising = Float64Array.from({ length: 3000 }, (_, i) => i)
  const verdicts = [rising, rising.with(2500, 0)].map((values) => plain.matchers.toBeMonotonic.call({}, values).pass)
  expect(verdicts).toEqual([true, false])
})
