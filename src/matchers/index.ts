// A file for each matcher, and the bridge to the host.
export { approx } from './approx'
export { coloursOf, type Host, heading, type Result } from './host'
export { toApproximate } from './to-approximate'
export { toBeBetweenApprox } from './to-be-between-approx'
export { toBeMonotonic } from './to-be-monotonic'
export { toBeUlpClose } from './to-be-ulp-close'
export { toBeWithin } from './to-be-within'
export { toContainApprox } from './to-contain-approx'
export { toDeepEqualApprox } from './to-deep-equal-approx'
export {
  toHaveBeenCalledWithApprox,
  toHaveBeenLastCalledWithApprox,
  toHaveBeenNthCalledWithApprox,
} from './to-have-been-called-with-approx'
export { toMatchFileApprox } from './to-match-file-approx'
export { toMatchObjectApprox } from './to-match-object-approx'
export { toMatchSnapshotApprox } from './to-match-snapshot-approx'
export type { ApproxMatchers, SnapshotOptions, StoredMatchers, ValueMatchers, WithinArguments } from './types'
