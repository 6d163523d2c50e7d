import { checkKeys, OPTION_KEYS, parseGiven } from '../options'
import { answer, type Host, type Result } from './host'
import { compareNumeric } from './numeric'

const KEYS = OPTION_KEYS.filter((key) => key !== 'period')
const DEFAULT_ULPS = 4

export function toBeUlpClose(this: Host, received: unknown, expected: unknown, ulps?: unknown): Result {
  const given = typeof ulps === 'number' || typeof ulps === 'bigint' ? { ulps } : checkKeys(ulps, KEYS, 'toBeUlpClose')
  const parsed = parseGiven(given.ulps === undefined ? { ...given, ulps: DEFAULT_ULPS } : given)
  const comparison = compareNumeric(received, expected, parsed)
  return answer(this, { name: 'toBeUlpClose', hasExpected: true, args: [ulps] }, comparison)
}
