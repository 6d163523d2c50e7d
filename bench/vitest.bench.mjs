import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import 'expect-approx/vitest'
import { expect, test } from 'vitest'

const { measureRows } = createRequire(import.meta.url)('./rows.cjs')

test('benchmark', { timeout: 600_000 }, () => {
  writeFileSync(process.env.BENCH_OUT, JSON.stringify(measureRows(expect)))
})
