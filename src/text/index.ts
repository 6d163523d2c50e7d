// The numbers inside strings.
export { excerptAt } from './excerpt'
export { findNumbers } from './find'
export { matchPrinted } from './match-printed'
export { NumberedText, outlineOf, sameGaps, whereOutlinesPart } from './numbered-text'
export { PrintedPair } from './printed'
export { respell } from './respell'
