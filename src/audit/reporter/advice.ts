// What one line allows, what it uses, and what to write instead.
import { count, plural, roughly, typed } from '../../base'
import type { BoundGroup } from '../../options'
import type { LineTally } from '../lines'
import { matcherKind } from '../matcher-kinds'
import { ROOM, type Tally } from '../tally'
import { candidates, digitsFor, type SuggestedBounds, widensNothing } from './suggestion'

/** A finding of the tally alone. A line is `partly blind` if many of its numbers could be 0, but not all. */
export type Measured = 'blind' | 'loose' | 'tight' | 'partly blind'

export interface Advice {
  readonly text: string
  readonly bounds?: SuggestedBounds
  /** For the calls that take digits. */
  readonly digits?: number | undefined
}

// What to write where no number of digits will do.
const IN_PLACE_OF: Record<string, string> = {
  toBeDeepCloseTo: 'toDeepEqualApprox',
  toMatchCloseTo: 'toMatchObjectApprox',
}

export const isPartlyBlind = ({ unchecked, nonZero }: Tally): boolean => unchecked > nonZero / 4 && unchecked < nonZero

export function boundsText(bounds: BoundGroup | SuggestedBounds): string {
  const given = Object.entries(bounds).filter(([, value]) => value !== undefined)
  return `{ ${given.map(([key, value]) => `${key}: ${typed(Number(value))}`).join(', ')} }`
}

function allowedText(bounds: BoundGroup | undefined, { tally, matcher }: LineTally): string {
  if (!bounds) return 'the defaults'
  const isRadius = (tally.gaveDigits && Object.keys(bounds).join() === 'abs') || matcherKind(matcher) === 'delta'
  return isRadius ? `±${roughly(Number(bounds.abs))}` : boundsText(bounds)
}

function usedText(share: number): string {
  if (share === 0) return 'none'
  return share < 1e-6 ? 'under a millionth' : `${Number((100 * share).toPrecision(2))}%`
}

export function measuredText(line: LineTally, finding: Measured): string {
  const { tally } = line
  const allows = `allows ${allowedText(finding === 'tight' ? tally.tightest : tally.widest, line)}`
  const uses = `uses ${usedText(finding === 'tight' ? tally.usedOnFloats : tally.used)} of it`
  const zeros = isPartlyBlind(tally)
    ? `; ${count(tally.unchecked)} of ${plural(tally.nonZero, 'number')} could be 0`
    : ''
  if (finding !== 'blind') return `${allows}${finding === 'partly blind' ? '' : ` and ${uses}`}${zeros}`
  return `${allows} where it expects ${tally.numbers > 1 ? 'at most ' : ''}${roughly(tally.largest)}, and ${uses}`
}

export function advise({ matcher, tally, columns }: LineTally, finding: Measured): Advice {
  if (tally.forgivesZeros) return { text: '`outliers` forgives the rest: allow fewer of them, or limit their `abs`' }
  if (columns.some((column) => tally.unmeasuredAt.includes(column)))
    return { text: 'check this bound by hand: it also serves under .not, or for numbers that were not measured' }
  // Suggesting the default floor for stored values again would not help.
  const underFloor = finding === 'partly blind' && tally.stored && !tally.gaveBounds
  const floor = underFloor ? 0 : Math.min(tally.defaultAtZero, finding === 'tight' ? Infinity : tally.absLimit)
  // The size of number for which the new bounds must refuse 0.
  const size = finding === 'loose' ? Infinity : finding === 'partly blind' ? tally.smallest : tally.largest || Infinity
  const all = candidates(tally, floor)
  if (all.length === 0) return { text: 'check these bounds by hand: no suggestion covers all its numbers' }
  const kind = matcherKind(matcher)
  const curing = all.filter(({ abs = 0 }) => abs < size)
  const safe = curing.filter((bounds) => finding === 'tight' || widensNothing(tally, bounds))
  const delta = kind === 'delta' ? safe.find(({ rel }) => !rel) : undefined
  if (delta) return { text: `write ${matcher}(expected, ${typed(delta.abs as number)})`, bounds: delta }
  const [bounds] = safe
  if (!bounds) return { text: withoutCure(matcher, tally, finding, all[0], curing.length > 0) }

  const digits = tally.gaveDigits && finding !== 'tight' ? digitsFor(tally, floor, size) : undefined
  if (digits !== undefined && !tally.gaveOptions)
    return { text: `write ${kind === 'digits' ? matcher : 'expect.closeTo'}(expected, ${digits})`, bounds, digits }
  // Left out, `ulps` would be 4.
  const text = boundsText(matcher === 'toBeUlpClose' ? { ulps: 0, ...bounds } : bounds)
  if (underFloor) return { text: `unless they are noise around 0, write ${text}`, bounds }
  const nested = tally.nested || tally.gaveDigits ? ', in place of the nested bounds too' : ''
  if (kind === 'options') return { text: `write ${text}${nested}`, bounds }
  const call = kind === 'nested' ? 'approx' : (IN_PLACE_OF[matcher] ?? 'toBeWithin')
  return { text: `write ${call}(expected, ${text})`, bounds, digits }
}

/** For a line where every suggestion would let 0 pass too, or would widen an allowance. */
function withoutCure(matcher: string, tally: Tally, finding: Measured, best: SuggestedBounds, widens: boolean): string {
  if (finding === 'tight') return `check the expected value: tenfold room takes ${boundsText(best)}, which lets 0 pass`
  const farOff = ROOM * tally.difference >= Math.min(tally.absLimit, tally.largest)
  if (widens && (finding !== 'blind' || !farOff))
    return 'bound its numbers separately: any one bound would loosen some of them'
  if (tally.defaultAbs >= tally.smallest) return 'the bounds from `configure` are too wide for numbers this small'
  // The defaults have a floor only where 0 is expected, which no bounds can spell.
  const defaults = { rel: tally.defaultRel, abs: tally.defaultAtZero }
  if (tally.neededAbs === 0 && !tally.stored && !tally.absoluteOnly && widensNothing(tally, defaults)) {
    const needsBound = matcher === 'toBeWithin' || /digits|delta/.test(matcherKind(matcher))
    return needsBound ? 'write toDeepEqualApprox(expected), with no bounds' : 'drop the bounds'
  }
  if (finding === 'blind')
    return `is off by ${roughly(tally.difference)}: expect a more exact value, or 0 if that is meant`
  return tally.neededAbsBesideRel > 0
    ? 'the smallest differ widely: a bug, unless they are noise around 0'
    : 'check the smallest by themselves, unless they are noise around 0'
}
