// How a comparison learns that the audit wants it, without loading the audit.
import type { Mode } from '../options'
import { projectStore } from '../tolerance'

/** The reporter names its folder here, and the workers inherit it. */
export const AUDIT_VARIABLE = 'EXPECT_APPROX_AUDIT'

/** Where workers leave their results. Undefined without the reporter, and in a browser, which has no files. */
export function auditFolder(): string | undefined {
  const { process } = globalThis
  return (typeof process?.getBuiltinModule === 'function' && process.env[AUDIT_VARIABLE]) || undefined
}

/** Whether an assertion that the audit watches is running. The store is shared by the ESM and the CJS copy. */
export function isAudited(): boolean {
  return (projectStore() as { audited?: unknown }).audited !== undefined
}

/** Under the audit, the walk that gives the verdict also lists the numbers: a second walk would run getters again. */
export function auditedMode(mode: Mode): Mode {
  return isAudited() ? { ...mode, listing: true, judging: true } : mode
}
