// What one line allows, what it uses, and what to write instead.
import { count, plural, roughly, typed } from '../../base'
import type { BoundGroup } from '../../tolerance'
import type { Tally } from '../tally'
import { type Finding, isUnderFloor, type Judged } from './sites'
import { absoluteBound, type SuggestedBounds } from './suggestion'

// The others, such as `toEqual` and the matchers for mocks, get theirs from `approx()`.
const TAKES_BOUNDS = /^toBe(Within|UlpClose|Monotonic)$|^to(?!HaveBeen).*Approx$/

function boundsText(bounds: BoundGroup | SuggestedBounds): string {
  // The bound of `expect.closeTo` is computed, and comes as 4.9999999999999996e-5.
  const figure = (value: unknown): string => typed(Number(Number(value).toPrecision(15)))
  const given = Object.entries(bounds).filter(([, value]) => value !== undefined)
  return `{ ${given.map(([key, value]) => `${key}: ${figure(value)}`).join(', ')} }`
}

function allowedText(bounds: BoundGroup | undefined, matcher: string): string {
  if (!bounds) return 'the defaults'
  return matcher === 'toBeCloseTo' ? `±${roughly(Number(bounds.abs))}` : boundsText(bounds)
}

function shareText(share: number): string {
  if (share === 0) return 'none'
  return share < 1e-6 ? 'under a millionth' : `${Number((100 * share).toPrecision(2))}%`
}

export function measuredText({ site, tally }: Judged, finding: Finding | 'note'): string {
  const allows = `allows ${allowedText(finding === 'tight' ? tally.tightest : tally.widest, site.matcher)}`
  const uses = `uses ${shareText(finding === 'tight' ? tally.usedOnFloats : tally.used)} of it`
  if (finding === 'blind')
    return `${allows} where it expects ${site.numbers > 1 ? 'at most ' : ''}${roughly(tally.largest)}, and ${uses}`
  if (finding !== 'note') return `${allows} and ${uses}`
  return `${allows}; ${count(tally.unchecked)} of ${plural(tally.nonZero, 'number')} could be 0`
}

/** The most digits of `toBeCloseTo` that leave the same room, if those still tell each number from 0. */
function digitsFor(tally: Tally): number | undefined {
  const abs = absoluteBound(tally)
  const digits = Math.floor(-Math.log10(2 * abs) + 1e-9)
  const allowed = 10 ** -digits / 2
  return allowed < tally.allowed && allowed < tally.smallest ? digits : undefined
}

export function adviceText({ site, tally }: Judged, finding: Finding | 'note'): string {
  const { suggestion, matcher } = site
  if (!suggestion) return 'check these bounds by hand: no suggestion covers all its numbers'
  const hidden = finding === 'blind' || finding === 'tight' ? tally.largest : finding === 'note' ? tally.smallest : 0
  if (hidden > 0 && (suggestion.abs ?? 0) >= hidden) return withoutCure(matcher, tally, finding, suggestion)
  const bounds = boundsText(suggestion)
  if (finding === 'note' && isUnderFloor(tally)) return `unless they are noise around 0, write ${bounds}`
  if (TAKES_BOUNDS.test(matcher)) return `write ${bounds}${tally.nested ? ', in place of the nested bounds too' : ''}`
  if (matcher !== 'toBeCloseTo') return `write approx(expected, ${bounds})`
  const digits = digitsFor(tally)
  return digits === undefined ? `write toBeWithin(expected, ${bounds})` : `write toBeCloseTo(expected, ${digits})`
}

function smallestDiffer({ neededAbsBesideRel }: Tally, suggestion: SuggestedBounds): string {
  if (neededAbsBesideRel > 0) return 'the smallest differ widely: a bug, unless they are noise around 0'
  return `write ${boundsText(suggestion)}, and check the smallest by themselves`
}

/** For a line where the suggestion, too, would let 0 pass. */
function withoutCure(matcher: string, tally: Tally, finding: Finding | 'note', suggestion: SuggestedBounds): string {
  if (finding === 'tight')
    return `check the expected value: tenfold room takes ${boundsText(suggestion)}, which lets 0 pass`
  // The defaults have a floor only where 0 is expected, which no bounds can spell.
  const defaultsPass = tally.neededAbs === 0 && !tally.stored && !tally.absoluteOnly && tally.defaultAbs === 0
  const needsBound = matcher === 'toBeWithin' || matcher === 'toBeCloseTo'
  if (defaultsPass) return needsBound ? 'write toDeepEqualApprox(expected), with no bounds' : 'drop the bounds'
  if (finding === 'note') return smallestDiffer(tally, suggestion)
  return `is off by ${roughly(tally.difference)}: expect a more exact value, or 0 if that is meant`
}
