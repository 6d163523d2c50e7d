import type { Numeric, Real } from '../../float/numeric'
import type { Reading } from '../values/reading'

/** An expected side that applies to every element: one number, or the range from `value` to `high`. */
export class Every {
  constructor(
    readonly value: Numeric,
    readonly reading: Reading,
    readonly high?: Real,
  ) {}
}
