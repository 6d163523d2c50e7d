import { badType, mention } from '../base'
import { compareDeeply, refusal } from '../compare'
import { parseOptions } from '../options'
import { isObject } from '../values'
import { answer, type Host, type Result } from './host'

export function toMatchObjectApprox(this: Host, received: unknown, expected: unknown, options?: unknown): Result {
  const name = 'toMatchObjectApprox'
  const parsed = parseOptions(options, name)
  if (typeof expected !== 'object' || expected === null) {
    throw badType(
      `${name} takes an object or an array as expected, but got ${mention(expected)}. For other values use toDeepEqualApprox.`,
    )
  }
  const comparison = isObject(received)
    ? compareDeeply(received, expected, parsed, { subset: true, host: this })
    : refusal(received, { is: 'kind', wanted: 'an object or an array' })
  return answer(this, { name, hasExpected: true, args: [options] }, comparison)
}
