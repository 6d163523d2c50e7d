// Whether an assertion failed by no more than rounding: the defaults for stored numbers would have passed it.
import { exactLeaves, type FailedCall } from '../../audit'
import { type Comparison, compareDeeply } from '../../compare'
import type { Mode } from '../../context'
import type { Findings } from '../../findings'
import { interceptAsymmetric, type WatchedExpect } from '../../hosts/audit'
import { type ApproxOptions, EXACT, type NumberSettings, parseOptions } from '../../options'
import { findNumbers } from '../../text'

/** The numbers that differ, and whether it is by rounding alone. */
interface Discrepancy {
  readonly rounding: boolean
  readonly findings: Findings | undefined
}

const under = (bounds?: NumberSettings['bounds']): Mode => ({
  stored: true,
  adjust: ({ configured: _, bounds: __, wholeNumbers: ___, ...rest }) => (bounds ? { ...rest, bounds } : rest),
})

export function compareWith(a: unknown, b: unknown, options: ApproxOptions, mode: Mode): Comparison {
  return compareDeeply(a, b, parseOptions(options, 'the audit'), mode)
}

function differenceIn({ again, findings }: Comparison): Discrepancy {
  const byDefaults = again?.(under()) ?? findings
  const rounding = byDefaults.failed === 0
  return { rounding, findings: rounding ? again?.(under(EXACT)) : byDefaults }
}

function differenceOf(received: unknown, expected: unknown, subset = false): Discrepancy {
  return differenceIn(compareWith(received, expected, { numbersInStrings: true }, { subset }))
}

/** While this is set, the host's own equality asks it. */
let lenient: ((a: unknown, b: unknown) => boolean) | undefined

export function addLenientTester(expect: WatchedExpect): void {
  expect.addEqualityTesters?.([(a, b) => lenient?.(a, b) || undefined])
}

/** Lets the matcher find what it compares, such as a mock's call, a property or a member, and only overlook rounding. */
function askAgain({ passesAgain, args }: FailedCall, expect: WatchedExpect): Discrepancy {
  let findings: Findings | undefined
  const wanted = new Set(exactLeaves(args))
  const isClose = (a: unknown, b: unknown): boolean => {
    // Our comparison would ask the host's matchers, and they this again.
    lenient = undefined
    let difference = differenceOf(a, b)
    // Some matchers put the expected value first.
    if (wanted.has(difference.findings?.worst?.received ?? {})) difference = differenceOf(b, a)
    lenient = isClose
    if (difference.rounding && difference.findings?.worst) findings = difference.findings
    return difference.rounding
  }
  const restore = interceptAsymmetric(
    expect,
    'closeTo',
    ({ inverse, sample }, received, matches) => matches() || (!inverse && isClose(received, sample)),
  )
  try {
    lenient = isClose
    return { rounding: passesAgain(), findings }
  } finally {
    lenient = undefined
    restore()
  }
}

/** Each expected number must have its like among the received ones. */
function amongMembers(received: unknown, expected: unknown): Discrepancy | undefined {
  const numbersOf = (value: unknown): unknown[] =>
    typeof value === 'string' ? Array.from(findNumbers(value).values) : Array.from(value as unknown[])
  const members = numbersOf(received)
  const found = (typeof expected === 'string' ? numbersOf(expected) : [expected]).map((wanted) =>
    members.map((member) => differenceOf(member, wanted)).find(({ rounding }) => rounding),
  )
  return found.includes(undefined) ? undefined : found.find((difference) => difference?.findings?.worst)
}

export function differenceAt(failure: FailedCall, expected: unknown, expect: WatchedExpect): Discrepancy {
  const { matcher, comparison, received, negated } = failure
  if (comparison) return differenceIn(comparison)
  const direct = differenceOf(received, expected, /^toMatch(Object|CloseTo)$/.test(matcher))
  if (direct.rounding || negated) return direct
  let other: Discrepancy | undefined
  // These run none of the user's code.
  if (/(Equal|Object|Property|With|OneOf)$/.test(matcher)) other = askAgain(failure, expect)
  else if (/^to(Contain|Match)$/.test(matcher)) other = amongMembers(received, expected)
  return other?.rounding ? other : direct
}
