// Errors, limits, safe text, the steps of a path, Node's built-ins.
export { badRange, badType, isDeliberate, markDeliberate, pastLimit, rethrowDeliberate } from './errors'
export {
  checkDepth,
  checkItems,
  MAX_BINARY_BYTES,
  MAX_CONTAINERS,
  MAX_KEPT_ITEMS,
  MAX_MESSAGE_BYTES,
  MAX_PIXELS,
  MAX_SAMPLES,
  MAX_STORED_CHARACTERS,
  MAX_STRICT_ITEMS,
  MAX_WASTED_STEPS,
} from './limits'
export { nodeModule } from './node'
export { isLower } from './scores'
export { Component, IDENTIFIER, MapKey, MEMBER, type Step, stepText } from './step'
export { clip, count, inert, mention, numberText, plural, quote, roughly, thrownText, typed } from './text'
