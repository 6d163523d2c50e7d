// Measuring in the workers, merging and printing in the reporter.
export { isCommandRun } from './command-run'
export { type Audit, type AuditOptions, createAudit, type TestFile } from './reporter/audit'
export type { Finding, Site } from './reporter/sites'
export { auditJest } from './worker/jest'
export { auditVitest } from './worker/vitest'
export { auditMatch } from './worker/watch'
