// Bounds that pass every call of a tally with tenfold room, and are no tighter than the defaults.
import type { Tally } from '../tally'
import { ROOM } from '../worker/numbers'

export interface Suggestion {
  rel?: number
  abs?: number
  period?: number
}

interface Pair {
  readonly rel: number
  readonly abs: number
}

/** The least number of one digit that is at least x. */
function roundUp(x: number): number {
  if (x === 0 || x === Infinity) return x
  const nearest = Number(x.toExponential(0))
  if (nearest >= x) return nearest
  const [digit, exponent] = x.toExponential(0).split('e')
  return Number(`${Number(digit) + 1}e${exponent}`)
}

const withRoom = (error: number): number => roundUp(ROOM * error * (1 + 1e-12))

/** The one `abs` that does it all. */
export function absoluteBound(tally: Tally, floor = tally.floor): number {
  return Math.max(
    withRoom(tally.difference),
    roundUp(Math.max(tally.defaultRel * tally.largest, floor)),
    tally.defaultAbs,
  )
}

function choosePair(tally: Tally, floor: number): Pair {
  const { defaultRel, smallest, largest } = tally
  if (tally.absoluteOnly || (largest === 0 && floor > 0)) return { rel: 0, abs: absoluteBound(tally, floor) }
  const leastAbs = Math.max(roundUp(floor), tally.defaultAbs)
  const byAbs = { rel: defaultRel, abs: Math.max(withRoom(tally.pastDefaults), leastAbs) }
  const byRel = {
    rel: Math.max(withRoom(tally.relative), defaultRel),
    abs: Math.max(withRoom(tally.nearZero), leastAbs),
  }
  // How wide a pair is at both ends of the data, in powers of ten.
  const width = ({ rel, abs }: Pair): number =>
    Math.log10(Math.max(rel * smallest, abs)) + Math.log10(Math.max(rel * largest, abs))
  // The kind of bound that the test already has is kept, unless the other is far tighter or it would let 0 pass.
  if (tally.gaveRelative) return width(byAbs) < width(byRel) - 2 ? byAbs : byRel
  return width(byRel) < width(byAbs) - 2 || (byAbs.abs >= smallest && byRel.abs < smallest) ? byRel : byAbs
}

export function suggest(tally: Tally, floor = tally.floor): Suggestion | undefined {
  const { rel, abs } = choosePair(tally, floor)
  const [period, otherPeriod] = tally.periods
  if (tally.incomplete || abs === Infinity || otherPeriod !== undefined) return undefined
  if (period > 0) return { abs, period }
  if (rel * tally.largest <= abs) return rel > 0 && abs === 0 ? { rel } : { abs }
  return abs > 0 ? { rel, abs } : { rel }
}
