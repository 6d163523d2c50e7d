// How each matcher is given its tolerance.

/** `digits` and `delta` follow the expected value. `nested` matchers have theirs from `approx()` or `expect.closeTo`. */
export type MatcherKind = 'digits' | 'delta' | 'options' | 'nested'

export function matcherKind(matcher: string): MatcherKind {
  if (/^to(BeCloseTo|BeDeepCloseTo|MatchCloseTo)$/.test(matcher)) return 'digits'
  if (/^(closeTo|approximately)$/.test(matcher)) return 'delta'
  return /^to(Be(Within|UlpClose|Monotonic)|Approximate|(?!HaveBeen).*Approx)$/.test(matcher) ? 'options' : 'nested'
}

export const isOurs = (matcher: string): boolean => matcherKind(matcher) === 'options' || matcher.endsWith('WithApprox')

/** The difference that so many digits allow, computed as the hosts do. */
export const allowedByDigits = (digits: number): number => Math.min(10 ** -digits / 2, Number.MAX_VALUE)
