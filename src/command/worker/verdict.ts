// What the report says of an assertion that fails under drift, and what to write instead.
import { boundsText, type DriftFinding, exactLeaves, type FailedCall, hasEntry, matcherKind } from '../../audit'
import { mention, numberText } from '../../base'
import type { Miss } from '../../findings'
import type { SnapshotFailure, WatchedHost } from '../../hosts/audit'
import type { ApproxOptions } from '../../options'
import { findNumbers, matchPrinted } from '../../text'
import { DEFAULTS } from '../../tolerance'
import { isObject } from '../../values'
import { compareWith, differenceAt } from './rounding'

const gives = (received: number, expected: number): string =>
  `gives ${numberText(received)} for ${numberText(expected)}`

function unstable(measured: string, ...numbers: number[]): DriftFinding {
  const { floor } = DEFAULTS.float64
  const isNoise = numbers.length > 0 && numbers.every((x) => Math.abs(x) < floor)
  const advice = isNoise
    ? `if this is noise around 0, expect 0 within ${floor}`
    : 'look for a rounding, a comparison or a cancellation in the code'
  return { finding: 'unstable', measured, advice, need: Number.MAX_VALUE }
}

/** The options under which our matcher passes this value, and still refuses what the host's did. */
function optionsText({ received, matcher }: FailedCall, expected: unknown): string | undefined {
  const passes = (options: ApproxOptions): boolean =>
    compareWith(received, expected, options, { subset: matcher === 'toMatchObject' }).findings.failed === 0
  const { rel, floor: abs } = DEFAULTS.float64
  const bounds = { rel, abs, wholeNumbers: 'exact' } as const
  const strings = { numbersInStrings: true }
  const first = [{}, strings, bounds, { ...bounds, ...strings }].find(passes)
  if (!first) return undefined
  let options: ApproxOptions = first
  const strict = [
    isObject(expected) && { strictTypes: true },
    [...exactLeaves(expected)].includes(0) && { signedZero: true },
  ]
  for (const more of strict) if (more && passes({ ...options, ...more })) options = { ...options, ...more }
  const entries = Object.entries(options).map(([key, value]) => `${key}: ${value === 'exact' ? "'exact'" : value}`)
  return entries.length > 0 ? `, { ${entries.join(', ')} }` : ''
}

function brittleAdvice(failure: FailedCall, expected: unknown, worst: Miss, digits: number, hasOurs: boolean): string {
  const { matcher, received, args, comparison } = failure
  const { rel, floor: abs } = DEFAULTS[worst.run.rule.format.name]
  const kind = matcherKind(matcher)
  if (comparison) return `write ${boundsText({ rel, abs })}`
  if (kind === 'digits') return `write ${matcher}(expected, ${digits})`
  if (kind === 'delta') return `write ${matcher}(expected, 1e${-digits})`
  // Only its message says which of chai's assertions it was.
  const says = matcher === 'assert' ? String(args[1]) : matcher
  if (/Than|Between|Range|above|below|at least|at most|within/.test(says))
    return `move the limit by 1e${-digits}, to leave room for rounding`
  const isWhole = /^to(Be|Equal|StrictEqual|MatchObject)$| equal /.test(says)
  if (isWhole && typeof received === 'number' && !hasOurs) return `write toBeCloseTo(expected, ${digits})`
  const ours = matcher === 'toMatchObject' ? 'toMatchObjectApprox' : 'toDeepEqualApprox'
  const options = isWhole ? optionsText(failure, expected) : undefined
  if (options !== undefined) return `write ${ours}(expected${options})`
  if (/^to(Contain|Match)$/.test(matcher) && typeof expected === 'string')
    return 'compare the whole text: toDeepEqualApprox(expected, { numbersInStrings: true })'
  if (/Contain/.test(matcher) && typeof expected === 'number') return 'write toContainApprox(expected)'
  return `write expect.closeTo(${numberText(worst.expected)}, ${digits}) for it, and likewise for other floats`
}

export function judgeFailure(failure: FailedCall, host: WatchedHost): DriftFinding {
  const { received, args, negated } = failure
  // Chai's `assert` takes a verdict and two messages first.
  const expected = args[failure.matcher === 'assert' ? 3 : 0]
  const { rounding, findings } = differenceAt(failure, expected, host.expect)
  const worst = findings?.worst
  if (!rounding && worst) return unstable(gives(worst.received, worst.expected), worst.received, worst.expected)
  if (!rounding) {
    const plain = !isObject(received) && !isObject(expected) && expected !== undefined
    return unstable(plain ? `gives ${mention(received)} for ${mention(expected)}` : 'fails under drift')
  }
  if (!worst || negated) {
    const advice = 'compare with a tolerance, or with a value that is farther off'
    return { finding: 'brittle', measured: `hangs on the last bit of ${mention(received)}`, advice, need: 0 }
  }
  const { rel, floor } = DEFAULTS[worst.run.rule.format.name]
  const allowed = Math.max(rel * findings.largestSize, 10 * (findings.largestAbsolute?.difference ?? 0))
  const digits = Math.floor(-Math.log10(2 * (worst.expected === 0 ? Math.max(allowed, floor) : allowed)))
  const advice = brittleAdvice(failure, expected, worst, digits, hasEntry(host))
  return { finding: 'brittle', measured: gives(worst.received, worst.expected), advice, need: -digits }
}

export function judgeSnapshot({ received, expected }: SnapshotFailure): DriftFinding {
  const { pass, respelled } = matchPrinted(received.trim(), expected.trim())
  // What was tolerated is spelled as stored, so the first number that differs is one that matters.
  const [a, b] = [pass ? received : respelled, expected].map((text) => findNumbers(text).values)
  const i = a.length === b.length ? a.findIndex((x, n) => x !== b[n] && !Object.is(x, b[n])) : -1
  const measured = i < 0 ? 'prints another text' : gives(a[i], b[i])
  if (!pass) return i < 0 ? unstable(measured) : unstable(measured, a[i], b[i])
  return { finding: 'brittle', measured, advice: 'write expect(tolerant(value)), which keeps the snapshot', need: 0 }
}
