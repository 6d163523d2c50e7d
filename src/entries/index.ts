import { compareDeeply } from '../compare'
import { testFilePath } from '../hosts'
import { compare as compareNow, formatReport as formatNow } from '../report'
import { readReference as readNow } from '../stored'

export type { Hint } from '../diagnosis'
export type { FormatName } from '../float'
export type { ApproxMatchers, SnapshotOptions } from '../matchers'
export { approx, assertApprox, matchers, tolerant } from '../matchers'
export type { ApproxOptions, Configuration, MonotonicOptions, PathOptions } from '../options'
export { configure } from '../options'
export type { Mismatch, Report } from '../report'
export type { FileOptions, TableOptions } from '../stored'
export type { Bounds, Comparator, Grid, Tolerance } from '../tolerance'
export { comparator, gridKey, isClose, nextDown, nextUp, ulp, ulpDistance } from '../tolerance'
export type { Adapter } from '../values'

// Importing this file reads every export. Re-exported plainly, these would load their layers in each test file.
export const compare: typeof compareNow = (received, expected, options) => compareNow(received, expected, options)
export const formatReport: typeof formatNow = (report) => formatNow(report)
export const readReference: typeof readNow = (path, options) => readNow(path, options)

// A host's test file may never compare anything. Any other program will, and its first call should not wait for this.
if (!testFilePath()) void compareDeeply
