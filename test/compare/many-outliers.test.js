// Past a few thousand misses, `outliers` counts them in bulk. A plain loop says what it must find.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { countsOf } from './counts.js'

const [WIDTH, HEIGHT, CHANNELS] = [90, 70, 3]
const errors = fc.array(fc.constantFrom(0, 1, -2, 5, 9, 40, Number.NaN), { minLength: 1, maxLength: 11 })

test('many misses are counted and weighed as few are', () => {
  fc.assert(
    fc.property(errors, fc.boolean(), fc.constantFrom(Float64Array, Array), (pattern, perPixel, Type) => {
      const image = (at) => ({
        width: WIDTH,
        height: HEIGHT,
        data: Type.from({ length: WIDTH * HEIGHT * CHANNELS }, at),
      })
      const received = image((_, i) => 100 + (i === 18_000 ? 9.5 : pattern[i % pattern.length]))
      const misses = [...received.data].map((x, i) => [Math.abs(x - 100), i]).filter(([error]) => !(error <= 1))
      const small = misses.filter(([error]) => error <= 10)
      const found = new Set(small.map(([, i]) => (perPixel ? Math.floor(i / CHANNELS) : i))).size
      const under = (count) =>
        countsOf(
          received,
          image(() => 100),
          { abs: 1, outliers: { count, abs: 10, ...(perPixel && { per: 'pixel' }) } },
        )
      expect(under(found).failed).toBe(misses.length - small.length)
      const { failed, worst } = under(found - 1)
      expect(failed).toBe(misses.length)
      if (small.length === misses.length) expect(worst.path).toBe('data[18000]')
    }),
    { numRuns: 16 },
  )
})
