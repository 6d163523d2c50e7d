import { type Expect, register } from '../api'
import { auditJest } from '../audit'
import { badType } from '../base'
import { auditFolder, wrapJestMatchers } from '../hosts'
import type { StoredMatchers, ValueMatchers, WithinArguments } from '../matchers'
import type { Asymmetric } from './expect-types'

// Without a real export, the bundler drops the declarations below.
export type { ApproxMatchers } from './expect-types'

const host = globalThis as { expect?: Expect; beforeAll?: () => void; beforeEach?: () => void; afterAll?: () => void }
if (!host.expect) {
  throw badType(
    "there is no global `expect`. List 'expect-approx/jest' under setupFilesAfterEnv, not setupFiles; " +
      "with injectGlobals: false, list 'expect-approx/jest-globals' instead.",
  )
}
register(host.expect, [host.beforeAll, host.beforeEach], wrapJestMatchers())
if (auditFolder()) auditJest(host.expect, host.afterAll)

declare global {
  namespace jest {
    interface Matchers<R> extends ValueMatchers<R>, StoredMatchers<R> {
      /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
      toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): R
    }
    interface Expect extends ValueMatchers<Asymmetric> {
      /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
      toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): Asymmetric
    }
    interface InverseAsymmetricMatchers extends ValueMatchers<Asymmetric> {
      /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
      toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): Asymmetric
    }
  }
}
