import { compareDeeply } from '../compare'
import { testFilePath } from '../hosts'

export {
  approx,
  assertApprox,
  comparator,
  compare,
  formatReport,
  gridKey,
  isClose,
  matchers,
  nextDown,
  nextUp,
  readReference,
  tolerant,
  ulp,
  ulpDistance,
} from '../api'
export type { Hint } from '../diagnosis'
export type { FormatName } from '../float'
export type { ApproxMatchers, SnapshotOptions } from '../matchers'
export type {
  Adapter,
  ApproxOptions,
  Bounds,
  Configuration,
  MonotonicOptions,
  PathOptions,
  Tolerance,
} from '../options'
export { configure } from '../options'
export type { Mismatch, Report } from '../report'
export type { FileOptions, TableOptions } from '../stored'
export type { Comparator, Grid } from '../tolerance'

/** The build sets it. */
declare const LOADS_LAZILY: boolean

// A host's test file may never compare anything. Any other program will, and its first call should not wait for this.
if (LOADS_LAZILY && !testFilePath()) void compareDeeply
