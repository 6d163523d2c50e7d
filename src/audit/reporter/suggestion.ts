// Bounds that pass every call of a tally with tenfold room, and are no tighter than the defaults.
import { roundUp } from '../../float'
import { allowedByDigits } from '../matcher-kinds'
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

const roomFor = (error: number): number => ROOM * error * (1 + 1e-12)
const withRoom = (error: number): number => roundUp(roomFor(error), 1)

/** The least `abs` that does it all. */
function leastAbsolute(tally: Tally, floor: number): number {
  return Math.max(roomFor(tally.difference), tally.defaultRel * tally.largest, floor, tally.defaultAbs)
}

function inOrderOfFit(tally: Tally, floor: number): RelAndAbs[] {
  const { defaultRel, smallest, largest } = tally
  const absolute = { rel: 0, abs: roundUp(leastAbsolute(tally, floor), 1) }
  if (tally.absoluteOnly || (largest === 0 && floor > 0)) return [absolute]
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
  const relFirst = tally.gaveRelative
    ? width(byAbs) >= width(byRel) - 2
    : width(byRel) < width(byAbs) - 2 || (byAbs.abs >= smallest && byRel.abs < smallest)
  return relFirst ? [byRel, byAbs, absolute] : [byAbs, byRel, absolute]
}

/** The best first. `floor` is the least allowance at 0. */
export function candidates(tally: Tally, floor: number): SuggestedBounds[] {
  const [period, otherPeriod] = tally.periods
  if (tally.incomplete || otherPeriod !== undefined) return []
  return inOrderOfFit(tally, floor)
    .filter(({ abs }) => abs < Infinity)
    .map(({ rel, abs }) => {
      if (period > 0) return { abs, period }
      if (rel * tally.largest <= abs) return rel > 0 && abs === 0 ? { rel } : { abs }
      return abs > 0 ? { rel, abs } : { rel }
    })
}

export function widensNothing({ absLimit, relLimit }: Tally, { abs = 0, rel = 0 }: SuggestedBounds): boolean {
  return abs <= absLimit && rel <= relLimit
}

/** The most digits that leave the same room, if those tighten the line and refuse 0 for a number of this size. */
export function digitsFor(tally: Tally, floor: number, size: number): number | undefined {
  const least = leastAbsolute(tally, floor)
  const nearest = Math.round(-Math.log10(2 * least))
  const digits = allowedByDigits(nearest) >= least ? nearest : nearest - 1
  const allowed = allowedByDigits(digits)
  return least > 0 && allowed < tally.absLimit && allowed < size ? digits : undefined
}
