// Runs assertions under the audit inside this very Vitest worker, with the reporter's own merging and printing.
import { chai, expect } from 'vitest'
import { matchers } from '../../src/api'
import { AuditReport, auditVitest, Channel, mergeBatches } from '../../src/audit'
import { AUDIT_VARIABLE } from '../../src/hosts'

const channel = new Channel(AUDIT_VARIABLE)
expect.extend(matchers)

/** Gives the report on the assertions that `body` makes, with its sites and its text. */
export function audited(body, { files = [], all = false } = {}) {
  let endOfFile
  auditVitest(expect, (hook) => (endOfFile = hook), chai)
  // Drops what the test's own assertions have recorded.
  endOfFile()
  channel.open()
  auditVitest(expect, undefined, chai)
  let batches
  try {
    body()
  } finally {
    endOfFile()
    batches = channel.close()
    // Outside a file, each of the test's own assertions would be written at once.
    auditVitest(expect, undefined, chai)
  }
  const report = new AuditReport(mergeBatches(batches, files), process.cwd())
  const text = report.paragraphs({ all, rest: '`outputFile`' }, '').filter(Boolean).join('\n\n')
  return { report, text, sites: JSON.parse(JSON.stringify(report.lines.map(({ site }) => site))) }
}

export function siteOf(body) {
  const { sites, text } = audited(body)
  expect(sites, text).toHaveLength(1)
  return sites[0]
}
