// The numbers inside strings.
export { excerptAt } from './excerpt'
export { findNumbers } from './find'
export { matchPrinted } from './match-printed'
export type { NumberedText } from './numbered-text'
export { outlineOf, sameGaps, whereOutlinesPart } from './outline'
export { PrintedPair } from './printed'
export { WrittenPair } from './written'
