// What only the audit and its command need to know of the hosts.
export { type JestFile, jestFile, ranInBrowser, type TestFile, type VitestFile, vitestFile } from './results'
export { addToJest, addToVitest, type JestTest, type VitestRun } from './set-up'
export { type SnapshotFailure, stopJestWrites, stopVitestWrites, watchSnapshots } from './snapshots'
