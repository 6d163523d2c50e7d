// Checks the value of one option.
import { badRange, badType, mention } from '../base'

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
