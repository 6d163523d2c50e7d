// Formats, steps between floats, exact arithmetic.
export { decimalExponent, halfUnit, powerOfTen } from './decimal'
export * from './exact'
export { FLOAT64, FORMAT_NAMES, FORMATS, type Format, type FormatName, narrower } from './formats'
export * from './numeric'
export { binaryValue, overflows, spacingAround } from './precise'
export { roundUp } from './round-up'
export * from './steps'
