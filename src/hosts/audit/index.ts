// What only the audit and its command need to know of the hosts.
export { exactPartsOf, interceptAsymmetric } from './asymmetric'
export type { Assertion, Attempt, MatcherMethod, WatchedExpect, WatchedHost } from './matchers'
export { watchedJest, watchedVitest } from './matchers'
export type { JestFile, TestFile, TestOutcome, VitestFile } from './results'
export { jestFile, ranInBrowser, vitestFile } from './results'
export { addToJest, addToVitest, type JestTest, type VitestRun } from './set-up'
export { type SnapshotFailure, stopJestWrites, stopVitestWrites, watchSnapshots } from './snapshots'
