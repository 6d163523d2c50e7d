import { type Numeric, orderOf, type Real } from '../float'
import type { Reading } from './reading'

/** An expected side that applies to every element: one number, or the range from `value` to `high`. */
export class Broadcast {
  constructor(
    readonly value: Numeric,
    readonly reading: Reading,
    readonly high?: Real,
  ) {}

  /** The number that a received one is compared with. */
  nearest(received: Numeric): Numeric {
    const { value: low, high } = this
    if (high === undefined) return low
    if (orderOf(received as Real, high) > 0) return high
    return orderOf(received as Real, low as Real) >= 0 ? received : low
  }
}
