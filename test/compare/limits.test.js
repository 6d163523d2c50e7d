// The outcome of each huge or awkward value, its memory and the size of its message. Time is not checked here, since a
// busy machine would fail it: `npm run bench -- limits` shows it.
import { execFile } from 'node:child_process'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { describe, test } from 'vitest'

const require = createRequire(import.meta.url)
const script = require.resolve('./limit-cases.cjs')

describe.each(Object.entries(require(script)))('within 1 GB of heap, it %s', (outcome, cases) => {
  test.for(Object.keys(cases))('%s', async (name, { expect }) => {
    const { stdout } = await promisify(execFile)(process.execPath, ['--max-old-space-size=1000', script, outcome, name])
    const result = JSON.parse(stdout)
    expect(result.outcome, result.message).toBe(outcome)
    expect(Buffer.byteLength(result.message)).toBeLessThan(8000)
    expect(result.message).not.toContain('could not be compared')
    if (outcome === 'refuses') expect(result.message).toMatch(/limit of [\d,]+/)
  })
})
