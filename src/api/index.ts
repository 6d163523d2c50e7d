// What users call. Every test file loads this, so it leaves the work to the other layers.
export { assertApprox } from './assert-approx'
export * from './functions'
export { matchers } from './matchers'
export { type Expect, register } from './register'
export { setUpVitest } from './set-up-vitest'
export { tolerant } from './tolerant'
