import type { ApproxMatchers, Result } from '../matchers'
import * as actual from '../matchers'
import type { Direction, MonotonicOptions } from '../options'

// biome-ignore lint/suspicious/noExplicitAny: every host types `this` in its own way.
type Implementation<Args extends unknown[]> = (this: any, received: unknown, ...args: Args) => Result

type Implementations = {
  [Name in keyof ApproxMatchers]: Name extends 'toBeMonotonic'
    ? Implementation<[direction?: Direction | MonotonicOptions, options?: MonotonicOptions]>
    : Implementation<Parameters<ApproxMatchers[Name]>>
}

/** Looks the matcher up at each call, so that registering it loads nothing. */
/* @__NO_SIDE_EFFECTS__ */
function onCall<Args extends unknown[]>(matcher: () => Implementation<Args>): Implementation<Args> {
  return function (...args) {
    return matcher().apply(this, args)
  }
}

/** For any `expect.extend`. */
export const matchers: Implementations = {
  toBeWithin: onCall(() => actual.toBeWithin),
  toBeUlpClose: onCall(() => actual.toBeUlpClose),
  toDeepEqualApprox: onCall(() => actual.toDeepEqualApprox),
  toBeMonotonic: onCall(() => actual.toBeMonotonic),
  toMatchObjectApprox: onCall(() => actual.toMatchObjectApprox),
  toContainApprox: onCall(() => actual.toContainApprox),
  toBeBetweenApprox: onCall(() => actual.toBeBetweenApprox),
  toApproximate: onCall(() => actual.toApproximate),
  toHaveBeenCalledWithApprox: onCall(() => actual.toHaveBeenCalledWithApprox),
  toHaveBeenLastCalledWithApprox: onCall(() => actual.toHaveBeenLastCalledWithApprox),
  toHaveBeenNthCalledWithApprox: onCall(() => actual.toHaveBeenNthCalledWithApprox),
  toMatchSnapshotApprox: onCall(() => actual.toMatchSnapshotApprox),
  toMatchFileApprox: onCall(() => actual.toMatchFileApprox),
}
