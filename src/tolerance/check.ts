// Checks the values of the options for two numbers.
import { badRange, badType, mention } from '../base'
import { FORMAT_NAMES } from '../float'
import type { Given } from './option-keys'
import { BOUND_KEYS, type BoundGroup, type NumberSettings } from './options'

export function checkNumber(name: string, value: unknown, valid: (x: number) => boolean, wanted: string): number {
  if (typeof value !== 'number') throw badType(`\`${name}\` must be a number, but was ${mention(value)}.`)
  if (!valid(value)) throw badRange(`\`${name}\` must be ${wanted}, but was ${mention(value)}.${advice(name, value)}`)
  return value
}

function advice(name: string, value: number): string {
  if (name === 'rel' && value >= 1 && value < 100) return ` For ${value}%, write { percent: ${value} }.`
  const countsSomething = ['ulps', 'decimals', 'significantDigits'].includes(name)
  return countsSomething && value > 0 && value < 1 ? ` Did you mean { abs: ${value} } or { rel: ${value} }?` : ''
}

export function checkChoice<const T>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T
  throw badType(`\`${name}\` must be one of ${choices.map(mention).join(', ')}, but was ${mention(value)}.`)
}

export const checkFlag = (name: string, value: unknown): boolean => checkChoice(name, value, [true, false])

export const checkSize = (name: string, value: unknown): number =>
  checkNumber(name, value, (x) => x >= 0 && x < Infinity, 'finite and at least 0')

export const checkPositive = (name: string, value: unknown): number =>
  checkNumber(name, value, (x) => x > 0 && x < Infinity, 'finite and above 0')

export const checkCount = (name: string, value: unknown): number =>
  checkNumber(name, value, (x) => Number.isInteger(x) && x >= 0, 'a whole number, at least 0')

export const checkDigits = (name: string, value: unknown): number =>
  checkNumber(name, value, (x) => Number.isInteger(x) && x >= 1 && x <= 17, 'a whole number from 1 to 17')

function checkUlps(value: unknown): number | bigint {
  if (typeof value !== 'bigint') return checkCount('ulps', value)
  if (value < 0n) throw badRange(`\`ulps\` must be at least 0, but was ${mention(value)}.`)
  return value
}

function checkBounds(given: Given): BoundGroup | undefined {
  const { abs, rel, percent, ulps, decimals, significantDigits, period } = given
  const bounds: { -readonly [K in keyof BoundGroup]: BoundGroup[K] } = {}
  if (abs !== undefined) bounds.abs = checkSize('abs', abs)
  if (rel !== undefined) bounds.rel = checkNumber('rel', rel, (x) => x >= 0 && x < 1, 'at least 0 and below 1')
  if (percent !== undefined) {
    bounds.percent = checkNumber('percent', percent, (x) => x >= 0 && x < 100, 'at least 0 and below 100')
  }
  if (ulps !== undefined) bounds.ulps = checkUlps(ulps)
  if (decimals !== undefined) bounds.decimals = checkNumber('decimals', decimals, Number.isInteger, 'a whole number')
  if (significantDigits !== undefined) bounds.significantDigits = checkDigits('significantDigits', significantDigits)
  if (period !== undefined) {
    bounds.period = checkPositive('period', period)
    const other = BOUND_KEYS.find((key) => key in bounds && key !== 'abs' && key !== 'decimals')
    const clash = other ?? (given.relativeTo === 'peak' && "relativeTo: 'peak'")
    if (clash)
      throw badType(
        `\`period\` cannot go with \`${clash}\`: a point on a circle has no size. Use \`abs\` or \`decimals\`.`,
      )
    if (!hasAbsolute(bounds)) throw badType('`period` needs `abs` or `decimals` beside it.')
  }
  return Object.keys(bounds).length > 0 ? bounds : undefined
}

export function hasAbsolute(bounds: BoundGroup | undefined): boolean {
  return bounds?.abs !== undefined || bounds?.decimals !== undefined
}

export function checkTolerance(given: Given): NumberSettings {
  const { relativeTo, nan, signedZero, format } = given
  const settings: NumberSettings = {}
  const bounds = checkBounds(given)
  if (bounds) settings.bounds = bounds
  if (relativeTo !== undefined) {
    settings.relativeTo = checkChoice('relativeTo', relativeTo, ['larger', 'smaller', 'expected', 'peak'])
  }
  if (nan !== undefined) settings.nan = checkChoice('nan', nan, ['equal', 'reject'])
  if (signedZero !== undefined) settings.signedZero = checkFlag('signedZero', signedZero)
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
