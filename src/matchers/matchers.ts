import type { Direction, MonotonicOptions } from '../options'
import type { Result } from './host'
import { toApproximate } from './to-approximate'
import { toBeBetweenApprox } from './to-be-between-approx'
import { toBeMonotonic } from './to-be-monotonic'
import { toBeUlpClose } from './to-be-ulp-close'
import { toBeWithin } from './to-be-within'
import { toContainApprox } from './to-contain-approx'
import { toDeepEqualApprox } from './to-deep-equal-approx'
import {
  toHaveBeenCalledWithApprox,
  toHaveBeenLastCalledWithApprox,
  toHaveBeenNthCalledWithApprox,
} from './to-have-been-called-with-approx'
import { toMatchFileApprox } from './to-match-file-approx'
import { toMatchObjectApprox } from './to-match-object-approx'
import { toMatchSnapshotApprox } from './to-match-snapshot-approx'
import type { ApproxMatchers } from './types'

// biome-ignore lint/suspicious/noExplicitAny: every host types `this` in its own way.
type Implementation<Args extends unknown[]> = (this: any, received: unknown, ...args: Args) => Result

type Implementations = {
  [Name in keyof ApproxMatchers]: Name extends 'toBeMonotonic'
    ? Implementation<[direction?: Direction | MonotonicOptions, options?: MonotonicOptions]>
    : Implementation<Parameters<ApproxMatchers[Name]>>
}

/** For any `expect.extend`. */
export const matchers: Implementations = {
  toBeWithin,
  toBeUlpClose,
  toDeepEqualApprox,
  toBeMonotonic,
  toMatchObjectApprox,
  toContainApprox,
  toBeBetweenApprox,
  toApproximate,
  toHaveBeenCalledWithApprox,
  toHaveBeenLastCalledWithApprox,
  toHaveBeenNthCalledWithApprox,
  toMatchSnapshotApprox,
  toMatchFileApprox,
}
