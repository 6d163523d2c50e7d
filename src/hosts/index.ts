// What is known about the insides of Jest and of Vitest.

export { AUDIT_VARIABLE, auditFolder } from './audit-folder'
export { jestMatchers, wrapJestMatchers } from './jest'
export {
  type MatchCall,
  type MatchResult,
  type Runner,
  type RunningTest,
  type SnapshotHost,
  type SnapshotState,
  type UpdateMode,
  verbatim,
  withField,
} from './runner'
export { demandPlainCall, noSnapshotState, runnerOf, runningTest, testFilePath, updateMode } from './running'
export { type Request, refuseStandIn, registry, requestOf, snapshotTolerance } from './tolerant'
export { type Chai, passTaskTo, wrapVitestMatchers } from './vitest'
