// Checks the options for two numbers, and that they go together.
import { badType } from '../base'
import { FORMAT_NAMES } from '../float'
import { BOUND_KEYS, BOUNDS, type BoundKey } from './bounds'
import { checkChoice, checkFlag, checkPositive } from './check-values'
import type { Given } from './option-keys'
import type { BoundGroup, NumberSettings } from './options'

function checkSum(keys: readonly BoundKey[], given: Given): void {
  const term = keys.find((key) => BOUNDS[key].added)
  const clash = term && (keys.find((key) => !BOUNDS[key].added) ?? (given.relativeTo !== undefined && 'relativeTo'))
  if (!clash) return
  throw badType(
    `\`${term}\` cannot go with \`${clash}\`. \`rtol\` and \`atol\` are NumPy's whole rule, ` +
      'atol + rtol * |expected|. Use only those two, or use `rel` and `abs` in their place.',
  )
}

function checkPeriod(keys: readonly BoundKey[], given: Given): number {
  const period = checkPositive('period', given.period)
  const other = keys.find((key) => !BOUNDS[key].difference || BOUNDS[key].added)
  const clash = other ?? (given.relativeTo === 'peak' && "relativeTo: 'peak'")
  if (clash) {
    throw badType(
      `\`period\` cannot go with \`${clash}\`: a point on a circle has no size. Use \`abs\` or \`decimals\`.`,
    )
  }
  if (keys.length === 0) throw badType('`period` needs `abs` or `decimals` beside it.')
  return period
}

function checkBounds(given: Given): BoundGroup | undefined {
  const keys = BOUND_KEYS.filter((key) => given[key] !== undefined)
  const bounds: Record<string, number | bigint> = {}
  for (const key of keys) bounds[key] = BOUNDS[key].check(key, given[key])
  if (given.period !== undefined) bounds.period = checkPeriod(keys, given)
  checkSum(keys, given)
  return keys.length > 0 ? bounds : undefined
}

export function checkTolerance(given: Given): NumberSettings {
  const { relativeTo, nan, signedZero, wholeNumbers, format } = given
  const settings: NumberSettings = {}
  const bounds = checkBounds(given)
  if (bounds) settings.bounds = bounds
  if (relativeTo !== undefined) {
    settings.relativeTo = checkChoice('relativeTo', relativeTo, ['larger', 'smaller', 'expected', 'peak'])
  }
  if (nan !== undefined) settings.nan = checkChoice('nan', nan, ['equal', 'reject'])
  if (signedZero !== undefined) settings.signedZero = checkFlag('signedZero', signedZero)
  if (wholeNumbers !== undefined) settings.wholeNumbers = checkChoice('wholeNumbers', wholeNumbers, ['exact', 'close'])
  if (format !== undefined) settings.format = checkChoice('format', format, FORMAT_NAMES)
  return settings
}

export function demandBound(settings: NumberSettings, owner: string): void {
  if (settings.bounds) return
  throw badType(
    `${owner} needs a bound, such as { abs: 1e-9 } or { rel: 1e-6 }. The bounds are: ${BOUND_KEYS.join(', ')}.`,
  )
}

export function refusePeak(settings: NumberSettings, owner: string, reason: string): void {
  if (settings.relativeTo === 'peak') throw badType(`\`relativeTo: 'peak'\` has no meaning for ${owner}: ${reason}.`)
}
