// What a detector gives, and how that becomes a hint.
import { typed } from '../base'
import type { PathOptions } from '../options'
import type { Numbers } from './view/numbers'

const ON_PLACE = ['fill', 'channel', 'region', 'condition', 'drift', 'transient'] as const
const ON_OPTIONS = ['round-off', 'near-zero', 'boundary', 'spacing', 'strings', 'shape', 'misplaced'] as const

type ObservationKind = (typeof ON_PLACE | typeof ON_OPTIONS)[number]
type LinearKind = 'negated' | 'partly-negated' | 'scaled' | 'offset' | 'offset-in-part' | 'affine' | 'per-group'
type NonlinearKind = 'curve' | 'wrapped' | 'rounded' | 'float32' | 'clamped' | 'cumulative' | 'premultiplied'
type MoveKind = 'transposed' | 'shifted' | 'reordered' | 'duplicated' | 'stride' | 'stretched'

export interface Hint {
  /** Later releases may add kinds. */
  kind: LinearKind | NonlinearKind | MoveKind | ObservationKind | (string & {})
  text: string
}

/** A cause says what was done to the numbers. Any other hint only observes where the misses lie. */
export const isCause = ({ kind }: Hint): boolean => ![...ON_PLACE, ...ON_OPTIONS].includes(kind as ObservationKind)

/** Options that would accept the difference. They are shown only once a comparison has passed with them. */
export interface Offer {
  /** Such as "If either sign is right". */
  readonly condition: string
  readonly options: PathOptions
  /** Patterns below the clue's place, if they are not to be set on the place itself. */
  readonly below?: readonly string[] | undefined
}

/** A hint that does not yet say where it holds. */
export interface Clue extends Hint {
  /** A question or remark on the usual bug behind it. */
  readonly advice?: string | undefined
  /** The first that passes is shown. */
  readonly offers?: readonly Offer[] | undefined
  /** The clue holds only if an offer passes. */
  readonly needsOffer?: boolean
  /** How many misses are left under the user's bound, once the cause is undone. */
  readonly leaves?: number
  /** Its text says where the misses lie. */
  readonly located?: boolean
}

/** A clue with the paths, or patterns, at which it holds. The root is `''`. */
export interface Placed extends Clue {
  readonly paths: readonly string[]
  /** The sentence for the offer that passed. */
  readonly offer?: string | undefined
}

/** Those of the clues that were found, at one path. */
export const placed = (path: string, clues: readonly (Clue | undefined)[]): Placed[] =>
  clues.flatMap((clue) => (clue ? [{ ...clue, paths: [path] }] : []))

export type Detector = (numbers: Numbers) => Clue | undefined

/** The first result of trying each candidate. */
export function firstOf<T, R>(candidates: Iterable<T>, attempt: (each: T) => R | undefined | false): R | undefined {
  for (const candidate of candidates) {
    const result = attempt(candidate)
    if (result) return result
  }
  return undefined
}

/** A fitted parameter. Seven digits identify it, counted from the first in which it differs from 1. */
export function figure(x: number): string {
  const extra = Math.abs(x - 1) < 0.01 && x !== 1 ? Math.floor(-Math.log10(Math.abs(x - 1))) - 2 : 0
  return Number.isSafeInteger(x) ? String(x) : typed(Number(x.toPrecision(Math.min(7 + extra, 17))))
}

/** Such as "plus 3" or "minus 0.5". */
export const plusOrMinus = (x: number): string => `${x < 0 ? 'minus' : 'plus'} ${figure(Math.abs(x))}`
