// Measures the passing matchers of the hosts, of chai and of jest-matcher-deep-close-to.
import { Run } from '../../findings'
import { FORMATS } from '../../float'
import type { Assertion } from '../../hosts/audit'
import { nextDown, Rule } from '../../tolerance'
import { isObject, typedArrayName } from '../../values'
import { allowedByDigits, isOurs, matcherKind } from '../matcher-kinds'
import type { Tally } from '../tally'
import { measureRun } from './measure'
import { countIfAllNaN, exactLeaves } from './plain-numbers'

type NumberLists = [received: number[], expected: number[]]

function measureWithin(tally: Tally, [received, expected]: NumberLists, rule: Rule): void {
  if (expected.length === 0) return
  tally.numbers += expected.length
  measureRun(tally, new Run('number', rule, undefined).over(received, expected, expected.length, 0))
}

function measureDigits(tally: Tally, sides: NumberLists, rule: Rule): void {
  const { usedOnFloats, tightest } = tally
  measureWithin(tally, sides, rule)
  // Like `decimals`, digits are never tight.
  Object.assign(tally, { usedOnFloats, tightest, gaveDigits: true })
}

/** `toBeCloseTo` and `expect.closeTo`, which refuse a difference that equals their bound. */
export function measureCloseTo(tally: Tally, received: unknown, expected: unknown, digits: unknown = 2): void {
  if (typeof received !== 'number' || typeof expected !== 'number' || typeof digits !== 'number') return
  const abs = Math.max(nextDown(allowedByDigits(digits)), 0)
  measureDigits(tally, [[received], [expected]], new Rule({ bounds: { abs } }))
}

/** jest-matcher-deep-close-to follows the keys of expected, and has recursed through all of them before we do. */
function measureDeepCloseTo(tally: Tally, received: unknown, expected: unknown, digits: unknown = 2): void {
  if (typeof digits !== 'number') return
  const doubles: NumberLists = [[], []]
  const singles: NumberLists = [[], []]
  const visit = (a: unknown, b: unknown, sides: NumberLists): void => {
    if (typeof a === 'number' && typeof b === 'number') {
      sides[0].push(a)
      sides[1].push(b)
    } else if (isObject(a) && isObject(b)) {
      const inner = [a, b].some((side) => typedArrayName(side) === 'Float32Array') ? singles : sides
      for (const key of Object.keys(b)) visit(a[key as never], b[key as never], inner)
    }
  }
  visit(received, expected, doubles)
  const settings = { bounds: { abs: allowedByDigits(digits) } }
  measureDigits(tally, doubles, new Rule(settings))
  measureDigits(tally, singles, new Rule(settings, { format: FORMATS.float32, integers: false }))
}

function measureDelta(tally: Tally, received: unknown, expected: unknown, delta: unknown): void {
  if (typeof received !== 'number' || typeof expected !== 'number' || typeof delta !== 'number') return
  // Chai rounds the difference to 12 digits, so one that is just past the delta may have passed.
  const abs = Math.min(Math.max(delta, Math.abs(received - expected)), Number.MAX_VALUE)
  measureWithin(tally, [[received], [expected]], new Rule({ bounds: { abs } }))
}

function measureOther(tally: Tally, matcher: string, { received, args }: Assertion): void {
  const [expected, bound] = args
  const kind = matcherKind(matcher)
  if (matcher === 'toBeCloseTo') measureCloseTo(tally, received, expected, bound)
  else if (kind === 'digits') measureDeepCloseTo(tally, received, expected, bound)
  else if (kind === 'delta') measureDelta(tally, received, expected, bound)
  else if (tally.unchecked > 0 && !isOurs(matcher)) {
    // In `[expect.closeTo(0.001), 7]`, the 7 refuses zeros. The number of a call, or a path, does not.
    for (const leaf of exactLeaves(/nth|HaveProperty/i.test(matcher) ? args.slice(1) : args))
      if ((typeof leaf === 'number' || typeof leaf === 'bigint') && Number(leaf) !== 0) tally.nonZero++
  }
}

/** Whether the matcher takes NaN for equal to NaN, with no tolerance, and might have been given numbers. */
function comparesExactly(matcher: string, expected: unknown): boolean {
  if (matcher === 'toBe') return typeof expected === 'number'
  return /^to(Equal|StrictEqual|MatchObject)$/.test(matcher) && (typeof expected === 'number' || isObject(expected))
}

/** The bounds of an `unmeasured` call served for numbers that were not seen. An `exact` one has no bounds. */
type Coverage = 'measured' | 'unmeasured' | 'exact'

/** Completes the tally of a passing assertion. Undefined if the audit has no use for it. */
export function measureCall(tally: Tally, matcher: string, assertion: Assertion): Coverage | undefined {
  const { negated, args } = assertion
  if (negated) return matcherKind(matcher) !== 'nested' || args.some(isObject) ? 'unmeasured' : undefined
  measureOther(tally, matcher, assertion)
  // The alternatives that did not match are not measured, nor is a file that is spelled exactly as stored.
  if (tally.gaveOptions && /OneOf|Any/.test(matcher)) return 'unmeasured'
  if (tally.numbers > 0) return 'measured'
  if (matcher === 'toMatchFileApprox') return 'unmeasured'
  if (!comparesExactly(matcher, args[0])) return undefined
  tally.numbers = countIfAllNaN(args[0])
  tally.notAllNaN = tally.numbers === 0
  return 'exact'
}

/** Projects define matchers of these names themselves, some with a difference in place of the digits. */
export function takesDigits(passes: (received: number, ...args: number[]) => boolean): boolean {
  return passes(0.004, 0) && !passes(0.006, 0) && passes(4e-6, 0, 5) && !passes(6e-6, 0, 5)
}
