// How a comparison learns that the audit wants it, without loading the audit.
import type { Mode } from '../options'
import { projectStore } from '../tolerance'

/** Whether an assertion that the audit watches is running. The store is shared by the ESM and the CJS copy. */
export function isAudited(): boolean {
  return (projectStore() as { audited?: unknown }).audited !== undefined
}

/** Under the audit, the walk that gives the verdict also lists the numbers: a second walk would run getters again. */
export function auditedMode(mode: Mode): Mode {
  return isAudited() ? { ...mode, listing: true, judging: true } : mode
}
