// Every bound, listed once. A new one needs a row here, and its formula in `closeness.ts` and `exact-closeness.ts`.
import { halfUnit } from '../float'
import { checkAmount, checkBelow, checkDigits, checkNumber, checkSize, checkSteps } from './check-values'
import type { BoundGroup, Bounds } from './options'

export type BoundKey = keyof Bounds

interface Bound {
  check(name: string, value: unknown): number | bigint
  /** For an absolute bound: the difference that it allows. */
  difference?(value: number): number
  /** For a relative bound: the share of the numbers' size that it allows at least. */
  share?(value: number): number
  /** It is a term of NumPy's sum, and goes with no bound that is not. */
  readonly added?: true
}

const itself = (value: number): number => value

export const BOUNDS: Readonly<Record<BoundKey, Bound>> = {
  abs: { check: checkAmount, difference: itself },
  rel: { check: (name, value) => checkBelow(name, value, 1), share: itself },
  percent: { check: (name, value) => checkBelow(name, value, 100), share: (percent) => percent / 100 },
  ulps: { check: checkSteps },
  decimals: {
    check: (name, value) => checkNumber(name, value, Number.isInteger, 'a whole number'),
    difference: (decimals) => halfUnit(-decimals),
  },
  significantDigits: { check: checkDigits, share: (digits) => halfUnit(-digits) },
  rtol: { check: checkSize, share: itself, added: true },
  atol: { check: checkSize, difference: itself, added: true },
}

export const BOUND_KEYS = Object.keys(BOUNDS) as readonly BoundKey[]

/** The bounds that a group holds. */
export function keysOf(bounds: BoundGroup): BoundKey[] {
  return (Object.keys(bounds) as BoundKey[]).filter((key) => key in BOUNDS && bounds[key] !== undefined)
}
