// Rules out the shifts of a ring cheaply. The items that missed lately are tried first, so that one impulse among
// zeros costs a step for each shift, and not a pass.
import type { Context } from '../../context'
import { distance, matches, mustBeEqual } from '../../tolerance'
import { mayExcuse } from '../numbers/numbers'
import { peakOf } from '../numbers/peak'
import type { Job, WalkTask } from '../walk/frame'
import { SHORT } from '../walk/plain'
import { attempt } from '../walk/trials'
import type { Walk } from '../walk/walk'

// What a look at two plain numbers, and at two other items, costs in steps of the walk.
const NUMBER_STEPS = 0.1
const ITEM_STEPS = 4

/** The indices of one side. Each miss moves an index halfway to the front. */
class Suspects {
  readonly order: number[] = []
  private readonly places: number[] = []

  constructor(length: number) {
    for (let i = 0; i < length; i++) this.order[i] = this.places[i] = i
  }

  promote(index: number): void {
    const { order, places } = this
    const from = places[index]
    const other = order[from >> 1]
    order[from] = other
    places[other] = from
    order[from >> 1] = index
    places[index] = from >> 1
  }
}

/** One shift, being tried. */
interface Rating {
  readonly id: number
  readonly shift: number
  /** Past so many misses, counting stops. */
  readonly most: number
  turn: number
  misses: number
  /** How many items were looked at. */
  lasted: number
}

interface NumberRings {
  readonly received: Float64Array
  readonly expected: Float64Array
  readonly context: Context
}

/** The items, if they are all plain numbers under one context with no option of its own. */
function numbersOf(length: number, job: (received: number, expected: number) => Job): NumberRings | undefined {
  const { context } = job(0, 0)
  if (length < SHORT || context.nodeOptions || context.ignored) return undefined
  const numbers = { received: new Float64Array(length), expected: new Float64Array(length), context }
  for (let i = 0; i < length; i++) {
    const { received, expected, context: own } = job(i, i)
    if (typeof received !== 'number' || typeof expected !== 'number' || own !== context) return undefined
    numbers.received[i] = received
    numbers.expected[i] = expected
  }
  return numbers
}

export class Shifts {
  private readonly received: Suspects
  private readonly expected: Suspects
  /** For each item of expected, the rating that last looked at it. */
  private readonly seen: number[]
  private readonly numbers: NumberRings | undefined
  private ratings = 0

  constructor(
    private readonly walk: Walk,
    readonly length: number,
    private readonly job: (received: number, expected: number) => Job,
  ) {
    this.received = new Suspects(length)
    this.expected = new Suspects(length)
    this.numbers = numbersOf(length, job)
    this.seen = new Array(length).fill(0)
  }

  /** Counts the outliers of received, moved back by `shift`. An item with any other difference counts as `penalty`. */
  *rate(shift: number, most: number, penalty: number): WalkTask<Rating> {
    const { walk, numbers } = this
    const rating = { id: ++this.ratings, shift, most, turn: 0, misses: 0, lasted: 0 }
    if (numbers) this.rateNumbers(rating, numbers, penalty)
    for (let j = this.next(rating); j >= 0; j = this.next(rating)) {
      const findings = yield* attempt(walk, [this.job((j + shift) % this.length, j)], true)
      this.count(rating, j, findings.shouldStop ? penalty : findings.excusedCount)
    }
    if (rating.misses > most) walk.waste(rating.lasted * (numbers ? NUMBER_STEPS : ITEM_STEPS))
    return rating
  }

  private rateNumbers(rating: Rating, { received, expected, context }: NumberRings, penalty: number): void {
    const { rule, negated } = context
    const peak = peakOf(context)
    for (let j = this.next(rating); j >= 0; j = this.next(rating)) {
      const x = received[this.turned(j + rating.shift)]
      const y = negated ? -expected[j] : expected[j]
      if (matches(x, y, rule, peak)) continue
      this.count(rating, j, mayExcuse(distance(x, y, rule), mustBeEqual(x, y, rule), context) ? 1 : penalty)
    }
  }

  private turned(index: number): number {
    return index < this.length ? index : index - this.length
  }

  /** The next index of expected to look at, taken from the two sides in turn; -1 once the rating is settled. */
  private next(rating: Rating): number {
    while (rating.lasted < this.length && rating.misses <= rating.most) {
      const n = rating.turn++
      const j =
        n & 1 ? this.turned(this.received.order[n >> 1] - rating.shift + this.length) : this.expected.order[n >> 1]
      if (this.seen[j] === rating.id) continue
      this.seen[j] = rating.id
      rating.lasted++
      return j
    }
    return -1
  }

  private count(rating: Rating, j: number, misses: number): void {
    rating.misses += misses
    // Where nearly all miss, no order is better than another.
    if (misses === 0 || (misses < Infinity && rating.misses * 2 > rating.lasted)) return
    this.received.promote(this.turned(j + rating.shift))
    this.expected.promote(j)
  }

  /** The shift that was probably meant: the one with the fewest misses or, if all have many, that lasts longest. */
  *likeliest(): WalkTask<number> {
    let best = { shift: 0, lasted: 0 }
    for (let shift = 0, most = 8; shift < this.length && most >= 0; shift++) {
      const { misses, lasted } = yield* this.rate(shift, most, 1)
      if (misses <= most) [best, most] = [{ shift, lasted: Infinity }, misses - 1]
      else if (lasted > best.lasted) best = { shift, lasted }
    }
    return best.shift
  }
}
