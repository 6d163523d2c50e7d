// Checks the bounds, and that they go together.
// A new one needs a row here, its figures in `rule.ts`, and its formula in `closeness.ts` and `exact-closeness.ts`.
import { badRange, badType, mention } from '../base'
import { checkDigits, checkNumber, checkPositive, checkSize } from './check-values'
import type { Given } from './option-keys'
import type { BoundGroup, Bounds } from './tolerance'

type BoundKey = keyof Bounds
type BoundCheck = (name: string, value: unknown) => number | bigint

function below(end: number): BoundCheck {
  return (name, value) => checkNumber(name, value, (x) => x >= 0 && x < end, `at least 0 and below ${end}`)
}

function orBigint(check: BoundCheck): BoundCheck {
  return (name, value) => {
    if (typeof value !== 'bigint') return check(name, value)
    if (value < 0n) throw badRange(`\`${name}\` must be at least 0, but was ${mention(value)}.`)
    return value
  }
}

/** No rounding does better than half a step, so a smaller fraction was meant for `abs` or `rel`. */
const checkSteps: BoundCheck = (name, value) =>
  checkNumber(name, value, (x) => x === 0 || (x >= 0.5 && x < Infinity), '0, or finite and at least 0.5')

const BOUND_CHECKS: Readonly<Record<BoundKey, BoundCheck>> = {
  abs: orBigint(checkSize),
  rel: below(1),
  percent: below(100),
  ulps: orBigint(checkSteps),
  decimals: (name, value) => checkNumber(name, value, Number.isInteger, 'a whole number'),
  significantDigits: checkDigits,
  rtol: checkSize,
  atol: checkSize,
}

export const BOUND_KEYS = Object.keys(BOUND_CHECKS) as readonly BoundKey[]

export const EXACT: BoundGroup = { abs: 0 }

const isTermOfSum = (key: BoundKey): boolean => key === 'rtol' || key === 'atol'

function checkSum(keys: readonly BoundKey[], given: Given): void {
  const term = keys.find(isTermOfSum)
  const clash = term && (keys.find((key) => !isTermOfSum(key)) ?? (given.relativeTo !== undefined && 'relativeTo'))
  if (!clash) return
  throw badType(
    `\`${term}\` cannot go with \`${clash}\`. \`rtol\` and \`atol\` are NumPy's whole rule, ` +
      'atol + rtol * |expected|. Use only those two, or use `rel` and `abs` in their place.',
  )
}

function checkPeriod(keys: readonly BoundKey[], given: Given): number {
  const period = checkPositive('period', given.period)
  const other = keys.find((key) => key !== 'abs' && key !== 'decimals')
  const clash = other ?? (given.relativeTo === 'peak' && "relativeTo: 'peak'")
  if (clash) {
    throw badType(
      `\`period\` cannot go with \`${clash}\`: a point on a circle has no size. Use \`abs\` or \`decimals\`.`,
    )
  }
  if (keys.length === 0) throw badType('`period` needs `abs` or `decimals` beside it.')
  return period
}

export function checkBounds(given: Given): BoundGroup | undefined {
  const keys = BOUND_KEYS.filter((key) => given[key] !== undefined)
  const bounds: Record<string, number | bigint> = {}
  for (const key of keys) bounds[key] = BOUND_CHECKS[key](key, given[key])
  if (given.period !== undefined) bounds.period = checkPeriod(keys, given)
  checkSum(keys, given)
  return keys.length > 0 ? bounds : undefined
}
