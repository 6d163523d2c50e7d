// A file for each matcher, and the bridge to the host.
export { approx } from './approx'
export { assertApprox } from './assert-approx'
export { matchers } from './matchers'
export { type Expect, register } from './register'
export { tolerant } from './tolerant'
export type { ApproxMatchers, SnapshotOptions, StoredMatchers, ValueMatchers, WithinArguments } from './types'
