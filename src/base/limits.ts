import { pastLimit } from './errors'

// docs/limits.md states these figures.
export const MAX_DEPTH = 200_000
export const MAX_ITEMS = 100_000_000
export const MAX_KEPT_ITEMS = 5_000_000
export const MAX_CONTAINERS = 100_000_000
export const MAX_STRICT_ITEMS = 10_000_000
export const MAX_WASTED_STEPS = 12_000_000
export const MAX_STORED_CHARACTERS = 100_000_000
export const MAX_BINARY_BYTES = 2_000_000_000
export const MAX_PIXELS = 17_000_000
export const MAX_SAMPLES = 100_000_000
export const MAX_MESSAGE_BYTES = 7_600

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw pastLimit('the nesting', MAX_DEPTH, 'levels', 'Does a getter make new objects forever?')
}

export function checkItems(items: number): void {
  if (items > MAX_ITEMS) throw pastLimit('an array or iterable', MAX_ITEMS, 'items')
}
