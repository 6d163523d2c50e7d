import { compareDeeply } from '../compare'
import { parseOptions } from '../options'
import { answer, type Host, type Result } from './host'

export function toDeepEqualApprox(this: Host, received: unknown, expected: unknown, options?: unknown): Result {
  const name = 'toDeepEqualApprox'
  const comparison = compareDeeply(received, expected, parseOptions(options, name), { host: this })
  return answer(this, { name, hasExpected: true, args: [options] }, comparison)
}
