// The two things in an expected value that are not data: our `approx()` and the hosts' asymmetric matchers.

import { type ParsedOptions, parseOptions } from '../options'
import { fieldOf } from '../values'
import type { Context } from './context'

/** A registered symbol with plain data under it, so that another copy of the package can read it. */
export const MARKER: unique symbol = Symbol.for('expect-approx.approx')

export interface Marker {
  readonly expected: unknown
  readonly options: unknown
}

export interface HostMatcher {
  asymmetricMatch?(received: unknown, testers?: unknown[]): unknown
  getMatcherContext?(): { customTesters?: unknown[]; utils?: { iterableEquality?: unknown } }
}

const parsedMarkers = new WeakMap<Marker, ParsedOptions>()

export function markerOf(value: unknown): Marker | undefined {
  try {
    // Own, so that a catch-all Proxy is not taken for one.
    const marked = typeof value === 'object' && value !== null && Object.hasOwn(value, MARKER)
    return marked ? (value as { [MARKER]: Marker })[MARKER] : undefined
  } catch {
    // A Proxy that throws is reported when it is read.
    return undefined
  }
}

export function optionsOf(marker: Marker): ParsedOptions {
  const parsed = parsedMarkers.get(marker) ?? parseOptions(marker.options, 'approx')
  parsedMarkers.set(marker, parsed)
  return parsed
}

/** An expected value without its `approx()` wrappers, and the context that they give it. */
export function withoutMarkers(value: unknown, outer: Context): [unknown, Context] {
  let inner = value
  let context = outer
  for (let marker = markerOf(inner); marker; marker = markerOf(inner)) {
    context = context.enter(optionsOf(marker))
    inner = marker.expected
  }
  return [inner, context]
}

// Bun's own matchers are native objects that only its `equals` can ask.
const IN_BUN = 'Bun' in globalThis

export function isHostMatcher(value: unknown): value is HostMatcher {
  if (typeof value !== 'object' || value === null) return false
  if (typeof fieldOf(value, 'asymmetricMatch') === 'function') return true
  return IN_BUN && /^\[object Expect[A-Z]/.test(Object.prototype.toString.call(value))
}
