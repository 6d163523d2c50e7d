// Formats, steps between floats, exact arithmetic.
export { decimalExponent, halfUnit, powerOfTen } from './decimal'
export {
  compareExact,
  Exact,
  exactExponent,
  isWithin,
  magnitude,
  negate,
  over,
  parseExact,
  plus,
  remainder,
  roughDistance,
  times,
  toDouble,
  toExact,
} from './exact'
export { FLOAT64, FORMAT_NAMES, FORMATS, type Format, type FormatName, narrower } from './formats'
export {
  approximate,
  Complex,
  doubleAtMost,
  isSpecial,
  isWhole,
  type Numeric,
  opposite,
  orderOf,
  type Real,
  sizeOf,
} from './numeric'
export { binaryValue, overflows, spacingAround } from './precise'
export { roundUp } from './round-up'
export {
  atIndex,
  decodeBfloat16,
  decodeFloat16,
  exactSteps,
  indexOf,
  powerOfTwo,
  roundTo,
  spacing,
  stepsBetween,
} from './steps'
