// Options as users write them, resolved for one node; path patterns; `configure`.
export {
  type Configuration,
  configure,
  type PrintedTolerance,
  parsePrintedTolerance,
  projectSettings,
} from './configure'
export { Context, type Peak } from './context'
export { advance, type PatternCursor, startOf } from './cursors'
export { type HostMatcher, isHostMatcher, MARKER, type Marker, markerOf, optionsOf, withoutMarkers } from './marker'
export type { Mode } from './mode'
export { movingOption } from './node-options'
export type { ApproxOptions, Direction, MonotonicOptions, Outliers, PathOptions } from './options'
export {
  FINAL_OPTIONS,
  mergeOptions,
  mergeSettings,
  OPTION_KEYS,
  type ParsedOptions,
  type Pattern,
  parseGiven,
  parseOptions,
} from './parse'
export { ANY, isIndex, ONE, tokensFor } from './patterns'
export { bareContext, rootContext } from './root'
export { sameContext } from './same-context'
