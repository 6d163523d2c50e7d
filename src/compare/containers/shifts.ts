// Rules out the shifts of a ring cheaply. The items that missed lately are tried first, so that one impulse among
// zeros costs a step for each shift, and not a pass.
import { judge, surelyMatches } from '../../tolerance'
import { isExcusable } from '../numbers/numbers'
import { peakOf } from '../numbers/peak'
import type { Job, Task } from '../walk/frame'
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

export interface Rating {
  /** Past `most`, counting stops. */
  readonly misses: number
  /** How many items were looked at. */
  readonly lasted: number
}

export class Shifts {
  private readonly received: Suspects
  private readonly expected: Suspects
  /** For each item of expected, the rating that last looked at it. */
  private readonly seen: number[]
  private ratings = 0

  constructor(
    private readonly walk: Walk,
    readonly length: number,
    private readonly job: (received: number, expected: number) => Job,
  ) {
    this.received = new Suspects(length)
    this.expected = new Suspects(length)
    this.seen = new Array(length).fill(0)
  }

  /** Counts the outliers of received, moved back by `shift`. An item with any other difference counts as `penalty`. */
  *rate(shift: number, most: number, penalty: number): Task<Rating> {
    const { walk, length, seen } = this
    const rating = ++this.ratings
    let [misses, lasted, steps] = [0, 0, 0]
    for (let n = 0; lasted < length && misses <= most; n++) {
      const j = n % 2 ? (this.received.order[n >> 1] - shift + length) % length : this.expected.order[n >> 1]
      if (seen[j] === rating) continue
      seen[j] = rating
      lasted++
      const i = (j + shift) % length
      const job = this.job(i, j)
      let found = this.missOfNumbers(job, penalty)
      steps += found === undefined ? ITEM_STEPS : NUMBER_STEPS
      if (found === undefined) {
        const findings = yield* attempt(walk, [job], true)
        found = findings.shouldStop ? penalty : (findings.excused?.failed ?? 0)
      }
      if (found === 0) continue
      misses += found
      this.received.promote(i)
      this.expected.promote(j)
    }
    if (misses > most) walk.waste(steps)
    return { misses, lasted }
  }

  /** Undefined unless the two are plain numbers under no option of their own. */
  private missOfNumbers({ received, expected, context }: Job, penalty: number): number | undefined {
    if (typeof received !== 'number' || typeof expected !== 'number' || context.nodeOptions || context.ignored)
      return undefined
    const signed = context.negated ? -expected : expected
    const { gap } = this.walk
    if (
      surelyMatches(received, signed, context.shortcut) ||
      judge(received, signed, context.rule, peakOf(context), gap)
    )
      return 0
    return isExcusable(gap, context) ? 1 : penalty
  }

  /** The shift that was probably meant: the one with the fewest misses or, if all have many, that lasts longest. */
  *likeliest(): Task<number> {
    let best = { shift: 0, lasted: 0 }
    for (let shift = 0, most = 8; shift < this.length && most >= 0; shift++) {
      const { misses, lasted } = yield* this.rate(shift, most, 1)
      if (misses <= most) [best, most] = [{ shift, lasted: Infinity }, misses - 1]
      else if (lasted > best.lasted) best = { shift, lasted }
    }
    return best.shift
  }
}
