// Runs assertions under the audit inside this very Vitest worker, with the reporter's own merging and printing.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, chai, expect } from 'vitest'
import { auditVitest, createAudit } from '../../src/audit'
import { matchers } from '../../src/matchers'

const scratch = mkdtempSync(join(tmpdir(), 'expect-approx-report-'))
afterAll(() => rmSync(scratch, { recursive: true }))

const outputFile = join(scratch, 'audit.json')
const audit = createAudit({ outputFile })
expect.extend(matchers)

/** Gives the sites and the text for the assertions that `body` makes. */
export function audited(body, files = []) {
  let endOfFile
  auditVitest(expect, (hook) => (endOfFile = hook), matchers, chai)
  // Drops what the test's own assertions have recorded.
  endOfFile()
  audit.start()
  auditVitest(expect, undefined, matchers, chai)
  let text
  try {
    body()
  } finally {
    endOfFile()
    text = audit.finish({ root: process.cwd(), files, cure: '' }).text
  }
  return { text, sites: JSON.parse(readFileSync(outputFile, 'utf8')).sites }
}

export function siteOf(body) {
  const { sites, text } = audited(body)
  expect(sites, text).toHaveLength(1)
  return sites[0]
}
