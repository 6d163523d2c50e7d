// The types of `@jest/globals`, which both Jest entries bring.
import type {} from 'expect'
import type { StoredMatchers, ValueMatchers, WithinArguments } from '../matchers'

export type { ApproxMatchers } from '../matchers'

// biome-ignore lint/suspicious/noExplicitAny: an asymmetric matcher must fit wherever a value does.
export type Asymmetric = any

declare module 'expect' {
  interface Matchers<R> extends ValueMatchers<R>, StoredMatchers<R> {
    /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
    toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): R
  }
  interface AsymmetricMatchers extends ValueMatchers<Asymmetric> {
    /** Each number is close to its expected one, under options that hold a bound such as `abs` or `rel`. */
    toBeWithin<Declared extends number = never>(...args: WithinArguments<Declared>): Asymmetric
  }
}
