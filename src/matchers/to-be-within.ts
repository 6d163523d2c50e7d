import { badType } from '../base/errors'
import { mention } from '../base/text'
import { parseOptions } from '../compare/options/layer'
import { demandBound } from '../tolerance/check'
import { answer, type Host, type Result } from './host'
import { compareNumeric } from './numeric'

export function toBeWithin(this: Host, received: unknown, expected: unknown, options: unknown): Result {
  if (typeof options === 'number' || typeof options === 'bigint') {
    const first = typeof expected === 'number' ? mention(expected) : 'expected'
    throw badType(
      `toBeWithin(${first}, ${options}) could mean a radius or a range. ` +
        `For a radius write toBeWithin(${first}, { abs: ${options} }); for a range, toBeBetweenApprox(min, max).`,
    )
  }
  const layer = parseOptions(options, 'toBeWithin')
  demandBound(layer.settings, 'toBeWithin')
  return answer(
    this,
    { name: 'toBeWithin', hasExpected: true, args: [options] },
    compareNumeric(received, expected, layer, true),
  )
}
