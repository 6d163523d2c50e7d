// Checks the options for two numbers.
import { badType } from '../base'
import { FORMAT_NAMES } from '../float'
import { BOUND_KEYS, checkBounds } from './bounds'
import { checkChoice, checkFlag } from './check-values'
import type { Given } from './option-keys'
import type { NumberSettings } from './tolerance'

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
