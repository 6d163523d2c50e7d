// One sum applied to every number: a sign, a factor or a constant.

import { count, typed } from '../base'
import type { Comparison } from '../compare'
import type { Findings, Miss } from '../findings'
import { Complex, powerOfTen, spacing } from '../float'
import { type Detector, isTelling, leewayOf, onlyNumbersDiffer, samplesOf, tryUndoing } from './hint'

type Interval = readonly [number, number]

const MAX_ROUNDS = 6

const worthTrying = ({ findings }: Comparison): boolean => onlyNumbersDiffer(findings) && isTelling(findings)

export const negated: Detector = (comparison) => {
  const flips = (miss: Miss): boolean => Math.abs(miss.received + miss.expected) <= 2 * leewayOf(miss)
  if (!worthTrying(comparison) || !samplesOf(comparison.findings).every(flips)) return undefined
  if (!tryUndoing(comparison, { factor: -1 }).passes) return undefined
  return {
    kind: 'negated',
    text: 'received is expected times -1. Look for a flipped sign; if either sign is right, use { upToSign: true }.',
  }
}

/** The decimal with the fewest digits in the interval. */
function simplest([low, high]: Interval): number {
  const middle = low / 2 + high / 2
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(middle.toPrecision(digits))
    if (rounded >= low && rounded <= high) return rounded
  }
  return middle
}

/** Each miss allows an interval of parameters. A guess that fails yields more misses, which narrow it. */
function fit(
  comparison: Comparison,
  parameter: 'factor' | 'offset',
  allowedBy: (miss: Miss, received: number) => Interval,
  favourites: readonly number[] = [],
): number | undefined {
  const identity = parameter === 'factor' ? 1 : 0
  let [low, high] = [-Infinity, Infinity]
  let guess = identity
  let left: Findings | undefined = comparison.findings
  for (let round = 0; round < MAX_ROUNDS && left && onlyNumbersDiffer(left); round++) {
    for (const miss of samplesOf(left)) {
      const [a, b] = allowedBy(miss, parameter === 'factor' ? miss.received * guess : miss.received + guess)
      ;[low, high] = [Math.max(low, Math.min(a, b)), Math.min(high, Math.max(a, b))]
    }
    if (!(low <= high) || !Number.isFinite(high - low)) return undefined
    const margin = round === 0 ? 0 : (high - low) * 0.4
    const middle = low / 2 + high / 2
    const named =
      round === 0
        ? favourites.filter((x) => x >= low && x <= high).sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))
        : []
    guess = named[0] ?? simplest([low + margin, high - margin])
    if (guess === identity || guess === 0) return undefined
    const trial = tryUndoing(comparison, { [parameter]: guess })
    if (trial.passes) return trial.witnesses >= 2 ? guess : undefined
    left = trial.left
  }
  return undefined
}

function factorNames({ worst, compared }: Findings): Map<number, string[]> {
  const names = new Map<number, string[]>()
  const add = (factor: number, name: string): void => {
    if (factor !== 1) names.set(factor, [...(names.get(factor) ?? []), name])
  }
  add(180 / Math.PI, 'That is 180/π: degrees for radians?')
  add(Math.PI / 180, 'That is π/180: radians for degrees?')
  const lengths = new Set([compared])
  for (let path = worst?.path; path && lengths.size < 8; path = path.parent)
    if (path.extent > 0) lengths.add(path.extent)
  for (const n of lengths) {
    add(n, 'That is the length N: is a 1/N missing?')
    add(1 / n, `That is 1/N for the length N = ${count(n)}: divided by N once too often?`)
    add(Math.sqrt(n), `That is √N for the length N = ${count(n)}: is a 1/√N missing?`)
    add(1 / Math.sqrt(n), `That is 1/√N for the length N = ${count(n)}: divided by √N once too often?`)
  }
  for (let power = -24; power <= 24; power++)
    add(powerOfTen(power), `That is a power of ten, 10^${power}: other units?`)
  return names
}

/** A few floats of difference are rounding, whatever pattern they happen to fit. */
function dwarfsRounding({ largestAbsolute: miss }: Findings): boolean {
  return (
    miss !== undefined &&
    (miss.shown !== undefined || miss.difference > 16 * spacing(miss.expected, miss.run.rule.format))
  )
}

export const scaled: Detector = (comparison) => {
  const { findings } = comparison
  if (!worthTrying(comparison) || findings.missed < 2 || !dwarfsRounding(findings)) return undefined
  const names = factorNames(findings)
  const allowedBy = (miss: Miss, received: number): Interval => {
    const leeway = leewayOf(miss)
    // Any large enough factor explains a number that should be about 0.
    if (Math.abs(miss.expected) <= leeway) return [-Infinity, Infinity]
    return [received / (miss.expected - leeway), received / (miss.expected + leeway)]
  }
  const factor = fit(comparison, 'factor', allowedBy, [...names.keys()])
  if (factor === undefined) return undefined
  const named = names.get(factor)?.slice(0, 2).join(' ')
  const value = named && String(factor).length > 12 ? Number(factor.toPrecision(6)) : factor
  return { kind: 'scaled', text: `received is expected times ${typed(value)}.${named ? ` ${named}` : ''}` }
}

export const offset: Detector = (comparison) => {
  const { findings } = comparison
  if (!worthTrying(comparison) || findings.missed < 2 || !dwarfsRounding(findings)) return undefined
  const constant = fit(comparison, 'offset', (miss, received) => {
    // Of a complex number the sample may be the imaginary part, which a constant does not move.
    const { expected } = miss.shown ?? miss
    if (expected instanceof Complex && expected.re !== miss.expected) return [-Infinity, Infinity]
    const leeway = leewayOf(miss) + Math.abs(received) * 2e-16
    return [received - miss.expected - leeway, received - miss.expected + leeway]
  })
  if (constant === undefined) return undefined
  return {
    kind: 'offset',
    text: `received is expected plus a constant, ${typed(constant)}. Do they start from different origins?`,
  }
}
