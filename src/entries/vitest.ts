import { beforeAll, beforeEach, chai, expect } from 'vitest'
import { register, type StoredMatchers, type ValueMatchers, type WithinArguments } from '../matchers'
import { duringTask } from '../stored'

// Without a real export, the bundler drops the declarations below.
export type { ApproxMatchers } from '../matchers'

register(expect, [beforeAll, beforeEach])

// Vitest 3 tells a matcher only which test started last, but the assertion knows whose it is.
type Method = (this: object, ...args: unknown[]) => unknown
chai.util.overwriteMethod(
  chai.Assertion.prototype,
  'toMatchSnapshotApprox',
  (original: Method): Method =>
    function (...args) {
      return duringTask(chai.util.flag(this, 'vitest-test'), () => original.apply(this, args))
    },
)

// biome-ignore lint/suspicious/noExplicitAny: the one return type that suits Vitest 3, 4 and 5.
type Outcome = any

declare module 'vitest' {
  // Not in `Matchers`, which also feeds the asymmetric forms.
  interface Assertion extends StoredMatchers<Outcome> {}
  interface Matchers extends ValueMatchers<Outcome> {
    /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
    toBeWithin(...args: WithinArguments): Outcome
  }
  interface AsymmetricMatchersContaining extends ValueMatchers<Outcome> {
    /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
    toBeWithin(...args: WithinArguments): Outcome
  }
}
