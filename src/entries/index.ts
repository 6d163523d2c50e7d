export type { Hint } from '../diagnosis'
export type { FormatName } from '../float'
export type { ApproxMatchers, SnapshotOptions } from '../matchers'
export { approx, matchers, tolerant } from '../matchers'
export type { ApproxOptions, Configuration, MonotonicOptions, PathOptions } from '../options'
export { configure } from '../options'
export { assertApprox, compare, formatReport, type Mismatch, type Report } from '../report'
export { type FileOptions, readReference, type TableOptions } from '../stored'
export type { Bounds, Tolerance } from '../tolerance'
export {
  type Comparator,
  comparator,
  type Grid,
  gridKey,
  isClose,
  nextDown,
  nextUp,
  ulp,
  ulpDistance,
} from '../tolerance'
export type { Adapter } from '../values'
