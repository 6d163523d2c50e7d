// Bounds that pass every call of a tally with tenfold room, and are no tighter than the defaults.
import { roundUp } from '../../float'
import { ROOM, type Tally } from '../tally'

export interface SuggestedBounds {
  rel?: number
  abs?: number
  period?: number
}

interface RelAndAbs {
  readonly rel: number
  readonly abs: number
}

const withRoom = (error: number): number => roundUp(ROOM * error * (1 + 1e-12), 1)

/** The one `abs` that does it all. */
export function absoluteBound(tally: Tally, floor = tally.defaultAtZero): number {
  return Math.max(
    withRoom(tally.difference),
    roundUp(Math.max(tally.defaultRel * tally.largest, floor), 1),
    tally.defaultAbs,
  )
}

function chooseBounds(tally: Tally, floor: number): RelAndAbs {
  const { defaultRel, smallest, largest } = tally
  if (tally.absoluteOnly || (largest === 0 && floor > 0)) return { rel: 0, abs: absoluteBound(tally, floor) }
  const leastAbs = Math.max(roundUp(floor, 1), tally.defaultAbs)
  const byAbs = { rel: defaultRel, abs: Math.max(withRoom(tally.neededAbs), leastAbs) }
  const byRel = {
    rel: Math.max(withRoom(tally.neededRel), defaultRel),
    abs: Math.max(withRoom(tally.neededAbsBesideRel), leastAbs),
  }
  // How wide a pair is at both ends of the data, in powers of ten.
  const width = ({ rel, abs }: RelAndAbs): number =>
    Math.log10(Math.max(rel * smallest, abs)) + Math.log10(Math.max(rel * largest, abs))
  // The kind of bound that the test already has is kept, unless the other is far tighter or it would let 0 pass.
  if (tally.gaveRelative) return width(byAbs) < width(byRel) - 2 ? byAbs : byRel
  return width(byRel) < width(byAbs) - 2 || (byAbs.abs >= smallest && byRel.abs < smallest) ? byRel : byAbs
}

export function suggest(tally: Tally, floor = tally.defaultAtZero): SuggestedBounds | undefined {
  const { rel, abs } = chooseBounds(tally, floor)
  const [period, otherPeriod] = tally.periods
  if (tally.incomplete || abs === Infinity || otherPeriod !== undefined) return undefined
  if (period > 0) return { abs, period }
  if (rel * tally.largest <= abs) return rel > 0 && abs === 0 ? { rel } : { abs }
  return abs > 0 ? { rel, abs } : { rel }
}
