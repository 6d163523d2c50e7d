import { approx } from 'expect-approx'

/** The verdict alone: `compare` also explains a miss, which takes twenty times as long. */
export const accepts = (received, expected, options) => approx(expected, options).asymmetricMatch(received)
