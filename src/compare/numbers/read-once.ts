// Under the audit, numbers are read for the verdict and again to be measured. An array's items may be getters, or
// change before the second reading, so both are given a copy.
import { Broadcast, type Flat, fieldOf } from '../../values'

interface Sides {
  readonly received: Flat
  readonly expected: Flat | Broadcast
}

/** The items up to the first that is not a number. */
function leadingNumbers(items: readonly unknown[]): Float64Array {
  const copy = new Float64Array(items.length)
  let count = 0
  for (; count < copy.length; count++) {
    const item = fieldOf(items, count)
    if (typeof item !== 'number') break
    copy[count] = item
  }
  return count === copy.length ? copy : copy.subarray(0, count)
}

/** Both sides as typed arrays of one length, which end where either side holds something else. */
export function readOnce<Job extends Sides>(job: Job): Job {
  const copied = (side: Flat): Float64Array => (Array.isArray(side) ? leadingNumbers(side) : (side as Float64Array))
  const received = copied(job.received)
  if (job.expected instanceof Broadcast) return { ...job, received }
  const expected = copied(job.expected)
  const length = Math.min(received.length, expected.length)
  const cut = (side: Float64Array): Float64Array => (side.length > length ? side.subarray(0, length) : side)
  return { ...job, received: cut(received), expected: cut(expected) }
}
