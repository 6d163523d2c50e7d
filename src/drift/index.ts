// `Math`'s functions, moved by one ULP.
import { APPROXIMATE, movedResult } from './moved'

export interface Drift {
  /** 1 or -1, or 0 for the true results. */
  direction: number
  /** How many results have been moved. */
  count: number
}

// The build takes our own `Math` from this copy, so it must be made before any other part of the package loads.
const TRUE_MATH = Symbol.for('expect-approx.Math')
const DRIFT = Symbol.for('expect-approx.drift')

/** Replaces the functions of this realm's `Math`, once. They move nothing until they are given a direction. */
export function installDrift(): Drift {
  const realm = globalThis as { [DRIFT]?: Drift }
  if (realm[DRIFT]) return realm[DRIFT]
  const drift: Drift = { direction: 0, count: 0 }
  const math = globalThis.Math as unknown as Record<string, (...args: number[]) => number>
  Object.defineProperty(realm, TRUE_MATH, { value: Object.create(null, Object.getOwnPropertyDescriptors(math)) })
  Object.defineProperty(realm, DRIFT, { value: drift })
  for (const name of APPROXIMATE) {
    const original = math[name]
    const drifting = (...args: number[]): number => {
      const result = original(...args)
      const next = drift.direction === 0 ? result : movedResult(name, result, args, drift.direction)
      if (next < result || next > result) drift.count++
      return next
    }
    // Some libraries choose by a function's name or its number of arguments.
    math[name] = Object.defineProperties(drifting, { name: { value: name }, length: { value: original.length } })
  }
  return drift
}
