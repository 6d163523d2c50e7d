// What is known about the insides of Jest and of Vitest.
export type * from './audit'
export {
  addToJest,
  addToVitest,
  exactPartsOf,
  interceptAsymmetric,
  jestFile,
  ranInBrowser,
  stopJestWrites,
  stopVitestWrites,
  vitestFile,
  watchedJest,
  watchedVitest,
  watchSnapshots,
} from './audit'
export { AUDIT_VARIABLE, auditFolder } from './audit-folder'
export { jestMatchers, wrapJestMatchers } from './jest'
export { demandPlainCall, runningTest, testFilePath, testFileRun, updateMode } from './running'
export { interceptSnapshots, noSnapshotState, openSnapshot, printSnapshot } from './snapshots'
export type { SnapshotEntry } from './snapshots/entry'
export type { MatchResult, UpdateMode } from './snapshots/state'
export type { RunningTest, SnapshotHost } from './test'
export { type Request, refuseStandIn, registry } from './tolerant'
export { type Chai, onVitestState, passTaskTo, wrapVitestMatchers } from './vitest'
