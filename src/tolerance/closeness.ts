// The one definition of closeness. `peak` is 0 wherever the rule does not use one.
import { decimalExponent, exactSteps, halfUnit, stepsBetween } from '../float'
import type { Rule } from './rule'

export function matches(received: number, expected: number, rule: Rule, peak: number): boolean {
  if (received === expected) return !rule.signedZero || Object.is(received, expected)
  if (!Number.isFinite(received) || !Number.isFinite(expected)) {
    return rule.nanEqual && Number.isNaN(received) && Number.isNaN(expected)
  }
  if (mustBeEqual(received, expected, rule)) return false
  if (distance(received, expected, rule) <= allowance(Math.abs(received), Math.abs(expected), rule, peak)) return true
  return rule.ulps >= 0 && withinUlps(received, expected, rule)
}

/** Ids, counts and timestamps get no tolerance, by default or under `wholeNumbers`. */
export function mustBeEqual(received: number, expected: number, rule: Rule): boolean {
  return rule.wholeExact && Number.isSafeInteger(received) && Number.isSafeInteger(expected)
}

export function distance(received: number, expected: number, rule: Rule): number {
  const direct = Math.abs(received - expected)
  return rule.period === 0 ? direct : Math.min(direct, aroundCircle(received, expected, rule.period))
}

function aroundCircle(received: number, expected: number, period: number): number {
  // Remainders are exact, so taking them first loses nothing to many turns.
  const turned = Math.abs((received % period) - (expected % period)) % period
  return Math.min(turned, period - turned)
}

/** The largest difference that any bound but `ulps` accepts. It takes magnitudes, so moduli serve as well. */
export function allowance(received: number, expected: number, rule: Rule, peak: number): number {
  const common = Math.max(rule.rel * scale(received, expected, rule, peak), rule.abs + rule.rtol * expected)
  if (rule.percent === 0 && rule.digits === 0 && expected !== 0 && !rule.stored) return common
  return Math.max(common, percentOf(expected, rule), digitsOf(expected, rule), floorAt(expected, rule, peak))
}

export function scale(received: number, expected: number, rule: Rule, peak: number): number {
  if (rule.relativeTo === 'larger') return Math.max(received, expected)
  if (rule.relativeTo === 'smaller') return Math.min(received, expected)
  return rule.relativeTo === 'peak' ? Math.max(peak, expected) : expected
}

function percentOf(size: number, rule: Rule): number {
  // Multiplying first keeps 29% of 100 at 29; dividing first is only for where that overflows.
  const product = rule.percent * size
  return product < Infinity ? product / 100 : (size / 100) * rule.percent
}

function digitsOf(size: number, rule: Rule): number {
  return rule.digits === 0 || size === 0 ? 0 : halfUnit(decimalExponent(size) - rule.digits + 1)
}

function floorAt(size: number, rule: Rule, peak: number): number {
  if (!rule.stored) return size === 0 ? rule.floor : 0
  // All zeros give no scale, and then count as a typed 0 does.
  const level = Math.max(peak, size)
  return level > 0 && level < 1 ? rule.floor * level : rule.floor
}

export function stepsApart(received: number, expected: number, rule: Rule): number {
  return rule.integers ? Math.abs(received - expected) : stepsBetween(received, expected, rule.format)
}

export function withinUlps(received: number, expected: number, rule: Rule): boolean {
  const steps = stepsApart(received, expected, rule)
  if (steps < 2 ** 53) return steps <= rule.ulps
  return steps < Infinity && exactSteps(received, expected, rule.format) <= (rule.bounds.ulps ?? -1)
}
