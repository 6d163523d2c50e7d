// Options as users write them, and their checks; path patterns; `configure`.

export type { Adapter } from './adapter'
export { EXACT } from './bounds'
export { checkTolerance, demandBound, refusePeak } from './check-tolerance'
export { checkChoice, checkCount, checkDigits, checkFlag, checkNumber, checkPositive } from './check-values'
export {
  type Configuration,
  configure,
  type PrintedTolerance,
  parsePrintedTolerance,
  projectSettings,
} from './configure'
export { mergeNodeOptions, movingOption, type NodeOptions } from './node-options'
export { checkKeys, type Given, TOLERANCE_KEYS } from './option-keys'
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
  type Settings,
} from './parse'
export { ANY, isIndex, ONE, type PatternToken, tokensFor } from './patterns'
export { projectStore } from './store'
export type {
  BoundGroup,
  Bounds,
  DeclaredBounds,
  NumberSettings,
  PeriodicTolerance,
  Scale,
  SomeBoundUnless,
  Tolerance,
} from './tolerance'
