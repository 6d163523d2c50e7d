import { badType, mention } from '../base'
import { demandBound, parseOptions } from '../options'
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
  const parsed = parseOptions(options, 'toBeWithin')
  demandBound(parsed.settings, 'toBeWithin')
  const comparison = compareNumeric(received, expected, parsed, true)
  return answer(this, { name: 'toBeWithin', hasExpected: true, args: [options] }, comparison)
}
