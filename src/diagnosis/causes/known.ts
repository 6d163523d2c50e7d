// The factors and offsets that have a usual cause.
import { count, plural } from '../../base'
import { powerOfTen } from '../../float'
import { FREE } from '../evidence'
import { figure, firstOf } from '../hint'
import type { Numbers } from '../view/numbers'

/** The cost is in digits, as a theory counts them. */
type Remark = { readonly remark: string; readonly cost: number }

const MAX_DENOMINATOR = 32

const CONSTANTS: readonly (readonly [number, string, string])[] = [
  [2, '2', 'a radius for a diameter, or one side of a spectrum for both?'],
  [Math.SQRT2, '√2', 'a peak value for an RMS one, or the reverse?'],
  [Math.PI, 'π', 'is a factor of π missing on one side?'],
  [2 * Math.PI, '2π', 'radians and turns, or angular and plain frequency, mixed up?'],
  [Math.LN2, 'ln 2', 'logarithms to different bases?'],
  [Math.LN10, 'ln 10', 'logarithms to different bases?'],
  [60, '60', 'other units of time or angle?'],
  [3600, '3600', 'other units of time or angle?'],
  [100, '100', 'a percentage on one side and a fraction on the other?'],
  [255, '255', 'bytes on one side and 0 to 1 on the other?'],
  [32767, '32767', '16-bit samples on one side and ±1 on the other?'],
  [32768, '32768', '16-bit samples on one side and ±1 on the other?'],
  [32767 / 32768, '32767/32768', 'two conventions for the full scale of 16 bits?'],
  [255 / 256, '255/256', 'two conventions for the full scale of a byte?'],
]

/** Each with what it is, and a question. `fitted` only picks the n of n/(n-1). */
export function knownFactors(fitted: number, { size, axes }: Numbers): Map<number, string> {
  const known = new Map<number, string>()
  const add = (factor: number, remark: string): void => {
    if (factor !== 1 && !known.has(factor)) known.set(factor, remark)
  }
  add(180 / Math.PI, '180/π: degrees for radians?')
  add(Math.PI / 180, 'π/180: radians for degrees?')
  // How many pixels or results there are is no length that the code would divide by.
  const lengths = axes[0]?.label && axes[0].noun === 'item' ? [] : [size, ...axes.map(({ length }) => length), size / 2]
  for (const n of lengths.filter((length) => length > 4 && Number.isInteger(length))) {
    add(n, 'the length N: is a 1/N missing?')
    add(1 / n, `1/N for the length N = ${count(n)}: divided by N once too often?`)
    add(Math.sqrt(n), `√N for the length N = ${count(n)}: is a 1/√N missing?`)
    add(1 / Math.sqrt(n), `1/√N for the length N = ${count(n)}: divided by √N once too often?`)
  }
  for (const [factor, name, question] of CONSTANTS) {
    add(factor, `${name}: ${question}`)
    add(1 / factor, `1/${/[/ ]|\dπ/.test(name) ? `(${name})` : name}: ${question}`)
  }
  for (let power = -24; power <= 24; power++) add(powerOfTen(power), `a power of ten, 10^${power}: other units?`)
  // The variance of a sample and that of a population differ by n/(n-1), and their deviations by its root.
  for (const power of [1, -1, 0.5, -0.5]) {
    const n = Math.round(1 / (1 - fitted ** (-1 / power)))
    const ratio = power > 0 ? 'n/(n-1)' : '(n-1)/n'
    const name = `${Math.abs(power) === 1 ? ratio : `√(${ratio})`} for n = ${n}`
    const factor = (n / (n - 1)) ** power
    // Such ratios lie so close together that only a very good fit means anything.
    if (n > 2 && n <= 1000 && Math.abs(factor / fitted - 1) < 1e-3 / n ** 2)
      add(factor, `${name}: a count that is off by one, as between a sample and a population?`)
  }
  return known
}

export function asFraction(factor: number, mends: (factor: number) => boolean): Remark | undefined {
  for (let q = 2; q <= MAX_DENOMINATOR && !Number.isInteger(factor); q++) {
    const p = Math.round(factor * q)
    if (Math.abs(p) > 100 || !(Math.abs((factor * q) / p - 1) < 1e-3 / q ** 2) || !mends(p / q)) continue
    // A short decimal, such as 1.08, says it more simply.
    return q > 8 && 1000 % q === 0 ? undefined : { remark: `${p}/${q}.`, cost: 2 + Math.log10(Math.abs(p * q)) }
  }
  return undefined
}

export const nearKnown = (factor: number, numbers: Numbers): Remark | undefined =>
  firstOf(knownFactors(factor, numbers), ([known, remark]) => {
    const off = Math.abs(factor / known - 1)
    if (off > 1e-3 || Math.abs(known - 1) < 0.25) return undefined
    const value = remark.startsWith(`${figure(known)}:`) ? '' : `${figure(known)}, which is `
    return { remark: `near ${value}${remark}`, cost: off < 2e-4 ? 1 : FREE }
  })

export function knownOffsets(fitted: number): Map<number, string> {
  const sign = Math.sign(fitted)
  const known = new Map([
    [sign * 273.15, 'Kelvin on one side and Celsius on the other?'],
    [sign * Math.PI, 'That is π, half a turn.'],
    [(sign * Math.PI) / 2, 'That is π/2: are the angles measured from different axes?'],
  ])
  for (const [unit, hour] of Object.entries({ milliseconds: 3_600_000, seconds: 3600 })) {
    const hours = Math.round(Math.abs(fitted) / hour)
    if (hours >= 1 && hours <= 24)
      known.set(sign * hours * hour, `That is ${plural(hours, 'hour')} in ${unit}: a time zone, or daylight saving?`)
  }
  return known
}
