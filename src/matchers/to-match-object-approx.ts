import { badType } from '../base/errors'
import { mention } from '../base/text'
import { compareDeeply, refusal } from '../compare/comparison'
import { parseOptions } from '../compare/options/layer'
import { isObject } from '../compare/values/read'
import { answer, type Host, type Result } from './host'

export function toMatchObjectApprox(this: Host, received: unknown, expected: unknown, options?: unknown): Result {
  const name = 'toMatchObjectApprox'
  const layer = parseOptions(options, name)
  if (typeof expected !== 'object' || expected === null) {
    throw badType(
      `${name} takes an object or an array as expected, but got ${mention(expected)}. For other values use toDeepEqualApprox.`,
    )
  }
  const comparison = isObject(received)
    ? compareDeeply(received, expected, layer, { subset: true, host: this })
    : refusal(received, { is: 'kind', wanted: 'an object or an array' })
  return answer(this, { name, hasExpected: true, args: [options] }, comparison)
}
