import * as vitest from 'vitest'
import { setUpVitest } from '../api'
import type { StoredMatchers, ValueMatchers, WithinArguments } from '../matchers'

// Without a real export, the bundler drops the declarations below.
export type { ApproxMatchers } from '../matchers'

setUpVitest(vitest)

// This is `any`, the one return type that suits Vitest 3, 4 and 5. Spelled so, it makes the built d.ts import Vitest.
// Without that import, the additions below are lost in a project that meets this file before Vitest's own.
type Outcome = ReturnType<vitest.Mock>

declare module 'vitest' {
  // Not `Matchers`, which Vitest 3.0 and 3.1 lack, and which would give the stored matchers an asymmetric form.
  interface Assertion extends ValueMatchers<Outcome>, StoredMatchers<Outcome> {
    /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
    toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): Outcome
  }
  interface AsymmetricMatchersContaining extends ValueMatchers<Outcome> {
    /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
    toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): Outcome
  }
}
