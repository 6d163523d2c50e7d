import { count } from './text'

// Errors that say the input is bad or too large. The walk turns what users' getters throw into findings, but not these.
const deliberate = new WeakSet<object>()

export function markDeliberate<T>(error: T): T {
  if (typeof error === 'object' && error !== null) deliberate.add(error)
  return error
}

export function isDeliberate(error: unknown): boolean {
  return deliberate.has(error as object)
}

/** For the top of a `catch` that handles only what users' code threw. */
export function rethrowDeliberate(error: unknown): void {
  if (isDeliberate(error)) throw error
}

export function badType(message: string): TypeError {
  return markDeliberate(new TypeError(`expect-approx: ${message}`))
}

export function badRange(message: string): RangeError {
  return markDeliberate(new RangeError(`expect-approx: ${message}`))
}

export function pastLimit(subject: string, limit: number, unit: string, advice = ''): RangeError {
  return badRange(`${subject} is past the limit of ${count(limit)} ${unit}. ${advice}`.trim())
}
