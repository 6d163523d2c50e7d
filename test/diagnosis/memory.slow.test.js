import { createRequire } from 'node:module'
import { expect, test } from 'vitest'

const { inSmallHeap } = createRequire(import.meta.url)('../../bench/failure-rows.cjs')

test.each(['records', 'GeoJSON features', 'Map entries'])(
  '300,000 %s get their cause within 512 MB of heap',
  (name) => expect(() => inSmallHeap(name)).not.toThrow(),
  120_000,
)
