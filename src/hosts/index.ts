// What is known about the insides of Jest and of Vitest.

export {
  addToJest,
  addToVitest,
  type JestFile,
  type JestTest,
  jestFile,
  ranInBrowser,
  type SnapshotFailure,
  stopJestWrites,
  stopVitestWrites,
  type TestFile,
  type VitestFile,
  type VitestRun,
  vitestFile,
  watchSnapshots,
} from './audit'
export { AUDIT_VARIABLE, auditFolder } from './audit-folder'
export { jestMatchers, wrapJestMatchers } from './jest'
export { demandPlainCall, runningTest, testFilePath, testFileRun, updateMode } from './running'
export {
  interceptSnapshots,
  type MatchResult,
  noSnapshotState,
  openSnapshot,
  printSnapshot,
  type SnapshotEntry,
  type UpdateMode,
} from './snapshots'
export type { RunningTest, SnapshotHost } from './test'
export { type Request, refuseStandIn, registry } from './tolerant'
export { type Chai, onVitestState, passTaskTo, wrapVitestMatchers } from './vitest'
