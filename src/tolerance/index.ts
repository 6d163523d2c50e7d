// The rule for two numbers, its options, and the shortcuts derived from it.
export { checkTolerance, demandBound, refusePeak } from './check'
export { checkChoice, checkCount, checkFlag, checkNumber, checkSize } from './check-values'
export { allowance, distance, matches, mustBeEqual, scale, stepsApart, withinUlps } from './closeness'
export { type Comparator, comparator } from './comparator'
export { judgeExact } from './exact-closeness'
export { Gap, measuresPercent } from './gap'
export { type Grid, gridKey } from './grid-key'
export { isClose } from './is-close'
export { judge } from './judge'
export { checkKeys, DATA_KEYS, type Given, TOLERANCE_KEYS } from './option-keys'
export type {
  BoundGroup,
  Bounds,
  DeclaredBounds,
  NumberSettings,
  PeriodicTolerance,
  Scale,
  SomeBoundUnless,
  Tolerance,
} from './options'
export { withinPreciseUlps } from './precise-ulps'
export { DEFAULTS, dateRule, type ElementType, EXACT, PLAIN_NUMBERS, Rule } from './rule'
export { NO_SHORTCUT, reach, type Shortcut, shortcutBelow, shortcutFor, surelyMatches } from './shortcut'
export { projectStore } from './store'
export { nextDown, nextUp, ulp, ulpDistance } from './ulp'
