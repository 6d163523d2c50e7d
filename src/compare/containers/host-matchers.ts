// Asks one of the host's asymmetric matchers, as the host's `toEqual` would.
import { badType, markDeliberate } from '../../base'
import type { Context, HostMatcher } from '../../options'

export function askHostMatcher(matcher: HostMatcher, received: unknown, { mode: { host } }: Context): boolean {
  if (!matcher.asymmetricMatch) {
    if (host?.equals) return Boolean(host.equals(received, matcher))
    throw badType("Bun's asymmetric matchers work only directly inside a matcher.")
  }
  // Vitest hands its testers to a matcher that takes them. Without them, `objectContaining` finds any two Sets equal.
  const { customTesters = [], utils } = (matcher.asymmetricMatch.length > 1 && matcher.getMatcherContext?.()) || {}
  const testers = [...customTesters, utils?.iterableEquality].filter(Boolean)
  try {
    return Boolean(matcher.asymmetricMatch(received, testers))
  } catch (error) {
    // Its complaint reaches the user, unless it was only a hint that asked.
    throw markDeliberate(error)
  }
}
