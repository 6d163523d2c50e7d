// Asks one of the host's asymmetric matchers, as the host's `toEqual` would.
import { badType, markDeliberate } from '../../base'
import type { Context, HostMatcher } from '../../context'
import { fieldOf, guarded, isTypedArray, originalOf, ownKeys, read, setField } from '../../values'

/** The value with every number negated, for a matcher to see. Undefined if it holds what cannot be negated. */
function negation(root: unknown, { settings, rule }: Context): { value: unknown } | undefined {
  const copies = new Map<unknown, unknown>()
  let possible = true

  function negate(value: unknown): unknown {
    // The hosts tell -0 from 0.
    if (typeof value === 'number') return rule.signedZero ? -value : 0 - value
    if (typeof value === 'bigint') return -value
    if (copies.has(value)) return copies.get(value)
    const reading = read(value, settings.adapters)
    if (['atom', 'date', 'text'].includes(reading.kind)) return originalOf(value)
    const remember = <Copy>(copy: Copy): Copy => copies.set(value, copy).get(value) as Copy
    if (reading.value !== value) possible = false
    else if (isTypedArray(value)) {
      const copy = guarded(() => (value as Float64Array).map((x) => negate(x) as number))
      // An unsigned array wraps round.
      possible &&= copy.every((x, i) => Object.is(x, negate(value[i])) || x === negate(value[i]))
      return copy
    } else if (reading.kind === 'set') {
      const set = remember(new Set())
      for (const member of reading.value) set.add(negate(member))
      return set
    } else if (reading.kind === 'map') {
      const map = remember(new Map())
      for (const [key, entry] of reading.value) map.set(key, negate(entry))
      return map
    } else if (Array.isArray(value) || (reading.kind === 'record' && !reading.converter && !reading.privateClassName)) {
      const copy = remember(Array.isArray(value) ? new Array(value.length) : {})
      for (const key of ownKeys(value as object)) setField(copy, key, negate(fieldOf(value as object, key)))
      return Object.setPrototypeOf(copy, Object.getPrototypeOf(value))
    } else possible = false
    return value
  }

  const value = negate(root)
  return possible ? { value } : undefined
}

function ask(matcher: HostMatcher, received: unknown, { mode: { host } }: Context): boolean {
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

export function askHostMatcher(matcher: HostMatcher, received: unknown, context: Context): boolean {
  const seen = context.negated ? negation(received, context) : { value: originalOf(received) }
  return seen !== undefined && ask(matcher, seen.value, context)
}
