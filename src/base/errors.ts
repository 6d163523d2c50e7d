import { count } from './text'

// The walk turns whatever users' getters throw into findings. These errors must reach the user instead.
const deliberate = new WeakSet<object>()
const refusals = new WeakSet<object>()

function mustSurface<T extends object>(error: T): T {
  deliberate.add(error)
  return error
}

/** For the top of a `catch` that handles only what users' code threw. */
export function rethrowDeliberate(error: unknown): void {
  if (deliberate.has(error as object)) throw error
}

export function badType(message: string): TypeError {
  return mustSurface(new TypeError(`expect-approx: ${message}`))
}

export function badRange(message: string): RangeError {
  return mustSurface(new RangeError(`expect-approx: ${message}`))
}

export function pastLimit(subject: string, limit: number, unit: string, advice = ''): RangeError {
  const error = badRange(`${subject} is past the limit of ${count(limit)} ${unit}. ${advice}`.trim())
  refusals.add(error)
  return error
}

export function isPastLimit(error: unknown): boolean {
  return refusals.has(error as object)
}
