import { badType, mention } from '../base'
import { checkKeys, checkTolerance, type PeriodicTolerance, projectStore, TOLERANCE_KEYS } from '../options'
import { Gap } from './gap'
import { judge } from './judge'
import { Rule } from './rule'

const KEYS = [...TOLERANCE_KEYS, 'period']

/** Whether two numbers are close, by the rule and the defaults that the matchers use. */
export function isClose(received: number | bigint, expected: number | bigint, options?: PeriodicTolerance): boolean {
  const settings = checkTolerance(checkKeys(options, KEYS, 'isClose'))
  for (const value of [received, expected]) {
    if (typeof value === 'number' || typeof value === 'bigint') continue
    throw badType(`isClose takes two numbers, but got ${mention(value)}. For anything else use compare().`)
  }
  if (typeof received !== typeof expected) return false
  return judge(received, expected, new Rule({ ...projectStore().settings, ...settings }), 0, new Gap())
}
